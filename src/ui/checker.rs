//! Checks steps that the user found elsewhere.

use super::{
    state::State,
    widgets::{Alert, Button, Line},
};
use crate::check::Check;
use leptos::prelude::*;

#[component]
pub fn Checker() -> impl IntoView {
    let state = expect_context::<State>();
    let words = move |words: fn(&Check) -> String| {
        Signal::derive(move || Some(words(state.check.read().as_ref()?.as_ref().ok()?)).filter(|text| !text.is_empty()))
    };
    let figures = |check: &Check| check.figures().map(|(name, value)| format!("{name}: {value}")).join(" · ");
    let error = Signal::derive(move || Some(state.check.read().as_ref()?.as_ref().err()?.to_string()));
    let preview_pasted = move |shown: bool| {
        state.previews_pasted.set(shown);
        state.stage.set(None);
    };
    let typed = move |event| {
        state.settings.write().pasted = event_target_value(&event);
        preview_pasted(true);
    };
    let label = Signal::derive(move || {
        Some(format!("Paste steps meant for {}, in words or like H15; V-27; H15", state.editor().name))
    });
    let can_preview = move || matches!(&*state.check.read(), Some(Ok(Check { recipe: Some(_), .. })));
    view! {
        <details id="checker" class="card" open=!state.settings.read_untracked().pasted.is_empty()>
            <summary><h2>"Check someone else’s steps"</h2></summary>
            <label for="check">{label}</label>
            <textarea
                id="check"
                spellcheck="false"
                aria-describedby="check-error"
                prop:value=move || state.settings.read().pasted.clone()
                on:input=typed
            ></textarea>
            <Alert id="check-error" message=error />
            <div id="check-result" role="status">
                <Line class="reading" text=words(Check::verdict) />
                <Line text=words(figures) />
                <Line class="hint" text=words(|check| format!("Read as: {}", check.read_as)) />
                <Line class="warning" text=words(|check| check.notes.join(" ")) />
            </div>
            <Button
                text="Show in the preview"
                disabled=move || !can_preview()
                pressed=move || can_preview() && state.previews_pasted.get()
                on_click=move || preview_pasted(!state.previews_pasted.get())
            />
        </details>
    }
}
