//! One resize and two skews, which fit one of Paint's dialogs. Whole percentages leave it rough.

use super::method::{Method, MethodId};
use crate::{
    plan::drift::SAME_DRIFT,
    recipe::{Axis, Matrix, Recipe, Step},
};

pub const METHOD: Method = Method::with_resizes(MethodId::Single, "single");

/// Whole numbers tried on each side of every exact value.
const REACH: i32 = 2;

/// The best such recipe for 0° to 45°.
pub fn recipe(degrees: f64) -> Recipe {
    let (sin, cos) = degrees.to_radians().sin_cos();
    let near = |exact: f64| exact.round() as i32 - REACH..=exact.round() as i32 + REACH;
    let target = Matrix::rotation(degrees);
    let mut best = Recipe::default();
    let mut least_drift = best.drift(degrees);
    for across in near(100.0 * cos) {
        for down in near(100.0 / cos) {
            for horizontal in near((sin * cos).atan().to_degrees()) {
                for vertical in near(-degrees) {
                    let candidate = [
                        Step::Resize(across as u16, down as u16),
                        Step::Skew(Axis::Horizontal, horizontal as i8),
                        Step::Skew(Axis::Vertical, vertical as i8),
                    ];
                    let drift = Matrix::of(&candidate).drift_from(target);
                    if drift < least_drift - SAME_DRIFT {
                        best = Recipe::new(&candidate);
                        least_drift = drift;
                    }
                }
            }
        }
    }
    best
}
