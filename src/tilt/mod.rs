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
use finding::{MEASURING_ERROR_DEGREES, apart};
use grey::Views;
use regions::Lines;

/// Lines and an outline this close are one answer.
const SAME_TILT_DEGREES: f64 = 1.0;
/// Lines this far off the outline are no crookedly printed page.
const HATCHING_DEGREES: f64 = 10.0;

/// The turn that straightens the picture. `squaring` is what each side must be multiplied by to make the pixels square.
pub fn find_tilt(picture: &Bitmap, squaring: (f64, f64)) -> Finding {
    let views = Views::of(picture, squaring.1 / squaring.0);
    match regions::measure(&views) {
        None => outline::measure(&views).unwrap_or(Finding::Nothing),
        Some(Lines { finding: Finding::Found(degrees, _), run_one_way: true }) => {
            weigh(degrees, outline::silhouette(&views).or_else(|| outline::measure(&views)))
        }
        Some(lines) => lines.finding,
    }
}

/// Lines that all run one way may be staves, but also hatching. So a clear outline has a say.
fn weigh(lines: f64, outline: Option<Finding>) -> Finding {
    let by_lines = Finding::Found(lines, Clue::Lines);
    let (degrees, is_sure) = match outline {
        Some(Finding::Found(degrees, _)) => (degrees, true),
        Some(Finding::Either([first, second])) if apart(lines, first).abs() < SAME_TILT_DEGREES => (second, false),
        Some(Finding::Either([first, _])) => (first, false),
        _ => return by_lines,
    };
    // An outline that is exactly level is likely to be the scanner's own, and not the page's.
    let is_level = degrees.abs() <= MEASURING_ERROR_DEGREES;
    match (apart(lines, degrees).abs(), is_level) {
        (..SAME_TILT_DEGREES, _) | (..HATCHING_DEGREES, true) => by_lines,
        (HATCHING_DEGREES.., false) if is_sure => Finding::Found(degrees, Clue::Outline),
        _ => Finding::Either([degrees, lines]),
    }
}
