//! Measures the tilt of text, staves and tables, by projection profiles (W. Postl, 1986).
//!
//! Every level edge in the picture is a mark, signed by whether it darkens or lightens. Summed along the right slope,
//! the marks of a line pile up, so the sum of the squared piles is largest there. Frames and scanners' borders are
//! long edges that need not share the page's tilt, so their marks are left out where the rest gives an answer.

mod edges;
mod profile;
#[cfg(test)]
mod tests;

use crate::raster::Bitmap;
use edges::{Grey, Role};

pub const MAX_TILT_DEGREES: f64 = 20.0;
/// Columns and bar lines also line up, so upright lines must be this many times as clear to count.
const UPRIGHT_FAVOUR: f64 = 1.3;

/// The turn in degrees clockwise that levels the picture's lines, or `None` if it has none.
/// `squaring` is what each side must be multiplied by to make the pixels square.
pub fn find_tilt(picture: &Bitmap, squaring: (f64, f64)) -> Option<f64> {
    let (upright, aspect) = (Grey::of(picture), squaring.1 / squaring.0);
    // A page on its side has its lines upright. Mirrored in the diagonal, they turn the other way.
    let views = [(upright.transposed(), 1.0 / aspect, -1.0, 1.0), (upright, aspect, 1.0, UPRIGHT_FAVOUR)];
    let views = views.map(|(grey, aspect, sign, favour)| (grey.roles(), grey, aspect, sign, favour));
    let found = [Role::Content, Role::Large, Role::Border].into_iter().find_map(|up_to| {
        let tilts = views.iter().filter(|(roles, ..)| roles.contains(&up_to)).filter_map(
            |(roles, grey, aspect, sign, favour)| {
                let (degrees, clarity) = grey.profile(roles, up_to, *aspect).tilt()?;
                Some((sign * degrees, favour * clarity))
            },
        );
        tilts.max_by(|one, other| one.1.total_cmp(&other.1)).map(|(degrees, _)| degrees)
    });
    found.filter(|degrees| degrees.abs() <= MAX_TILT_DEGREES + 0.5)
}
