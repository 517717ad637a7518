//! Runs every method for one job, the slow part in small pieces.

use super::{
    Brief, MAX_SKEWS, METHODS, MIN_SKEWS, Method, Plan,
    methods::{
        Search,
        improved::{self, ImprovedSearch},
        skew_search::{Goal, SkewSearch},
        skews, sprite,
    },
    recommend::recommend,
};
use crate::{
    recipe::{Recipe, Step, Turn},
    size::Size,
};

/// The plans found so far.
#[derive(Clone, Debug, PartialEq)]
pub struct Plans {
    pub brief: Brief,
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
    brief: Brief,
    split: Split,
    plans: Vec<Plan>,
    search: SkewSearch,
    next_skews: usize,
    /// `None` once its plan is added.
    improving: Option<ImprovedSearch>,
    /// The recommendation for pixel art of no known size.
    for_a_sprite: Option<Plan>,
}

impl Planner {
    /// Plans all that is quick enough to do at once, which leaves out six skews and methods that must be named.
    pub fn new(brief: Brief) -> Self {
        let split = Split::new(brief.angle.degrees());
        let turned = split.turned(brief.picture);
        let plan_for_a_sprite =
            || Plan::new(sprite::METHOD, split.complete(&sprite::recipe(split.rest, sprite::USUAL_SIZE)), brief);
        let mut planner = Self {
            brief,
            split,
            plans: Vec::new(),
            search: SkewSearch::new(split.rest, turned, Goal::LEAST_DRIFT),
            next_skews: MIN_SKEWS,
            improving: Some(ImprovedSearch::new(split.rest, turned)),
            for_a_sprite: brief.assumes_a_sprite().then(plan_for_a_sprite),
        };
        for method in METHODS.iter().filter(|method| (method.competes)(brief)) {
            planner.plan(*method);
        }
        while planner.next_skews < MAX_SKEWS {
            planner.advance_skews();
        }
        while planner.improving.as_ref().is_some_and(|search| !search.needs_six_skews()) {
            planner.advance_improved();
        }
        planner
    }

    /// Adds the method's plan, unless it is there or will come with the search for skews.
    pub fn plan(&mut self, method: Method) {
        if self.plans.iter().any(|plan| plan.method == method) {
            return;
        }
        let Self { brief, split, .. } = *self;
        let recipe = match method.search {
            Search::Direct(search) => search(brief.angle.degrees()),
            Search::AfterTurn(search) => Some(split.complete(&search(split.rest, split.turned(brief.picture)))),
            Search::Sliced => None,
        };
        if let Some(recipe) = recipe {
            self.add(method, recipe);
        }
    }

    /// Plans everything.
    pub fn finish(mut self) -> Plans {
        for method in METHODS {
            self.plan(*method);
        }
        while !self.is_done() {
            self.advance();
        }
        self.plans()
    }

    pub fn brief(&self) -> Brief {
        self.brief
    }

    pub fn is_done(&self) -> bool {
        self.next_skews > MAX_SKEWS && self.improving.is_none()
    }

    /// Does a small piece of the remaining work.
    pub fn advance(&mut self) {
        if self.improving.is_some() {
            self.advance_improved();
        } else if !self.is_done() {
            self.advance_skews();
        }
    }

    fn advance_improved(&mut self) {
        let Some(search) = &mut self.improving else { return };
        let Some(found) = search.result().cloned() else { return search.advance() };
        self.add(improved::METHOD, self.split.complete(&found));
        self.improving = None;
    }

    fn advance_skews(&mut self) {
        let Some(best) = self.search.best(self.next_skews).cloned() else { return self.search.advance() };
        self.add(skews::at_most(self.next_skews), self.split.complete(&best));
        self.next_skews += 1;
    }

    pub fn plans(&self) -> Plans {
        Plans { brief: self.brief, all: self.plans.clone(), recommended: self.recommended(), complete: self.is_done() }
    }

    fn recommended(&self) -> Option<Plan> {
        if let Some(plan) = &self.for_a_sprite {
            return Some(plan.clone());
        }
        let is_settled = |plan: &&Plan| self.is_done() || self.brief.keeps_pixels() || plan.needs_no_six_skews();
        recommend(&self.plans, self.brief).filter(is_settled).cloned()
    }

    fn add(&mut self, method: Method, recipe: Recipe) {
        let place = self.plans.partition_point(|plan| plan.method.place() < method.place());
        self.plans.insert(place, Plan::new(method, recipe, self.brief));
    }
}
