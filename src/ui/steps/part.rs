//! Turning a word, an arrow or another part of a picture.

use crate::{
    browser::listen_first,
    ui::{
        copied::{TurnCopiedButton, TurnCopiedOutcome, Turner},
        live_text::{fixed_text, text},
        preview::pasted_picture,
        state::State,
        toast::Toaster,
    },
};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event};

#[component]
pub fn TurningAPart() -> impl IntoView {
    let state = expect_context::<State>();
    take_the_awaited_paste();
    let by_hand = move || {
        state.editor().turning_a_part.iter().map(|item| view! { <li use:fixed_text=*item></li> }).collect_view()
    };
    let hiding = move || {
        let editor = state.editor();
        format!("{}, with {} white, to hide the corners.", editor.hiding_the_background, editor.background)
    };
    view! {
        <details id="part" class="card">
            <summary>"Turning a part"</summary>
            <ol>
                <li use:text=move || format!("Select the part in {}, and copy it.", state.editor().name)></li>
                <li><TurnCopiedButton /> " " <span class="hint">"Your browser may ask first."</span></li>
            </ol>
            <TurnCopiedOutcome />
            <details>
                <summary>"With the steps instead"</summary>
                <ol>{by_hand}</ol>
                <p class="hint" use:text=hiding></p>
            </details>
        </details>
    }
}

/// A paste is the preview's, except while the page asks for one here. It stops asking once the user turns elsewhere.
fn take_the_awaited_paste() {
    let turner = expect_context::<Turner>();
    let toaster = expect_context::<Toaster>();
    let is_ours =
        |element: Element| element.closest("#turn-copied, .outcome, #angle").is_ok_and(|found| found.is_some());
    for name in ["pointerdown", "focusin"] {
        listen_first(&window(), name, move |event| {
            if !event.target().and_then(|target| target.dyn_into().ok()).is_some_and(is_ours) {
                turner.stop_awaiting_paste();
            }
        });
    }
    listen_first(&window(), "paste", move |event: Event| {
        if !document().active_element().is_some_and(is_ours) {
            turner.stop_awaiting_paste();
        } else if turner.awaits_paste() {
            event.stop_immediate_propagation();
            turner.turn_pasted(toaster.clipboard(), pasted_picture(&event).map(Into::into));
        }
    });
}
