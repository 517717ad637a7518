//! The messages between the page and the worker. Files and pixels travel beside them as attachments.

mod viewport;

pub use viewport::{Placement, Viewport};

use crate::{
    editor::Editor,
    file::{Damage, Format, Problem, Resolution, SaveError},
    part::{Fitting, Wishes},
    raster::{CanvasTooLarge, Extent, Pixel},
    recipe::{Crop, Recipe},
    size::Size,
    tilt::Finding,
};
use serde::{Deserialize, Serialize};

/// The close-up beside each alternative, which the page shows at 200%.
pub const CLOSE_UP: Size = Size::new(60, 36);

/// Numbers requests in the order they were made. Of each kind, the newest wins.
pub type Ticket = u32;

/// What to make of the picture.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Rendering {
    Steps { recipe: Recipe, editor: Editor, extent: Extent },
    TrueTurn { degrees: f64, is_pixel_art: bool, crop: Crop },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    pub rendering: Rendering,
    pub background: Pixel,
    pub viewport: Viewport,
    /// Also draw a true rotation by this many degrees.
    pub compare_with: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CloseUps {
    pub recipes: Vec<Recipe>,
    pub editor: Editor,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Export {
    pub rendering: Rendering,
    pub background: Pixel,
    pub format: Format,
}

/// A hash of a picture's pixels. Clipboards encode a file anew, so its bytes would not tell.
pub type Fingerprint = u64;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CopiedTurn {
    pub degrees: f64,
    pub pastes_transparency: bool,
    /// For a new picture.
    pub wishes: Wishes,
    pub wishes_for_original: Wishes,
    /// What has been made of the original so far.
    pub results: Vec<Fingerprint>,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Request {
    /// Attached: the file.
    Open,
    Show(Scene),
    CloseUps(CloseUps),
    Export(Export),
    FindTilt,
    /// Attached: the clipboard's picture, and the original. The open picture stays as it is.
    TurnCopied(CopiedTurn),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    /// The size of the whole result.
    pub size: Size,
    pub placement: Placement,
    /// Drawn from a small copy of the picture; the exact frame follows.
    pub is_draft: bool,
}

/// What the worker found in a file.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct FileFacts {
    pub size: Size,
    pub resolution: Option<Resolution>,
    pub has_date: bool,
    pub first_of_several: bool,
    pub damage: Option<Damage>,
    pub is_opaque: bool,
    pub is_like_a_photo: bool,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    Ready,
    /// A decoder is running, and the worker will be silent until it is done.
    Decoding,
    /// The share of the work that is done.
    Progress(f32),
    /// Attached: a thumbnail, as a PNG.
    Opened(FileFacts),
    /// Attached: the pixels, then those of the true rotation if asked for.
    Shown(Frame),
    /// Attached: the pixels for each recipe.
    CloseUpsDrawn,
    /// Attached: the file.
    Exported,
    Tilt(Finding),
    /// Attached: the PNG.
    Turned {
        fingerprint: Fingerprint,
        is_from_original: bool,
        fitting: Fitting,
    },
    Refused(Refusal),
}

#[derive(Debug, Serialize, Deserialize, thiserror::Error)]
pub enum Refusal {
    #[error("{0:?}")]
    Open(Problem),
    #[error("{0}")]
    Replay(#[from] CanvasTooLarge),
    #[error("{0:?}")]
    Save(SaveError),
}

impl From<Problem> for Refusal {
    fn from(problem: Problem) -> Self {
        Self::Open(problem)
    }
}

impl From<SaveError> for Refusal {
    fn from(error: SaveError) -> Self {
        Self::Save(error)
    }
}
