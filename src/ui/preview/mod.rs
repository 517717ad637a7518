//! The preview and its controls.

mod bridge;
mod controls;
mod model;
mod opening;
mod pointer;
mod saving;
mod screen;
mod straighten;
mod subject;

pub use model::Preview;

use super::{
    state::State,
    widgets::{Alert, Line},
};
use crate::{text::decimal, tilt::MAX_TILT_DEGREES};
use controls::{Navigation, Tools};
use leptos::prelude::*;
use opening::FileChooser;
use saving::Saving;
use screen::Screen;

#[component]
pub fn PreviewCard() -> impl IntoView {
    let (state, preview) = (expect_context::<State>(), expect_context::<Preview>());
    let error = Signal::derive(move || {
        let status = preview.status.read();
        status.file_error.clone().or_else(|| status.view_error.clone())
    });
    let progress_class = move || match (preview.is_busy(), preview.status.read().progress) {
        (false, _) => "progress",
        (true, Some(_)) => "progress working",
        (true, None) => "progress working endless",
    };
    let done = move || format!("scaleX({})", decimal(preview.status.read().progress.unwrap_or(0.3).into(), 2));
    view! {
        <section class="card picture" aria-label="Preview">
            <div class="bar picture-head">
                <Line class="hint source" text=move || Some(source_in_words(preview)) />
                <FileChooser />
            </div>
            <Alert id="picture-error" message=error />
            <div class="screen-frame">
                <Screen />
                <div id="picture-note" role="status"><Line class="note" text=move || note(state, preview) /></div>
                <div class=progress_class><span style:transform=done></span></div>
            </div>
            <Navigation />
            <Tools />
            <Saving />
        </section>
    }
}

fn source_in_words(preview: Preview) -> String {
    let status = preview.status.read();
    match &status.file {
        _ if status.work.is_opening => "Opening…".into(),
        None => "A sample. Drop or paste your own: it never leaves this browser.".into(),
        Some((name, facts)) if facts.first_of_several => {
            format!("{name}, {} px. Using the first of its frames or pages.", facts.size)
        }
        Some((name, facts)) => format!("{name}, {} px.", facts.size),
    }
}

/// Shown over the picture, so that it moves nothing.
fn note(state: State, preview: Preview) -> Option<String> {
    if preview.straightens.get() {
        return Some("Drag along something that should be level or upright. Or: arrow keys move an end, Tab picks the other, Enter finishes.".into());
    }
    match preview.status.read().tilt? {
        None => Some(format!(
            "No lines of text, staves or tables were found within {}° of level, so the angle is unchanged. Use Straighten instead.",
            decimal(MAX_TILT_DEGREES, 0)
        )),
        Some(angle) if state.angle() != Ok(angle) => None,
        Some(angle) if angle.degrees() == 0.0 => Some("The picture is straight already.".into()),
        Some(angle) => Some(format!("Found: {} straightens it.", angle.in_words())),
    }
}
