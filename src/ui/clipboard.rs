//! Pictures on the clipboard.

use crate::file::Format;
use futures_channel::oneshot;
use js_sys::{Array, Object, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise};
use web_sys::{Blob, Clipboard, ClipboardItem, Window};

/// Only the window with the focus may use its clipboard, and a page served over plain HTTP has none.
pub fn of(window: &Window) -> Result<Clipboard, JsValue> {
    Some(window.navigator().clipboard()).filter(|clipboard| !clipboard.is_undefined()).ok_or(JsValue::UNDEFINED)
}

/// `Err` if the browser refuses, and `None` if the clipboard holds no picture.
pub async fn read_picture(window: &Window) -> Result<Option<Blob>, JsValue> {
    let clipboard = of(window)?;
    if !Reflect::get(&clipboard, &"read".into())?.is_function() {
        return Err(JsValue::UNDEFINED);
    }
    for item in JsFuture::from(clipboard.read()).await?.unchecked_into::<Array>() {
        let item: ClipboardItem = item.unchecked_into();
        let mut kinds = item.types().into_iter().filter_map(|kind| kind.as_string());
        if let Some(kind) = kinds.find(|kind| kind.starts_with("image/") && !kind.contains("svg")) {
            return Ok(Some(JsFuture::from(item.get_type(&kind)).await?.unchecked_into()));
        }
    }
    Ok(None)
}

/// Copies the PNG that `making` gives. If that fails, the clipboard is left alone, and the failure is the outer error.
///
/// Safari only allows a write that starts inside the click, so the clipboard gets a promise at once.
pub fn write_when_made<Fault, Making: Future<Output = Result<Blob, Fault>>>(
    window: &Window,
    making: Making,
) -> impl Future<Output = Result<Result<(), JsValue>, Fault>> + use<Fault, Making> {
    let (deliver, delivery) = oneshot::channel::<Blob>();
    let promised = future_to_promise(async { delivery.await.map(JsValue::from).map_err(|_| JsValue::NULL) });
    let writing = start_writing(window, &promised);
    async move {
        deliver.send(making.await?).ok();
        Ok(async { writing?.await.map(drop) }.await)
    }
}

fn start_writing(window: &Window, png: &Promise) -> Result<JsFuture, JsValue> {
    let contents = Object::new();
    Reflect::set(&contents, &Format::Png.media_type().into(), png)?;
    let item = ClipboardItem::new_with_record_from_str_to_blob_promise(&contents)?;
    Ok(JsFuture::from(of(window)?.write(&Array::of1(&item))))
}
