//! What straightening has to say. It lies over the picture, so that it moves nothing.

use super::model::Preview;
use crate::{tilt::MAX_TILT_DEGREES, ui::state::State};
use leptos::prelude::*;

#[component]
pub fn Note() -> impl IntoView {
    let (state, preview) = (expect_context::<State>(), expect_context::<Preview>());
    view! { <div id="picture-note" role="status"><p class="note">{move || note(state, preview)}</p></div> }
}

fn note(state: State, preview: Preview) -> Option<String> {
    if preview.straightens.get() {
        return Some("Drag along something that should be level or upright. Or: arrow keys move an end, Tab picks the other, Enter finishes.".into());
    }
    match preview.status.read().tilt? {
        None => Some(format!(
            "No lines of text, staves or tables were found within {MAX_TILT_DEGREES}° of level, so the angle is unchanged. Use Straighten instead."
        )),
        Some(angle) if state.angle() != Ok(angle) => None,
        Some(angle) if angle.degrees() == 0.0 => Some("The picture is straight already.".into()),
        Some(angle) => Some(format!("Found: {} straightens it.", angle.in_words())),
    }
}
