//! Why a file did not open, or could not be saved.

use super::MAX_FILE_BYTES;
use crate::size::{MAX_INPUT_PIXELS, MAX_OUTPUT_PIXELS, MAX_SIDE, Size};
use serde::{Deserialize, Serialize};

/// Goes on from the file's name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
pub enum Problem {
    #[error("could not be read. It may be a folder, or have been moved or changed.")]
    Unreadable,
    #[error("is empty (0 bytes).")]
    Empty,
    #[error("is too large: {megabytes} MB. The limit is {} MB.", MAX_FILE_BYTES as u32 >> 20)]
    TooHeavy { megabytes: u32 },
    #[error("is not a picture that this page knows. Try PNG, JPEG, BMP, GIF, WebP, TIFF or ICO.")]
    NotAPicture,
    #[error("is a PDF, not a picture. Export its page as PNG or JPEG, or take a screenshot and paste that here.")]
    Pdf,
    #[error("is an SVG drawing, which has no pixels yet. Export it as PNG, or take a screenshot and paste that here.")]
    Svg,
    #[error(
        "is a HEIC photo, which this browser cannot open. To get a JPEG, open it in your Photos app, and save or export it as one."
    )]
    Heic,
    #[error(
        "is a camera’s raw file, not yet a picture. Open it in your Photos app or your camera’s program, and save it as JPEG."
    )]
    CameraRaw,
    #[error("is a Paint project, with layers. Open it in Paint, and choose File > Save as > PNG picture.")]
    PaintProject,
    #[error("is a damaged JPEG, which this browser cannot show either. Save or download it again.")]
    DamagedJpeg,
    #[error("is cut off: the file ends before the picture does. Save or download it again.")]
    CutOff,
    #[error("is damaged or cut off ({0}).")]
    Damaged(String),
    #[error("cannot be read here ({0}). Save it as PNG or JPEG first.")]
    Unsupported(String),
    #[error("is too large: {0} px. The limit is {limit} megapixels, and {MAX_SIDE} px a side.", limit = MAX_INPUT_PIXELS / 1_000_000)]
    TooLarge(Size),
}

impl Problem {
    /// Whether the file may hold a picture, so that the browser's decoder gets a try.
    pub fn may_suit_the_browser(&self) -> bool {
        matches!(self, Self::Unsupported(_) | Self::Heic | Self::DamagedJpeg)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
pub enum SaveError {
    #[error("The result is too large to save: {0} px. The limit is {limit} megapixels.", limit = MAX_OUTPUT_PIXELS / 1_000_000)]
    TooLarge(Size),
    #[error("The result is too large to copy: {0} px. Open the picture on the page, and download it.")]
    TooLargeToCopy(Size),
    #[error("The result is {0} px, and a JPEG ends at 65535 px a side. Save it as PNG.")]
    TooLongForJpeg(Size),
    #[error("The file could not be written ({0}).")]
    Encoder(String),
    #[error("The browser has no room for the file.")]
    NoRoom,
}
