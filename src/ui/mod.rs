//! The page: Leptos components over a `State` and a `Preview`, which they get through context.

mod address;
mod alternatives;
mod angle_field;
mod checker;
mod classic;
mod options;
mod preview;
mod shape;
mod state;
mod steps;
mod toast;
mod widgets;

use crate::browser::listen;
use alternatives::Alternatives;
use angle_field::AngleField;
use checker::Checker;
use classic::{Classic, ClassicFigure};
use leptos::{mount::mount_to, prelude::*};
use options::Options;
use preview::{Preview, PreviewCard};
use state::State;
use steps::Steps;
use toast::{Toaster, Toasts};
use wasm_bindgen::JsCast;
use widgets::Alert;

/// Fills the places that `index.html` leaves for the app.
pub fn start_page() {
    mount("app", App);
}

#[component]
fn App() -> impl IntoView {
    let (settings, ignored) = address::read();
    let state = State::new(settings.clone());
    let preview = Preview::new(state);
    provide_context(state);
    provide_context(preview);
    provide_context(Toaster::new(window()));
    let address_is_behind = address::follow(state.settings);
    report_busy(move || state.is_searching() || preview.is_busy() || address_is_behind());
    mount("how-figure", ClassicFigure);

    let ignored: Vec<String> = ignored.iter().map(ToString::to_string).collect();
    // Stays until the first change, which also rewrites the address.
    let link_error = Signal::derive(move || (*state.settings.read() == settings).then(|| ignored.join(" ")));
    view! {
        <Alert id="link-error" message=link_error />
        <AngleField />
        <Steps />
        <Classic />
        <PreviewCard />
        <div class="more">
            <Alternatives />
            <Options />
            <Checker />
        </div>
        <Toasts />
    }
}

fn mount<V: IntoView>(id: &str, component: impl FnOnce() -> V + 'static) {
    if let Some(place) = document().get_element_by_id(id) {
        place.set_text_content(None);
        mount_to(place.unchecked_into(), component).forget();
    }
}

/// Keeps `main[aria-busy]` true from an input until everything shown matches it.
fn report_busy(is_busy: impl Fn() -> bool + 'static) {
    let Ok(Some(main)) = document().query_selector("main") else { return };
    let inputs = Trigger::new();
    // Effects run a moment after the event, so the attribute is raised here first.
    for event in ["input", "change", "click"] {
        let raised = main.clone();
        listen(&main, event, move |_| {
            raised.set_attribute("aria-busy", "true").ok();
            inputs.notify();
        });
    }
    Effect::new(move || {
        inputs.track();
        main.set_attribute("aria-busy", if is_busy() { "true" } else { "false" }).ok();
    });
}
