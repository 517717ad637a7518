//! One step. The style sheet shows the whole dialog for the current one, and only what to type for the others.

use crate::{
    guide::{Action, Field, FieldGroup, Instruction},
    size::Size,
    ui::{shape::Shape, state::State, toast::Toaster},
};
use leptos::prelude::*;

#[component]
pub fn StepCard(index: usize, instruction: Instruction, picture: Size) -> impl IntoView {
    let state = expect_context::<State>();
    let number = index + 1;
    let is_done = move || index < state.done.get();
    let is_previewed = move || !state.previews_pasted.get() && state.stage.get() == Some(number);
    let (matrix, canvas) = (instruction.shape, instruction.canvas);
    view! {
        <li
            class=move || if state.done.get() == index { "step current" } else { "step" }
            data-size=format!("{}x{}", canvas.width, canvas.height)
        >
            <label class="tick">
                <input
                    type="checkbox"
                    aria-label=format!("Step {number} done")
                    prop:checked=is_done
                    on:change=move |_| state.set_done(if is_done() { index } else { number })
                />
                <span aria-hidden="true">{number.to_string()}</span>
            </label>
            <Dialog instruction />
            <button
                type="button"
                class="expect"
                title="Show this step in the preview"
                aria-pressed=move || Some(is_previewed().to_string())
                on:click=move |_| state.preview_stage((!is_previewed()).then_some(number))
            >
                <Shape matrix picture canvas />
                <span>{canvas.to_string()}</span>
            </button>
        </li>
    }
}

/// The editor's dialog as it should look before OK is clicked, or the menu item to pick.
#[component]
pub fn Dialog(instruction: Instruction) -> impl IntoView {
    let reminders: Vec<&str> = instruction.how_to_open.into_iter().chain(instruction.reminder.as_deref()).collect();
    let reminders = reminders.join(" ");
    let (class, body) = match instruction.action {
        Action::Pick(item) => ("dialog titled", view! { <p class="menu-item">{item}</p> }.into_any()),
        Action::Fill(groups) => (
            if groups.len() == 1 { "dialog titled" } else { "dialog" },
            groups.into_iter().map(|group| view! { <Group group /> }).collect_view().into_any(),
        ),
    };
    view! {
        <p class="hint reminder">{(!reminders.is_empty()).then_some(reminders)}</p>
        <div class=class><p class="dialog-title">{instruction.title}</p> {body}</div>
    }
}

#[component]
fn Group(group: FieldGroup) -> impl IntoView {
    let fields = group.fields.map(|field| view! { <FieldBox field unit=group.unit /> });
    let class = if group.typed().count() > 0 { "group" } else { "group untouched" };
    view! {
        <div class=class>
            <span class="group-name">{group.name} " " <em>{group.settings}</em></span>
            <span class="fields">{Vec::from(fields)}</span>
        </div>
    }
}

#[component]
fn FieldBox(field: Field, unit: &'static str) -> impl IntoView {
    let toaster = expect_context::<Toaster>();
    let Field { label, value, is_typed } = field;
    view! {
        <span class=if is_typed { "field" } else { "field untouched" }>
            {label}
            <button
                type="button"
                class="value"
                disabled=!is_typed
                title=if is_typed { "Copy this number" } else { "Leave this as it is" }
                aria-label=format!("{label} {value}: {}", if is_typed { "copy" } else { "leave" })
                on:click=move |_| toaster.copy(value.to_string(), format!("Copied {value}"))
            >
                {value.to_string()}
            </button>
            <span class="unit">{unit}</span>
        </span>
    }
}
