//! Copying to the clipboard, and the short notes that say how it went.

use super::widgets::Button;
use crate::browser::sleep;
use leptos::{html::Textarea, prelude::*, task::spawn_local};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Clipboard, Window};

const TOAST_MS: u32 = 2500;

#[derive(Clone, PartialEq)]
enum Toast {
    Brief(String),
    /// Text that the browser would not copy, for the user to copy by hand.
    CopyByHand(String),
}

/// One for each window, because only the window with the focus may use the clipboard.
#[derive(Clone, Copy)]
pub struct Toaster {
    window: StoredValue<Window, LocalStorage>,
    toast: RwSignal<Option<Toast>>,
}

impl Toaster {
    pub fn new(window: Window) -> Self {
        Self { window: StoredValue::new_local(window), toast: RwSignal::new(None) }
    }

    pub fn show_briefly(self, message: String) {
        let toast = Some(Toast::Brief(message));
        self.toast.try_set(toast.clone());
        spawn_local(async move {
            sleep(TOAST_MS).await;
            // The small window may have been closed by now.
            if self.toast.try_get_untracked() == Some(toast) {
                self.toast.set(None);
            }
        });
    }

    /// A page served over plain HTTP has none.
    pub fn clipboard(self) -> Option<Clipboard> {
        Some(self.window.get_value().navigator().clipboard()).filter(|clipboard| !clipboard.is_undefined())
    }

    pub fn copy(self, text: String, confirmation: String) {
        let writing = self.clipboard().map(|clipboard| JsFuture::from(clipboard.write_text(&text)));
        spawn_local(async move {
            if let Some(writing) = writing
                && writing.await.is_ok()
            {
                self.show_briefly(confirmation);
            } else {
                self.toast.try_set(Some(Toast::CopyByHand(text)));
            }
        });
    }
}

#[component]
pub fn Toasts() -> impl IntoView {
    let toaster = expect_context::<Toaster>();
    let toast = move || {
        Some(match toaster.toast.get()? {
            Toast::Brief(message) => view! { <p class="toast">{message}</p> }.into_any(),
            Toast::CopyByHand(text) => view! { <CopyByHand text /> }.into_any(),
        })
    };
    view! { <div class="toasts" role="status">{toast}</div> }
}

#[component]
fn CopyByHand(text: String) -> impl IntoView {
    let toaster = expect_context::<Toaster>();
    let field = NodeRef::<Textarea>::new();
    Effect::new(move || {
        if let Some(field) = field.get() {
            field.focus().ok();
            field.select();
        }
    });
    view! {
        <div class="toast">
            <label for="copy-by-hand">"The browser refused to copy. The text is selected below: press Ctrl+C."</label>
            <textarea id="copy-by-hand" readonly node_ref=field>{text}</textarea>
            <Button text="Close" on_click=move || toaster.toast.set(None) />
        </div>
    }
}
