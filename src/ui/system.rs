//! Which Paint the user most likely has, going by the browser's system.

use crate::editor::Editor;
use js_sys::{Array, Promise, Reflect};
use leptos::prelude::window;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

// Client hints, which web-sys does not bind yet. Firefox and Safari have none.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = ["navigator", "userAgentData"], js_name = getHighEntropyValues)]
    fn ask_for_hints(names: &Array) -> Result<Promise, JsValue>;
}

pub async fn likely_editor() -> Editor {
    let user_agent = window().navigator().user_agent().unwrap_or_default();
    let version = if user_agent.contains("Windows") { platform_version().await } else { None };
    Editor::likely_on(&user_agent, version.as_deref())
}

async fn platform_version() -> Option<String> {
    let name = JsValue::from("platformVersion");
    let hints = JsFuture::from(ask_for_hints(&Array::of1(&name)).ok()?).await.ok()?;
    Reflect::get(&hints, &name).ok()?.as_string()
}
