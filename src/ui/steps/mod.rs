//! The selected recipe as numbered steps to follow and tick off.

mod card;
mod float;
mod part;
mod setup;
mod warnings;

pub use part::TurningAPart;
pub use setup::EditorField;

use super::{
    live_text::text,
    preview::Preview,
    state::State,
    toast::Toaster,
    widgets::{Notation, Remark},
};
use crate::{
    browser::sleep,
    guide::{AFTER_A_SLIP, Guide},
    text::counted,
};
use card::StepCard;
use float::FloatButton;
use leptos::{prelude::*, task::spawn_local};
use setup::SizeChoice;
use warnings::{BeforeTheSteps, Shortcut, Warnings};

/// The result is spoken once typing has stopped for this long.
const QUIET_MS: u32 = 900;

#[component]
pub fn Steps() -> impl IntoView {
    let state = expect_context::<State>();
    let preview = expect_context::<Preview>();
    let toaster = expect_context::<Toaster>();
    let heading = move || match state.instruction_count() {
        _ if state.answer.read().is_none() => "Steps".into(),
        0 => "No steps".into(),
        count => counted(count, "step"),
    };
    let copy = move |_| {
        if let Some(answer) = &*state.answer.read() {
            toaster.copy(answer.guide.plain_text(answer.angle), "Copied the steps".into());
        }
    };
    let cards = move || {
        let guide = state.of_answer(|answer| Some(answer.guide.clone()))?;
        let Guide { picture, is_size_known: shows_size, .. } = guide;
        let card = |(index, instruction)| view! { <StepCard index instruction picture shows_size /> };
        Some(guide.instructions.into_iter().enumerate().map(card).collect_view().into_any())
    };
    // `initial` leaves the style sheet's own motif in force.
    let own_picture = move || preview.thumbnail.get().map_or_else(|| "initial".into(), |url| format!("url({url})"));
    let notation = move || state.of_answer(|answer| Some(answer.guide.notation.clone())).unwrap_or_default();
    let printed = move || {
        let turn = state.of_answer(|answer| Some(answer.guide.real_turn.unwrap_or(answer.angle)))?;
        Some(format!("Turns the picture {}.", turn.in_words()))
    };
    let checking = move || match (state.instruction_count(), state.settings.read().picture) {
        (0, _) => None,
        (_, None) => Some(AFTER_A_SLIP.into()),
        (_, Some(_)) => Some(format!("{AFTER_A_SLIP} {}", state.editor().about_sizes)),
    };
    view! {
        <section id="steps" class="card steps" aria-label="Steps" style=("--own", own_picture)>
            <div class="bar steps-head">
                <h2 use:text=heading></h2>
                <button id="copy" class="primary" disabled=move || state.answer.read().is_none() on:click=copy>
                    "Copy steps"
                </button>
                <FloatButton />
            </div>
            <p class="printed" use:text=printed></p>
            <Shortcut />
            <SizeChoice />
            <div class="steps-body">
                <Warnings />
                <BeforeTheSteps />
                <p class="waiting" use:text=move || state.why_no_steps()></p>
                <ol>{cards}</ol>
                <p class="finish" use:text=move || state.of_answer(|answer| answer.guide.cropping.clone())></p>
                <Remark class="hint checking" words=checking />
            </div>
            <Notation id=Some("sequence") notation=Signal::derive(notation) />
            <Spoken />
        </section>
    }
}

/// Tells screen readers the result, once it has settled.
#[component]
fn Spoken() -> impl IntoView {
    let state = expect_context::<State>();
    let spoken = RwSignal::new(None);
    let summary = move || {
        state.of_answer(|answer| {
            let steps = counted(answer.guide.instructions.len(), "step");
            Some(format!("{}: {steps}, {}.", answer.angle.in_words(), answer.plan.look_in_words()))
        })
    };
    Effect::new(move || {
        let said = summary();
        spawn_local(async move {
            sleep(QUIET_MS).await;
            if untrack(summary) == said && spoken.get_untracked() != said {
                spoken.set(said);
            }
        });
    });
    view! { <p class="spoken" role="status" use:text=move || spoken.get()></p> }
}
