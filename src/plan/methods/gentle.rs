//! The most accurate skews that are no grainier than the classic three, for editors that cannot blend.

use super::{
    classic,
    method::{Method, MethodId},
    skew_search::{GrainLimit, SkewGoal, SkewSearch},
};
use crate::{
    plan::{
        drift::{GOOD_DRIFT, corner_error},
        room::MAX_CANVAS_PIXELS,
    },
    recipe::{Axis, Recipe, Step},
    size::Size,
};

pub const METHOD: Method = Method::of_skews(MethodId::Gentle, "gentle");

pub(super) const MOST_SKEWS: usize = 5;
/// How much grainier than another a recipe still looks the same.
pub(super) const ALLOWANCE: f64 = 1.1;
/// On a sprite, corners this close are not worth another step.
const UNSEEN_PX: f64 = 0.1;
/// The gentlest turn that there is. Under 1° the classic recipe is one skew, a slant and no turn, and no yardstick.
const GENTLEST_TURN: [Step; 2] = [Step::Skew(Axis::Horizontal, 1), Step::Skew(Axis::Vertical, -1)];

/// The best such recipe for 0° to 45°.
pub fn recipe(degrees: f64, picture: Size) -> Recipe {
    let classic = classic::recipe(degrees).unwrap_or_default();
    let good_drift = GOOD_DRIFT.max(UNSEEN_PX / corner_error(1.0, picture));
    let goal = goal(&classic, picture, good_drift, classic.drift(degrees) * 1.001, ALLOWANCE);
    let mut search = SkewSearch::new(degrees, picture, goal);
    let found = search.finish(MOST_SKEWS);
    let is_classic_as_good =
        classic.drift(degrees) <= found.drift(degrees) * 1.001 && classic.skew_count() <= found.skew_count();
    if is_classic_as_good { classic } else { found.clone() }
}

/// With at most `allowance` times the classic recipe's grain.
pub(super) fn goal(classic: &Recipe, picture: Size, good_drift: f64, worst_drift: f64, allowance: f64) -> SkewGoal {
    let yardstick = if classic.skew_count() == 1 { &GENTLEST_TURN } else { classic.steps() };
    let max_canvas_pixels = (MAX_CANVAS_PIXELS as f64).max(1.01 * classic.working_canvas(picture).pixels() as f64);
    SkewGoal {
        good_drift,
        worst_drift,
        max_canvas_pixels,
        grain: GrainLimit::of(yardstick, allowance),
        ..SkewGoal::LEAST_DRIFT
    }
}
