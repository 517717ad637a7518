//! Which plan to select by default, and which others are worth listing.

use super::{Finish, Method, Plan, Plans, SAME_DRIFT, fits};
use crate::recipe::{Recipe, Step};

/// Past this (about 1.4° off) a recipe is a different turn, however well it fits.
pub const ROUGHEST_USEFUL_DRIFT: f64 = 25.0;
/// For a picture too large for any recipe, this drift will do: 1 px at the default size.
const OVERSIZE_DRIFT: f64 = 2.0;
/// A longer row is listed if its drift is under this share of a shorter row's.
const REAL_GAIN: f64 = 0.8;

/// The fewest steps that are accurate and fit; ties go to keeping every pixel, then to the smaller
/// canvas. Failing that, the most accurate that fits, and failing that, the smallest close one.
pub fn recommend(plans: &[Plan], finish: Finish) -> Option<&Plan> {
    let allowed = plans.iter().filter(|plan| finish != Finish::PixelArt || plan.recipe.keeps_every_pixel());
    allowed.min_by_key(|plan| {
        let drift = (plan.drift / SAME_DRIFT).round() as u64;
        let (rank, shortfall) = match (fits(plan.canvas), plan.is_accurate()) {
            (true, true) => (0, 0),
            (true, false) if plan.drift <= ROUGHEST_USEFUL_DRIFT => (1, drift),
            (false, _) if plan.drift <= OVERSIZE_DRIFT => (2, plan.canvas.pixels()),
            _ => (3, drift),
        };
        let resamples = plan.method.is_some_and(Method::resamples) && !plan.recipe.keeps_every_pixel();
        (rank, shortfall, plan.base_steps, resamples, plan.canvas.pixels(), plan.method.is_none())
    })
}

impl Plans {
    /// The named method's plan, or else the recommended one.
    pub fn selected(&self, named: Option<Method>) -> Option<&Plan> {
        match named {
            Some(_) => self.all.iter().find(|plan| plan.method == named),
            None => self.recommended.as_ref(),
        }
    }

    /// The plans worth a row: classic, the recommended, the named one, and any with a real gain.
    pub fn listed(&self, named: Option<Method>) -> Vec<&Plan> {
        let mut rows: Vec<&Plan> = Vec::new();
        for plan in &self.all {
            let is_pinned = self.recommended.as_ref() == Some(plan) || plan.method.is_some() && plan.method == named;
            if (is_pinned || self.adds_to(&rows, plan)) && !rows.contains(&plan) {
                rows.push(plan);
            }
        }
        rows
    }

    fn adds_to(&self, rows: &[&Plan], plan: &Plan) -> bool {
        let is_shorter_rival = |row: &Plan| {
            row.base_steps <= plan.base_steps
                && row.recipe.skew_count() > 0
                && !row.method.is_some_and(Method::resamples)
        };
        match plan.method {
            None => false,
            Some(Method::Classic) => true,
            Some(_) if plan.drift > ROUGHEST_USEFUL_DRIFT || !self.beats_not_skewing(plan) => false,
            Some(Method::Skews(_)) => {
                rows.iter().all(|row| !is_shorter_rival(row) || plan.drift < REAL_GAIN * row.drift)
            }
            Some(Method::Stretch | Method::Single) => rows.iter().all(|row| row.recipe != plan.recipe),
        }
    }

    fn beats_not_skewing(&self, plan: &Plan) -> bool {
        let turn: Vec<Step> =
            plan.recipe.steps().iter().copied().filter(|step| matches!(step, Step::Turn(_))).collect();
        plan.drift < REAL_GAIN * Recipe::new(&turn).drift(self.job.angle.degrees())
    }
}
