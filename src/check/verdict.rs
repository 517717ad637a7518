//! What steps that have been read do to a picture.

use super::{Check, sift::StatedTurn};
use crate::{
    angle::Angle,
    recipe::{Axis, Matrix, Recipe, Step},
};

/// Distortion, as a fraction, up to which steps count as a clean turn, and as a turn at all.
const CLEAN_DISTORTION: f64 = 0.005;
const ROUGH_DISTORTION: f64 = 0.1;
/// Whole-degree skews may miss a stated goal by this much.
const GOAL_DEGREES: f64 = 1.0;
/// From this fraction on, a scale or a distortion is too extreme for its figure to mean anything.
const EXTREME: f64 = 1e4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    NotTurned,
    Turns(Angle),
    /// With some distortion.
    TurnsRoughly(Angle),
    OutOfShape,
}

/// The turn that a text says its steps make, and whether they do.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GoalCheck {
    pub stated: Angle,
    /// Otherwise a turn either way round meets it.
    pub has_direction: bool,
    pub outcome: GoalOutcome,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GoalOutcome {
    Met,
    OtherWay,
    Missed,
}

impl Check {
    /// The turn that is nearest to what the steps do.
    pub fn angle(&self) -> Angle {
        nearest_angle(self.matrix)
    }

    pub fn verdict(&self) -> Verdict {
        let angle = self.angle();
        match distortion(self.matrix) {
            ..=CLEAN_DISTORTION if angle.degrees() == 0.0 => Verdict::NotTurned,
            ..=CLEAN_DISTORTION => Verdict::Turns(angle),
            ..=ROUGH_DISTORTION => Verdict::TurnsRoughly(angle),
            _ => Verdict::OutOfShape,
        }
    }

    /// Whether the steps do what the text says they do, if it says.
    pub fn against_goal(&self) -> Option<GoalCheck> {
        let StatedTurn { degrees, has_direction } = self.goal?;
        let meets = |degrees: f64| {
            let miss = Angle::from_degrees(self.angle().degrees() - degrees).degrees().abs();
            miss <= GOAL_DEGREES.min(degrees.abs() / 2.0) && distortion(self.matrix) <= ROUGH_DISTORTION
        };
        let outcome = match (meets(degrees), meets(-degrees), has_direction) {
            (true, ..) | (_, true, false) => GoalOutcome::Met,
            (_, true, true) => GoalOutcome::OtherWay,
            _ => GoalOutcome::Missed,
        };
        Some(GoalCheck { stated: Angle::from_degrees(degrees), has_direction, outcome })
    }

    /// In percent, unless it is extreme.
    pub fn scale(&self) -> Option<f64> {
        let (most, least) = self.matrix.stretches();
        percent((most * least).abs().sqrt())
    }

    /// In percent, unless it is extreme.
    pub fn distortion(&self) -> Option<f64> {
        percent(distortion(self.matrix))
    }
}

fn percent(fraction: f64) -> Option<f64> {
    (fraction < EXTREME).then_some(fraction * 100.0)
}

fn nearest_angle(matrix: Matrix) -> Angle {
    Angle::measured(matrix.nearest_rotation())
}

/// How much more the most stretched direction is stretched than the least.
fn distortion(matrix: Matrix) -> f64 {
    match matrix.stretches() {
        (most, least) if least > 0.0 => most / least - 1.0,
        _ => f64::INFINITY,
    }
}

/// Tutorials are known to lose the minus signs of their vertical skews.
pub fn turn_with_minus_restored(recipe: &Recipe) -> Option<Angle> {
    let mended = recipe.map(|step| match step {
        Step::Skew(Axis::Vertical, _) => step.mirrored(),
        _ => step,
    });
    let is_mended = distortion(recipe.matrix()) > ROUGH_DISTORTION && distortion(mended.matrix()) <= ROUGH_DISTORTION;
    is_mended.then(|| nearest_angle(mended.matrix()))
}
