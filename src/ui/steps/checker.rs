//! Checks steps that the user found elsewhere.

use super::{
    live_text::{fixed_text, text},
    state::State,
    widgets::Alert,
};
use crate::check::Check;
use leptos::prelude::*;

#[component]
pub fn Checker() -> impl IntoView {
    let state = expect_context::<State>();
    let check = move || state.check.get()?.ok();
    let error = Signal::derive(move || Some(state.check.read().as_ref()?.as_ref().err()?.to_string()));
    let preview_pasted = move |shown: bool| {
        state.previews_pasted.set(shown);
        state.stage.set(None);
    };
    let typed = move |event| {
        state.settings.write().pasted = event_target_value(&event);
        preview_pasted(true);
    };
    let invitation = move || format!("Paste steps meant for {}, in words or like H15; V-27; H15", state.editor().name);
    let can_preview = move || matches!(&*state.check.read(), Some(Ok(Check { recipe: Some(_), .. })));
    view! {
        <details id="checker" class="card" open=!state.settings.read_untracked().pasted.is_empty()>
            <summary><h2>"Check someone else’s steps"</h2></summary>
            <label for="check" use:text=invitation></label>
            <textarea
                id="check"
                spellcheck="false"
                aria-describedby="check-error"
                prop:value=move || state.settings.read().pasted.clone()
                on:input=typed
            ></textarea>
            <Alert id="check-error" message=error />
            <div id="check-result" role="status">{move || check().map(|check| view! { <Findings check /> }.into_any())}</div>
            <button
                disabled=move || !can_preview()
                aria-pressed=move || (can_preview() && state.previews_pasted.get()).to_string()
                on:click=move |_| preview_pasted(!state.previews_pasted.get())
            >
                "Show in the preview"
            </button>
        </details>
    }
}

#[component]
fn Findings(check: Check) -> impl IntoView {
    let verdict: Vec<String> = [check.verdict()].into_iter().chain(check.against_goal()).collect();
    let figures = check.figures().map(|(name, value)| format!("{name}: {value}")).join(" · ");
    let passed_over = check.passed_over.iter().map(|words| format!("“{words}”")).collect::<Vec<_>>().join(", ");
    let passed_over = (!passed_over.is_empty()).then(|| format!("Passed over: {passed_over}"));
    let note = |note: String| view! { <p class="warning" use:fixed_text=note></p> };
    view! {
        <p class="reading" use:fixed_text=verdict.join(" ")></p>
        <p use:fixed_text=figures></p>
        <p class="hint" use:fixed_text=format!("Read as: {}", check.read_as)></p>
        <p class="hint" use:fixed_text=passed_over></p>
        {check.notes.into_iter().map(note).collect_view()}
    }
}
