//! An editor's dialog, drawn as it should look before OK is clicked, with its controls where the editor has them.
//!
//! Only the numbers can be clicked. The style sheet draws the current step's dialog in full, and the others compactly.

use super::{
    toast::Toaster,
    voice::{said, text},
};
use crate::{
    catalogue::{Message, Value, label, msg},
    editor::{AspectLock, Editor, Family},
    guide::{Action, Field, FieldGroup, Operation},
    recipe::Axis,
    wording,
};
use leptos::prelude::*;

/// One step: the sentence that opens it, and the dialog to fill in, if it has one.
#[component]
pub fn DrawnAction(action: Action, editor: Editor, opening: Message) -> impl IntoView {
    let Action::Fill(dialog) = action else {
        return view! { <div class="action"><p class="opener alone" use:text=said(opening)></p></div> }.into_any();
    };
    let minus = dialog.has_a_minus().then(|| msg!(step_keep_minus));
    let copying = if dialog.has_a_minus() { msg!(step_paste_minus) } else { msg!(step_click_to_copy) };
    let after_ok = wording::steps::after_ok(&dialog, editor);
    let title = wording::editor::dialog_title(dialog.purpose, editor);
    view! {
        <div class="action">
            <div class="opener"><ButtonShape editor /><p use:text=said(opening)></p></div>
            <div class="dialog" class:side-by-side={editor.family == Family::Windows11}>
                <p class="dialog-title" use:text=said(title)></p>
                {dialog.groups.into_iter().map(|group| view! { <Group group editor /> }).collect_view()}
                <div class="dialog-foot">
                    <p class="advice minus" use:text=said(minus)></p>
                    <p class="ok" aria-hidden="true" use:text=said(label!(ok))></p>
                    <p class="spoken" use:text=said(msg!(text_confirm))></p>
                </div>
            </div>
            <p class="hint copying" use:text=said(vec![msg!(step_confirm), copying])></p>
            <p class="hint" use:text=said(after_ok)></p>
        </div>
    }
    .into_any()
}

/// The button that opens the dialog, which has no label in a narrow window.
#[component]
pub fn ButtonShape(editor: Editor) -> impl IntoView {
    let has_one = matches!(editor.family, Family::Ribbon | Family::RibbonOrWindows11);
    view! { <span class="button-shape" hidden=!has_one></span> }
}

#[component]
fn Group(group: FieldGroup, editor: Editor) -> impl IntoView {
    let FieldGroup { operation, lock_to_open, fields: [first, second] } = group;
    let is_a_resize = operation == Operation::Resize;
    let modes = if is_a_resize { wording::editor::resize_modes(editor) } else { Vec::new() };
    let selecting = wording::steps::selecting_the_mode(editor).filter(|_| is_a_resize && group.is_typed());
    let lock = editor.aspect_lock.filter(|_| is_a_resize);
    let has_a_tick_box = matches!(lock, Some(AspectLock::TickBox | AspectLock::TickBoxOrChain));
    view! {
        <div class="group" class:untouched=!group.is_typed() class:unlocked=lock_to_open.is_some()>
            <div class="group-head">
                <p class="group-name" use:text=said(wording::editor::group(operation))></p>
                <div class="modes" aria-hidden="true">
                    {modes.into_iter().map(|mode| view! { <p use:text=said(mode)></p> }).collect_view()}
                </div>
                <p class="spoken" use:text=said(selecting)></p>
            </div>
            <div class="fields">
                <FieldBox field=first operation editor />
                <span class="chain" hidden={lock != Some(AspectLock::Chain)}></span>
                <FieldBox field=second operation editor />
            </div>
            <p class="tick-box" aria-hidden="true" use:text=said(has_a_tick_box.then(|| label!(aspect_lock)))></p>
            <p class="advice" use:text=said(lock_to_open.map(wording::steps::unlocking))></p>
        </div>
    }
}

#[component]
fn FieldBox(field: Field, operation: Operation, editor: Editor) -> impl IntoView {
    let toaster = expect_context::<Toaster>();
    let Field { axis, value, is_typed } = field;
    let name = wording::editor::field(operation, axis, editor);
    let figure = move || Value::figure(value);
    let purpose = if is_typed {
        msg!(step_copy_field, value = figure(), field = name.clone())
    } else {
        msg!(step_leave_field, value = figure(), field = name.clone())
    };
    let copy = move |_| toaster.copy(value.to_string(), msg!(copied_number, number = figure()));
    view! {
        <div class="field" class:untouched=!is_typed>
            <span class="icon" class:skew={operation == Operation::Skew} class:vertical={axis == Axis::Vertical}></span>
            <p class="field-name" use:text=said(name)></p>
            <div class="amount figure" translate="no">
                <button class="value" class:negative={value < 0} disabled=!is_typed aria-label=said(purpose) on:click=copy>
                    <span class="sign">{if value < 0 { "-" } else { "" }}</span>
                    {value.abs().to_string()}
                </button>
                <span class="unit">{operation.unit()}</span>
            </div>
        </div>
    }
}
