//! Why a file did not open.

use crate::size::{MAX_INPUT_PIXELS, MAX_SIDE, Size};
use image::{ImageError, error::UnsupportedErrorKind};
use std::{error::Error, fmt, io};

#[derive(Debug, PartialEq)]
pub enum Problem {
    Unreadable,
    Empty,
    NotAPicture,
    CutOff,
    Damaged(String),
    Unsupported(String),
    TooLarge(Size),
}

/// Goes on from the file's name.
impl fmt::Display for Problem {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Unreadable => write!(out, "could not be read. It may be a folder, or have been moved or changed."),
            Self::Empty => write!(out, "is empty (0 bytes)."),
            Self::NotAPicture => {
                write!(out, "is not a picture that this page knows. Try PNG, JPEG, BMP, GIF, WebP, TIFF or ICO.")
            }
            Self::CutOff => {
                write!(out, "is cut off: the file ends before the picture does. Save or download it again.")
            }
            Self::Damaged(detail) => write!(out, "is damaged or cut off ({detail})."),
            Self::Unsupported(detail) => write!(out, "cannot be read here ({detail}). Save it as PNG or JPEG first."),
            Self::TooLarge(size) => {
                let megapixels = MAX_INPUT_PIXELS / 1_000_000;
                write!(out, "is too large: {size} px. The limit is {megapixels} megapixels, and {MAX_SIDE} px a side.")
            }
        }
    }
}

impl From<ImageError> for Problem {
    fn from(error: ImageError) -> Self {
        match &error {
            ImageError::IoError(cause) if cause.kind() == io::ErrorKind::UnexpectedEof => Self::CutOff,
            ImageError::Unsupported(cause) => Self::Unsupported(match cause.kind() {
                UnsupportedErrorKind::GenericFeature(feature) => feature,
                _ => cause.to_string(),
            }),
            _ => Self::Damaged(error.source().unwrap_or(&error).to_string()),
        }
    }
}

impl From<tiff::TiffError> for Problem {
    fn from(error: tiff::TiffError) -> Self {
        match error {
            tiff::TiffError::IoError(cause) => ImageError::IoError(cause).into(),
            tiff::TiffError::UnsupportedError(cause) => Self::Unsupported(cause.to_string()),
            _ => Self::Damaged(error.to_string()),
        }
    }
}
