//! One step. The style sheet shows the whole dialog for the current one, and only what to type for the others.

use crate::{
    guide::{Action, Field, FieldGroup, Instruction, Kind},
    recipe::Axis,
    size::Size,
    ui::{shape::Shape, state::State, toast::Toaster},
};
use leptos::prelude::*;

#[component]
pub fn StepCard(index: usize, instruction: Instruction, picture: Size, shows_size: bool) -> impl IntoView {
    let state = expect_context::<State>();
    let number = index + 1;
    let is_done = move || index < state.done.get();
    let is_previewed = move || !state.previews_pasted.get() && state.stage.get() == Some(number);
    let (matrix, canvas) = (instruction.shape, instruction.canvas);
    view! {
        <li class="step" class:done=is_done class:current=move || state.done.get() == index data-size=canvas.in_link()>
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
                class="expect"
                class:sized=shows_size
                title=format!("Show step {number} in the preview")
                aria-pressed=move || is_previewed().to_string()
                on:click=move |_| state.preview_stage((!is_previewed()).then_some(number))
            >
                <Shape matrix picture canvas />
                {shows_size.then(|| view! { <span>{canvas.to_string()}</span> })}
            </button>
        </li>
    }
}

/// The editor's dialog as it should look before OK is clicked, or the menu item to pick.
#[component]
pub fn Dialog(instruction: Instruction) -> impl IntoView {
    let reminders: Vec<&str> = instruction.how_to_open.into_iter().chain(instruction.reminder.as_deref()).collect();
    let reminders = reminders.join(" ");
    let (needs_title, body) = match instruction.action {
        Action::Pick(item) => (true, view! { <p class="menu-item">{item}</p> }.into_any()),
        Action::Fill(groups) => {
            (groups.len() == 1, groups.into_iter().map(|group| view! { <Group group /> }).collect_view().into_any())
        }
    };
    view! {
        <p class="hint reminder">{reminders}</p>
        <div class="dialog" class:titled=needs_title><p class="dialog-title">{instruction.title}</p> {body}</div>
    }
}

#[component]
fn Group(group: FieldGroup) -> impl IntoView {
    let fields = group.fields.map(|field| view! { <FieldBox field kind=group.kind /> });
    let is_untouched = group.typed().count() == 0;
    view! {
        <div class="group" class:untouched=is_untouched>
            <span class="group-name">
                {group.name} " " <em><span class="mode">{group.mode}</span> " " <span>{group.unlock}</span></em>
            </span>
            <span class="fields">{Vec::from(fields)}</span>
        </div>
    }
}

#[component]
fn FieldBox(field: Field, kind: Kind) -> impl IntoView {
    let toaster = expect_context::<Toaster>();
    let Field { axis, label, value, is_typed } = field;
    view! {
        <span class="field" class:untouched=!is_typed>
            <span class="icon" class:skew={kind == Kind::Skew} class:vertical={axis == Axis::Vertical}></span>
            <span class="field-name">{label}</span>
            <button
                class="value"
                disabled=!is_typed
                title=if is_typed { "Copy this number" } else { "Leave this as it is" }
                aria-label=format!("{label} {value}: {}", if is_typed { "copy" } else { "leave" })
                on:click=move |_| toaster.copy(value.to_string(), format!("Copied {value}"))
            >
                {value.to_string()}
            </button>
        </span>
    }
}
