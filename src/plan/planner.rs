//! Runs every method for one job, the slow part in small pieces.

use super::{
    Finish, Job, MAX_SKEWS, MIN_SKEWS, Method, Plan, classic, gentle, magnify,
    recommend::{FINE_DEGREES, Standing, recommend},
    single,
    skews::{Goal, SkewSearch},
    stretch, two_pass,
};
use crate::{
    recipe::{Recipe, Step, Turn},
    size::Size,
};

/// The plans found so far.
#[derive(Clone, Debug, PartialEq)]
pub struct Plans {
    pub job: Job,
    /// In the order they are listed.
    pub all: Vec<Plan>,
    /// `None` while a plan still to come could change it.
    pub recommended: Option<Plan>,
    pub complete: bool,
}

/// An angle as a quarter turn and a rest of 0° to 45° to either side. Methods solve the clockwise
/// rest and are mirrored, so opposite angles give mirrored recipes.
#[derive(Clone, Copy)]
struct Split {
    turn: Option<Step>,
    rest: f64,
    anticlockwise: bool,
}

impl Split {
    fn new(degrees: f64) -> Self {
        let quarters = ((degrees.abs() - 45.0) / 90.0).ceil().copysign(degrees);
        let rest = degrees - 90.0 * quarters;
        Self { turn: Turn::from_quarters(quarters as i32).map(Step::Turn), rest: rest.abs(), anticlockwise: rest < 0.0 }
    }

    fn turned(self, picture: Size) -> Size {
        self.turn.map_or(picture, |turn| turn.canvas_after(picture))
    }

    fn complete(self, for_rest: &Recipe) -> Recipe {
        let for_rest = if self.anticlockwise { for_rest.map(Step::mirrored) } else { for_rest.clone() };
        Recipe::new(&[self.turn.as_slice(), for_rest.steps()].concat())
    }
}

pub struct Planner {
    job: Job,
    split: Split,
    plans: Vec<Plan>,
    search: SkewSearch,
    next_skews: usize,
}

impl Planner {
    /// Plans all that is quick enough to do at once, which leaves out six skews and `stretch`.
    pub fn new(job: Job) -> Self {
        let split = Split::new(job.angle.degrees());
        let turned = split.turned(job.picture);
        let search = SkewSearch::new(split.rest, turned, Goal::LEAST_DRIFT);
        let mut planner = Self { job, split, plans: Vec::new(), search, next_skews: MIN_SKEWS };
        planner
            .plans
            .extend(classic::recipe(job.angle.degrees()).map(|recipe| Plan::new(Method::Classic, recipe, job)));
        planner.add(Method::Magnify, &magnify::recipe(split.rest, turned));
        planner.add(Method::TwoPass, &two_pass::recipe(split.rest, turned));
        planner.add(Method::Gentle, &gentle::recipe(split.rest, turned));
        planner.add(Method::Single, &single::recipe(split.rest));
        while planner.next_skews < MAX_SKEWS {
            planner.advance();
        }
        planner
    }

    /// Plans `stretch`, which is slow and wanted only where it is named.
    pub fn add_stretch(&mut self) {
        if self.plans.iter().all(|plan| plan.method != Method::Stretch) {
            self.add(Method::Stretch, &stretch::recipe(self.split.rest, self.split.turned(self.job.picture)));
        }
    }

    /// Plans everything.
    pub fn finish(mut self) -> Plans {
        self.add_stretch();
        while !self.is_done() {
            self.advance();
        }
        self.plans()
    }

    pub fn job(&self) -> Job {
        self.job
    }

    pub fn is_done(&self) -> bool {
        self.next_skews > MAX_SKEWS
    }

    /// Does a small piece of the remaining work.
    pub fn advance(&mut self) {
        if self.is_done() {
            return;
        }
        let Some(best) = self.search.best(self.next_skews).cloned() else { return self.search.advance() };
        self.add(Method::Skews(self.next_skews), &best);
        self.next_skews += 1;
    }

    pub fn plans(&self) -> Plans {
        let is_settled = |plan: &&Plan| self.is_done() || self.job.keeps_pixels() || self.is_unbeatable(plan);
        Plans {
            job: self.job,
            all: self.plans.clone(),
            recommended: recommend(&self.plans, self.job).filter(is_settled).cloned(),
            complete: self.is_done(),
        }
    }

    /// Whether the six skews still being searched could not be recommended over `plan`. They are grainy, unless
    /// smoothing wraps them, which makes them the longest recipe of all.
    fn is_unbeatable(&self, plan: &Plan) -> bool {
        match self.job.finish {
            Finish::Smooth => plan.standing() == Standing::CleanAndAccurate && self.split.rest >= FINE_DEGREES,
            _ => plan.standing() < Standing::GrainyAndAccurate,
        }
    }

    fn add(&mut self, method: Method, for_rest: &Recipe) {
        let place = self.plans.partition_point(|plan| plan.method < method);
        self.plans.insert(place, Plan::new(method, self.split.complete(for_rest), self.job));
    }
}
