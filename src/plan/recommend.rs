//! Which plan to select by default, and which others are worth listing.

use super::{
    Brief, CLOSE_DRIFT, MAX_SKEWS, Method, Plan, Plans, SAME_DRIFT, Treatment, classic, effort_db, gentle, improved,
    look::Grade, sprite,
};
use crate::recipe::{Recipe, Step};

/// Past this (about 1.4° off) a recipe is a different turn, however well it fits.
pub const ROUGHEST_USEFUL_DRIFT: f64 = 25.0;
/// A drift under this share of another is clearly less.
const REAL_GAIN: f64 = 0.8;
/// A recipe that resizes and reaches this likeness has blended some of their grain away.
const BLENDED_DB: f64 = 24.0;
/// Likenesses this close cannot be told apart.
const SAME_DB: f64 = 0.05;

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
    /// Whether it is clearly more accurate, and not just by a hair.
    pub fn is_closer_than(&self, other: &Self) -> bool {
        self.drift < REAL_GAIN * other.drift
    }

    /// The same recipe, or the same in another order, like `H1; V-1` and `V-1; H1`.
    fn is_twin_of(&self, other: &Self) -> bool {
        self.recipe.steps().len() == other.recipe.steps().len() && (self.drift - other.drift).abs() < SAME_DRIFT
    }

    /// Whether it is good enough to recommend without waiting for the slow search.
    pub(super) fn needs_no_six_skews(&self) -> bool {
        self.standing() < Standing::GrainyAndAccurate
    }

    pub fn standing(&self) -> Standing {
        match (self.room.fits(), self.is_accurate, self.look.grade) {
            (true, true, Grade::Clean) => Standing::CleanAndAccurate,
            (true, true, Grade::Soft | Grade::Haloed) => Standing::SoftAndAccurate,
            (true, true, _) if self.method.resizes && self.look.likeness.mean_db() >= BLENDED_DB => {
                Standing::SoftAndAccurate
            }
            (true, true, _) => Standing::GrainyAndAccurate,
            (true, false, Grade::Clean) if self.drift <= CLOSE_DRIFT => Standing::CleanAndClose,
            (true, false, _) if self.drift <= ROUGHEST_USEFUL_DRIFT => Standing::Rough,
            (false, ..) if self.drift <= CLOSE_DRIFT => Standing::CloseButOversize,
            _ => Standing::Useless,
        }
    }
}

pub fn recommend(plans: &[Plan], brief: Brief) -> Option<&Plan> {
    if brief.keeps_pixels() {
        let method = if brief.treatment == Treatment::PixelArt { sprite::METHOD } else { gentle::METHOD };
        return plans.iter().find(|plan| plan.method == method);
    }
    let quick = best_of(plans.iter().filter(|plan| plan.method.most_skews != Some(MAX_SKEWS)), brief);
    quick.filter(|plan| plan.needs_no_six_skews()).or_else(|| best_of(plans.iter(), brief))
}

fn best_of<'a>(plans: impl Iterator<Item = &'a Plan>, brief: Brief) -> Option<&'a Plan> {
    plans.filter(|plan| (plan.method.competes)(brief)).min_by_key(|plan| {
        let shortfall = match plan.standing() {
            Standing::CleanAndAccurate | Standing::SoftAndAccurate => {
                (effort_db(&plan.recipe, brief.editor) + plan.room.cost_db() - plan.look.likeness.mean_db()) / SAME_DB
            }
            // Likeness cannot tell a few long stairs from shredded letters.
            Standing::GrainyAndAccurate => plan.look.grain_px * 50.0,
            Standing::CloseButOversize => plan.room.canvas.pixels() as f64,
            _ => (plan.drift / SAME_DRIFT).round(),
        };
        let steps = plan.recipe.steps().len();
        let canvas = plan.room.canvas.pixels();
        (plan.standing(), shortfall as i64, steps, canvas, plan.method == classic::METHOD)
    })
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
        let recommended = self.recommended.as_ref().filter(|plan| !self.brief.keeps_pixels() && !plan.is_kept)?;
        let makes_up = |plan: &&Plan| {
            if recommended.is_accurate { !recommended.is_clean() && plan.is_clean() } else { plan.is_accurate }
        };
        best_of(self.all.iter().filter(makes_up), self.brief).filter(|plan| plan.standing() < Standing::Useless)
    }

    /// The fewest skews that are accurate however grainy, or else the closest.
    pub fn exact_skews(&self) -> Option<&Plan> {
        let skews = || self.all.iter().filter(|plan| plan.method.most_skews.is_some());
        skews().find(|plan| plan.is_accurate).or_else(|| skews().next_back())
    }

    /// With a recipe that the user has begun in the selected plan's place, as long as it fits the picture.
    pub fn keeping(mut self, named: Option<Method>, method: Method, begun: &Recipe) -> Self {
        let kept = Plan { is_kept: true, ..Plan::judged(method, begun.clone(), self.brief) };
        if !kept.room.fits() || self.selected(named).is_some_and(|plan| plan.recipe == *begun) {
            return self;
        }
        if named.is_none() {
            self.recommended = Some(kept);
        } else if let Some(plan) = self.all.iter_mut().find(|plan| Some(plan.method) == named) {
            *plan = kept;
        }
        self
    }

    /// The three plans that are always on offer: recommended, classic and improved.
    pub fn foremost(&self) -> impl Iterator<Item = &Plan> {
        [self.recommended.as_ref(), self.of(classic::METHOD), self.of(improved::METHOD)].into_iter().flatten()
    }

    /// The named plan, and those that offer something that the foremost and the rows before them lack.
    pub fn others(&self, named: Option<Method>) -> Vec<&Plan> {
        let has_its_own_row = |plan: &Plan| [classic::METHOD, improved::METHOD].contains(&plan.method);
        let mut rows: Vec<&Plan> = Vec::new();
        for plan in self.all.iter().filter(|plan| !has_its_own_row(plan)) {
            let is_new = self.foremost().chain(rows.iter().copied()).all(|row| !row.is_twin_of(plan));
            let is_worthwhile = self.other_side() == Some(plan) || (plan.method.earns_row)(self, plan);
            if named == Some(plan.method) || is_worthwhile && is_new {
                rows.push(plan);
            }
        }
        rows
    }

    /// Whether the plan is clearly more accurate than that method's.
    pub(super) fn gains_on(&self, plan: &Plan, method: Method) -> bool {
        self.of(method).is_none_or(|other| plan.is_closer_than(other))
    }

    /// Whether the plan takes fewer steps than the recommended one.
    pub(super) fn is_shorter(&self, plan: &Plan) -> bool {
        self.recommended.as_ref().is_some_and(|best| plan.recipe.steps().len() < best.recipe.steps().len())
    }

    /// Whether a plan that resizes is of any use for this job.
    pub(super) fn may_blend(&self, plan: &Plan) -> bool {
        !self.brief.keeps_pixels() && self.is_a_turn(plan)
    }

    /// Whether the plan is near the angle, and clearly nearer than not skewing at all.
    pub(super) fn is_a_turn(&self, plan: &Plan) -> bool {
        let turn: Vec<Step> =
            plan.recipe.steps().iter().copied().filter(|step| matches!(step, Step::Turn(_))).collect();
        plan.drift <= ROUGHEST_USEFUL_DRIFT
            && plan.drift < REAL_GAIN * Recipe::new(&turn).drift(self.brief.angle.degrees())
    }
}
