//! The angle: its field, how it was read, and a figure that turns with it.

use super::{
    state::State,
    voice::{said, text},
};
use crate::{catalogue::msg, wording};
use leptos::{html::Input, prelude::*};
use std::ops::RangeInclusive;
use web_sys::KeyboardEvent;

/// The field widens with its text between these lengths, so that a minus sign never scrolls out of sight.
const FIELD_CHARS: RangeInclusive<usize> = 4..=16;
/// Stands for any key that an input method has taken. Safari gives no other sign for the key that ends a composition.
const INPUT_METHOD_KEY_CODE: u32 = 229;

/// Whether the field takes the focus when it appears.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Focus {
    #[default]
    Left,
    Taken,
}

/// It changes only text and attributes, so the small window can hold it.
#[component]
pub fn AngleField(#[prop(optional)] focus: Focus) -> impl IntoView {
    let state = expect_context::<State>();
    let is_typing = RwSignal::new(false);
    let error = move || state.angle().err().filter(|error| !(error.is_unfinished() && is_typing.get()));
    let reading = move || state.angle().ok().map(|angle| wording::angle::turn(angle.short_way()));
    let reverse = move |_| {
        if let Ok(angle) = state.angle() {
            state.set_angle(angle.reversed());
        }
    };
    let typed = move || state.settings.read().angle_text.clone();
    let pressed = move |event: KeyboardEvent| {
        if event.is_composing() || event.key_code() == INPUT_METHOD_KEY_CODE {
            return;
        }
        let nudge = if event.shift_key() { 0.1 } else { 1.0 };
        match (event.key().as_str(), state.angle()) {
            ("ArrowUp", Ok(angle)) => state.set_angle(angle.nudged(nudge)),
            ("ArrowDown", Ok(angle)) => state.set_angle(angle.nudged(-nudge)),
            ("Enter", _) => is_typing.set(false),
            _ => return,
        }
        event.prevent_default();
    };
    let field = NodeRef::<Input>::new();
    // The example is selected, so that typing replaces it.
    Effect::new(move || {
        if let Some(field) = field.get().filter(|_| focus == Focus::Taken) {
            field.set_value(&untrack(typed));
            field.focus().ok();
            field.select();
        }
    });
    let width = move || typed().chars().count().clamp(*FIELD_CHARS.start(), *FIELD_CHARS.end()).to_string();
    view! {
        <div class="angle">
            <div class="angle-entry">
                <label for="angle" use:text=said(msg!(angle_label))></label>
                <div class="angle-box">
                    <input
                        id="angle"
                        type="text"
                        inputmode="decimal"
                        autocomplete="off"
                        spellcheck="false"
                        aria-describedby="angle-reading angle-error"
                        aria-invalid=move || error().is_some().to_string()
                        style=("--chars", width)
                        node_ref=field
                        prop:value=typed
                        on:input=move |event| {
                            is_typing.set(true);
                            state.set_angle_text(event_target_value(&event));
                        }
                        on:blur=move |_| is_typing.set(false)
                        on:keydown=pressed
                    />
                    <span aria-hidden="true">"°"</span>
                </div>
                <button
                    id="reverse"
                    title=said(msg!(angle_reverse_purpose))
                    disabled=move || state.angle().is_err()
                    on:click=reverse
                    use:text=said(msg!(angle_reverse))
                ></button>
            </div>
            <div class="angle-said">
                <div id="angle-reading">
                    <p class="reading" use:text=said(reading)></p>
                    <p class="hint" use:text=said(move || state.angle().ok().map(wording::angle::effect))></p>
                </div>
                <p id="angle-error" class="error" role="alert" use:text=said(move || error().map(wording::angle::error))></p>
            </div>
            <TurningFigure />
        </div>
    }
}

#[component]
fn TurningFigure() -> impl IntoView {
    let state = expect_context::<State>();
    let degrees = move || state.degrees_or_zero();
    view! {
        <div class="turning" class:clockwise={move || degrees() > 0.0} class:anticlockwise={move || degrees() < 0.0} aria-hidden="true">
            <span style:transform=move || format!("rotate({}deg)", degrees())></span>
        </div>
    }
}
