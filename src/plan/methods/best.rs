//! Keeps the best of the recipes that a search for a blending method comes across.

use crate::{
    plan::{
        drift::{SAME_DRIFT, accurate_drift},
        room::{MAX_CANVAS_PIXELS, Room},
    },
    recipe::{Matrix, Recipe, Step},
    size::Size,
};
use std::ops::RangeInclusive;

/// The percentages that the searches try for a shrink.
pub const SHRINKS: RangeInclusive<u16> = 14..=67;

/// Among recipes that look alike, the more accurate one wins.
const DB_PER_DRIFT: f64 = 0.3;
/// A canvas twice as large must look this much better.
const DB_PER_DOUBLING: f64 = 1.0;
/// Even a small picture gets this drift or better, which also keeps the searches short.
const LOOSEST_DRIFT: f64 = 2.0;

pub struct Rating {
    pub merit_db: f64,
    /// Of recipes that are, the shortest wins whatever its merit.
    pub is_good_enough: bool,
}

/// Lower is better, and earlier fields matter more.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Placing {
    /// Zero for an accurate recipe.
    drift: f64,
    /// Zero for a canvas that fits.
    oversize: u64,
    /// `usize::MAX` unless the recipe is good enough.
    steps: usize,
    flaws_db: f64,
}

pub struct Best<'a> {
    pub target: Matrix,
    pub picture: Size,
    judge: &'a dyn Fn(&Recipe) -> Rating,
    turned_pixels: f64,
    /// The drift up to which a recipe counts as accurate.
    pub tolerance: f64,
    leader: Recipe,
    leaders_placing: Placing,
}

impl<'a> Best<'a> {
    /// Tries each kind of recipe, the shorter first, until one satisfies. Loosens the tolerance if none is accurate.
    pub fn search(
        degrees: f64,
        picture: Size,
        judge: &'a dyn Fn(&Recipe) -> Rating,
        kinds: &[&dyn Fn(&mut Best)],
    ) -> Recipe {
        let mut best = Self::new(degrees, picture, judge);
        loop {
            for try_kind in kinds {
                if !best.is_satisfied() {
                    try_kind(&mut best);
                }
            }
            if best.is_accurate() {
                return best.leader;
            }
            best.loosen();
        }
    }

    /// Starts from doing nothing, which is best for the finest angles.
    fn new(degrees: f64, picture: Size, judge: &'a dyn Fn(&Recipe) -> Rating) -> Self {
        let target = Matrix::rotation(degrees);
        let tolerance = accurate_drift(picture).min(LOOSEST_DRIFT);
        let turned = target.box_around(picture.sides());
        let unplaced = Placing { drift: f64::INFINITY, oversize: 0, steps: 0, flaws_db: 0.0 };
        let mut best = Self {
            target,
            picture,
            judge,
            turned_pixels: turned.0 * turned.1,
            tolerance,
            leader: Recipe::default(),
            leaders_placing: unplaced,
        };
        best.offer(&[]);
        best
    }

    pub fn offer(&mut self, steps: &[Step]) {
        let drift = Matrix::of(steps).drift_from(self.target);
        let shortfall = if drift <= self.tolerance { 0.0 } else { (drift / SAME_DRIFT).round() };
        if shortfall > self.leaders_placing.drift {
            return;
        }
        let recipe = Recipe::new(steps);
        let room = Room::of(&recipe, self.picture);
        let oversize = if room.fits() { 0 } else { room.canvas.pixels() };
        // Judging is the slow part.
        if shortfall == self.leaders_placing.drift && oversize > self.leaders_placing.oversize {
            return;
        }
        let rating = (self.judge)(&recipe);
        let placing = Placing {
            drift: shortfall,
            oversize,
            steps: if rating.is_good_enough { recipe.steps().len() } else { usize::MAX },
            flaws_db: DB_PER_DOUBLING * room.doublings() + DB_PER_DRIFT * drift - rating.merit_db,
        };
        if placing < self.leaders_placing {
            self.leader = recipe;
            self.leaders_placing = placing;
        }
    }

    /// Also tries the recipe on the other axis first, which drifts alike on another canvas.
    pub fn offer_both_ways<const COUNT: usize>(&mut self, steps: [Step; COUNT]) {
        self.offer(&steps);
        self.offer(&steps.map(Step::on_other_axis));
    }

    /// Doubles the tolerance, for an angle that the method cannot reach.
    fn loosen(&mut self) {
        self.tolerance *= 2.0;
        self.leaders_placing.drift = f64::INFINITY;
        let leader = self.leader.clone();
        self.offer(leader.steps());
    }

    fn is_accurate(&self) -> bool {
        self.leaders_placing.drift == 0.0
    }

    /// The best so far, if it is accurate and fits.
    pub fn fitting_leader(&self) -> Option<&Recipe> {
        (self.is_accurate() && self.leaders_placing.oversize == 0).then_some(&self.leader)
    }

    /// Whether that one is good enough too, so that a longer recipe cannot win.
    pub fn is_satisfied(&self) -> bool {
        self.fitting_leader().is_some() && self.leaders_placing.steps < usize::MAX
    }

    /// Whether the canvas before this last shrink, which must hold the turned picture, is already too large to win.
    pub fn rules_out(&self, across: u16, down: u16) -> bool {
        let pixels = self.turned_pixels * 10_000.0 / f64::from(across * down);
        self.is_accurate() && pixels > self.leaders_placing.oversize.max(MAX_CANVAS_PIXELS) as f64
    }
}
