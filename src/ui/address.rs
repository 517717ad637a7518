//! Keeps the page's address and its settings the same.

use super::widgets::{effect, spawn};
use crate::{browser::sleep, settings::Settings};
use leptos::prelude::*;
use wasm_bindgen::JsValue;
use web_sys::UrlSearchParams;

/// Safari refuses more than 100 changes of address in ten seconds, which a slider would exceed.
const PAUSE_MS: u32 = 120;

pub fn read() -> (Settings, Vec<String>) {
    let query = window().location().search().and_then(|search| UrlSearchParams::new_with_str(&search)).ok();
    Settings::from_query(&|key| query.as_ref()?.get(key))
}

/// Writes each change to the address. The result tells whether one is still waiting.
pub fn follow(settings: RwSignal<Settings>) -> impl Fn() -> bool {
    let written = RwSignal::new(settings.get_untracked());
    let is_pausing = RwSignal::new(false);
    let is_behind = move || settings.get() != written.get();
    effect(move || {
        if is_behind() && !is_pausing.get() {
            write(&settings.get());
            written.set(settings.get());
            is_pausing.set(true);
            spawn(async move {
                sleep(PAUSE_MS).await;
                is_pausing.set(false);
            });
        }
    });
    is_behind
}

fn write(settings: &Settings) {
    let pair = |(key, value): &(&str, String)| format!("{key}={}", String::from(js_sys::encode_uri_component(value)));
    let query = settings.to_query().iter().map(pair).collect::<Vec<_>>().join("&");
    if let Ok(history) = window().history() {
        history.replace_state_with_url(&JsValue::NULL, "", Some(&format!("?{query}"))).ok();
    }
}
