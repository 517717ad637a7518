//! What the page and the workers both need from the browser.

use crate::protocol::Ticket;
use js_sys::{Array, Function, Promise, Uint8Array};
use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

// Globals that windows and workers share, which web-sys binds to each apart.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = setTimeout)]
    fn set_timeout(callback: &Function, milliseconds: u32);

    /// Milliseconds since the start.
    #[wasm_bindgen(js_namespace = performance)]
    pub fn now() -> f64;
}

/// Lets the event loop run for at least this long.
pub async fn sleep(milliseconds: u32) {
    JsFuture::from(Promise::new(&mut |wake, _| set_timeout(&wake, milliseconds))).await.ok();
}

/// Calls `handler` on every such event for as long as `target` lives.
pub fn listen(target: &web_sys::EventTarget, event: &str, handler: impl FnMut(web_sys::Event) + 'static) {
    target.add_event_listener_with_callback(event, &lasting(handler)).ok();
}

/// The same, but before the listeners on anything inside `target`.
pub fn listen_first(target: &web_sys::EventTarget, event: &str, handler: impl FnMut(web_sys::Event) + 'static) {
    target.add_event_listener_with_callback_and_bool(event, &lasting(handler), true).ok();
}

fn lasting(handler: impl FnMut(web_sys::Event) + 'static) -> Function {
    Closure::<dyn FnMut(web_sys::Event)>::new(handler).into_js_value().unchecked_into()
}

/// A message as `postMessage` carries it: the attachments, then the encoded ticket and body.
pub fn pack(ticket: Ticket, body: &impl Serialize, attachments: &[JsValue]) -> JsValue {
    let message: Array = attachments.iter().collect();
    message.push(&Uint8Array::from(&postcard::to_allocvec(&(ticket, body)).unwrap_or_default()[..]));
    message.into()
}

pub fn unpack<Body: DeserializeOwned>(event: web_sys::Event) -> Option<(Ticket, Body, Array)> {
    let attachments: Array = event.unchecked_into::<web_sys::MessageEvent>().data().dyn_into().ok()?;
    let encoded: Uint8Array = attachments.pop().dyn_into().ok()?;
    let (ticket, body) = postcard::from_bytes(&encoded.to_vec()).ok()?;
    Some((ticket, body, attachments))
}
