//! The page: Leptos components over a `State` and a `Preview`, which they get through context.

mod address;
mod angle_field;
mod checker;
mod chooser;
mod clipboard;
mod copied;
mod how_figure;
mod live_text;
mod options;
mod preview;
mod shape;
mod state;
mod steps;
mod system;
mod toast;
mod widgets;

use crate::{browser::listen, editor::Editor};
use angle_field::AngleCard;
use checker::Checker;
use chooser::Chooser;
use clipboard::Copies;
use copied::Turner;
use how_figure::HowFigure;
use leptos::{mount::mount_to, prelude::*};
use preview::{Preview, PreviewCard};
use state::State;
use steps::{EditorField, Steps, TurningAPart};
use toast::{Toaster, Toasts};
use wasm_bindgen::JsCast;
use widgets::Alert;

/// Fills the places that `index.html` leaves for the app.
pub fn start_page() {
    wasm_bindgen_futures::spawn_local(async {
        let likely_editor = system::likely_editor().await;
        mount("app", move || view! { <App likely_editor /> });
    });
}

#[component]
fn App(likely_editor: Editor) -> impl IntoView {
    let (mut settings, ignored) = address::read();
    settings.editor = settings.editor.or(Some(likely_editor).filter(|editor| *editor != Editor::default()));
    let state = State::new(settings.clone(), address::read_progress());
    let preview = Preview::new(state);
    provide_context(state);
    provide_context(preview);
    let copies = Copies::default();
    provide_context(copies);
    provide_context(Turner::new(state, preview, copies));
    provide_context(Toaster::new(window()));
    let address_is_behind = address::follow(state.settings, state.progress);
    report_busy(move || state.is_searching() || preview.is_busy() || address_is_behind());
    mount("how-figure", HowFigure);

    let ignored: Vec<String> = ignored.iter().map(ToString::to_string).collect();
    // Stays until the first change, which also rewrites the address.
    let link_error = Signal::derive(move || (*state.settings.read() == settings).then(|| ignored.join(" ")));
    view! {
        <Alert id="link-error" message=link_error />
        <div class="frame">
            <div class="columns">
                <div class="card question">
                    <AngleCard />
                    <Chooser />
                    <div class="editor"><EditorField /></div>
                </div>
                <Steps />
                <TurningAPart />
                <PreviewCard />
            </div>
        </div>
        <Checker />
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
