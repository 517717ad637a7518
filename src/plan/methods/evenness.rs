//! The yardstick by which `magnify` and `twopass` choose among their recipes: small text, in an editor that enlarges
//! by repeating and shrinks by averaging. It matches no real editor, and stays as it is because
//! the released numbers of those two methods follow from it.

use super::best::Rating;
use crate::{
    plan::look::{PERFECT_DB, PIXEL_VARIANCE, pixel_sides, unblended_share},
    recipe::{Matrix, Recipe, Step},
};

const GOOD_DB: f64 = 25.4;
const JITTER_ERROR: f64 = 0.053;
const BLUR_ERROR: f64 = 0.0164;
const WHOLE_FACTOR_JITTER: f64 = 0.2;

/// Each step either misplaces pixels (jitter) or spreads them (blur). Both are added up in pixels of the result.
pub fn judge(recipe: &Recipe) -> Rating {
    let mut jitter = 0.0;
    let mut blur = 0.0;
    let mut to_result = Matrix::IDENTITY;
    for step in recipe.steps().iter().rev() {
        let sides = pixel_sides(to_result);
        let variances = sides.map(|side| side * side * PIXEL_VARIANCE);
        match *step {
            Step::Skew(_, 45 | -45) | Step::Turn(_) => {}
            Step::Skew(axis, degrees) => {
                let left = unblended_share(degrees, sides[axis.other() as usize]);
                jitter += variances[axis as usize] * left;
                blur += variances[axis as usize] * (1.0 - left);
            }
            Step::Resize(across, down) => {
                for (percent, variance) in [across, down].into_iter().zip(variances) {
                    let squared = (f64::from(percent) / 100.0).powi(2);
                    match percent {
                        100 => {}
                        ..100 => blur += variance * (1.0 + squared),
                        _ => {
                            blur += variance * (squared - 1.0);
                            jitter += variance * if percent % 100 == 0 { WHOLE_FACTOR_JITTER } else { 1.0 };
                        }
                    }
                }
            }
        }
        to_result = step.matrix().then(to_result);
    }
    let merit_db = (-10.0 * (JITTER_ERROR * jitter + BLUR_ERROR * blur * blur).log10()).min(PERFECT_DB);
    Rating { merit_db, is_good_enough: merit_db >= GOOD_DB }
}
