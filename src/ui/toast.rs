//! Copying to the clipboard, and the short notes that say how it went.

use super::{
    clipboard::Clipboard,
    voice::{said, text},
};
use crate::{
    browser::sleep,
    catalogue::{Message, msg},
};
use leptos::{html::Textarea, prelude::*, task::spawn_local};
use web_sys::Window;

const TOAST_MS: u32 = 3500;

#[derive(Clone, PartialEq)]
enum Toast {
    Passing(Message),
    /// Text that the browser would not copy, for the user to copy by hand.
    CopyByHand(String),
}

/// One for each window, because only the window with the focus may use the clipboard.
#[derive(Clone, Copy)]
pub struct Toaster {
    clipboard: StoredValue<Clipboard, LocalStorage>,
    toast: RwSignal<Option<Toast>>,
}

impl Toaster {
    pub fn new(window: Window) -> Self {
        Self { clipboard: StoredValue::new_local(Clipboard::of(window, expect_context())), toast: RwSignal::new(None) }
    }

    pub fn show_briefly(self, message: Message) {
        let toast = Some(Toast::Passing(message));
        self.toast.try_set(toast.clone());
        spawn_local(async move {
            sleep(TOAST_MS).await;
            // The small window may have been closed by now.
            if self.toast.try_get_untracked() == Some(toast) {
                self.toast.set(None);
            }
        });
    }

    pub fn clipboard(self) -> Clipboard {
        self.clipboard.get_value()
    }

    pub fn copy(self, text: String, confirmation: Message) {
        let writing = self.clipboard().write_text(&text);
        spawn_local(async move {
            if writing.await.is_ok() {
                self.show_briefly(confirmation);
            } else {
                self.toast.try_set(Some(Toast::CopyByHand(text)));
            }
        });
    }
}

/// It changes only text and attributes, so the small window can hold it.
#[component]
pub fn Toasts() -> impl IntoView {
    let toaster = expect_context::<Toaster>();
    let passing = move || if let Some(Toast::Passing(message)) = toaster.toast.get() { Some(message) } else { None };
    let to_copy = move || if let Some(Toast::CopyByHand(text)) = toaster.toast.get() { Some(text) } else { None };
    let field = NodeRef::<Textarea>::new();
    Effect::new(move || {
        if let Some(refused) = to_copy()
            && let Some(field) = field.get()
        {
            field.set_value(&refused);
            // A field takes the focus only once it shows.
            spawn_local(async move {
                sleep(0).await;
                field.focus().ok();
                field.select();
            });
        }
    });
    view! {
        <div class="toasts" role="status">
            <p class="toast" hidden=move || passing().is_none() use:text=said(passing)></p>
            <div class="toast" hidden=move || to_copy().is_none()>
                <label for="copy-by-hand" use:text=said(msg!(copy_by_hand))></label>
                <textarea id="copy-by-hand" readonly translate="no" node_ref=field></textarea>
                <button on:click=move |_| toaster.toast.set(None) use:text=said(msg!(close))></button>
            </div>
        </div>
    }
}
