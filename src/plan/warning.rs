//! What the user should know before following a plan.

use super::{
    brief::Treatment,
    drift::ROUGHEST_USEFUL_DRIFT,
    facts::Growth,
    look::Grade,
    methods::classic,
    plans::{Plan, Plans},
    room::MAX_CANVAS_PIXELS,
};
use crate::size::Size;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Warning {
    /// This canvas reaches `MAX_CANVAS_PIXELS`.
    TooManyPixels(Size),
    /// A side of this length passes `MAX_CANVAS_SIDE`.
    SideTooLong(u32),
    /// The steps resize in an editor where that only drops and repeats pixels.
    ResizeNeverBlends,
    /// The turn is left out, since it would hardly move the corners.
    TooSlightAtThisSize,
    /// The same, for pixel art that is assumed to be small.
    TooSlightForASprite,
    /// The turn is left out, since whole-pixel skews this fine would be grainy.
    TooFineForWholePixels,
    /// No plan is both clean and accurate, and this one is accurate.
    AccurateButNotClean(Grade),
    /// No plan is both clean and accurate, and leaving the tilt looks best.
    BestLeftUnskewed,
    /// No plan is both clean and accurate, and this one misses the angle a little.
    SlightlyOff(Grade),
    /// The editor never blends, so no steps leave a photo or text clean.
    NeverClean,
    /// The method does no better than not skewing at all.
    MethodTooCoarse,
    ClassicPast45(Growth),
    /// So few skews slant the picture instead of turning it.
    Slanted,
    Halos,
    /// Small text and thin lines break up.
    VeryGrainy,
}

impl Plans {
    /// The gravest one, if there is any.
    pub fn warning(&self, plan: &Plan) -> Option<Warning> {
        self.warning_of_editor(plan)
            .or_else(|| self.reason_for_no_skew(plan))
            .or_else(|| self.shortfall(plan))
            .or_else(|| self.flaw(plan))
    }

    /// What the editor cannot do.
    fn warning_of_editor(&self, plan: &Plan) -> Option<Warning> {
        let is_oversize = self.brief.is_size_known && !plan.room.fits();
        if is_oversize && plan.room.canvas.pixels() >= MAX_CANVAS_PIXELS {
            Some(Warning::TooManyPixels(plan.room.canvas))
        } else if is_oversize {
            Some(Warning::SideTooLong(plan.room.longest_side))
        } else if !self.brief.editor.resizing.blends() && !plan.recipe.keeps_every_pixel() {
            Some(Warning::ResizeNeverBlends)
        } else {
            None
        }
    }

    /// Why a plan has no skew, though the angle is no quarter turn.
    fn reason_for_no_skew(&self, plan: &Plan) -> Option<Warning> {
        if plan.recipe.skew_count() > 0 || self.brief.angle.degrees() % 90.0 == 0.0 {
            return None;
        }
        let is_recommended = self.recommended.as_ref() == Some(plan);
        let is_too_slight = plan.is_accurate || is_recommended && self.brief.assumes_a_sprite();
        Some(if is_too_slight && self.brief.is_size_known {
            Warning::TooSlightAtThisSize
        } else if is_too_slight {
            Warning::TooSlightForASprite
        } else if is_recommended && self.brief.keeps_pixels() {
            Warning::TooFineForWholePixels
        } else if self.falls_short(plan) {
            Warning::BestLeftUnskewed
        } else {
            Warning::MethodTooCoarse
        })
    }

    /// What the recommendation lacks, where no plan is both clean and accurate.
    fn shortfall(&self, plan: &Plan) -> Option<Warning> {
        if !self.falls_short(plan) {
            None
        } else if !self.brief.editor.resizing.blends() {
            Some(Warning::NeverClean)
        } else if plan.is_accurate {
            Some(Warning::AccurateButNotClean(plan.look.grade))
        } else {
            Some(Warning::SlightlyOff(plan.look.grade))
        }
    }

    /// What speaks against choosing this plan.
    fn flaw(&self, plan: &Plan) -> Option<Warning> {
        let is_pixel_art = self.brief.treatment == Treatment::PixelArt;
        let is_recommended = self.recommended.as_ref() == Some(plan);
        let has_recommended_steps = self.recommended.as_ref().is_some_and(|best| best.recipe == plan.recipe);
        if is_pixel_art && has_recommended_steps {
            None
        } else if plan.method == classic::METHOD && self.brief.angle.degrees().abs() > classic::BEST_WITHIN_DEGREES {
            Some(Warning::ClassicPast45(self.growth(plan)))
        } else if plan.drift > ROUGHEST_USEFUL_DRIFT && !plan.is_accurate {
            Some(Warning::Slanted)
        } else if plan.look.grade == Grade::Haloed {
            Some(Warning::Halos)
        } else if plan.look.grade == Grade::VeryGrainy && !is_recommended && !is_pixel_art {
            Some(Warning::VeryGrainy)
        } else {
            None
        }
    }
}
