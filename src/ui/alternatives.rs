//! The other recipes for this angle, one row each, with a close-up to choose by.

use super::{
    preview::Preview,
    state::State,
    widgets::{Button, Choice, Notation, paint},
};
use crate::{plan::Plan, recipe::Recipe, settings::Settings, text::counted};
use leptos::{html::Canvas, prelude::*};

#[component]
pub fn Alternatives() -> impl IntoView {
    let state = expect_context::<State>();
    // The rows wait for the search, so that none arrives late and a drag does not draw them at all.
    let settled = RwSignal::new(None);
    Effect::new(move || {
        if !state.is_searching() {
            settled.set(state.plans.get().map(|plans| (plans, state.settings.get())));
        }
    });
    // Leptos updates them in place, so the one with the focus keeps it.
    let rows = move || {
        let Some((plans, Settings { method: named, editor, pack, .. })) = settled.get() else { return Vec::new() };
        let row = |plan: &Plan| {
            let steps = counted(editor.dialogs(&plan.recipe, pack).len(), "step");
            view! {
                <Way
                    plan=plan.clone()
                    notation=editor.notation(&plan.recipe, pack)
                    facts=format!("{steps}, {}\n{}", plan.error_in_words(), plans.costs_in_words(plan))
                    is_selected={plans.selected(named) == Some(plan)}
                    is_recommended={plans.recommended.as_ref() == Some(plan)}
                />
            }
        };
        plans.listed(named).into_iter().map(row).collect()
    };
    view! {
        <section id="alternatives" class="card alternatives" aria-busy=move || Some(state.is_searching().to_string())>
            <h2 id="alternatives-title">"Ways to get there"</h2>
            <Button
                text="Use the recommended"
                class="quiet"
                disabled=move || state.settings.read().method.is_none()
                on_click=move || state.choose(None)
            />
            <div role="radiogroup" aria-labelledby="alternatives-title">{rows}</div>
        </section>
    }
}

#[component]
fn Way(plan: Plan, notation: String, facts: String, is_selected: bool, is_recommended: bool) -> impl IntoView {
    let state = expect_context::<State>();
    let method = (!is_recommended).then_some(plan.method);
    view! {
        <Choice class="way" group="way" checked=is_selected on_change=move |_: bool| state.choose(method)>
            <span class="way-title">
                {format!("{}: {} ", plan.title(), plan.look_in_words())}
                <em>{if is_recommended { "Recommended" } else { "" }}</em>
            </span>
            <Notation text=Some(notation) />
            <span class="hint">{facts}</span>
            <Patch recipe=plan.recipe />
        </Choice>
    }
}

/// Until its pixels arrive, it shows the last ones dimmed.
#[component]
fn Patch(recipe: Recipe) -> impl IntoView {
    let preview = expect_context::<Preview>();
    let canvas = NodeRef::<Canvas>::new();
    Effect::new(move || {
        let (Some(canvas), patch) = (canvas.get(), preview.patch_for(&recipe)) else { return };
        canvas.set_class_name(if patch.is_some() { "" } else { "stale" });
        patch.inspect(|patch| paint(&canvas, patch));
    });
    view! { <span class="patch" title="A detail at 200%"><canvas width="0" height="0" node_ref=canvas></canvas></span> }
}
