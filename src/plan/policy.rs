//! Every choice between methods: which are planned unasked, which is recommended, and which others are listed.
//!
//! No method knows of this, so it can change without changing the numbers behind a link that names one.

use super::{
    brief::{Brief, Treatment},
    drift::{CLOSE_DRIFT, ROUGHEST_USEFUL_DRIFT, SAME_DRIFT},
    look::Grade,
    methods::{MAX_SKEWS, Method, MethodId, classic, crisp, cubic, gentle, improved, sprite},
    plans::{Plan, Plans},
};
use crate::{
    editor::{Combining, Editor, Resizing},
    recipe::{Recipe, Step},
};

/// One more visit to a dialog must make the result this much better; half of it where each visit is one step.
const DB_PER_DIALOG: f64 = 2.0;
/// A canvas twice as large must look this much better. Less than that cannot be seen.
const DB_PER_DOUBLING: f64 = 1.0;
/// Likenesses this close cannot be told apart.
const SAME_DB: f64 = 0.05;
/// Nor can grains that differ by less than one such part of a pixel.
const GRAIN_PARTS_PER_PX: f64 = 50.0;
/// A recipe that resizes and reaches this likeness has blended some of the skews' grain away.
const BLENDED_DB: f64 = 24.0;
/// A drift under this share of another is clearly less.
const REAL_GAIN: f64 = 0.8;
/// A slow computer notices a canvas that is this much smaller.
const REAL_SAVING_PIXELS: u64 = 25_000_000;

/// Whether the method is planned, and may be recommended, without being named.
pub fn competes(method: Method, brief: Brief) -> bool {
    let resizing = brief.editor.resizing;
    match method.id {
        MethodId::Crisp => resizing == crisp::tuned_to().resizing && !brief.keeps_pixels(),
        MethodId::Cubic => resizing == cubic::tuned_to().resizing && !brief.keeps_pixels(),
        // `cubic` tries the shapes of these two itself, and `twopass` leaves halos where the editor sharpens.
        MethodId::Magnify => resizing != Resizing::Cubic,
        MethodId::TwoPass => matches!(resizing, Resizing::Nearest | Resizing::Smooth),
        MethodId::Sprite => brief.treatment == Treatment::PixelArt,
        MethodId::Classic | MethodId::Gentle | MethodId::Skews | MethodId::Single => true,
        // It is slow, and others do its job better.
        MethodId::Stretch => false,
        // It is always on offer, beside the recommendation.
        MethodId::Improved => false,
    }
}

/// Whether the method's recipe is wrapped in an enlargement.
pub fn is_smoothed(method: Method, brief: Brief) -> bool {
    // Where the editor cannot blend, the gentle skews are the recommendation and stay as they are.
    let must_keep_pixels = method == gentle::METHOD && !brief.editor.resizing.blends();
    brief.treatment == Treatment::Smooth && !method.resizes && !must_keep_pixels
}

/// `None` while the search for six skews, if it is still running, could change the answer.
pub fn recommend(plans: &[Plan], brief: Brief, is_complete: bool) -> Option<&Plan> {
    if brief.keeps_pixels() {
        let method = if brief.treatment == Treatment::PixelArt { sprite::METHOD } else { gentle::METHOD };
        return plans.iter().find(|plan| plan.method == method);
    }
    let needs_no_six_skews = |plan: &&Plan| plan.standing() < Standing::GrainyAndAccurate;
    let quick = best_of(plans.iter().filter(|plan| plan.method.most_skews != Some(MAX_SKEWS)), brief);
    let best = quick.filter(needs_no_six_skews).or_else(|| best_of(plans.iter(), brief));
    best.filter(|plan| is_complete || needs_no_six_skews(plan))
}

fn best_of<'a>(plans: impl Iterator<Item = &'a Plan>, brief: Brief) -> Option<&'a Plan> {
    plans.filter(|plan| competes(plan.method, brief)).min_by_key(|plan| {
        let steps = plan.recipe.steps().len();
        let canvas = plan.room.canvas.pixels();
        (plan.standing(), shortfall(plan, brief.editor), steps, canvas, plan.method == classic::METHOD)
    })
}

/// What decides between plans of one standing, in the least units that can be told apart. Less is better.
fn shortfall(plan: &Plan, editor: Editor) -> i64 {
    let shortfall = match plan.standing() {
        Standing::CleanAndAccurate | Standing::SoftAndAccurate => {
            let cost_db = effort_db(&plan.recipe, editor) + DB_PER_DOUBLING * plan.room.doublings();
            (cost_db - plan.look.likeness.mean_db()) / SAME_DB
        }
        // Likeness cannot tell a few long stairs from shredded letters.
        Standing::GrainyAndAccurate => plan.look.grain_px * GRAIN_PARTS_PER_PX,
        Standing::CloseButOversize => plan.room.canvas.pixels() as f64,
        Standing::CleanAndClose | Standing::Rough | Standing::Useless => (plan.drift / SAME_DRIFT).round(),
    };
    shortfall as i64
}

/// The work of following a recipe, as the likeness that it must gain.
fn effort_db(recipe: &Recipe, editor: Editor) -> f64 {
    let per_dialog = if editor.combining == Combining::Never { DB_PER_DIALOG / 2.0 } else { DB_PER_DIALOG };
    per_dialog * editor.dialogs(recipe, true).len() as f64
}

/// How well a plan serves a photo or text, from the best down.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Standing {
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

    fn standing(&self) -> Standing {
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

impl Plans {
    /// Whether `plan` is recommended for a photo only because nothing here is both clean and accurate.
    pub fn falls_short(&self, plan: &Plan) -> bool {
        self.recommended.as_ref() == Some(plan)
            && !plan.is_kept
            && self.brief.treatment != Treatment::PixelArt
            && plan.standing() != Standing::CleanAndAccurate
    }

    /// Where no plan for a photo is both clean and accurate, the best one with what the recommended plan lacks.
    pub fn other_side(&self) -> Option<&Plan> {
        let recommended = self.recommended.as_ref().filter(|plan| !self.brief.keeps_pixels() && !plan.is_kept)?;
        let makes_up = |plan: &&Plan| {
            if recommended.is_accurate { !recommended.is_clean() && plan.is_clean() } else { plan.is_accurate }
        };
        best_of(self.all.iter().filter(makes_up), self.brief).filter(|plan| plan.standing() < Standing::Useless)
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
            let is_worthwhile = self.other_side() == Some(plan) || self.earns_row(plan);
            if named == Some(plan.method) || is_worthwhile && is_new {
                rows.push(plan);
            }
        }
        rows
    }

    /// Whether the plan offers something that the foremost lack.
    fn earns_row(&self, plan: &Plan) -> bool {
        match plan.method.id {
            MethodId::Magnify => self.may_blend(plan) && plan.room.fits() && plan.is_accurate && self.is_shorter(plan),
            MethodId::TwoPass => self.may_blend(plan) && plan.room.fits() && self.saves_canvas(plan),
            MethodId::Single => self.may_blend(plan),
            MethodId::Gentle => self.gains_on(plan, classic::METHOD) && self.is_a_turn(plan),
            MethodId::Skews => self.exact_skews() == Some(plan) && self.gains_on(plan, gentle::METHOD),
            // They are among the foremost.
            MethodId::Classic | MethodId::Improved => false,
            // They are listed only when they are recommended or named.
            MethodId::Crisp | MethodId::Cubic | MethodId::Sprite | MethodId::Stretch => false,
        }
    }

    /// The fewest skews that are accurate however grainy, or else the closest.
    fn exact_skews(&self) -> Option<&Plan> {
        let skews = || self.all.iter().filter(|plan| plan.method.most_skews.is_some());
        skews().find(|plan| plan.is_accurate).or_else(|| skews().next_back())
    }

    /// Whether the plan needs much less canvas than the recommended one.
    fn saves_canvas(&self, plan: &Plan) -> bool {
        let is_much_larger = |best: &Plan| best.room.canvas.pixels() > plan.room.canvas.pixels() + REAL_SAVING_PIXELS;
        self.recommended.as_ref().is_some_and(is_much_larger)
    }

    /// Whether the plan is clearly more accurate than that method's.
    fn gains_on(&self, plan: &Plan, method: Method) -> bool {
        self.of(method).is_none_or(|other| plan.is_closer_than(other))
    }

    /// Whether the plan takes fewer steps than the recommended one.
    fn is_shorter(&self, plan: &Plan) -> bool {
        self.recommended.as_ref().is_some_and(|best| plan.recipe.steps().len() < best.recipe.steps().len())
    }

    /// Whether a plan that resizes is of any use for this brief.
    fn may_blend(&self, plan: &Plan) -> bool {
        !self.brief.keeps_pixels() && self.is_a_turn(plan)
    }

    /// Whether the plan is near the angle, and clearly nearer than not skewing at all.
    fn is_a_turn(&self, plan: &Plan) -> bool {
        let turn: Vec<Step> =
            plan.recipe.steps().iter().copied().filter(|step| matches!(step, Step::Turn(_))).collect();
        plan.drift <= ROUGHEST_USEFUL_DRIFT
            && plan.drift < REAL_GAIN * Recipe::new(&turn).drift(self.brief.angle.degrees())
    }
}
