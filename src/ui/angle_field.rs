//! The angle: its field, how it was read, the kind of picture, and a figure that turns with it.

use super::{
    state::State,
    widgets::{Alert, Button, Choice, Line},
};
use crate::{angle::Angle, plan::Treatment, text::decimal};
use leptos::{html::Input, prelude::*};
use web_sys::KeyboardEvent;

#[component]
pub fn AngleField() -> impl IntoView {
    let state = expect_context::<State>();
    let is_typing = RwSignal::new(false);
    let error = Signal::derive(move || {
        state.angle().err().filter(|error| !(error.is_unfinished() && is_typing.get())).map(|error| error.to_string())
    });
    let reading = move || state.angle().ok().map(Angle::reading);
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
    let reverse = move || state.angle().into_iter().for_each(|angle| state.set_angle(angle.reversed()));
    let field = NodeRef::<Input>::new();
    // The example is selected, so that typing replaces it.
    Effect::new(move || {
        if let Some(field) = field.get() {
            field.set_value(&state.settings.read_untracked().angle_text);
            field.focus().ok();
            field.select();
        }
    });
    view! {
        <section class="card angle">
            <div class="angle-entry">
                <h2><label for="angle">"Turn by"</label></h2>
                <input
                    id="angle"
                    type="text"
                    inputmode="decimal"
                    autocomplete="off"
                    spellcheck="false"
                    aria-describedby="angle-reading angle-error"
                    aria-invalid=move || Some(error.read().is_some().to_string())
                    node_ref=field
                    prop:value=move || state.settings.read().angle_text.clone()
                    on:input=move |event| {
                        is_typing.set(true);
                        state.set_angle_text(event_target_value(&event));
                    }
                    on:blur=move |_| is_typing.set(false)
                    on:keydown=pressed
                />
                <span>"degrees"</span>
                <Button id="reverse" text="Reverse" disabled=move || state.angle().is_err() on_click=reverse />
            </div>
            <div class="angle-said">
                <div id="angle-reading">
                    <Line class="reading" text=move || reading().map(|(turn, _)| turn) />
                    <Line class="hint" text=move || reading().map(|(_, effect)| effect) />
                </div>
                <Alert id="angle-error" message=error />
            </div>
            <div class="kinds" role="radiogroup" aria-label="Kind of picture">
                <Kind name="Photo or text" treatment=Treatment::Plain />
                <Kind name="Pixel art" treatment=Treatment::PixelArt />
            </div>
            <Turning />
        </section>
    }
}

#[component]
fn Kind(name: &'static str, treatment: Treatment) -> impl IntoView {
    let state = expect_context::<State>();
    let is_chosen =
        move || (state.settings.read().treatment == Treatment::PixelArt) == (treatment == Treatment::PixelArt);
    // A method chosen for the other kind would defeat the choice.
    let choose = move |_: bool| {
        state.settings.write().treatment = treatment;
        state.choose(None);
    };
    view! { <Choice group="kind" checked=is_chosen on_change=choose>{name}</Choice> }
}

#[component]
fn Turning() -> impl IntoView {
    let state = expect_context::<State>();
    let class = move || match state.degrees_or_zero() {
        0.0 => "turning",
        ..0.0 => "turning anticlockwise",
        _ => "turning clockwise",
    };
    view! {
        <div class=class aria-hidden="true">
            <span style:transform=move || format!("rotate({}deg)", decimal(state.degrees_or_zero(), 2))></span>
        </div>
    }
}
