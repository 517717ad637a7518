//! Turning a part in one click: copy it in Paint, click here, and paste it back.

use super::{
    clipboard,
    live_text::text,
    preview::{Preview, Turned, pasted_picture},
    state::State,
    toast::Toaster,
};
use crate::protocol::{CopiedTurn, Fingerprint};
use leptos::{prelude::*, task::spawn_local};
use web_sys::{Blob, Window};

/// The picture last copied by the user, and what has been made of it. Both windows share it.
#[derive(Clone, Copy)]
pub struct Copied(StoredValue<Option<Original>, LocalStorage>);

#[derive(Clone)]
struct Original {
    picture: Blob,
    results: Vec<Fingerprint>,
}

impl Copied {
    pub fn new() -> Self {
        Self(StoredValue::new_local(None))
    }
}

/// One window's button, and what it has to say.
#[derive(Clone, Copy)]
pub struct Turner {
    state: State,
    preview: Preview,
    copied: Copied,
    toaster: Toaster,
    said: RwSignal<Said>,
    /// Whether the browser has refused to read the clipboard, so that the user was sent to Ctrl+V.
    pub was_refused: RwSignal<bool>,
}

#[derive(Clone, Default, PartialEq)]
enum Said {
    #[default]
    Nothing,
    Working,
    Done(String),
    Fault(String),
}

impl Turner {
    pub fn new() -> Self {
        Self {
            state: expect_context(),
            preview: expect_context(),
            copied: expect_context(),
            toaster: expect_context(),
            said: RwSignal::default(),
            was_refused: RwSignal::new(false),
        }
    }

    /// Turns a pasted picture, as the button would.
    pub fn take_paste(self, event: &web_sys::Event) {
        match pasted_picture(event) {
            Some(picture) => {
                event.prevent_default();
                event.stop_immediate_propagation();
                self.turn(picture.into());
            }
            None if self.was_refused.get_untracked() => self.find_no_picture(),
            None => {}
        }
    }

    fn read_and_turn(self) {
        let window: Window = self.toaster.window();
        spawn_local(async move {
            match clipboard::read_picture(&window).await {
                Ok(Some(picture)) => self.turn(picture),
                Ok(None) => self.find_no_picture(),
                Err(_) => {
                    self.was_refused.try_set(true);
                    self.fault("The browser will not read the clipboard for this page. Press Ctrl+V here instead.");
                }
            }
        });
    }

    fn turn(self, picture: Blob) {
        let Ok(angle) = untrack(|| self.state.angle()) else { return self.fault("Type the angle first.") };
        let Original { picture: original, results } =
            self.copied.0.get_value().unwrap_or_else(|| Original { picture: picture.clone(), results: Vec::new() });
        let turn =
            CopiedTurn { degrees: angle.degrees(), is_pixel_art: untrack(|| self.state.is_pixel_art()), results };
        self.said.try_set(Said::Working);
        let copying = clipboard::write_when_made(&self.toaster.window(), async move {
            let turned = self.preview.turn_copied(turn, &picture, &original).await;
            turned.inspect(|turned| self.remember(picture, turned)).map(|turned| turned.png)
        });
        spawn_local(async move {
            match copying.await {
                Ok(Ok(())) => {
                    _ = self.said.try_set(Said::Done(format!("Turned {}. Paste it in Paint.", angle.in_words())))
                }
                Ok(Err(_)) => {
                    self.fault("The browser refused to copy the turned picture, so the clipboard is as it was.")
                }
                Err(failure) => self.fault(&failure.to_string()),
            }
        });
    }

    fn remember(self, picture: Blob, turned: &Turned) {
        let mut original = self.copied.0.write_value();
        original.take_if(|_| !turned.is_from_original);
        original.get_or_insert(Original { picture, results: Vec::new() }).results.push(turned.fingerprint);
    }

    fn find_no_picture(self) {
        self.fault("There is no picture on the clipboard. Select the part in Paint, and copy it first.");
    }

    /// The small window may have been closed by now.
    fn fault(self, message: &str) {
        self.said.try_set(Said::Fault(message.into()));
    }
}

#[component]
pub fn TurnCopiedButton(turner: Turner) -> impl IntoView {
    view! { <button id="turn-copied" on:click=move |_| turner.read_and_turn()>"Turn what I copied"</button> }
}

#[component]
pub fn TurnCopiedStatus(turner: Turner) -> impl IntoView {
    let said = move || match turner.said.get() {
        Said::Nothing => String::new(),
        Said::Working => "Turning…".into(),
        Said::Done(words) | Said::Fault(words) => words,
    };
    view! {
        <p id="turn-copied-status" role="status" class:error=move || matches!(turner.said.get(), Said::Fault(_)) use:text=said></p>
    }
}
