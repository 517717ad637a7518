//! Which plan to select by default, and which others are worth listing.

use super::{Job, Method, Plan, Plans, SAME_DRIFT, fits, look::Grade};
use crate::recipe::{Recipe, Step};

/// Past this (about 1.4° off) a recipe is a different turn, however well it fits.
pub const ROUGHEST_USEFUL_DRIFT: f64 = 25.0;
/// Where accuracy costs too much, this drift will do: about a tenth of a degree.
const CLOSE_DRIFT: f64 = 2.0;
/// A further row of skews is listed if its drift is under this share of the last one's.
const REAL_GAIN: f64 = 0.8;
/// A longer recipe is listed if its canvas is this much smaller, which a slow computer notices.
const REAL_SAVING_PIXELS: u64 = 25_000_000;
/// Under this angle hardly any recipe is short, so the cleanest is taken whatever its length.
pub const FINE_DEGREES: f64 = 0.5;
/// Likenesses this close cannot be told apart.
const SAME_DB: f64 = 0.5;

/// How well a plan serves a photo or text, from the best down.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    CleanAndAccurate,
    SoftAndAccurate,
    /// A tilt this small shows less than grain would.
    CleanAndClose,
    GrainyAndAccurate,
    Rough,
    CloseButOversize,
    Useless,
}

impl Plan {
    /// The same recipe, or the same in another order, like `H1; V-1` and `V-1; H1`.
    fn is_twin_of(&self, other: &Self) -> bool {
        self.recipe.steps().len() == other.recipe.steps().len() && (self.drift - other.drift).abs() < SAME_DRIFT
    }

    pub fn standing(&self) -> Standing {
        match (fits(self.canvas), self.is_accurate, self.look.grade()) {
            (true, true, Grade::Clean) => Standing::CleanAndAccurate,
            (true, true, Grade::Soft) => Standing::SoftAndAccurate,
            (true, true, _) => Standing::GrainyAndAccurate,
            (true, false, Grade::Clean) if self.drift <= CLOSE_DRIFT => Standing::CleanAndClose,
            (true, false, _) if self.drift <= ROUGHEST_USEFUL_DRIFT => Standing::Rough,
            (false, ..) if self.drift <= CLOSE_DRIFT => Standing::CloseButOversize,
            _ => Standing::Useless,
        }
    }
}

pub fn recommend(plans: &[Plan], job: Job) -> Option<&Plan> {
    if job.keeps_pixels() {
        return plans.iter().find(|plan| plan.method == Method::Gentle);
    }
    let is_fine = (job.angle.degrees() - 90.0 * (job.angle.degrees() / 90.0).round()).abs() < FINE_DEGREES;
    best_of(plans.iter(), is_fine)
}

/// `stretch` takes no part: it is planned only when named, and `twopass` does its job better.
fn best_of<'a>(plans: impl Iterator<Item = &'a Plan>, cleanest_first: bool) -> Option<&'a Plan> {
    plans.filter(|plan| plan.method != Method::Stretch).min_by_key(|plan| {
        let shortfall = match plan.standing() {
            Standing::CleanAndAccurate if !cleanest_first => 0,
            Standing::CleanAndAccurate | Standing::SoftAndAccurate | Standing::GrainyAndAccurate => flaws(plan),
            Standing::CloseButOversize => plan.canvas.pixels(),
            _ => (plan.drift / SAME_DRIFT).round() as u64,
        };
        (plan.standing(), shortfall, plan.recipe.steps().len(), plan.canvas.pixels(), plan.method == Method::Classic)
    })
}

/// Likeness cannot tell a few long stairs from shredded letters, so grain orders the grainy plans.
fn flaws(plan: &Plan) -> u64 {
    match plan.look.grade() {
        Grade::Clean | Grade::Soft => ((100.0 - plan.look.likeness_db) / SAME_DB) as u64,
        _ => 1000 + (plan.look.grain_px * 50.0) as u64,
    }
}

impl Plans {
    /// The named method's plan, or else the recommended one.
    pub fn selected(&self, named: Option<Method>) -> Option<&Plan> {
        match named {
            Some(method) => self.of(method),
            None => self.recommended.as_ref(),
        }
    }

    pub fn of(&self, method: Method) -> Option<&Plan> {
        self.all.iter().find(|plan| plan.method == method)
    }

    /// Where no plan for a photo is both clean and accurate, the best one with what the recommended plan lacks.
    pub fn other_side(&self) -> Option<&Plan> {
        let recommended = self.recommended.as_ref().filter(|_| !self.job.keeps_pixels())?;
        let makes_up = |plan: &&Plan| {
            if recommended.is_accurate { !recommended.is_clean() && plan.is_clean() } else { plan.is_accurate }
        };
        best_of(self.all.iter().filter(makes_up), true).filter(|plan| plan.standing() < Standing::Useless)
    }

    /// The fewest skews that are accurate however grainy, or else the closest.
    pub fn exact_skews(&self) -> Option<&Plan> {
        let skews = || self.all.iter().filter(|plan| matches!(plan.method, Method::Skews(_)));
        skews().find(|plan| plan.is_accurate).or_else(|| skews().next_back())
    }

    /// The skews to show beside the classic three: gentle ones if they gain enough, and otherwise exact ones.
    pub fn improved_skews(&self) -> Option<&Plan> {
        let gains = |gentle: &&Plan| {
            gentle.is_accurate
                || self.of(Method::Classic).is_none_or(|classic| gentle.drift < REAL_GAIN * classic.drift)
        };
        self.of(Method::Gentle).filter(gains).or_else(|| self.exact_skews())
    }

    /// The recommended plan, then those that blend, then those that keep every pixel from the gentlest on, and the
    /// rough one last. Each is there for something that the rows before it lack.
    pub fn listed(&self, named: Option<Method>) -> Vec<&Plan> {
        let blending = |method| self.of(method).filter(|plan| !self.job.keeps_pixels() && self.is_a_turn(plan));
        let gains_on = |plan: &Plan, method| self.of(method).is_none_or(|other| plan.drift < REAL_GAIN * other.drift);
        let saves_canvas = |plan: &Plan| {
            self.recommended
                .as_ref()
                .is_some_and(|best| best.canvas.pixels() > plan.canvas.pixels() + REAL_SAVING_PIXELS)
        };
        let worthwhile = [
            self.other_side(),
            blending(Method::Magnify).filter(|plan| fits(plan.canvas) && plan.is_accurate),
            blending(Method::TwoPass).filter(|plan| fits(plan.canvas) && saves_canvas(plan)),
            self.of(Method::Classic),
            self.of(Method::Gentle).filter(|plan| gains_on(plan, Method::Classic) && self.is_a_turn(plan)),
            self.exact_skews().filter(|plan| gains_on(plan, Method::Gentle)),
            blending(Method::Single),
        ];
        let named = named.and_then(|method| self.of(method));
        let mut rows: Vec<&Plan> = self.recommended.iter().collect();
        for plan in &self.all {
            let is_new = rows.iter().all(|row| !row.is_twin_of(plan));
            if named == Some(plan) && !rows.contains(&plan) || worthwhile.contains(&Some(plan)) && is_new {
                rows.push(plan);
            }
        }
        rows
    }

    /// Whether the plan is near the angle, and clearly nearer than not skewing at all.
    fn is_a_turn(&self, plan: &Plan) -> bool {
        let turn: Vec<Step> =
            plan.recipe.steps().iter().copied().filter(|step| matches!(step, Step::Turn(_))).collect();
        plan.drift <= ROUGHEST_USEFUL_DRIFT
            && plan.drift < REAL_GAIN * Recipe::new(&turn).drift(self.job.angle.degrees())
    }
}
