//! What a drift means. It is how many pixels a point 1000 px from the centre lands off its place, at worst.
//!
//! Methods choose by these figures, so a change to one changes the numbers behind released links.

use crate::size::Size;

/// Drifts closer than this differ only by rounding.
pub const SAME_DRIFT: f64 = 1e-6;
/// Under this, more accuracy is not worth a step or a larger canvas.
pub const GOOD_DRIFT: f64 = 0.25;
/// Where accuracy costs too much, this will do: about a tenth of a degree.
pub const CLOSE_DRIFT: f64 = 2.0;
/// Past this (about 1.4° off) a recipe is a different turn, however small the picture.
pub const ROUGHEST_USEFUL_DRIFT: f64 = 25.0;
pub const MAX_CORNER_ERROR_PX: f64 = 1.0;
/// On a picture so large that 1 px is less, this drift is accurate.
const LARGE_PICTURE_DRIFT: f64 = 1.0;

/// The drift up to which a recipe is accurate.
pub fn accurate_drift(picture: Size) -> f64 {
    (MAX_CORNER_ERROR_PX / corner_error(1.0, picture)).clamp(LARGE_PICTURE_DRIFT, ROUGHEST_USEFUL_DRIFT)
}

/// How many pixels the picture's corners land off their places.
pub fn corner_error(drift: f64, picture: Size) -> f64 {
    drift * picture.radius() / 1000.0
}
