//! One step. The style sheet shows the whole dialog for the current one, and only what to do for the others.

use crate::{
    guide::{Action, Field, FieldGroup, Instruction, Operation},
    recipe::Axis,
    size::Size,
    ui::{live_text::fixed_text, shape::Shape, state::State, toast::Toaster},
};
use leptos::prelude::*;

#[component]
pub fn StepCard(index: usize, instruction: Instruction, picture: Size, shows_size: bool) -> impl IntoView {
    let state = expect_context::<State>();
    let number = index + 1;
    let is_done = move || index < state.done();
    let is_previewed = move || !state.previews_pasted.get() && state.stage.get() == Some(number);
    let Instruction { action, shape, canvas, .. } = instruction;
    view! {
        <li class="step" class:done=is_done class:current=move || state.done() == index data-size=canvas.in_link()>
            <label class="tick">
                <input
                    type="checkbox"
                    aria-label=format!("Step {number} done")
                    prop:checked=is_done
                    on:change=move |_| state.set_done(if is_done() { index } else { number })
                />
                <span aria-hidden="true" translate="no">{number.to_string()}</span>
            </label>
            <Dialog action />
            <button
                class="expect"
                class:sized=shows_size
                title=format!("Show step {number} in the preview")
                aria-pressed=move || is_previewed().to_string()
                on:click=move |_| state.preview_stage((!is_previewed()).then_some(number))
            >
                <Shape matrix=shape picture canvas />
                {shows_size.then(|| view! { <span translate="no">{canvas.to_string()}</span> })}
            </button>
        </li>
    }
}

/// The editor's dialog as it should look before OK is clicked, or the menu item to pick.
#[component]
pub fn Dialog(action: Action) -> impl IntoView {
    match action {
        Action::Pick { menu, item, needs_ok } => view! {
            <p class="reminder" use:fixed_text=format!("Choose {menu}")></p>
            <div class="dialog"><p class="menu-item" use:fixed_text=item></p></div>
            <p class="confirm" hidden=!needs_ok>"Click OK"</p>
        }
        .into_any(),
        Action::Fill { dialog, groups } => view! {
            <p class="reminder">
                <span use:fixed_text=dialog.opener></span>
                " "
                <span class="aside" use:fixed_text=dialog.aside></span>
            </p>
            <div class="dialog">
                <p class="dialog-title" use:fixed_text=dialog.title></p>
                {groups.into_iter().map(|group| view! { <Group group /> }).collect_view()}
            </div>
            <p class="confirm">"Click OK"</p>
            <p class="hint after-ok" use:fixed_text=dialog.afterwards></p>
        }
        .into_any(),
    }
}

#[component]
fn Group(group: FieldGroup) -> impl IntoView {
    let fields = group.fields.map(|field| view! { <FieldBox field operation=group.operation /> });
    let is_untouched = group.typed().count() == 0;
    view! {
        <div class="group" class:untouched=is_untouched>
            <span class="group-name">
                <span use:fixed_text=group.name></span>
                " "
                <em>
                    <span use:fixed_text=group.mode></span>
                    " "
                    <span class="unlock" hidden=group.lock.is_none()>
                        <span use:fixed_text=group.lock></span>
                        " "
                        <span class="aside" use:fixed_text=group.lock_aside></span>
                        <span use:fixed_text=group.lock.and(Some(" off"))></span>
                    </span>
                </em>
            </span>
            <span class="fields">{Vec::from(fields)}</span>
        </div>
    }
}

#[component]
fn FieldBox(field: Field, operation: Operation) -> impl IntoView {
    let toaster = expect_context::<Toaster>();
    let Field { axis, label, value, is_typed } = field;
    view! {
        <span class="field" class:untouched=!is_typed>
            <span class="icon" class:skew={operation == Operation::Skew} class:vertical={axis == Axis::Vertical}></span>
            <span class="field-name" use:fixed_text=label></span>
            <span class="amount" translate="no">
                <button
                    class="value"
                    disabled=!is_typed
                    title=if is_typed { "Copy this number" } else { "Leave this as it is" }
                    aria-label=format!("{label} {value}: {}", if is_typed { "copy" } else { "leave" })
                    on:click=move |_| toaster.copy(value.to_string(), format!("Copied {value}"))
                >
                    {value.to_string()}
                </button>
                <span class="unit">{operation.unit()}</span>
            </span>
        </span>
    }
}
