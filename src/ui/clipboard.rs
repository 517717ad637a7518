//! Pictures on the clipboard.

use crate::file::Format;
use js_sys::{Array, Object, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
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

/// Copies the PNG that `make` delivers. If it delivers none, the clipboard is left alone.
///
/// Safari only allows a write that starts inside the click, so the clipboard gets a promise.
pub fn write_picture<Make: FnOnce(Box<dyn FnOnce(Option<Blob>)>)>(
    window: &Window,
    make: Make,
) -> impl Future<Output = Result<JsValue, JsValue>> + use<Make> {
    let writing = of(window).and_then(|clipboard| {
        let mut make = Some(make);
        let png = Promise::new(&mut |resolve, reject| {
            let deliver = move |png: Option<Blob>| {
                png.map_or_else(|| reject.call0(&JsValue::NULL), |png| resolve.call1(&JsValue::NULL, &png)).ok();
            };
            if let Some(make) = make.take() {
                make(Box::new(deliver));
            }
        });
        let contents = Object::new();
        Reflect::set(&contents, &Format::Png.media_type().into(), &png)?;
        let item = ClipboardItem::new_with_record_from_str_to_blob_promise(&contents)?;
        Ok(JsFuture::from(clipboard.write(&Array::of1(&item))))
    });
    async { writing?.await }
}
