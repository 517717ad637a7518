//! Pictures coming in by picker, drop or paste, and going out by download or clipboard.

use super::model::Preview;
use crate::{
    browser::{listen, sleep},
    file_name::download_name,
    protocol::MAX_FILE_BYTES,
    text::excerpt,
    ui::{
        notices::{clipboard, show_briefly},
        widgets::{Button, live, spawn},
    },
};
use js_sys::{Array, Object, Promise, Reflect};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, ClipboardEvent, ClipboardItem, DataTransfer, DragEvent, File, HtmlAnchorElement, HtmlInputElement, Url,
};

/// Long enough for the browser to have started saving.
const KEEP_DOWNLOAD_MS: u32 = 60_000;

pub fn picker(preview: Preview) -> AnyView {
    accept_drops_and_pastes(preview);
    let picked = move |event| {
        let input: HtmlInputElement = event_target(&event);
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            open(preview, file);
        }
        // Or choosing the same file again, after editing it, would do nothing.
        input.set_value("");
    };
    view! {
        <label class="button">
            "Choose your picture"
            <input id="picture" type="file" accept="image/*,.tif,.tiff,.ico,.heic,.heif,.avif" on:change=picked />
        </label>
    }
    .into_any()
}

pub fn savers(preview: Preview) -> Vec<AnyView> {
    let disabled = live(move || {
        let status = preview.status();
        preview.subject().is_none() || status.is_opening || status.is_exporting
    });
    vec![
        Button { id: Some("download"), disabled: disabled.clone(), ..Button::new("Download PNG") }
            .on_click(move || download(preview)),
        Button { id: Some("copy-picture"), disabled, ..Button::new("Copy picture") }.on_click(move || copy(preview)),
    ]
}

fn accept_drops_and_pastes(preview: Preview) {
    let has_files = |transfer: &DataTransfer| transfer.types().includes(&"Files".into(), 0);
    for name in ["dragover", "drop", "paste"] {
        let take = move |event: web_sys::Event| {
            let transfer = match name {
                "paste" => event
                    .unchecked_ref::<ClipboardEvent>()
                    .clipboard_data()
                    .filter(|pasted| !is_text_for_a_field(pasted)),
                _ => event.unchecked_ref::<DragEvent>().data_transfer(),
            };
            let Some(transfer) = transfer.filter(has_files) else { return };
            event.prevent_default();
            if let Some(file) = transfer.files().and_then(|files| files.get(0)).filter(|_| name != "dragover") {
                open(preview, file);
            }
        };
        listen(&document(), name, Box::new(take));
    }
}

/// Spreadsheets and word processors copy a picture of the text along with the text.
fn is_text_for_a_field(pasted: &DataTransfer) -> bool {
    let in_field =
        document().active_element().is_some_and(|focused| focused.matches("input[type=text], textarea") == Ok(true));
    in_field && ["text/plain", "text/html"].iter().all(|kind| pasted.types().includes(&(*kind).into(), 0))
}

fn open(preview: Preview, file: File) {
    if file.size() > MAX_FILE_BYTES {
        let megabytes = |bytes: f64| (bytes / 1024.0 / 1024.0).ceil() as u64;
        let (size, limit) = (megabytes(file.size()), megabytes(MAX_FILE_BYTES));
        return fail(
            preview,
            &format!("“{}” is too large: {size} MB. The limit is {limit} MB.", excerpt(&file.name())),
        );
    }
    fail(preview, "");
    preview.bridge().open(file);
}

fn fail(preview: Preview, message: &str) {
    preview.note(&|status| status.file_error = message.into());
}

fn export(preview: Preview, deliver: Box<dyn FnOnce(Option<Blob>)>) {
    if let Some(subject) = preview.subject() {
        fail(preview, "");
        preview.bridge().export(subject.recipe, preview.look().background(), deliver);
    }
}

fn download(preview: Preview) {
    let Some(subject) = preview.subject() else { return };
    let source = preview.status().file.map_or_else(|| "sample".into(), |(name, _)| name);
    let save = move |png: Option<Blob>| {
        let url = png.and_then(|png| Url::create_object_url_with_blob(&png).ok());
        let (Some(url), Ok(link)) = (url, document().create_element("a")) else { return };
        let link: HtmlAnchorElement = link.unchecked_into();
        link.set_href(&url);
        link.set_download(&download_name(&source, subject.angle));
        link.click();
        spawn(async move {
            sleep(KEEP_DOWNLOAD_MS).await;
            Url::revoke_object_url(&url).ok();
        });
    };
    export(preview, Box::new(save));
}

/// Safari only allows a write that starts inside the click, so the clipboard gets a promise of the PNG.
fn copy(preview: Preview) {
    const REFUSED: &str = "The browser refused to copy the picture. Download it instead.";
    let Some(clipboard) = clipboard() else { return fail(preview, REFUSED) };
    let png = Promise::new(&mut |resolve, reject| {
        let settle = move |png: Option<Blob>| {
            png.map_or_else(|| reject.call0(&JsValue::NULL), |png| resolve.call1(&JsValue::NULL, &png)).ok();
        };
        export(preview, Box::new(settle));
    });
    let contents = Object::new();
    Reflect::set(&contents, &"image/png".into(), &png).ok();
    let Ok(item) = ClipboardItem::new_with_record_from_str_to_blob_promise(&contents) else {
        return fail(preview, REFUSED);
    };
    let writing = JsFuture::from(clipboard.write(&Array::of1(&item)));
    spawn(async move {
        match writing.await {
            Ok(_) => show_briefly(preview.state, "Copied. Press Ctrl+V in Paint.".into()),
            Err(_) if untrack(|| preview.status()).file_error.is_empty() => fail(preview, REFUSED),
            Err(_) => {}
        }
    });
}
