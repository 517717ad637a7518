//! The result going out, by download or clipboard.

use super::{
    bridge::Failure,
    model::Preview,
    save_choices::{SaveChoices, TransparencyNote},
};
use crate::{
    angle::Angle,
    browser::sleep,
    file::{Format, download_name},
    protocol::Export,
    raster::{CLEAR, WHITE},
    ui::{live_text::text, state::State, toast::Toaster},
};
use leptos::{prelude::*, task::spawn_local};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, HtmlAnchorElement, Url};

/// Long enough for the browser to have started saving.
const KEEP_DOWNLOAD_MS: u32 = 60_000;

#[component]
pub fn Saving() -> impl IntoView {
    let state = expect_context::<State>();
    let preview = expect_context::<Preview>();
    let toaster = expect_context::<Toaster>();
    let disabled = move || {
        let work = preview.status.read().work;
        preview.result().is_none() || work.is_opening || work.is_exporting
    };
    let format = move || state.settings.read().format;
    let suits_jpeg = move || {
        let is_photo = preview.facts().is_some_and(|facts| facts.is_like_a_photo);
        is_photo && format() == Format::Png && preview.background() != CLEAR
    };
    let label = move || match preview.shows_tools() {
        true => format!("Download {}", preview.name_of(state.settings.read().product)),
        false => "Download".into(),
    };
    view! {
        <div class="cluster savers">
            <button id="download" disabled=disabled on:click=move |_| preview.attempt(download(preview, format())) use:text=label></button>
            <button id="copy-picture" hidden=move || !preview.shows_tools() disabled=disabled on:click=move |_| copy(preview, toaster)>
                "Copy picture"
            </button>
            <button class="quiet" hidden=move || !suits_jpeg() on:click=move |_| state.settings.write().format = Format::Jpeg>
                "Use JPEG: far smaller"
            </button>
        </div>
        <TransparencyNote />
        <SaveChoices />
    }
}

/// What the preview shows as a file, and its angle.
fn wanted_file(preview: Preview, format: Format) -> Option<(Export, Angle)> {
    let (rendering, angle) = untrack(|| preview.result())?;
    let background = match untrack(|| preview.background()) {
        CLEAR if format == Format::Jpeg => WHITE,
        background => background,
    };
    Some((Export { rendering, background, format }, angle))
}

async fn download(preview: Preview, format: Format) -> Result<(), Failure> {
    let Some((export, angle)) = wanted_file(preview, format) else { return Ok(()) };
    let name =
        download_name(preview.status.read_untracked().file.as_ref().map_or("sample", |(name, _)| name), angle, format);
    offer(&preview.export(export).await?, &name);
    Ok(())
}

fn offer(file: &Blob, name: &str) -> Option<()> {
    let url = Url::create_object_url_with_blob(file).ok()?;
    let link: HtmlAnchorElement = document().create_element("a").ok()?.unchecked_into();
    link.set_href(&url);
    link.set_download(name);
    link.click();
    spawn_local(async move {
        sleep(KEEP_DOWNLOAD_MS).await;
        Url::revoke_object_url(&url).ok();
    });
    Some(())
}

/// Clipboards take only PNG.
fn copy(preview: Preview, toaster: Toaster) {
    let Some((export, _)) = wanted_file(preview, Format::Png) else { return };
    let confirmation = match export.background {
        CLEAR if !preview.state.editor().pastes_transparency => {
            "Copied with transparency, which Paint pastes as black."
        }
        _ => "Copied. Paste it in Paint.",
    };
    let copying = toaster.clipboard().write_when_made(preview.export(export));
    preview.attempt(async move {
        copying.await?.map_err(|_| Failure::NotCopied)?;
        toaster.show_briefly(confirmation.into());
        Ok(())
    });
}
