//! The selected recipe as numbered steps to follow and tick off.

mod card;
mod float;
mod setup;

use super::{
    preview::Preview,
    state::{Answer, State},
    toast::Toaster,
    widgets::{Button, Line, Notation},
};
use crate::{browser::sleep, settings::Product, text::counted};
use card::StepCard;
use float::FloatButton;
use leptos::{prelude::*, task::spawn_local};
use setup::Setup;

/// The result is spoken once typing has stopped for this long.
const QUIET_MS: u32 = 900;

#[component]
pub fn Steps() -> impl IntoView {
    let (state, preview, toaster) =
        (expect_context::<State>(), expect_context::<Preview>(), expect_context::<Toaster>());
    let heading = move || {
        Some(match state.instruction_count() {
            _ if state.answer.read().is_none() => "Steps".into(),
            0 => "No steps".into(),
            count => counted(count, "step"),
        })
    };
    let copy = move || {
        if let Some(answer) = &*state.answer.read() {
            toaster.copy(answer.guide.plain_text(answer.angle), "Copied the steps".into());
        }
    };
    let summary = |answer: &Answer| {
        let title = if answer.is_recommended { "Recommended".into() } else { answer.plan.title() };
        Some(format!("{title}: {}.", answer.plan.in_words()))
    };
    let cards = move || {
        let guide = state.answer.read().as_ref().map(|answer| answer.guide.clone());
        let numbered =
            guide.into_iter().flat_map(|guide| (0..).zip(guide.instructions).zip(std::iter::repeat(guide.picture)));
        numbered.map(|((index, instruction), picture)| view! { <StepCard index instruction picture /> }).collect_view()
    };
    // `initial` leaves the style sheet's own motif in force.
    let own_picture = move || preview.thumbnail.get().map_or_else(|| "initial".into(), |url| format!("url({url})"));
    let asides = |answer: &Answer| {
        let editor = answer.guide.editor;
        (!answer.guide.instructions.is_empty()).then(|| format!("{} {}", editor.about_sizes, editor.free_rotation))
    };
    view! {
        <section id="steps" class="card steps" style=("--own", own_picture)>
            <div class="bar steps-head">
                <h2>{Signal::derive(heading)}</h2>
                <FloatButton />
                <Button
                    id="copy"
                    class="primary"
                    text="Copy steps"
                    disabled=move || state.answer.read().is_none()
                    on_click=copy
                />
            </div>
            <Setup />
            <Line class="hint summary" text=state.words(summary) />
            <Notation id="sequence" text=state.words(|answer| Some(answer.guide.notation.clone())) />
            <Line class="printed" text=state.words(|answer| Some(format!("Turns the picture {}.", answer.angle.in_words()))) />
            <div class="steps-body">
                <Warnings />
                <Line class="waiting" text=move || state.why_no_steps().map(String::from) />
                <ol>{cards}</ol>
                <Line class="finish" text=state.words(|answer| answer.guide.cropping.clone()) />
                <Line class="hint" text=state.words(asides) />
                <TurningAPart />
            </div>
            <Spoken />
        </section>
    }
}

/// What to know before following the steps, and the ways out where they fall short.
#[component]
fn Warnings() -> impl IntoView {
    let (state, preview) = (expect_context::<State>(), expect_context::<Preview>());
    let other_side = move || {
        let plans = state.plans.read();
        let other = plans.as_ref()?.other_side().filter(|_| state.settings.read().method.is_none())?;
        Some((other.method, format!("“{}” is {}.", other.title(), other.in_words())))
    };
    let is_unclean = move || {
        let plans = state.plans.read();
        plans.as_ref().is_some_and(|plans| {
            plans.selected(state.settings.read().method).is_some_and(|plan| plans.falls_short(plan))
        })
    };
    let not_square = move || preview.status.read().file.as_ref()?.1.resolution?.warning();
    let warning = move || {
        let parts = [not_square(), state.answer.read().as_ref()?.warning.clone(), other_side().map(|(_, words)| words)];
        Some(parts.into_iter().flatten().collect::<Vec<_>>().join(" ")).filter(|text| !text.is_empty())
    };
    let offers_best =
        move || (is_unclean() || not_square().is_some()) && state.settings.read().product != Product::Best;
    view! {
        <Line class="warning" text=warning />
        <div class="cluster ways-out">
            <Button
                text="Use that instead"
                class="quiet"
                hidden=move || other_side().is_none()
                on_click=move || state.choose(other_side().map(|other| other.0))
            />
            <Button
                text="Switch the download to Best quality"
                class="quiet"
                hidden=move || !offers_best()
                on_click=move || state.settings.write().product = Product::Best
            />
        </div>
    }
}

#[component]
fn TurningAPart() -> impl IntoView {
    let state = expect_context::<State>();
    let items = move || state.editor().turning_a_part.iter().map(|item| view! { <li>{*item}</li> }).collect_view();
    view! {
        <details id="part">
            <summary>"Turning just a word, an arrow or another part?"</summary>
            <ol>{items}</ol>
        </details>
    }
}

/// Tells screen readers the result, once it has settled.
#[component]
fn Spoken() -> impl IntoView {
    let state = expect_context::<State>();
    let spoken = RwSignal::new(None);
    let summary = state.words(|answer| {
        let steps = counted(answer.guide.instructions.len(), "step");
        Some(format!("{}: {steps}, {}.", answer.angle.in_words(), answer.plan.look_in_words()))
    });
    Effect::new(move || {
        let said = summary.get();
        spawn_local(async move {
            sleep(QUIET_MS).await;
            if summary.get_untracked() == said && spoken.get_untracked() != said {
                spoken.set(said);
            }
        });
    });
    view! { <div role="status"><Line class="spoken" text=spoken /></div> }
}
