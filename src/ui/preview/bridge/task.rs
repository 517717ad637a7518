//! What the page asks of the worker, and what it hears back.

use crate::{
    file::Problem,
    protocol::{CloseUps, CopiedTurn, Export, FileFacts, Fingerprint, Frame, Refusal, Request, Scene},
    text::excerpt,
    tilt::Finding,
};
use js_sys::Array;
use wasm_bindgen::JsValue;
use web_sys::{Blob, File};

pub enum Task {
    Open(File),
    /// Brings a new worker up to date.
    Reopen(File),
    Show(Scene),
    CloseUps(CloseUps),
    /// Told the file, or `None` on failure.
    Export(Export, Box<dyn FnOnce(Option<Blob>)>),
    FindTilt,
    /// `original` is turned instead if `picture` proves to be one of its results.
    TurnCopied {
        turn: CopiedTurn,
        picture: Blob,
        original: Option<Blob>,
        report: Box<dyn FnOnce(Result<Turned, Failure>)>,
    },
}

pub struct Turned {
    pub png: Blob,
    pub fingerprint: Fingerprint,
    pub is_from_original: bool,
}

impl Task {
    /// With its attachments.
    pub fn request(&self) -> (Request, Vec<JsValue>) {
        match self {
            Self::Open(file) | Self::Reopen(file) => (Request::Open, vec![file.into()]),
            Self::Show(scene) => (Request::Show(scene.clone()), vec![]),
            Self::CloseUps(close_ups) => (Request::CloseUps(close_ups.clone()), vec![]),
            Self::Export(export, _) => (Request::Export(export.clone()), vec![]),
            Self::FindTilt => (Request::FindTilt, vec![]),
            Self::TurnCopied { turn, picture, original, .. } => {
                (Request::TurnCopied(turn.clone()), vec![picture.into(), original.as_ref().unwrap_or(picture).into()])
            }
        }
    }

    /// Why it failed, naming what it was to open.
    pub fn failure(&self, refusal: Refusal) -> Failure {
        match (self, refusal) {
            (Self::Open(file) | Self::Reopen(file), Refusal::Open(problem)) => {
                Failure::File { name: file.name(), problem }
            }
            (Self::TurnCopied { .. }, Refusal::Open(problem)) => Failure::Copied(problem),
            (_, refusal) => Failure::Refused(refusal),
        }
    }

    /// Whether it only draws: then the small worker can do it, and a newer one of its kind replaces it.
    pub fn only_draws(&self) -> bool {
        matches!(self, Self::Show(_) | Self::CloseUps(_))
    }
}

pub enum Event {
    Progress(f32),
    /// The file's name, what it holds, and a thumbnail.
    Opened(String, FileFacts, Blob),
    /// The picture could not be opened again after a restart; the sample is back.
    PictureLost,
    Drawn(Frame, Array),
    CloseUpsDrawn(CloseUps, Array),
    Tilt(Finding),
    Failed(Failure),
    NotDrawn(Failure),
    Working(Work),
}

/// What the worker has in hand.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Work {
    pub is_any: bool,
    pub is_opening: bool,
    pub is_exporting: bool,
}

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("“{}” {problem}", excerpt(name))]
    File { name: String, problem: Problem },
    #[error("What you copied {0}")]
    Copied(Problem),
    #[error("{0}")]
    Refused(Refusal),
    #[error("“{}” stopped the preview, which was restarted. It may be damaged, or too large for this device.", excerpt(.0))]
    FileCrashed(String),
    #[error("The preview stopped unexpectedly and was restarted.")]
    Restarted,
    #[error("The preview stopped partway and was restarted. Please try again.")]
    Interrupted,
    #[error("The preview could not be started. The steps still hold; reload the page to try again.")]
    CannotStart,
    #[error("The browser refused to copy the picture. Download it instead.")]
    NotCopied,
}
