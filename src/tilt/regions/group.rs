//! Votes that agree, and the exact tilt of their regions taken together.

use super::slope::{SWEEP_STEP_DEGREES, Vote};
use crate::tilt::{
    facing::{Both, Facing},
    finding::{apart, wrapped},
    profile::{Mark, Profile},
    refine,
};

pub const AGREEING_DEGREES: f64 = 1.0;
/// What a vote's support for a slope loses for each degree between them.
const SUPPORT_LOST_PER_DEGREE: f64 = 0.2;
/// On a curved page the slopes change little by little, and are all one answer up to this far from the commonest.
const CURVED_DEGREES: f64 = 4.0;
/// Keeps a vote that lies just on a party's limit inside it, whatever the last bits of a float say.
const ROUNDING_DEGREES: f64 = SWEEP_STEP_DEGREES / 10.0;

pub struct Party {
    pub votes: Vec<Vote>,
    /// About how wide and high each region is.
    side: f32,
}

impl Party {
    /// Takes the best supported slope's votes out of `votes`.
    pub fn take_largest(votes: &mut Vec<Vote>, side: f32) -> Option<Self> {
        let slopes = votes.iter().map(|vote| vote.degrees);
        let leader = slopes.max_by(|one, other| support(votes, *one).total_cmp(&support(votes, *other)))?;
        let spread = -reach(votes, leader, -SWEEP_STEP_DEGREES)..=reach(votes, leader, SWEEP_STEP_DEGREES);
        let votes = votes.extract_if(.., |vote| spread.contains(&apart(vote.degrees, leader))).collect();
        Some(Self { votes, side })
    }

    pub fn weight(&self) -> f64 {
        self.votes.iter().map(|vote| vote.weight).sum()
    }

    /// The turn, to a hundredth of a degree.
    pub fn measure(&self) -> f64 {
        let facing = self.main_facing();
        let mut slopes: Vec<f64> = self.votes_in(facing).map(|vote| facing.convert(vote.degrees)).collect();
        slopes.sort_by(f64::total_cmp);
        let decile = |tenths: usize| slopes[slopes.len() * tenths / 10];
        let rough = decile(5);
        wrapped(facing.convert(refine::peak_near(&self.columns(facing, rough), rough, decile(9) - decile(1))))
    }

    /// How well its marks pile up under this turn, once they are cut at their gutters.
    pub fn fit(&self, degrees: f64) -> f64 {
        let facing = self.main_facing();
        let slope = facing.convert(degrees);
        self.columns(facing, slope).iter().map(|profile| profile.score(slope, 1.0)).sum()
    }

    fn main_facing(&self) -> Facing {
        let weights = Both::from_fn(|facing| self.votes_in(facing).map(|vote| vote.weight).sum::<f64>());
        if weights.upright > weights.level { Facing::Upright } else { Facing::Level }
    }

    fn votes_in(&self, facing: Facing) -> impl Iterator<Item = &Vote> {
        self.votes.iter().filter(move |vote| vote.facing == facing)
    }

    fn columns(&self, facing: Facing, slope: f64) -> Vec<Profile> {
        let marks: Vec<Mark> = self.votes_in(facing).flat_map(|vote| &vote.marks).copied().collect();
        refine::columns(&marks, slope, self.side)
    }
}

fn support(votes: &[Vote], degrees: f64) -> f64 {
    let support_of = |vote: &Vote| match apart(vote.degrees, degrees).abs() {
        distance @ ..=AGREEING_DEGREES => vote.weight * (1.0 - SUPPORT_LOST_PER_DEGREE * distance),
        _ => 0.0,
    };
    votes.iter().map(support_of).sum()
}

/// How far a party reaches to one side of its leader: up to the first step of the sweep that has no vote.
fn reach(votes: &[Vote], leader: f64, step: f64) -> f64 {
    let has_a_vote = |degrees: f64| votes.iter().any(|vote| apart(vote.degrees, degrees).abs() < step.abs() / 2.0);
    let mut reach = AGREEING_DEGREES;
    for steps in (1..).map(f64::from) {
        let next = (steps + 1.0) * step.abs();
        if next >= CURVED_DEGREES || !has_a_vote(leader + steps * step) {
            break;
        }
        reach = next;
    }
    reach + ROUNDING_DEGREES
}
