//! What to know before following the steps, and the ways out where they fall short.

use crate::{
    settings::Product,
    ui::{preview::Preview, state::State},
};
use leptos::prelude::*;

#[component]
pub fn Warnings() -> impl IntoView {
    let (state, preview) = (expect_context::<State>(), expect_context::<Preview>());
    let other_side = move || {
        let plans = state.plans.read();
        let plans = plans.as_ref()?;
        let other = plans.other_side().filter(|_| state.settings.read().method.is_none())?;
        let (title, look, error) = (other.title(), other.look_in_words(), plans.error_in_words(other));
        Some((other.method, format!("“{title}” comes out {look}, {error}.")))
    };
    let falls_short = move || {
        let plans = state.plans.read();
        plans.as_ref().zip(state.answer.read().as_ref()).is_some_and(|(plans, answer)| plans.falls_short(&answer.plan))
    };
    let not_square = move || preview.facts()?.resolution?.warning();
    let opens_outlines = move || {
        let skews = state.of_answer(|answer| Some(answer.plan.recipe.skew_count())).unwrap_or(0);
        (state.is_pixel_art() && skews > 0)
            .then(|| "Skews can open gaps in outlines, so Fill may leak. Best quality keeps them closed.".to_owned())
    };
    let warning = move || {
        let of_plan = state.of_answer(|answer| answer.warning.clone());
        let parts = [not_square(), of_plan, other_side().map(|(_, words)| words), opens_outlines()];
        parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
    };
    let offers_best = move || (falls_short() || not_square().or_else(opens_outlines).is_some()) && !preview.is_best();
    view! {
        <p class="warning" hidden=move || warning().is_empty()>
            {warning}
            <button class="quiet" hidden=move || other_side().is_none() on:click=move |_| state.choose(other_side().map(|other| other.0))>
                "Use that instead"
            </button>
            <button class="quiet" hidden=move || !offers_best() on:click=move |_| preview.set_product(Product::Best)>
                "Switch the download to Best quality"
            </button>
        </p>
        <p class="hint tip">{move || state.editor().free_rotation.filter(|_| state.instruction_count() > 1)}</p>
    }
}
