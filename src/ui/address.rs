//! Keeps the page's address and its settings the same, and the user's progress beside the address.
//!
//! Progress lies in the state of the tab's history entry. That outlasts a reload, Back and a discarded tab, and is no
//! part of the link that people share.

use crate::{
    browser::sleep,
    progress::Progress,
    settings::{Ignored, Settings},
};
use leptos::{prelude::*, task::spawn_local};
use wasm_bindgen::JsValue;
use web_sys::UrlSearchParams;

/// Browsers limit changes of address, which a slider would otherwise make on every frame.
const PAUSE_MS: u32 = 120;
/// Older Safari allows 100 in 30 seconds and refuses the rest, so a refused change is tried again.
const RETRY_MS: u32 = 1000;

/// What the address asks for.
pub struct Arrival {
    pub settings: Settings,
    pub ignored: Vec<Ignored>,
    /// Otherwise the angle is only the page's example.
    pub names_an_angle: bool,
}

pub fn read() -> Arrival {
    let query = window().location().search().and_then(|search| UrlSearchParams::new_with_str(&search)).ok();
    let value_of = |key: &str| query.as_ref()?.get(key);
    let (settings, ignored) = Settings::from_query(&value_of);
    Arrival { settings, ignored, names_an_angle: value_of("angle").is_some() }
}

pub fn read_progress() -> Option<Progress> {
    Progress::from_text(&window().history().ok()?.state().ok()?.as_string()?)
}

/// Writes each change to the history entry. The result tells whether one is about to be written.
pub fn follow(settings: RwSignal<Settings>, progress: RwSignal<Option<Progress>>) -> impl Fn() -> bool {
    let written = RwSignal::new(settings.get_untracked());
    let is_pausing = RwSignal::new(false);
    let was_refused = RwSignal::new(false);
    let is_behind = move || *settings.read() != *written.read();
    Effect::new(move || {
        if is_behind() && !is_pausing.get() {
            let is_written = write(&settings.read(), progress.read_untracked().as_ref());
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
    // Ticks come at a person's pace, so they need no pause.
    Effect::watch(move || progress.get(), |progress, _, _| replace_entry(progress.as_ref(), None), false);
    move || is_behind() && !was_refused.get()
}

pub fn add_entry(settings: &Settings, progress: Option<&Progress>) {
    let query = query_of(settings);
    window().history().and_then(|history| history.push_state_with_url(&stored(progress), "", Some(&query))).ok();
}

pub fn query_of(settings: &Settings) -> String {
    let pair = |(key, value): &(&str, String)| format!("{key}={}", String::from(js_sys::encode_uri_component(value)));
    let pairs: Vec<String> = settings.to_query().iter().map(pair).collect();
    // An address escapes the one character that `encodeURIComponent` does not.
    format!("?{}", pairs.join("&")).replace('\'', "%27")
}

/// Whether the address took it. Safari refuses with an error, and Chromium in silence.
fn write(settings: &Settings, progress: Option<&Progress>) -> bool {
    let query = query_of(settings);
    replace_entry(progress, Some(&query));
    window().location().search().is_ok_and(|search| search == query)
}

/// Without a query, the address stays.
fn replace_entry(progress: Option<&Progress>, query: Option<&str>) {
    window().history().and_then(|history| history.replace_state_with_url(&stored(progress), "", query)).ok();
}

fn stored(progress: Option<&Progress>) -> JsValue {
    progress.map_or(JsValue::NULL, |progress| progress.to_text().into())
}
