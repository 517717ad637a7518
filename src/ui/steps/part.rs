//! Turning a word, an arrow or another part of a picture.

use crate::{
    browser::listen_first,
    ui::{
        live_text::{fixed_text, text},
        state::State,
        turn_copied::{TurnCopiedButton, TurnCopiedStatus, Turner},
    },
};
use leptos::{html::Details, prelude::*};

#[component]
pub fn TurningAPart() -> impl IntoView {
    let state = expect_context::<State>();
    let turner = Turner::new();
    let part = NodeRef::<Details>::new();
    // It captures, so that the paste does not also open the picture in the preview.
    let pasted = move |event: web_sys::Event| {
        let is_meant = |part: web_sys::HtmlDetailsElement| {
            let has_focus = part.contains(document().active_element().as_deref());
            part.open() && (has_focus || turner.was_refused.get_untracked())
        };
        if part.get_untracked().is_some_and(is_meant) {
            turner.take_paste(&event);
        }
    };
    listen_first(&window(), "paste", pasted);
    let by_hand = move || {
        state.editor().turning_a_part.iter().map(|item| view! { <li use:fixed_text=*item></li> }).collect_view()
    };
    view! {
        <details id="part" class="card" node_ref=part>
            <summary>"Turning a part"</summary>
            <ol>
                <li use:text=move || format!("Select the part in {}, and copy it.", state.editor().name)></li>
                <li><TurnCopiedButton turner /></li>
                <li>"Erase the old part, and paste. " <span class="hint" use:text=move || state.editor().pasting_a_part></span></li>
            </ol>
            <TurnCopiedStatus turner />
            <details>
                <summary>"With the steps instead"</summary>
                <ol>{by_hand}</ol>
            </details>
        </details>
    }
}
