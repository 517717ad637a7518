//! Which plan to select by default, and which others are worth listing.

use super::{Job, Method, Plan, Plans, SAME_DRIFT, classic, fits, gentle, look::Grade};
use crate::recipe::{Recipe, Step};

/// Past this (about 1.4° off) a recipe is a different turn, however well it fits.
pub const ROUGHEST_USEFUL_DRIFT: f64 = 25.0;
/// Where accuracy costs too much, this drift will do: about a tenth of a degree.
const CLOSE_DRIFT: f64 = 2.0;
/// A further row of skews is listed if its drift is under this share of the last one's.
const REAL_GAIN: f64 = 0.8;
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
        return plans.iter().find(|plan| plan.method == gentle::METHOD);
    }
    let is_fine = (job.angle.degrees() - 90.0 * (job.angle.degrees() / 90.0).round()).abs() < FINE_DEGREES;
    best_of(plans.iter(), job, is_fine)
}

fn best_of<'a>(plans: impl Iterator<Item = &'a Plan>, job: Job, cleanest_first: bool) -> Option<&'a Plan> {
    plans.filter(|plan| (plan.method.competes)(job)).min_by_key(|plan| {
        let shortfall = match plan.standing() {
            Standing::CleanAndAccurate if !cleanest_first => 0,
            Standing::CleanAndAccurate | Standing::SoftAndAccurate | Standing::GrainyAndAccurate => flaws(plan),
            Standing::CloseButOversize => plan.canvas.pixels(),
            _ => (plan.drift / SAME_DRIFT).round() as u64,
        };
        (plan.standing(), shortfall, plan.recipe.steps().len(), plan.canvas.pixels(), plan.method == classic::METHOD)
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
        best_of(self.all.iter().filter(makes_up), self.job, true).filter(|plan| plan.standing() < Standing::Useless)
    }

    /// The fewest skews that are accurate however grainy, or else the closest.
    pub fn exact_skews(&self) -> Option<&Plan> {
        let skews = || self.all.iter().filter(|plan| plan.method.most_skews.is_some());
        skews().find(|plan| plan.is_accurate).or_else(|| skews().next_back())
    }

    /// The skews to show beside the classic three: gentle ones if they gain enough, and otherwise exact ones.
    pub fn improved_skews(&self) -> Option<&Plan> {
        let gains = |gentle: &&Plan| gentle.is_accurate || self.gains_on(gentle, classic::METHOD);
        self.of(gentle::METHOD).filter(gains).or_else(|| self.exact_skews())
    }

    /// The recommended plan, then those that blend, then those that keep every pixel from the gentlest on, and the
    /// rough one last. Each is there for something that the rows before it lack.
    pub fn listed(&self, named: Option<Method>) -> Vec<&Plan> {
        let named = named.and_then(|method| self.of(method));
        let mut rows: Vec<&Plan> = self.recommended.iter().collect();
        for plan in &self.all {
            let is_new = rows.iter().all(|row| !row.is_twin_of(plan));
            let is_worthwhile = self.other_side() == Some(plan) || (plan.method.earns_row)(self, plan);
            if named == Some(plan) && !rows.contains(&plan) || is_worthwhile && is_new {
                rows.push(plan);
            }
        }
        rows
    }

    /// Whether the plan is clearly more accurate than that method's.
    pub(super) fn gains_on(&self, plan: &Plan, method: Method) -> bool {
        self.of(method).is_none_or(|other| plan.drift < REAL_GAIN * other.drift)
    }

    /// Whether a plan that resizes is of any use for this job.
    pub(super) fn may_blend(&self, plan: &Plan) -> bool {
        !self.job.keeps_pixels() && self.is_a_turn(plan)
    }

    /// Whether the plan is near the angle, and clearly nearer than not skewing at all.
    pub(super) fn is_a_turn(&self, plan: &Plan) -> bool {
        let turn: Vec<Step> =
            plan.recipe.steps().iter().copied().filter(|step| matches!(step, Step::Turn(_))).collect();
        plan.drift <= ROUGHEST_USEFUL_DRIFT
            && plan.drift < REAL_GAIN * Recipe::new(&turn).drift(self.job.angle.degrees())
    }
}
