//! The other recipes for this angle, one row each.

use super::{
    state::State,
    widgets::{Button, line, list, live},
};
use crate::{
    plan::{Plan, Plans},
    text::counted,
};
use leptos::prelude::*;

pub fn view(state: State) -> AnyView {
    let rows = move || {
        let Some(plans) = state.plans() else { return Vec::new() };
        plans.listed(state.settings().method).into_iter().map(|plan| row(state, &plans, plan)).collect()
    };
    let reset = Button {
        class: "quiet",
        disabled: live(move || state.settings().method.is_none()),
        ..Button::new("Use the recommended")
    };
    let is_busy = live(move || state.is_searching().to_string());
    view! {
        <section id="alternatives" class="card alternatives" aria-busy=is_busy>
            <h2 id="alternatives-title">"Ways to get there"</h2>
            {reset.on_click(move || state.choose(None))}
            <div role="radiogroup" aria-labelledby="alternatives-title">{list(rows)}</div>
        </section>
    }
    .into_any()
}

fn row(state: State, plans: &Plans, plan: &Plan) -> AnyView {
    let settings = state.settings();
    let is_selected = plans.selected(settings.method) == Some(plan);
    let is_recommended = plans.recommended.as_ref() == Some(plan);
    let method = plan.method.filter(|_| !is_recommended);
    let steps = counted(settings.editor.dialogs(&plan.recipe, settings.pack).len(), "step");
    let facts = format!("{steps}, {}\n{}", plan.error_in_words(), plan.costs_in_words());
    view! {
        <label class="way">
            <input
                type="radio"
                name="way"
                prop:checked=live(move || is_selected)
                on:change=move |_| state.choose(method)
            />
            <span class="way-title">{plan.title()} <em>{if is_recommended { "Recommended" } else { "" }}</em></span>
            <code>{settings.editor.notation(&plan.recipe, settings.pack)}</code>
            {line("hint", live(move || facts.clone()))}
        </label>
    }
    .into_any()
}
