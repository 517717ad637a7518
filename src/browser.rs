//! What the page and the workers both need from the browser.

use js_sys::{Function, Promise};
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

    #[wasm_bindgen(js_namespace = console, js_name = error)]
    fn log_error(message: &str);
}

/// Writes a panic's message and place to the console, where the browser would say only "unreachable".
pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| log_error(&panic.to_string())));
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
