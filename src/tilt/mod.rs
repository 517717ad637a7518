//! Measures a picture's tilt, by projection profiles (W. Postl, 1986).
//!
//! Every level edge in the picture is a mark, signed by whether it darkens or lightens. Summed along the right slope,
//! the marks of a line pile up, so the sum of the squared piles is largest there. Each region of the picture finds its
//! own slope, and they vote. Long straight edges need not share a page's tilt, so they count only where that fails.

mod facing;
mod finding;
mod grey;
mod outline;
mod profile;
mod refine;
mod regions;
mod roles;
#[cfg(test)]
mod tests;

pub use finding::{Clue, Finding};

use crate::raster::Bitmap;
use grey::Views;

/// The turn that straightens the picture. `squaring` is what each side must be multiplied by to make the pixels square.
pub fn find_tilt(picture: &Bitmap, squaring: (f64, f64)) -> Finding {
    let views = Views::of(picture, squaring.1 / squaring.0);
    match regions::measure(&views) {
        Finding::Nothing => outline::measure(&views),
        finding => finding,
    }
}
