//! What to know before following the steps, and the ways out where they fall short.

use crate::{
    settings::Product,
    ui::{live_text::text, preview::Preview, state::State, widgets::Remark},
};
use leptos::prelude::*;

#[component]
pub fn Warnings() -> impl IntoView {
    let state = expect_context::<State>();
    let preview = expect_context::<Preview>();
    let other_side = move || {
        let plans = state.plans.read();
        let plans = plans.as_ref()?;
        let other = plans.other_side().filter(|_| state.settings.read().method.is_none())?;
        let words =
            format!("“{}” comes out {}, {}.", other.title(), other.look_in_words(), plans.error_in_words(other));
        Some((other.method, words))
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
        <p class="warning caveats" hidden=move || warning().is_empty()>
            <span use:text=warning></span>
            <button class="quiet" hidden=move || other_side().is_none() on:click=move |_| state.choose(other_side().map(|other| other.0))>
                "Use that instead"
            </button>
            <button class="quiet" hidden=move || !offers_best() on:click=move |_| preview.set_product(Product::Best)>
                "Switch the download to Best quality"
            </button>
        </p>
    }
}

/// What the editor may do without any steps. Once they are begun, it is too late for that.
#[component]
pub fn Shortcut() -> impl IntoView {
    let state = expect_context::<State>();
    let shortcut = move || state.of_answer(|answer| answer.guide.shortcut(answer.angle)).filter(|_| state.done() == 0);
    view! { <Remark class="shortcut" words=shortcut /> }
}

/// What both windows say just above the first step. It changes only text, so the small window can hold it.
#[component]
pub fn BeforeTheSteps() -> impl IntoView {
    let state = expect_context::<State>();
    view! {
        <div role="status">
            <p class="undoing" hidden=move || state.undoing().is_none()>
                <span use:text=move || state.undoing()></span>
                <button class="quiet" on:click=move |_| state.set_done(0)>"Got it"</button>
            </p>
        </div>
        <Remark class="real-turn" words=move || state.of_answer(|answer| answer.guide.real_turn_in_words()) />
        <Remark class="preparation" words=move || state.of_answer(|answer| answer.guide.preparation()) />
    }
}
