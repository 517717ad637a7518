//! The result going out, by download or clipboard.

use super::{
    bridge::{Failure, Task},
    model::Preview,
    save_choices::{SaveChoices, TransparencyNote},
};
use crate::{
    browser::sleep,
    file::{Format, download_name},
    protocol::Export,
    raster::{CLEAR, WHITE},
    ui::{clipboard, live_text::text, state::State, toast::Toaster},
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
            <button id="download" disabled=disabled on:click=move |_| download(preview, format()) use:text=label></button>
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

fn export(preview: Preview, format: Format, deliver: impl FnOnce(Option<Blob>) + 'static) {
    if let Some((rendering, _)) = preview.result() {
        let background = Some(preview.background()).filter(|colour| *colour != CLEAR || format == Format::Png);
        preview.set_error(None);
        preview.submit(Task::Export(
            Export { rendering, background: background.unwrap_or(WHITE), format },
            Box::new(deliver),
        ));
    }
}

fn download(preview: Preview, format: Format) {
    let Some((_, angle)) = preview.result() else { return };
    let name = download_name(preview.status.read().file.as_ref().map_or("sample", |(name, _)| name), angle, format);
    export(preview, format, move |file| {
        let url = file.and_then(|file| Url::create_object_url_with_blob(&file).ok());
        let (Some(url), Ok(link)) = (url, document().create_element("a")) else { return };
        let link: HtmlAnchorElement = link.unchecked_into();
        link.set_href(&url);
        link.set_download(&name);
        link.click();
        spawn_local(async move {
            sleep(KEEP_DOWNLOAD_MS).await;
            Url::revoke_object_url(&url).ok();
        });
    });
}

/// Clipboards take only PNG.
fn copy(preview: Preview, toaster: Toaster) {
    let writing = clipboard::write_picture(&toaster.window(), move |deliver| export(preview, Format::Png, deliver));
    let confirmation = match preview.background() {
        CLEAR => "Copied with transparency, which Paint pastes as black.",
        _ => "Copied. Paste it in Paint.",
    };
    spawn_local(async move {
        let has_a_cause = || preview.status.read_untracked().file_error.is_some();
        match writing.await {
            Ok(_) => toaster.show_briefly(confirmation.into()),
            Err(_) if has_a_cause() => {}
            Err(_) => preview.set_error(Some(Failure::NotCopied)),
        }
    });
}
