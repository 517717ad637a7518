//! The angle: its field, how it was read, and a figure that turns with it.

use super::{live_text::text, state::State, widgets::Alert};
use crate::{angle::Angle, plan::Treatment};
use leptos::{html::Input, prelude::*};
use std::ops::RangeInclusive;
use web_sys::KeyboardEvent;

/// The field widens with its text between these lengths, so that a minus sign never scrolls out of sight.
const FIELD_CHARS: RangeInclusive<usize> = 5..=20;
/// Stands for any key that an input method has taken. Safari gives no other sign for the key that ends a composition.
const INPUT_METHOD_KEY_CODE: u32 = 229;

#[component]
pub fn AngleCard() -> impl IntoView {
    let state = expect_context::<State>();
    let reverse = move |_| {
        if let Ok(angle) = state.angle() {
            state.set_angle(angle.reversed());
        }
    };
    // A method chosen for the other kind of picture would defeat the choice.
    let set_pixel_art = move |event| {
        state.settings.write().treatment =
            if event_target_checked(&event) { Treatment::PixelArt } else { Treatment::Plain };
        state.choose(None);
    };
    view! {
        <section class="angle" aria-label="Angle">
            <AngleField takes_focus=true>
                <button id="reverse" disabled=move || state.angle().is_err() on:click=reverse>"Reverse"</button>
            </AngleField>
            <label class="check kind">
                <input type="checkbox" prop:checked=move || state.is_pixel_art() on:change=set_pixel_art />
                "Pixel art"
            </label>
            <Turning />
        </section>
    }
}

/// The field, with its children beside it and its reading below. It changes only text, so the small window can hold it.
#[component]
pub fn AngleField(#[prop(optional)] takes_focus: bool, children: Children) -> impl IntoView {
    let state = expect_context::<State>();
    let is_typing = RwSignal::new(false);
    let error = Signal::derive(move || {
        state.angle().err().filter(|error| !(error.is_unfinished() && is_typing.get())).map(|error| error.to_string())
    });
    let reading = move || state.angle().map(Angle::reading).unwrap_or_default();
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
        if let Some(field) = field.get().filter(|_| takes_focus) {
            field.set_value(&untrack(typed));
            field.focus().ok();
            field.select();
        }
    });
    view! {
        <div class="angle-entry">
            <label for="angle">"Turn by"</label>
            <span class="angle-box">
                <input
                    id="angle"
                    type="text"
                    inputmode="decimal"
                    autocomplete="off"
                    spellcheck="false"
                    aria-describedby="angle-reading angle-error"
                    aria-invalid=move || error.read().is_some().to_string()
                    style=("--chars", move || typed().chars().count().clamp(*FIELD_CHARS.start(), *FIELD_CHARS.end()).to_string())
                    node_ref=field
                    prop:value=typed
                    on:input=move |event| {
                        is_typing.set(true);
                        state.set_angle_text(event_target_value(&event));
                    }
                    on:blur=move |_| is_typing.set(false)
                    on:keydown=pressed
                />
                <span aria-hidden="true" translate="no">"°"</span>
            </span>
            {children()}
        </div>
        <div class="angle-said">
            <p id="angle-reading">
                <span class="reading" use:text=move || reading().0></span>
                " "
                <span class="hint" use:text=move || reading().1></span>
            </p>
            <Alert id="angle-error" message=error />
        </div>
    }
}

#[component]
fn Turning() -> impl IntoView {
    let state = expect_context::<State>();
    let degrees = move || state.degrees_or_zero();
    view! {
        <div class="turning" class:clockwise={move || degrees() > 0.0} class:anticlockwise={move || degrees() < 0.0} aria-hidden="true">
            <span style:transform=move || format!("rotate({:.2}deg)", degrees())></span>
        </div>
    }
}
