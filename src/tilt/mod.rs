//! Measures a picture's tilt, by projection profiles (W. Postl, 1986).
//!
//! Every level edge in the picture is a mark, signed by whether it darkens or lightens. Summed along the right slope,
//! the marks of a line pile up, so the sum of the squared piles is largest there. Each region of the picture finds its
//! own slope, and they vote. Long straight edges need not share a page's tilt, so they count only where that fails.

mod grey;
mod outline;
mod profile;
mod refine;
mod regions;
mod roles;
#[cfg(test)]
mod tests;

use crate::raster::Bitmap;
use grey::View;
use serde::{Deserialize, Serialize};

/// A turn by more than this is a quarter turn and a smaller one.
const MAX_TILT_DEGREES: f64 = 45.0;
/// A second answer with this share of the first one's support is about as good.
const RIVAL_SHARE: f64 = 0.6;

/// Turns are in degrees clockwise.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Finding {
    Nothing,
    Found(f64, Clue),
    /// Two answers that are about as good, the better first.
    Either([f64; 2]),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Clue {
    /// Text, staves, rules or a grid.
    Lines,
    /// A frame, the edge of a print, or a horizon.
    Outline,
}

/// The turn that straightens the picture. `squaring` is what each side must be multiplied by to make the pixels square.
pub fn find_tilt(picture: &Bitmap, squaring: (f64, f64)) -> Finding {
    let views = View::both(picture, squaring.1 / squaring.0);
    match regions::vote(&views) {
        Finding::Nothing => outline::measure(&views),
        finding => finding,
    }
}

/// The same turn but for quarter turns, within ±45° give or take the error of measuring.
fn wrapped(degrees: f64) -> f64 {
    if degrees.abs() <= MAX_TILT_DEGREES + 0.1 { degrees } else { apart(degrees, 0.0) }
}

/// From the second turn to the first, but for quarter turns.
fn apart(degrees: f64, from: f64) -> f64 {
    (degrees - from + MAX_TILT_DEGREES).rem_euclid(2.0 * MAX_TILT_DEGREES) - MAX_TILT_DEGREES
}
