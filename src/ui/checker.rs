//! Checks steps that the user found elsewhere.

use super::{
    state::State,
    widgets::{Button, alert, line, live},
};
use crate::check::Check;
use leptos::prelude::*;

pub fn view(state: State) -> AnyView {
    let from_check =
        move |text: fn(Check) -> String| live(move || state.check().and_then(Result::ok).map(text).unwrap_or_default());
    let figures = |check: Check| check.figures().map(|(name, value)| format!("{name}: {value}")).join(" · ");
    let typed = move |event| {
        let text = event_target_value(&event);
        state.change(&|settings| settings.pasted.clone_from(&text));
        state.previews_pasted.set(true);
        state.stage.set(None);
    };
    let can_preview = move || state.check().and_then(Result::ok).is_some_and(|check| check.recipe.is_some());
    let preview = Button {
        disabled: live(move || !can_preview()),
        pressed: Some(live(move || can_preview() && state.previews_pasted.get())),
        ..Button::new("Show in the preview")
    };
    let toggle = move || {
        state.previews_pasted.set(!state.previews_pasted.get());
        state.stage.set(None);
    };
    let starts_open = !state.settings.get_untracked().pasted.is_empty();
    let label = move || format!("Paste steps meant for {}, like H15; V-27; H15", state.settings().editor.name);
    view! {
        <details id="checker" class="card" open=starts_open>
            <summary><h2>"Check someone else’s steps"</h2></summary>
            <label for="check">{live(label)}</label>
            <textarea
                id="check"
                spellcheck="false"
                aria-describedby="check-error"
                prop:value=live(move || state.settings().pasted)
                on:input=typed
            ></textarea>
            {alert("check-error", live(move || state.check().and_then(Result::err).unwrap_or_default()))}
            <div id="check-result" role="status">
                {vec![
                    line("reading", from_check(|check| check.verdict())),
                    line("", from_check(figures)),
                    line("hint", from_check(|check| format!("Read as: {}", check.read_as))),
                    line("warning", from_check(|check| check.notes.join(" "))),
                ]}
            </div>
            {preview.on_click(toggle)}
        </details>
    }
    .into_any()
}
