//! What the page says on the side: copy confirmations, a bad link, and the spoken result.

use super::{
    state::State,
    widgets::{Button, alert, effect, line, list, live, spawn},
};
use crate::{browser::sleep, text::counted};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;

const TOAST_MS: u32 = 2500;
/// The result is spoken once typing has stopped for this long.
const QUIET_MS: u32 = 900;

#[derive(Clone, PartialEq)]
pub enum Toast {
    Brief(String),
    /// Text that the browser would not copy, for the user to copy by hand.
    CopyByHand(String),
}

pub fn view(state: State) -> AnyView {
    let spoken = RwSignal::new(String::new());
    let summary = move || {
        state.answer().map_or_else(String::new, |answer| {
            let steps = counted(answer.guide.instructions.len(), "step");
            format!("{}: {steps}, {}.", answer.job.angle.in_words(), answer.plan.error_in_words())
        })
    };
    effect(move || {
        let said = summary();
        spawn(async move {
            sleep(QUIET_MS).await;
            if untrack(summary) == said && spoken.get_untracked() != said {
                spoken.set(said);
            }
        });
    });
    let toast = move || match state.toast.get() {
        None => Vec::new(),
        Some(Toast::Brief(message)) => vec![line("toast", live(move || message.clone()))],
        Some(Toast::CopyByHand(text)) => vec![copy_by_hand(state, text)],
    };
    view! {
        <div role="status">{list(toast)}</div>
        <div role="status">{line("spoken", live(move || spoken.get()))}</div>
    }
    .into_any()
}

fn copy_by_hand(state: State, text: String) -> AnyView {
    spawn(async {
        if let Some(field) = document().get_element_by_id("copy-by-hand") {
            let field: web_sys::HtmlTextAreaElement = field.unchecked_into();
            field.focus().ok();
            field.select();
        }
    });
    view! {
        <div class="toast">
            <label for="copy-by-hand">"The browser refused to copy. The text is selected below: press Ctrl+C."</label>
            <textarea id="copy-by-hand" readonly>{text}</textarea>
            {Button::new("Close").on_click(move || state.toast.set(None))}
        </div>
    }
    .into_any()
}

/// Stays until the first change, which also rewrites the address.
pub fn link_problems(state: State, problems: Vec<String>) -> AnyView {
    let as_linked = state.settings.get_untracked();
    alert("link-error", live(move || if state.settings() == as_linked { problems.join(" ") } else { String::new() }))
}

pub fn show_briefly(state: State, message: String) {
    let toast = Some(Toast::Brief(message));
    state.toast.set(toast.clone());
    spawn(async move {
        sleep(TOAST_MS).await;
        if state.toast.get_untracked() == toast {
            state.toast.set(None);
        }
    });
}

/// The clipboard, which a page served over plain HTTP does not have.
pub fn clipboard() -> Option<web_sys::Clipboard> {
    Some(window().navigator().clipboard()).filter(|clipboard| !clipboard.is_undefined())
}

pub fn copy_text(state: State, text: String, confirmation: String) {
    let writing = clipboard().map(|clipboard| JsFuture::from(clipboard.write_text(&text)));
    spawn(async move {
        let copied = match writing {
            Some(writing) => writing.await.is_ok(),
            None => false,
        };
        if copied {
            show_briefly(state, confirmation);
        } else {
            state.toast.set(Some(Toast::CopyByHand(text)));
        }
    });
}
