//! Resize, skew, resize, skew, resize. Unequal percentages scale a whole-degree skew to any fraction.
//!
//! With `xᵢ`, `yᵢ` the scale of each axis after resize `i`, and skew tangents `h` then `v`:
//!
//! ```text
//! M = [[x₃, x₃·h·y₁/x₁], [y₃·v·x₂/y₂, y₃·(1 + h·v·(y₁/x₁)·(x₂/y₂))]]
//! ```
//!
//! A rotation needs `x₃ = cos φ` and `y₃ = 1/cos φ`. Few triples of whole percentages come close
//! to either, so those are listed first and then paired through the two skews.
//!
//! The axes may differ fivefold at most, so the finest turn is 0.2°.

use super::{
    chain::Chain,
    method::{Method, MethodId},
};
use crate::{
    plan::{
        drift::{GOOD_DRIFT, MAX_CORNER_ERROR_PX, SAME_DRIFT, corner_error},
        room::Room,
    },
    recipe::{Axis, MAX_RESIZE_PERCENT, MAX_SKEW_DEGREES, Matrix, Recipe, Step, tangent},
    size::Size,
};

pub const METHOD: Method = Method::with_resizes(MethodId::Stretch, "stretch");

/// While skewed, an axis never drops below its own size, which would lose detail.
const LEAST_SCALE: f64 = 1.0;
const MOST_SCALE: f64 = MAX_RESIZE_PERCENT as f64 / 100.0;
/// From here up, the last resize also smooths.
const SMOOTHING_SCALE: f64 = 2.0;

struct Candidate {
    steps: [Step; 5],
    drift: f64,
    smooths: bool,
}

/// The best such recipe for 0° to 45°.
pub fn recipe(degrees: f64, picture: Size) -> Recipe {
    let untouched = Recipe::default().drift(degrees);
    if untouched < GOOD_DRIFT {
        return Recipe::default();
    }
    let mut tolerance = GOOD_DRIFT;
    loop {
        let found = candidates(degrees, tolerance.min(untouched - SAME_DRIFT));
        if !found.is_empty() || tolerance >= untouched {
            return most_practical(&found, picture);
        }
        tolerance *= 2.0;
    }
}

fn most_practical(candidates: &[Candidate], picture: Size) -> Recipe {
    let both_orders = candidates.iter().flat_map(|candidate| {
        [candidate.steps, candidate.steps.map(Step::on_other_axis)].map(|steps| (Recipe::new(&steps), candidate))
    });
    let best = both_orders.min_by_key(|(recipe, candidate)| {
        let room = Room::of(recipe, picture);
        let misses = corner_error(candidate.drift, picture) > MAX_CORNER_ERROR_PX;
        // Once the canvas is too large anyway, only making it smaller helps.
        let comfort = if room.fits() { (!candidate.smooths, recipe.steps().len()) } else { (false, 0) };
        (!room.fits(), misses, comfort, room.canvas.pixels())
    });
    best.map(|(recipe, _)| recipe).unwrap_or_default()
}

/// Recipes that skew horizontally first: all the good ones, or else the best under `max_drift`.
fn candidates(degrees: f64, mut max_drift: f64) -> Vec<Candidate> {
    let target = Matrix::rotation(degrees);
    let Matrix { a: cos, b: sin, .. } = target;
    let tangents: Vec<f64> = (1..=MAX_SKEW_DEGREES).map(tangent).collect();
    let downs = chains(1.0 / cos, max_drift / 1000.0 / (cos * cos));
    let mut found = Vec::new();
    // The finest turns need the widest first resize, so starting there narrows the slack soonest.
    for across in chains(cos, max_drift / 1000.0).iter().rev() {
        let slack = max_drift / 1000.0;
        let [x1, x2, x3] = across.scales;
        for (horizontal, h) in (1..).zip(&tangents) {
            let per_y1 = x3 * h / x1;
            let least_y1 = (sin - slack) / per_y1;
            let most_y1 = (sin + slack) / per_y1;
            if most_y1 < LEAST_SCALE {
                break;
            }
            if (least_y1 * 100.0).ceil() > most_y1.min(MOST_SCALE) * 100.0 {
                continue;
            }
            let first = downs.partition_point(|down| down.scales[0] < least_y1);
            for down in downs[first..].iter().take_while(|down| down.scales[0] <= most_y1) {
                let [y1, y2, y3] = down.scales;
                let per_v = y3 * x2 / y2;
                let nearest = ((sin / per_v).atan().to_degrees().round() as usize).clamp(1, tangents.len());
                let b = per_y1 * y1;
                let c = -per_v * tangents[nearest - 1];
                let drift = Matrix::new(x3, b, c, y3 + b * c / x3).drift_from(target);
                if drift < max_drift {
                    if max_drift > GOOD_DRIFT {
                        found.clear();
                        max_drift = drift.max(GOOD_DRIFT);
                    }
                    let resize = |index: usize| Step::Resize(across.percents[index], down.percents[index]);
                    let across_skew = Step::Skew(Axis::Horizontal, horizontal);
                    let down_skew = Step::Skew(Axis::Vertical, -(nearest as i8));
                    let smooths = x1.min(x2).min(y1).min(y2) >= SMOOTHING_SCALE;
                    found.push(Candidate {
                        steps: [resize(0), across_skew, resize(1), down_skew, resize(2)],
                        drift,
                        smooths,
                    });
                }
            }
        }
    }
    found
}

/// Triples of percentages whose product is within `slack` of `total`, by rising first percentage.
fn chains(total: f64, slack: f64) -> Vec<Chain> {
    let last_percents = (100.0 * total / MOST_SCALE) as u16..(100.0 * total / LEAST_SCALE) as u16 + 2;
    let mut chains = Vec::new();
    for first in (100.0 * LEAST_SCALE) as u16..MAX_RESIZE_PERCENT + 1 {
        for last in last_percents.clone() {
            let outer = f64::from(first) * f64::from(last) / 1e6;
            let middle = (total / outer + 0.5) as u16;
            let product = outer * f64::from(middle);
            if (product - total).abs() > slack {
                continue;
            }
            let skewed = f64::from(first) * f64::from(middle) / 1e4;
            if (LEAST_SCALE..=MOST_SCALE).contains(&skewed) {
                chains.push(Chain {
                    percents: [first, middle, last],
                    scales: [f64::from(first) / 100.0, skewed, product],
                });
            }
        }
    }
    chains
}
