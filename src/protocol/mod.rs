//! The messages between the page and the worker. Files and pixels travel beside them as attachments.

mod viewport;

pub use viewport::{Placement, Viewport};

use crate::{raster::Pixel, recipe::Recipe, size::Size};
use serde::{Deserialize, Serialize};

pub const MAX_FILE_BYTES: f64 = 256.0 * 1024.0 * 1024.0;

/// Numbers requests in the order they were made. Of each kind, the newest wins.
pub type Ticket = u32;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct View {
    pub recipe: Recipe,
    /// Show Paint's whole canvas, as it is between steps, and not the cropped result.
    pub uncropped: bool,
    pub background: Pixel,
    pub viewport: Viewport,
    /// Also draw a true rotation by this many degrees.
    pub compare_with: Option<f64>,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Request {
    /// Attached: the file.
    Open,
    Show(View),
    Export(Recipe, Pixel),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    /// The size of the whole result.
    pub size: Size,
    pub placement: Placement,
    /// Drawn from a small copy of the picture; the exact frame follows.
    pub is_draft: bool,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    Ready,
    /// A decoder is running, and the worker will be silent until it is done.
    Decoding,
    /// The share of the work that is done.
    Progress(f32),
    Opened {
        size: Size,
        first_of_several: bool,
    },
    /// Attached: the pixels, then those of the true rotation if asked for.
    Shown(Frame),
    /// Attached: the PNG.
    Exported,
    Refused(String),
}
