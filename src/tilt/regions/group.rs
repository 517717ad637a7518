//! Regions whose slopes agree, and their exact tilt when they are taken together.

use super::slope::{SWEEP_STEP_DEGREES, Slope};
use crate::tilt::{
    facing::{Both, Facing},
    finding::{apart, wrapped},
    profile::{Mark, Profile},
    refine,
};

pub const AGREEING_DEGREES: f64 = 1.0;
/// The share of its weight that a slope loses as support for a tilt, for each degree between them.
const SUPPORT_LOST_PER_DEGREE: f64 = 0.2;
/// On a curved page the slopes change little by little, and are all one answer up to this far from the commonest.
const CURVED_DEGREES: f64 = 4.0;
/// Keeps a slope that lies just on a group's limit inside it, whatever the last bits of a float say.
const ROUNDING_DEGREES: f64 = SWEEP_STEP_DEGREES / 10.0;

pub struct SlopeGroup<'a> {
    pub slopes: Vec<&'a Slope>,
    /// About how wide and high each region is.
    side_px: f32,
}

impl<'a> SlopeGroup<'a> {
    /// Takes the best supported slope out of `slopes`, with those that agree with it.
    pub fn take_heaviest(slopes: &mut Vec<&'a Slope>, side_px: f32) -> Option<Self> {
        let tilts = slopes.iter().map(|slope| slope.degrees);
        let middle = tilts.max_by(|one, other| support(slopes, *one).total_cmp(&support(slopes, *other)))?;
        let spread = -reach(slopes, middle, -SWEEP_STEP_DEGREES)..=reach(slopes, middle, SWEEP_STEP_DEGREES);
        let slopes = slopes.extract_if(.., |slope| spread.contains(&apart(slope.degrees, middle))).collect();
        Some(Self { slopes, side_px })
    }

    pub fn weight(&self) -> f64 {
        self.slopes.iter().map(|slope| slope.weight).sum()
    }

    /// The turn that levels its lines.
    pub fn measure(&self) -> f64 {
        let facing = self.main_facing();
        let mut degrees: Vec<f64> = self.slopes_in(facing).map(|slope| facing.convert(slope.degrees)).collect();
        degrees.sort_by(f64::total_cmp);
        let decile = |tenths: usize| degrees[degrees.len() * tenths / 10];
        let rough = decile(5);
        wrapped(facing.convert(refine::peak_near(&self.columns(facing, rough), rough, decile(9) - decile(1))))
    }

    /// How well its marks pile up under this turn, once they are cut at their gutters.
    pub fn fit(&self, degrees: f64) -> f64 {
        let facing = self.main_facing();
        let in_view = facing.convert(degrees);
        self.columns(facing, in_view).iter().map(|profile| profile.score(in_view, 1.0)).sum()
    }

    fn main_facing(&self) -> Facing {
        let weights = Both::from_fn(|facing| self.slopes_in(facing).map(|slope| slope.weight).sum::<f64>());
        if weights.upright > weights.level { Facing::Upright } else { Facing::Level }
    }

    fn slopes_in(&self, facing: Facing) -> impl Iterator<Item = &Slope> {
        self.slopes.iter().copied().filter(move |slope| slope.facing == facing)
    }

    fn columns(&self, facing: Facing, degrees: f64) -> Vec<Profile> {
        let marks: Vec<Mark> = self.slopes_in(facing).flat_map(|slope| &slope.marks).copied().collect();
        refine::columns(&marks, degrees, self.side_px)
    }
}

fn support(slopes: &[&Slope], degrees: f64) -> f64 {
    let support_of = |slope: &Slope| match apart(slope.degrees, degrees).abs() {
        distance @ ..=AGREEING_DEGREES => slope.weight * (1.0 - SUPPORT_LOST_PER_DEGREE * distance),
        _ => 0.0,
    };
    slopes.iter().copied().map(support_of).sum()
}

/// How far a group reaches to one side of its middle: up to the first step of the sweep that no region has.
fn reach(slopes: &[&Slope], middle: f64, step: f64) -> f64 {
    let is_shown = |degrees: f64| slopes.iter().any(|slope| apart(slope.degrees, degrees).abs() < step.abs() / 2.0);
    let mut reach = AGREEING_DEGREES;
    for steps in (1..).map(f64::from) {
        let next = (steps + 1.0) * step.abs();
        if next >= CURVED_DEGREES || !is_shown(middle + steps * step) {
            break;
        }
        reach = next;
    }
    reach + ROUNDING_DEGREES
}
