//! The result going out by download or clipboard, and the choices that shape it.

use super::{
    bridge::{Failure, Task},
    model::{Backdrop, Preview},
};
use crate::{
    browser::sleep,
    file::{Format, download_name},
    protocol::Export,
    raster::{CLEAR, WHITE},
    recipe::Crop,
    settings::Product,
    ui::{
        state::State,
        toast::Toaster,
        widgets::{Button, Choice, Line, Select},
    },
};
use js_sys::{Array, Object, Promise, Reflect};
use leptos::{prelude::*, task::spawn_local};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, ClipboardItem, HtmlAnchorElement, Url};

/// Long enough for the browser to have started saving.
const KEEP_DOWNLOAD_MS: u32 = 60_000;

#[component]
pub fn Saving() -> impl IntoView {
    let (state, preview, toaster) =
        (expect_context::<State>(), expect_context::<Preview>(), expect_context::<Toaster>());
    let disabled = Signal::derive(move || {
        let work = preview.status.read().work;
        preview.result().is_none() || work.is_opening || work.is_exporting
    });
    let format = move || state.settings.read().format;
    let suits_jpeg = move || {
        let is_photo = preview.status.read().file.as_ref().is_some_and(|(_, facts)| facts.is_like_a_photo);
        is_photo && format() == Format::Png && preview.background() != CLEAR
    };
    view! {
        <div class="cluster savers">
            <Button id="download" text="Download" disabled on_click=move || download(preview, format()) />
            <Choice
                class="switch"
                checked=move || preview.is_best()
                on_change=move |on| {
                    state.settings.write().product = if on { Product::Best } else { Product::Paint };
                    state.stage.set(None);
                }
            >
                <span title="A true rotation, in place of what the steps give">"Best quality"</span>
            </Choice>
            <Button id="copy-picture" text="Copy picture" disabled on_click=move || copy(preview, toaster) />
        </div>
        <div class="bar finishing">
            <SaveChoices />
            <Button
                text="Use JPEG: far smaller for photos"
                class="quiet"
                hidden=move || !suits_jpeg()
                on_click=move || state.settings.write().format = Format::Jpeg
            />
        </div>
    }
}

/// The crop, the background and the format, folded behind a line that names them.
#[component]
fn SaveChoices() -> impl IntoView {
    const CROPS: [(Crop, &str); 3] =
        [(Crop::All, "Everything"), (Crop::Inside, "No blank corners"), (Crop::Same, "Original size")];
    const BACKDROPS: [(Backdrop, &str); 3] =
        [(Backdrop::White, "White"), (Backdrop::Colour, "Colour"), (Backdrop::Transparent, "Transparent")];
    const FORMATS: [Format; 2] = [Format::Png, Format::Jpeg];
    let (state, preview) = (expect_context::<State>(), expect_context::<Preview>());
    let crop = Signal::derive(move || state.settings.read().crop as usize);
    let backdrop = Signal::derive(move || preview.backdrop() as usize);
    let format = Signal::derive(move || state.settings.read().format as usize);
    let summary = move || {
        Some(format!(
            "Crop: {} · {} · {}",
            CROPS[crop.get()].1,
            BACKDROPS[backdrop.get()].1,
            FORMATS[format.get()].name()
        ))
    };
    let hex = move || format!("#{:06x}", u32::from_be_bytes(preview.viewing.get().colour) >> 8);
    let picked = move |event| {
        if let Ok(rgb) = u32::from_str_radix(event_target_value(&event).trim_start_matches('#'), 16) {
            preview.viewing.write().colour = (rgb << 8 | 255).to_be_bytes();
        }
    };
    let remark = move || {
        (preview.backdrop() == Backdrop::Transparent).then(|| match FORMATS[format.get()] {
            Format::Png => "Classic Paint pastes transparency as black.".to_owned(),
            Format::Jpeg => "A JPEG has no transparency, so it is saved on white.".to_owned(),
        })
    };
    view! {
        <details id="finishing">
            <summary>{Signal::derive(summary)}</summary>
            <div class="form">
                <Select
                    id="crop"
                    label="Crop"
                    options=CROPS.map(|(_, name)| name).into()
                    chosen=crop
                    on_choose=move |index: usize| state.settings.write().crop = CROPS[index].0
                />
                <Select
                    id="background"
                    label="Background"
                    options=BACKDROPS.map(|(_, name)| name).into()
                    chosen=backdrop
                    on_choose=move |index: usize| preview.viewing.write().backdrop = Some(BACKDROPS[index].0)
                />
                <Select
                    id="format"
                    label="Format"
                    options=FORMATS.map(Format::name).into()
                    chosen=format
                    on_choose=move |index: usize| state.settings.write().format = FORMATS[index]
                />
                <input
                    id="colour"
                    type="color"
                    aria-label="Background colour"
                    hidden=move || preview.backdrop() != Backdrop::Colour
                    prop:value=hex
                    on:input=picked
                />
            </div>
            <Line class="hint" text=remark />
        </details>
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

/// Clipboards take only PNG. Safari only allows a write that starts inside the click, so it gets a promise of one.
fn copy(preview: Preview, toaster: Toaster) {
    let refuse = move || preview.set_error(Some(Failure::NotCopied));
    let Some(clipboard) = toaster.clipboard() else { return refuse() };
    let png = Promise::new(&mut |resolve, reject| {
        export(preview, Format::Png, move |png| {
            png.map_or_else(|| reject.call0(&JsValue::NULL), |png| resolve.call1(&JsValue::NULL, &png)).ok();
        });
    });
    let contents = Object::new();
    Reflect::set(&contents, &Format::Png.media_type().into(), &png).ok();
    let Ok(item) = ClipboardItem::new_with_record_from_str_to_blob_promise(&contents) else { return refuse() };
    let writing = JsFuture::from(clipboard.write(&Array::of1(&item)));
    spawn_local(async move {
        let has_a_cause = || preview.status.read_untracked().file_error.is_some();
        match writing.await {
            Ok(_) => toaster.show_briefly("Copied. Press Ctrl+V in Paint.".into()),
            Err(_) if has_a_cause() => {}
            Err(_) => refuse(),
        }
    });
}
