//! Why a file did not open, or could not be saved.

use crate::size::Size;
use serde::{Deserialize, Serialize};

/// Why a file did not open.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Problem {
    /// The browser would not read it. It may be a folder, or have been moved or changed.
    Unreadable,
    Empty,
    /// Over `MAX_FILE_BYTES`.
    TooHeavy {
        megabytes: u32,
    },
    NotAPicture,
    Pdf,
    Svg,
    /// Only some browsers open these.
    Heic,
    CameraRaw,
    /// Paint's own format, with layers.
    PaintProject,
    /// Its data has faults, which a browser's decoder may get past.
    DamagedJpeg,
    /// The file ends before the picture does.
    CutOff,
    Damaged(Flaw),
    /// The file may be sound, and another program could save it as PNG or JPEG.
    Unsupported(Feature),
    /// Over `MAX_INPUT_PIXELS` or `MAX_SIDE`.
    TooLarge(Size),
    /// The browser decoded it, but its protection against fingerprinting alters or withholds the pixels.
    CanvasScrambled,
}

impl Problem {
    /// Whether the file may hold a picture, so that the browser's decoder gets a try.
    pub fn may_suit_the_browser(&self) -> bool {
        matches!(self, Self::Unsupported(_) | Self::Heic | Self::DamagedJpeg)
    }
}

/// What is wrong with a file that does not open.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Flaw {
    /// It does not say how large its picture is, or says zero.
    NoSize,
    /// The list of its colours is missing.
    NoPalette,
    /// It holds less of the picture than it says.
    MissingPixels,
    /// What it says about its picture does not add up.
    Contradictory,
    /// Its data makes no sense.
    Garbled,
}

/// What a file uses that our decoders do not read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Feature {
    /// A TIFF's compression, by its proper name, such as "JBIG".
    Compression(String),
    /// A kind of colours, such as Lab, or a kind of numbers for them, such as signed ones.
    Colours,
    /// A rare variety of a format that we know.
    Variety,
    /// A JPEG that is either of a rare kind or damaged. The decoder cannot tell which.
    OddJpeg,
    /// AVIF or the like, which only a browser decodes.
    Avif,
}

/// Why a result was not saved or copied.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum SaveError {
    /// Over `MAX_OUTPUT_PIXELS`.
    TooLarge(Size),
    TooLargeToCopy(Size),
    /// A JPEG ends at 65,535 px a side. A PNG would do.
    TooLongForJpeg(Size),
    /// The file could not be written.
    Encoder,
    /// The browser has no room for the file.
    NoRoom,
}
