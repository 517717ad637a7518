//! The page: Leptos views over one `State`, the address, and the bridge to the worker.

mod address;
mod alternatives;
mod angle_field;
mod checker;
mod classic;
mod notices;
mod options;
mod preview;
mod shape;
mod state;
mod steps;
mod widgets;

use crate::browser::listen;
use leptos::{mount::mount_to, prelude::*};
use preview::Preview;
use state::State;
use wasm_bindgen::JsCast;

/// Fills the places that `index.html` leaves for the app.
pub fn start_page() {
    mount("app", || {
        let (settings, link_problems) = address::read();
        let state = State::new(settings);
        let preview = Preview::new(state);
        let address_is_behind = address::follow(state.settings);
        report_busy(move || state.is_searching() || preview.is_busy() || address_is_behind());
        mount("how-figure", move || classic::figure(state));
        mount("notices", move || notices::view(state));
        view! {
            {notices::link_problems(state, link_problems)}
            <div class="top">{angle_field::view(state)} {classic::view(state)}</div>
            <div class="recipe-column">{steps::view(state)} {alternatives::view(state)} {options::view(state)}</div>
            <div class="picture-column">{preview::view(preview)} {checker::view(state)}</div>
        }
        .into_any()
    });
}

fn mount(id: &str, view: impl FnOnce() -> AnyView + 'static) {
    if let Some(place) = document().get_element_by_id(id) {
        place.set_text_content(None);
        let view: Box<dyn FnOnce() -> AnyView> = Box::new(view);
        mount_to(place.unchecked_into(), view).forget();
    }
}

/// Keeps `main[aria-busy]` true from an input until everything shown matches it.
fn report_busy(is_busy: impl Fn() -> bool + 'static) {
    let Ok(Some(main)) = document().query_selector("main") else { return };
    let inputs = Trigger::new();
    // Effects run a moment after the event, so the attribute is raised here first.
    for event in ["input", "change", "click"] {
        let raised = main.clone();
        let raise = move |_| {
            raised.set_attribute("aria-busy", "true").ok();
            inputs.notify();
        };
        listen(&main, event, Box::new(raise));
    }
    widgets::effect(move || {
        inputs.track();
        main.set_attribute("aria-busy", if is_busy() { "true" } else { "false" }).ok();
    });
}
