//! Enlarge the width, skew along it, and shrink it again; then the same with the height.
//!
//! Only the axis being skewed needs fine pixels, so this takes a quarter of `magnify`'s canvas. But Windows 10 sharpens
//! each axis twice at full strength, which leaves halos. It is `stretch`'s shape, and a second skew on an axis trims the
//! first where whole degrees are too coarse. With the scales `x₁`, `y₁` at the first skews and `x₂`, `y₂` at the second:
//!
//! ```text
//! h = tan φ · x₁/y₁        v = −sin φ · cos φ · y₂/x₂
//! ```

use super::{
    best::{Best, SHRINKS},
    evenness,
    method::{Method, MethodId},
};
use crate::{
    recipe::{Axis, MAX_RESIZE_PERCENT, Recipe, Step, nearest_skew, tangent},
    size::Size,
};

pub const METHOD: Method = Method::with_resizes(MethodId::TwoPass, "twopass");

/// What the axis at rest may be enlarged by. A whole factor loses nothing, and halves the other axis's skew.
const RESTING_FACTORS: [u16; 2] = [1, 2];

/// One axis: its percentages before and after its skews.
#[derive(Clone, Copy)]
struct Pass {
    enlarge: u16,
    shrink: u16,
    skews: [i8; 2],
}

/// The best such recipe for 0° to 45°.
pub fn recipe(degrees: f64, picture: Size) -> Recipe {
    Best::search(degrees, picture, &evenness::judge, &[&try_two_skews, &try_four_skews])
}

pub(super) fn try_two_skews(best: &mut Best) {
    try_all(best, 1);
}

/// A pass gets its second skew only where one will not do.
pub(super) fn try_four_skews(best: &mut Best) {
    try_all(best, 2);
}

fn try_all(best: &mut Best, skews_per_pass: usize) {
    let cos = best.target.a;
    let sin = best.target.b;
    let slack = best.tolerance / 1000.0;
    for (y1, x2) in RESTING_FACTORS.into_iter().flat_map(|y1| RESTING_FACTORS.map(|x2| (y1, x2))) {
        let early = f64::from(y1);
        let late = f64::from(x2);
        let downs = passes(1.0 / cos / early, slack / (cos * cos) / early, -sin, late * cos, slack, skews_per_pass);
        for across in passes(cos * late, slack * late, sin, early / late, slack, skews_per_pass) {
            for down in &downs {
                best.offer_both_ways([
                    Step::Resize(across.enlarge, 100 * y1),
                    Step::Skew(Axis::Horizontal, across.skews[0]),
                    Step::Skew(Axis::Horizontal, across.skews[1]),
                    Step::Resize(across.shrink, down.enlarge),
                    Step::Skew(Axis::Vertical, down.skews[0]),
                    Step::Skew(Axis::Vertical, down.skews[1]),
                    Step::Resize(100 / x2, down.shrink),
                ]);
            }
        }
    }
}

/// Passes whose two percentages multiply to `product`, and whose skews, times the shrink and `factor`, give `entry`.
fn passes(product: f64, product_slack: f64, entry: f64, factor: f64, slack: f64, most_skews: usize) -> Vec<Pass> {
    let mut passes = Vec::new();
    for shrink in SHRINKS {
        let scale = f64::from(shrink) / 100.0;
        let enlarge = (100.0 * product / scale).round() as u16;
        if enlarge > MAX_RESIZE_PERCENT || (f64::from(enlarge) / 100.0 * scale - product).abs() > product_slack {
            continue;
        }
        let wanted = entry / (scale * factor);
        let miss = |[first, second]: [i8; 2]| (tangent(first) + tangent(second) - wanted).abs() * scale * factor;
        let single = nearest_skew(wanted);
        let mut skews = [single, 0];
        if miss(skews) > slack && most_skews > 1 {
            let seconds = (1..single.abs()).map(|degrees| degrees * single.signum());
            let pairs = seconds.map(|second| [nearest_skew(wanted - tangent(second)), second]);
            skews = pairs.min_by(|one, other| miss(*one).total_cmp(&miss(*other))).unwrap_or(skews);
        }
        if miss(skews) <= slack {
            passes.push(Pass { enlarge, shrink, skews });
        }
    }
    passes
}
