//! The selected recipe as numbered steps to follow and tick off.

use super::{
    notices::copy_text,
    shape,
    state::{Answer, State},
    widgets::{Button, effect, line, list, live},
};
use crate::{
    guide::{Action, FieldGroup, Instruction},
    plan::classic,
    size::Size,
    text::counted,
};
use leptos::prelude::*;

pub fn view(state: State) -> AnyView {
    let from_answer = move |text: fn(Answer) -> String| live(move || state.answer().map(text).unwrap_or_default());
    // One bit for each ticked step.
    let ticks = RwSignal::new(0usize);
    let mut ticked_notation = String::new();
    effect(move || {
        let notation = state.answer().map(|answer| answer.guide.notation).unwrap_or_default();
        if notation != ticked_notation {
            ticked_notation = notation;
            ticks.set(0);
            state.stage.set(None);
        }
    });

    let heading = move || {
        let editor = state.settings().editor.name;
        match state.answer().map(|answer| answer.guide.instructions.len()) {
            None => format!("Steps in {editor}"),
            Some(0) => "Nothing to do".into(),
            Some(count) => format!("{} in {editor}", counted(count, "step")),
        }
    };
    let copy = Button {
        id: Some("copy"),
        class: "primary",
        disabled: live(move || state.answer().is_none()),
        ..Button::new("Copy steps")
    };
    let copy_steps = move || {
        if let Some(answer) = state.answer() {
            copy_text(state, answer.guide.plain_text(answer.job.angle, answer.job.picture), "Copied the steps".into());
        }
    };
    let instructions = move || {
        let Some(answer) = state.answer() else { return Vec::new() };
        let numbered = answer.guide.instructions.into_iter().enumerate();
        numbered.map(|(index, instruction)| step(state, ticks, index, instruction, answer.job.picture)).collect()
    };
    view! {
        <section id="steps" class="card steps">
            <div class="steps-head">
                <h2>{live(heading)}</h2>
                {copy.on_click(copy_steps)}
                {line("hint summary", from_answer(summary))}
                <code id="sequence">{from_answer(|answer| answer.guide.notation)}</code>
            </div>
            {line("printed", from_answer(|answer| format!("Turns the picture {}.", answer.job.angle.in_words())))}
            <div class="steps-body">
                {line("warning", from_answer(|answer| answer.warning.unwrap_or_default()))}
                {line("waiting", live(move || why_no_steps(state).into()))}
                {line("hint", from_answer(|answer| answer.guide.before.unwrap_or_default()))}
                <ol>{list(instructions)}</ol>
                {line("finish", from_answer(|answer| answer.guide.after.unwrap_or_default()))}
            </div>
        </section>
    }
    .into_any()
}

fn summary(answer: Answer) -> String {
    let title = if answer.is_recommended { "Recommended".into() } else { answer.plan.title() };
    format!(
        "{title} for {} px: {}, {}.",
        answer.job.picture,
        answer.plan.error_in_words(),
        answer.plan.pixels_in_words()
    )
}

fn why_no_steps(state: State) -> &'static str {
    match (state.answer(), state.plans()) {
        (Some(answer), _) if answer.guide.instructions.is_empty() => "Leave the picture as it is.",
        (Some(_), _) => "",
        (None, None) => "Type an angle above, and its steps appear here.",
        (None, Some(plans)) if plans.complete => classic::WHY_NO_ANSWER,
        (None, Some(_)) => "Searching…",
    }
}

fn step(state: State, ticks: RwSignal<usize>, index: usize, instruction: Instruction, picture: Size) -> AnyView {
    let number = index + 1;
    let is_ticked = move || ticks.get() >> index & 1 == 1;
    let is_previewed = move || !state.previews_pasted.get() && state.stage.get() == Some(number);
    let tick = move |_| {
        ticks.set(ticks.get() ^ 1 << index);
        let count = state.answer().map_or(0, |answer| answer.guide.instructions.len());
        let done = ticks.get().trailing_ones() as usize;
        state.preview_stage((1..count).contains(&done).then_some(done));
    };
    let fields = match instruction.action {
        Action::Pick(item) => vec![view! { <p class="menu-item">{item}</p> }.into_any()],
        Action::Fill(groups) => groups.into_iter().map(|group| field_group(state, group)).collect(),
    };
    let reminders = instruction.reminders.join(" ");
    view! {
        <li class="step">
            {line("hint reminder", live(move || reminders.clone()))}
            <label class="tick">
                <input
                    type="checkbox"
                    aria-label=format!("Step {number} done")
                    prop:checked=live(is_ticked)
                    on:change=tick
                />
                <span aria-hidden="true">{number.to_string()}</span>
            </label>
            <div class="dialog"><p class="dialog-title">{instruction.title}</p> {fields}</div>
            <button
                type="button"
                class="expect"
                title="Show this step in the preview"
                aria-pressed=live(move || is_previewed().to_string())
                on:click=move |_| state.preview_stage((!is_previewed()).then_some(number))
            >
                {shape::view(instruction.shape, picture, instruction.canvas)}
                <span>{format!("{} px", instruction.canvas)}</span>
            </button>
        </li>
    }
    .into_any()
}

fn field_group(state: State, group: FieldGroup) -> AnyView {
    let field = |(label, value): (&'static str, i32)| {
        view! {
            <span class="field">
                {label}
                <button
                    type="button"
                    class="value"
                    title="Copy this number"
                    aria-label=format!("{label} {value}: copy")
                    on:click=move |_| copy_text(state, value.to_string(), format!("Copied {value}"))
                >
                    {value.to_string()}
                </button>
                {group.unit}
            </span>
        }
    };
    let fields: Vec<_> = group.fields.iter().copied().map(field).collect();
    let settings = group.settings.unwrap_or_default();
    view! {
        <div class="group">
            <span class="group-name">{group.name} <em>{settings}</em></span>
            <span class="fields">{fields}</span>
        </div>
    }
    .into_any()
}
