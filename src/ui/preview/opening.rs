//! Pictures coming in by picker, drop or paste.

use super::{bridge::Failure, model::Preview};
use crate::{
    browser::listen,
    file::{MAX_FILE_BYTES, Problem},
    ui::live_text::text,
};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, DragEvent, File, HtmlInputElement};

/// Every type by name. Given `image/*` and one named type, Safari converts whatever is picked to that type.
const ACCEPTED: &str = "image/png,image/jpeg,image/gif,image/webp,image/bmp,image/tiff,image/x-icon,image/avif,image/heic,\
    image/heif,.png,.jpg,.jpeg,.jfif,.gif,.webp,.bmp,.dib,.tif,.tiff,.ico,.avif,.heic,.heif";

#[component]
pub fn FileChooser() -> impl IntoView {
    let preview = expect_context::<Preview>();
    accept_drops_and_pastes(preview);
    let picked = move |event| {
        let input: HtmlInputElement = event_target(&event);
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            preview.attempt(open(preview, file));
        }
        // Or choosing the same file again, after editing it, would do nothing.
        input.set_value("");
    };
    view! {
        <label class="button" title="You can also drop or paste it">
            <span use:text=move || if preview.has_own_picture() { "Choose another" } else { "Choose your picture" }></span>
            <input id="picture" type="file" accept=ACCEPTED on:change=picked />
        </label>
    }
}

fn accept_drops_and_pastes(preview: Preview) {
    for name in ["dragover", "drop"] {
        listen(&document(), name, move |event| {
            let transfer = event.unchecked_ref::<DragEvent>().data_transfer();
            let Some(transfer) = transfer.filter(|dragged| dragged.types().includes(&"Files".into(), 0)) else {
                return;
            };
            event.prevent_default();
            if let Some(file) = transfer.files().and_then(|files| files.get(0)).filter(|_| name == "drop") {
                preview.attempt(open(preview, file));
            }
        });
    }
    listen(&document(), "paste", move |event| {
        if let Some(file) = pasted_picture(&event) {
            event.prevent_default();
            preview.attempt(open(preview, file));
        }
    });
}

pub fn pasted_picture(event: &web_sys::Event) -> Option<File> {
    let pasted = event.unchecked_ref::<ClipboardEvent>().clipboard_data()?;
    pasted.files()?.get(0).filter(|_| !is_text_for_a_field(&pasted))
}

/// Spreadsheets and word processors copy a picture of the text along with the text.
fn is_text_for_a_field(pasted: &DataTransfer) -> bool {
    let in_field =
        document().active_element().is_some_and(|focused| focused.matches("input[type=text], textarea") == Ok(true));
    in_field && ["text/plain", "text/html"].iter().all(|kind| pasted.types().includes(&(*kind).into(), 0))
}

async fn open(preview: Preview, file: File) -> Result<(), Failure> {
    if file.size() > MAX_FILE_BYTES {
        let problem = Problem::TooHeavy { megabytes: (file.size() / 1024.0 / 1024.0).ceil() as u32 };
        return Err(Failure::File { name: file.name(), problem });
    }
    preview.open(file).await
}
