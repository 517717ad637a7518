//! A recipe with all that is measured of it, and the plans for one brief.

use super::{
    brief::{Brief, Treatment},
    drift::{accurate_drift, corner_error},
    look::{Grade, Look},
    methods::{Method, sprite},
    room::Room,
};
use crate::recipe::Recipe;

#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    pub method: Method,
    pub recipe: Recipe,
    pub drift: f64,
    /// Before any rounding to whole pixels.
    pub corner_error_px: f64,
    pub is_accurate: bool,
    pub room: Room,
    pub look: Look,
    /// Planned for another size, and kept because the user has begun it.
    pub is_kept: bool,
}

impl Plan {
    pub(super) fn new(method: Method, recipe: Recipe, brief: Brief) -> Self {
        let drift = recipe.drift(brief.angle.degrees());
        let corner_error_px = corner_error(drift, brief.picture);
        let lands_as_pixel_art = brief.treatment == Treatment::PixelArt && corner_error_px <= sprite::LANDS_WITHIN_PX;
        Self {
            method,
            drift,
            corner_error_px,
            is_accurate: drift <= accurate_drift(brief.picture) || lands_as_pixel_art,
            room: Room::of(&recipe, brief.picture),
            look: Look::of(recipe.steps(), brief.editor.resizing),
            is_kept: false,
            recipe,
        }
    }

    pub fn is_clean(&self) -> bool {
        self.look.grade == Grade::Clean
    }
}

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

    /// With a recipe that the user has begun in the selected plan's place, as long as it fits the picture.
    pub fn keeping(mut self, named: Option<Method>, method: Method, begun: &Recipe) -> Self {
        let kept = Plan { is_kept: true, ..Plan::new(method, begun.clone(), self.brief) };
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
}
