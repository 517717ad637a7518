//! Runs every method for one job, the slow part in small pieces.

use super::{
    GOOD_DRIFT, Job, MAX_CANVAS_PIXELS, MAX_CORNER_ERROR_PX, MAX_SKEWS, MIN_SKEWS, Method, Plan, classic, corner_error,
    fits,
    recommend::{ROUGHEST_USEFUL_DRIFT, recommend},
    single,
    skews::{Goal, SkewSearch},
    stretch,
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
    /// A second search within this picture's limits, for when the first one's answer breaks them.
    fitted_search: SkewSearch,
    next_skews: usize,
}

impl Planner {
    /// Plans everything but six skews, which is quick enough to do at once.
    pub fn new(job: Job) -> Self {
        let split = Split::new(job.angle.degrees());
        let turned = split.turned(job.picture);
        let fitted_goal = Goal {
            good_drift: GOOD_DRIFT.min(MAX_CORNER_ERROR_PX / corner_error(1.0, job.picture)),
            worst_drift: ROUGHEST_USEFUL_DRIFT,
            max_canvas_pixels: MAX_CANVAS_PIXELS as f64,
        };
        let mut planner = Self {
            job,
            split,
            plans: Vec::new(),
            search: SkewSearch::new(split.rest, turned, Goal::LEAST_DRIFT),
            fitted_search: SkewSearch::new(split.rest, turned, fitted_goal),
            next_skews: MIN_SKEWS,
        };
        planner
            .plans
            .extend(classic::recipe(job.angle.degrees()).map(|recipe| Plan::new(Some(Method::Classic), recipe, job)));
        while planner.next_skews < MAX_SKEWS {
            planner.advance();
        }
        planner.add(Some(Method::Stretch), &stretch::recipe(split.rest, turned));
        planner.add(Some(Method::Single), &single::recipe(split.rest));
        planner
    }

    /// Plans everything.
    pub fn finish(mut self) -> Plans {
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
        if self.breaks_limits(&best) {
            let Some(fitted) = self.fitted_search.best(self.next_skews).cloned() else {
                return self.fitted_search.advance();
            };
            self.add(None, &fitted);
        }
        self.add(Some(Method::Skews(self.next_skews)), &best);
        self.next_skews += 1;
    }

    pub fn plans(&self) -> Plans {
        let best = recommend(&self.plans, self.job.finish);
        let is_settled = |plan: &&Plan| self.is_done() || self.is_unbeatable(plan);
        Plans {
            job: self.job,
            all: self.plans.clone(),
            recommended: best.filter(is_settled).cloned(),
            complete: self.is_done(),
        }
    }

    /// Whether no recipe of the length still being searched could be recommended over `plan`.
    fn is_unbeatable(&self, plan: &Plan) -> bool {
        plan.qualifies() && plan.base_steps < self.next_skews + self.split.turn.as_slice().len()
    }

    /// Whether another recipe of this length could serve this picture where `best` does not.
    fn breaks_limits(&self, best: &Recipe) -> bool {
        let drift = best.drift(self.split.rest);
        let stopped_too_soon = drift < GOOD_DRIFT && corner_error(drift, self.job.picture) > MAX_CORNER_ERROR_PX;
        let settled = recommend(&self.plans, self.job.finish).is_some_and(|plan| self.is_unbeatable(plan));
        !settled && (stopped_too_soon || !fits(best.working_canvas(self.split.turned(self.job.picture))))
    }

    fn add(&mut self, method: Option<Method>, for_rest: &Recipe) {
        self.plans.push(Plan::new(method, self.split.complete(for_rest), self.job));
    }
}
