//! What a search for skews is after, and the limits that it must keep.

use crate::{
    plan::{drift::GOOD_DRIFT, look},
    recipe::{Step, tangent},
};

#[derive(Clone, Copy)]
pub struct SkewGoal {
    /// Under this drift, fewer steps and then the tiebreak matter more than less drift.
    pub good_drift: f64,
    pub tiebreak: Tiebreak,
    pub worst_drift: f64,
    pub max_canvas_pixels: f64,
    pub grain: GrainLimit,
}

#[derive(Clone, Copy)]
pub enum Tiebreak {
    SmallerCanvas,
    LessGrain,
}

#[derive(Clone, Copy)]
pub struct GrainLimit {
    /// On the sum of what each skew adds to the square of the grain, which is quick enough to prune by.
    pub(super) summed: f64,
    /// On the grain itself, which is larger where one skew magnifies another's rounding.
    pub(super) exact: f64,
}

impl GrainLimit {
    const NONE: Self = Self { summed: f64::INFINITY, exact: f64::INFINITY };

    /// Just under the grain of these skews.
    pub(super) fn under(skews: &[Step]) -> Self {
        let exact = look::grain(skews).next_down();
        Self { summed: exact * exact, exact }
    }

    /// `factor` times the grain of these skews.
    pub fn of(skews: &[Step], factor: f64) -> Self {
        let added = |step: &Step| {
            if let Step::Skew(_, degrees) = step { look::grain_squared_of(tangent(*degrees)) } else { 0.0 }
        };
        Self { summed: factor * factor * skews.iter().map(added).sum::<f64>(), exact: factor * look::grain(skews) }
    }
}

impl SkewGoal {
    pub const LEAST_DRIFT: Self = Self {
        good_drift: GOOD_DRIFT,
        tiebreak: Tiebreak::SmallerCanvas,
        worst_drift: f64::INFINITY,
        max_canvas_pixels: f64::INFINITY,
        grain: GrainLimit::NONE,
    };
}
