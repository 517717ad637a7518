//! The three-shear formula, rounded to whole degrees. Its drift stays under 20 within ±45°;
//! beyond that both drift and canvas grow without bound.

use super::method::{Method, MethodId};
use crate::{
    recipe::{Axis, Recipe, Step},
    text::decimal,
};

pub const METHOD: Method = Method::of_skews(MethodId::Classic, "classic");

/// Half of this is the largest skew that Paint accepts.
pub const MAX_DEGREES: f64 = 178.0;
pub const BEST_WITHIN_DEGREES: f64 = 45.0;

/// The three skews before rounding, in degrees.
pub fn exact_skews(degrees: f64) -> Option<[(Axis, f64); 3]> {
    let outer = (Axis::Horizontal, degrees / 2.0);
    let middle = (Axis::Vertical, -degrees.to_radians().sin().atan().to_degrees());
    (degrees.abs() <= MAX_DEGREES).then_some([outer, middle, outer])
}

pub fn rounded((axis, degrees): (Axis, f64)) -> Step {
    Step::Skew(axis, degrees.round() as i8)
}

/// Three decimals, or as many more as show which way it rounds: −0.49998 is not −0.5.
pub fn exact_figure(degrees: f64) -> String {
    let rounds_alike = |places: &usize| {
        let unit = 10f64.powi(*places as i32);
        ((degrees * unit).round() / unit).round() == degrees.round()
    };
    decimal(degrees, (3..10).find(rounds_alike).unwrap_or(10))
}

pub fn recipe(degrees: f64) -> Option<Recipe> {
    exact_skews(degrees).map(|skews| Recipe::new(&skews.map(rounded)))
}
