//! An exhaustive search for up to six whole-degree skews within ±45°, on either axis in any order.
//!
//! It runs in small tasks, so that a page can answer keys in between.

mod runs;
#[cfg(test)]
mod tests;
mod walk;

use crate::{
    plan::{GOOD_DRIFT, look},
    recipe::{Matrix, Recipe, Step, tangent},
    size::Size,
};
use runs::{Interval, Run, Runs};
use walk::{Champion, Walk};

pub const MAX_SKEWS: usize = 6;

#[derive(Clone, Copy)]
pub struct Goal {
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
    summed: f64,
    /// On the grain itself, which is larger where one skew magnifies another's rounding.
    exact: f64,
}

impl GrainLimit {
    const NONE: Self = Self { summed: f64::INFINITY, exact: f64::INFINITY };

    /// Just under the grain of these skews.
    fn under(skews: &[Step]) -> Self {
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

impl Goal {
    pub const LEAST_DRIFT: Self = Self {
        good_drift: GOOD_DRIFT,
        tiebreak: Tiebreak::SmallerCanvas,
        worst_drift: f64::INFINITY,
        max_canvas_pixels: f64::INFINITY,
        grain: GrainLimit::NONE,
    };
}

struct Task {
    shape: Vec<usize>,
    first_run: Interval,
}

pub struct SkewSearch {
    target: Matrix,
    picture: Size,
    goal: Goal,
    /// The best recipe of at most as many skews as its index.
    best: Vec<Recipe>,
    champion: Champion,
    tasks: Vec<Task>,
}

impl SkewSearch {
    pub fn new(degrees: f64, picture: Size, goal: Goal) -> Self {
        let champion = Champion::new(Recipe::default(), Recipe::default().drift(degrees), goal);
        let mut search =
            Self { target: Matrix::rotation(degrees), picture, goal, best: Vec::new(), champion, tasks: Vec::new() };
        search.move_to_next_count();
        search
    }

    /// The best recipe of at most `skews` skews, once the search has got that far.
    pub fn best(&self, skews: usize) -> Option<&Recipe> {
        self.best.get(skews)
    }

    /// Searches on until that recipe is known.
    pub fn finish(&mut self, skews: usize) -> &Recipe {
        while self.best(skews).is_none() {
            self.advance();
        }
        &self.best[skews]
    }

    pub fn is_done(&self) -> bool {
        self.best.len() > MAX_SKEWS
    }

    /// Does one task.
    pub fn advance(&mut self) {
        let Some(task) = self.tasks.pop() else { return };
        let mut walk = Walk {
            target: self.target,
            picture: self.picture,
            goal: self.goal,
            shape: &task.shape,
            champion: &mut self.champion,
            runs: [Run::EMPTY; MAX_SKEWS],
            table: Runs::shared(),
        };
        walk.from(0, task.first_run, Matrix::IDENTITY);
        self.move_to_next_count();
    }

    fn move_to_next_count(&mut self) {
        while self.tasks.is_empty() && !self.is_done() {
            self.best.push(self.champion.recipe.clone());
            if self.champion.drift >= self.goal.good_drift && !self.is_done() {
                self.champion = Champion::new(self.champion.recipe.clone(), self.champion.drift, self.goal);
                self.tasks = tasks(self.best.len());
            }
        }
    }
}

/// The work for sequences of exactly `skews` skews, to be taken from the end.
fn tasks(skews: usize) -> Vec<Task> {
    let mut tasks = Vec::new();
    // Shapes of short runs go first: they are quick, and narrow the intervals for the long ones.
    for longest in (1..skews).rev() {
        for shape in shapes(skews).filter(|shape| shape.iter().max() == Some(&longest)) {
            if shape.len() >= 5 && skews == MAX_SKEWS {
                let first_skews = runs::skews_from(-runs::MAX_DEGREES);
                tasks.extend(
                    first_skews.map(|degrees| Task {
                        shape: shape.clone(),
                        first_run: Interval::around(tangent(degrees), 0.0),
                    }),
                );
            } else {
                tasks.push(Task { shape, first_run: Interval::ALL });
            }
        }
    }
    tasks
}

/// Ways to cut `skews` into two runs or more; one run never beats leaving the picture alone.
/// Of a shape and its reverse, which drift alike, only the one with short runs in front is given.
fn shapes(skews: usize) -> impl Iterator<Item = Vec<usize>> {
    (1..1usize << (skews - 1)).filter_map(move |cuts| {
        let mut shape = vec![1];
        for gap in 0..skews - 1 {
            if cuts >> gap & 1 == 1 {
                shape.push(0);
            }
            *shape.last_mut()? += 1;
        }
        let is_front_light = shape.iter().le(shape.iter().rev());
        if shape.len() == 2 {
            shape.insert(0, 0);
        }
        is_front_light.then_some(shape)
    })
}
