//! What the preview should show: whose steps, how far along, and as which kind of result.

use super::model::Preview;
use crate::{
    angle::Angle,
    editor::Editor,
    plan::Treatment,
    protocol::{CloseUps, Rendering, Scene},
    raster::Extent,
    recipe::{Crop, Recipe},
};
use leptos::prelude::*;

/// The steps being previewed: the answer's, or pasted ones.
pub struct Subject {
    recipe: Recipe,
    editor: Editor,
    angle: Angle,
    /// How many steps are done after each instruction.
    pub stops: Vec<usize>,
    pub is_pasted: bool,
}

impl Preview {
    pub fn subject(self) -> Option<Subject> {
        if let Some(check) = self.state.check.read().as_ref().filter(|_| self.state.previews_pasted.get()) {
            let check = check.as_ref().ok()?;
            let recipe = check.recipe.clone()?;
            let stops = (1..=recipe.steps().len()).collect();
            return Some(Subject { recipe, editor: check.editor, angle: check.angle(), stops, is_pasted: true });
        }
        let answer = self.state.answer.read();
        let answer = answer.as_ref()?;
        let stops = answer.guide.instructions.iter().map(|instruction| instruction.steps_done).collect();
        Some(Subject {
            recipe: answer.plan.recipe.clone(),
            editor: answer.guide.editor,
            angle: answer.angle,
            stops,
            is_pasted: false,
        })
    }

    /// The finished picture and its angle. A true rotation needs no steps, so it has an answer wherever there is an angle.
    pub fn result(self) -> Option<(Rendering, Angle)> {
        let subject = self.subject();
        let settings = self.state.settings.read();
        if self.is_best() {
            let angle = subject.map(|subject| subject.angle).or(self.state.angle().ok())?;
            let is_pixel_art = settings.treatment == Treatment::PixelArt;
            return Some((Rendering::TrueTurn { degrees: angle.degrees(), is_pixel_art, crop: settings.crop }, angle));
        }
        let Subject { recipe, editor, angle, .. } = subject?;
        Some((Rendering::Steps { recipe, editor, extent: Extent::Cropped(settings.crop) }, angle))
    }

    /// How many instructions are shown done, or `None` for the result.
    pub fn stage(self) -> Option<usize> {
        if self.straightens.get() || self.result().is_none() {
            return Some(0);
        }
        self.state.stage.get().filter(|stage| *stage <= self.subject().map_or(0, |subject| subject.stops.len()))
    }

    /// The original and a true rotation do. An editor's steps cannot.
    pub fn squares_pixels(self) -> bool {
        self.stage().map_or(self.is_best(), |stage| stage == 0)
    }

    pub fn is_comparing(self) -> bool {
        self.viewing.get().compares && self.stage().is_none() && !self.is_best()
    }

    /// `None` while there is nothing to ask for yet.
    pub(super) fn wanted_scene(self) -> Option<Scene> {
        let result = self.result();
        if result.is_none() && self.state.is_searching() {
            return None;
        }
        let compare_with = result.as_ref().filter(|_| self.is_comparing()).map(|(_, angle)| angle.degrees());
        let rendering = match (self.stage(), result, self.subject()) {
            (None, Some((rendering, _)), _) => rendering,
            (Some(stage @ 1..), _, Some(Subject { recipe, editor, stops, .. })) => Rendering::Steps {
                recipe: Recipe::new(&recipe.steps()[..stops[stage - 1]]),
                editor,
                extent: Extent::Canvas,
            },
            // The original, with square pixels, so that a line laid on it gives the true angle.
            _ => Rendering::TrueTurn { degrees: 0.0, is_pixel_art: true, crop: Crop::All },
        };
        Some(Scene { rendering, background: self.background(), viewport: self.viewing.get().viewport?, compare_with })
    }

    pub(super) fn wanted_close_ups(self) -> Option<CloseUps> {
        let plans = self.state.plans.read();
        let plans = plans.as_ref().filter(|plans| plans.complete && self.state.shows_more.get())?;
        let listed = plans.foremost().chain(plans.others(self.state.settings.read().method));
        let recipes = listed.map(|plan| plan.recipe.clone()).collect();
        Some(CloseUps { recipes, editor: self.state.editor() })
    }
}
