//! From the click to the turned part on the clipboard: read, turn, write. Each can be slow, and each can be refused.

use crate::{
    angle::Angle,
    editor::Editor,
    part::{Edges, Fitting, Wishes},
    protocol::{CopiedTurn, Fingerprint},
    ui::{
        clipboard::{Clipboard, Copies, Refusal, Snapshot},
        preview::Preview,
        state::State,
    },
};
use leptos::{prelude::*, task::spawn_local};
use web_sys::{Blob, Url};

#[derive(Clone, Default, PartialEq)]
pub enum Stage {
    #[default]
    Idle,
    Reading,
    /// The browser shows its prompt.
    Asking,
    AwaitingFocus,
    /// The browser will not read the clipboard, so the user is sent to Ctrl+V.
    AwaitingPaste,
    Turning,
    /// The result is not on the clipboard, and one click puts it there.
    Ready(Hindrance),
    /// With the count of copies that it made.
    Copied(u32),
    Fault(String),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Hindrance {
    Refused,
    OtherCopy,
}

/// The latest turned part.
#[derive(Clone)]
pub struct Made {
    png: Blob,
    pub address: String,
    pub angle: Angle,
    pub editor: Editor,
    pub fitting: Fitting,
}

/// The picture last copied by the user. Every turn starts from it, so that turns do not pile up their blur.
#[derive(Clone)]
struct Original {
    picture: Blob,
    results: Vec<Fingerprint>,
    wishes: Wishes,
}

/// Both windows share one, so a part outlasts the small window.
#[derive(Clone, Copy)]
pub struct Turner {
    state: State,
    preview: Preview,
    copies: Copies,
    stage: RwSignal<Stage>,
    pub made: RwSignal<Option<Made>, LocalStorage>,
    original: StoredValue<Option<Original>, LocalStorage>,
    runs: StoredValue<u32>,
}

/// One click's work, in the window of that click. It falls silent once there is a later one.
struct Run {
    turner: Turner,
    clipboard: Clipboard,
    number: u32,
}

impl Turner {
    pub fn new(state: State, preview: Preview, copies: Copies) -> Self {
        Self {
            state,
            preview,
            copies,
            stage: RwSignal::default(),
            made: RwSignal::new_local(None),
            original: StoredValue::new_local(None),
            runs: StoredValue::new(0),
        }
    }

    pub fn stage(self) -> Stage {
        match self.stage.get() {
            Stage::Copied(copies) if copies != self.copies.0.get() => Stage::Ready(Hindrance::OtherCopy),
            stage => stage,
        }
    }

    pub fn awaits_paste(self) -> bool {
        self.stage.get_untracked() == Stage::AwaitingPaste
    }

    pub fn stop_awaiting_paste(self) {
        if self.awaits_paste() {
            self.stage.set(Stage::Idle);
        }
    }

    pub fn read_and_turn(self, clipboard: Clipboard) {
        self.start(clipboard, async |run| run.read_and_turn().await);
    }

    pub fn turn_pasted(self, clipboard: Clipboard, picture: Option<Blob>) {
        self.start(clipboard, async |run| run.turn(picture, run.clipboard.snapshot().await).await);
    }

    /// Turns the original again, with one choice changed.
    pub fn turn_again(self, clipboard: Clipboard, change: impl FnOnce(&mut Wishes)) {
        if let Some(original) = &mut *self.original.write_value() {
            change(&mut original.wishes);
        }
        self.turn_pasted(clipboard, self.made.get_untracked().map(|made| made.png));
    }

    pub fn copy_result(self, clipboard: Clipboard) {
        let Some(made) = self.made.get_untracked() else { return };
        let writing = clipboard.write_png(&made.png);
        self.start(clipboard, async |run| run.stage_after(writing.await));
    }

    fn start(self, clipboard: Clipboard, work: impl AsyncFnOnce(&Run) -> Stage + 'static) {
        *self.runs.write_value() += 1;
        let run = Run { turner: self, clipboard, number: self.runs.get_value() };
        spawn_local(async move { run.report(work(&run).await) });
    }

    async fn make(self, picture: Blob) -> Result<Made, String> {
        let angle = untrack(|| self.state.angle()).map_err(|_| "Type the angle first.")?;
        let editor = untrack(|| self.state.editor());
        let edges = untrack(|| self.state.is_pixel_art()).then_some(Edges::Crisp);
        let new = Original { picture: picture.clone(), results: Vec::new(), wishes: Wishes::default() };
        let known = self.original.get_value().unwrap_or(new.clone());
        let turn = CopiedTurn {
            degrees: angle.degrees(),
            pastes_transparency: editor.pastes_transparency,
            wishes: Wishes { edges, corners: None },
            wishes_for_original: Wishes { edges: known.wishes.edges.or(edges), ..known.wishes },
            results: known.results.clone(),
        };
        let turned =
            self.preview.turn_copied(turn, &picture, &known.picture).await.map_err(|failure| failure.to_string())?;
        let mut original = self.original.write_value();
        original.take_if(|_| !turned.is_from_original);
        original.get_or_insert(new).results.push(turned.fingerprint);
        let address = Url::create_object_url_with_blob(&turned.png).unwrap_or_default();
        Ok(Made { png: turned.png, address, angle, editor, fitting: turned.fitting })
    }
}

impl Run {
    fn is_latest(&self) -> bool {
        self.turner.runs.get_value() == self.number
    }

    fn report(&self, stage: Stage) {
        if self.is_latest() {
            self.turner.stage.set(stage);
        }
    }

    async fn read_and_turn(&self) -> Stage {
        self.report(Stage::Reading);
        self.announce_any_prompt();
        let mut read = self.clipboard.read_picture().await;
        if let Err(Refusal::NotFocused) = read {
            self.report(Stage::AwaitingFocus);
            read = self.clipboard.once_focused(async || self.clipboard.read_picture().await).await;
        }
        match read {
            Ok(picture) => self.turn(picture.clone(), self.clipboard.snapshot_of(picture)).await,
            Err(Refusal::NotFocused) => Stage::Fault("The window was left, so nothing was turned. Click again.".into()),
            Err(Refusal::NotAllowed) => Stage::AwaitingPaste,
        }
    }

    /// Beside the reading, which must start inside the click.
    fn announce_any_prompt(&self) {
        let clipboard = self.clipboard.clone();
        let stage = self.turner.stage;
        spawn_local(async move {
            if !clipboard.reads_unasked().await && stage.get_untracked() == Stage::Reading {
                stage.set(Stage::Asking);
            }
        });
    }

    async fn turn(&self, picture: Option<Blob>, before: Snapshot) -> Stage {
        let Some(picture) = picture.filter(|_| self.is_latest()) else {
            return Stage::Fault(
                "There is no picture on the clipboard. Select the part in Paint, and copy it first.".into(),
            );
        };
        self.report(Stage::Turning);
        let made = match self.turner.make(picture).await {
            Ok(made) => made,
            Err(message) => return Stage::Fault(message),
        };
        if let Some(old) = self.turner.made.write().replace(made.clone()) {
            Url::revoke_object_url(&old.address).ok();
        }
        self.deliver(&made.png, &before).await
    }

    async fn deliver(&self, png: &Blob, before: &Snapshot) -> Stage {
        if !self.clipboard.has_focus() {
            self.report(Stage::AwaitingFocus);
        }
        let write_unless_overtaken = async || {
            if !(self.clipboard.is_as_in(before).await && self.is_latest()) {
                return Ok(Stage::Ready(Hindrance::OtherCopy));
            }
            self.clipboard.write_png(png).await.map(|()| self.stage_after(Ok(())))
        };
        self.clipboard.once_focused(write_unless_overtaken).await.unwrap_or(Stage::Ready(Hindrance::Refused))
    }

    fn stage_after(&self, writing: Result<(), Refusal>) -> Stage {
        match writing {
            Ok(()) => Stage::Copied(self.turner.copies.0.get_untracked()),
            Err(_) => Stage::Ready(Hindrance::Refused),
        }
    }
}
