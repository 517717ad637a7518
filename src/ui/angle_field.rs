//! The angle: its field, how it was read, and a figure that turns with it.

use super::{
    state::State,
    widgets::{Button, alert, line, live, spawn},
};
use crate::{angle::Angle, text::decimal};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::KeyboardEvent;

pub fn view(state: State) -> AnyView {
    let is_typing = RwSignal::new(false);
    let error =
        move || state.angle().err().filter(|error| !(error.unfinished && is_typing.get())).map(|error| error.message);
    let reading = move || state.angle().map(Angle::reading).unwrap_or_default();
    let figure_class = move || match state.degrees_or_zero() {
        0.0 => "turning",
        ..0.0 => "turning anticlockwise",
        _ => "turning clockwise",
    };
    let pressed = move |event: KeyboardEvent| {
        let nudge = if event.shift_key() { 0.1 } else { 1.0 };
        match (event.key().as_str(), state.angle()) {
            ("ArrowUp", Ok(angle)) => state.set_angle(angle.nudged(nudge)),
            ("ArrowDown", Ok(angle)) => state.set_angle(angle.nudged(-nudge)),
            ("Enter", _) => is_typing.set(false),
            _ => return,
        }
        event.prevent_default();
    };
    let reverse =
        Button { id: Some("reverse"), disabled: live(move || state.angle().is_err()), ..Button::new("Reverse") };
    let reverse = reverse.on_click(move || {
        if let Ok(angle) = state.angle() {
            state.set_angle(angle.reversed());
        }
    });
    spawn(async move { focus_field(&state.settings.get_untracked().angle_text) });
    view! {
        <section class="card angle">
            <h2><label for="angle">"Turn my picture by"</label></h2>
            <div class="angle-entry">
                <input
                    id="angle"
                    type="text"
                    inputmode="decimal"
                    autocomplete="off"
                    spellcheck="false"
                    aria-describedby="angle-reading angle-error"
                    aria-invalid=live(move || error().is_some().to_string())
                    prop:value=live(move || state.settings().angle_text)
                    on:input=move |event| {
                        is_typing.set(true);
                        state.set_angle_text(&event_target_value(&event));
                    }
                    on:blur=move |_| is_typing.set(false)
                    on:keydown=pressed
                />
                <span>"degrees"</span>
                {reverse}
            </div>
            <div class="angle-said">
                <div id="angle-reading">
                    {line("reading", live(move || reading().0))} {line("hint", live(move || reading().1))}
                </div>
                {alert("angle-error", live(move || error().unwrap_or_default()))}
            </div>
            <div class=live(move || figure_class().to_owned()) aria-hidden="true">
                <span style:transform=live(move || format!("rotate({}deg)", decimal(state.degrees_or_zero(), 2)))></span>
            </div>
        </section>
    }
    .into_any()
}

/// Selects the example too, so that typing replaces it.
fn focus_field(text: &str) {
    if let Some(field) = document().get_element_by_id("angle") {
        let field: web_sys::HtmlInputElement = field.unchecked_into();
        // Leptos fills the field a moment later, which would undo the selection if the text differed.
        field.set_value(text);
        field.focus().ok();
        field.select();
    }
}
