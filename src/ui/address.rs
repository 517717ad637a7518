//! Keeps the page's address and its settings the same.

use crate::{
    browser::sleep,
    settings::{Ignored, Settings},
};
use leptos::{prelude::*, task::spawn_local};
use wasm_bindgen::JsValue;
use web_sys::UrlSearchParams;

/// Browsers limit changes of address, which a slider would otherwise make on every frame.
const PAUSE_MS: u32 = 120;
/// Older Safari allows 100 in 30 seconds and refuses the rest, so a refused change is tried again.
const RETRY_MS: u32 = 1000;

pub fn read() -> (Settings, Vec<Ignored>) {
    let query = window().location().search().and_then(|search| UrlSearchParams::new_with_str(&search)).ok();
    Settings::from_query(&|key| query.as_ref()?.get(key))
}

/// Writes each change to the address. The result tells whether one is about to be written.
pub fn follow(settings: RwSignal<Settings>) -> impl Fn() -> bool {
    let written = RwSignal::new(settings.get_untracked());
    let (is_pausing, was_refused) = (RwSignal::new(false), RwSignal::new(false));
    let is_behind = move || *settings.read() != *written.read();
    Effect::new(move || {
        if is_behind() && !is_pausing.get() {
            let is_written = write(&settings.read());
            if is_written {
                written.set(settings.get());
            }
            was_refused.set(!is_written);
            is_pausing.set(true);
            spawn_local(async move {
                sleep(if is_written { PAUSE_MS } else { RETRY_MS }).await;
                is_pausing.set(false);
            });
        }
    });
    move || is_behind() && !was_refused.get()
}

/// Whether the address took it. Safari refuses with an error, and Chromium in silence.
fn write(settings: &Settings) -> bool {
    let pair = |(key, value): &(&str, String)| format!("{key}={}", String::from(js_sys::encode_uri_component(value)));
    let pairs: Vec<String> = settings.to_query().iter().map(pair).collect();
    // An address escapes the one character that `encodeURIComponent` does not.
    let query = format!("?{}", pairs.join("&")).replace('\'', "%27");
    window().history().and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&query))).ok();
    window().location().search().is_ok_and(|search| search == query)
}
