//! What the page asks of the worker, and what it hears back.

use crate::{
    file::Problem,
    protocol::{Export, FileFacts, Frame, Patches, Refusal, Request, View},
    text::excerpt,
};
use js_sys::Array;
use web_sys::{Blob, File};

pub enum Task {
    Open(File),
    /// Brings a new worker up to date.
    Reopen(File),
    Show(View),
    Patches(Patches),
    /// Told the file, or `None` on failure.
    Export(Export, Box<dyn FnOnce(Option<Blob>)>),
    FindTilt,
}

impl Task {
    pub fn request(&self) -> (Request, Option<&File>) {
        match self {
            Self::Open(file) | Self::Reopen(file) => (Request::Open, Some(file)),
            Self::Show(view) => (Request::Show(view.clone()), None),
            Self::Patches(patches) => (Request::Patches(patches.clone()), None),
            Self::Export(export, _) => (Request::Export(export.clone()), None),
            Self::FindTilt => (Request::FindTilt, None),
        }
    }

    /// Whether it only draws: then the small worker can do it, and a newer one of its kind replaces it.
    pub fn only_draws(&self) -> bool {
        matches!(self, Self::Show(_) | Self::Patches(_))
    }
}

pub enum Event {
    Progress(f32),
    /// The file's name, what it holds, and a thumbnail.
    Opened(String, FileFacts, Blob),
    /// The picture could not be opened again after a restart; the sample is back.
    PictureLost,
    Drawn(Frame, Array),
    Patched(Patches, Array),
    Tilt(Option<f64>),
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
