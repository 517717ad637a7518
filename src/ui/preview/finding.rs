//! What straightening has to say. It lies over the picture, so that it moves nothing.

use super::model::Preview;
use crate::{
    angle::Angle,
    tilt::{Clue, Finding},
    ui::{live_text::fixed_text, state::State},
};
use leptos::prelude::*;

/// A button's label, and the text that it puts into the angle's field.
type Offer = (String, String);

#[component]
pub fn Note() -> impl IntoView {
    let state = expect_context::<State>();
    let preview = expect_context::<Preview>();
    let offer = move |(label, text): Offer| {
        view! { <button class="quiet" on:click=move |_| state.set_angle_text(text.clone()) use:fixed_text=label></button> }
    };
    let shown = move |(said, offers): (String, Vec<Offer>)| {
        view! { <p class="note"><span use:fixed_text=said></span> {offers.into_iter().map(offer).collect_view()}</p> }
            .into_any()
    };
    view! { <div id="picture-note" role="status">{move || note(state, preview).map(shown)}</div> }
}

fn note(state: State, preview: Preview) -> Option<(String, Vec<Offer>)> {
    if preview.straightens.get() {
        let how = "Drag along something that should be level or upright. Or: arrow keys move an end, Tab picks the other, Enter finishes.";
        return Some((how.into(), Vec::new()));
    }
    let (finding, before) = preview.status.read().tilt.clone()?;
    let replaced = Angle::parse(&before).ok().filter(|angle| state.angle() != Ok(*angle));
    let back = replaced.map(|angle| (format!("Back to {}", angle.in_words()), before));
    match finding {
        Finding::Nothing => Some((
            "No lines or straight edges were found, so the angle is unchanged. Use Straighten instead.".into(),
            Vec::new(),
        )),
        Finding::Either(both) => {
            let offers = both.map(Angle::measured).map(|angle| (format!("Use {}", angle.in_words()), angle.to_text()));
            Some(("Two angles fit about as well. Try both:".into(), offers.into_iter().chain(back).collect()))
        }
        Finding::Found(degrees, clue) => {
            let angle = Some(Angle::measured(degrees)).filter(|angle| state.angle() == Ok(*angle))?;
            let outcome = if angle.degrees() == 0.0 {
                "it is straight already".into()
            } else {
                format!("{} straightens it", angle.in_words())
            };
            let said = match clue {
                Clue::Lines => format!("Found: {outcome}."),
                Clue::Outline => format!("Found from its outline or longest straight edges: {outcome}."),
            };
            Some((said, Vec::from_iter(back)))
        }
    }
}
