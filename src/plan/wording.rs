//! A plan's name, costs and warnings in plain words.

use super::{Finish, MAX_CANVAS_PIXELS, Method, Plan, Plans, classic, fits, recommend::ROUGHEST_USEFUL_DRIFT};
use crate::text::{counted, decimal};

impl Plan {
    pub fn title(&self) -> String {
        let skews = self.recipe.skew_count();
        match self.method {
            Some(Method::Classic) => "Classic three skews".into(),
            Some(Method::Stretch) => "Stretch and skew".into(),
            Some(Method::Single) => "One dialog (rough)".into(),
            Some(Method::Skews(most)) if skews < most && skews > 0 => format!("Up to {most} skews"),
            _ if self.recipe.steps().is_empty() => "No steps".into(),
            _ if skews == 0 => "Just a turn".into(),
            _ => counted(skews, "skew"),
        }
    }

    /// Rounded up, so that "within" is always true.
    pub fn error_in_words(&self) -> String {
        match self.corner_error_px {
            ..1e-9 => "exact".into(),
            error @ ..10.0 => format!("corners within {} px", decimal((error * 10.0).ceil() / 10.0, 1)),
            error => format!("corners within {} px", decimal(error.ceil(), 0)),
        }
    }

    pub fn pixels_in_words(&self) -> &'static str {
        if self.recipe.keeps_every_pixel() { "keeps every pixel" } else { "blends pixels" }
    }

    /// For comparing plans, where the technical words earn their place.
    pub fn costs_in_words(&self) -> String {
        let pixels = if self.recipe.keeps_every_pixel() { self.pixels_in_words() } else { "resamples" };
        format!("{pixels}, canvas {}", self.canvas)
    }
}

impl Plans {
    /// What the user should know before following `plan`.
    pub fn warning(&self, plan: &Plan) -> Option<String> {
        let degrees = self.job.angle.degrees();
        let limit = MAX_CANVAS_PIXELS / 1_000_000;
        let skews_nothing = plan.recipe.skew_count() == 0 && degrees % 90.0 != 0.0;
        Some(if !fits(plan.canvas) {
            let megapixels = plan.canvas.megapixels();
            format!(
                "The picture grows to {megapixels} megapixels on the way. Past {limit}, Paint may stall: shrink the picture first."
            )
        } else if self.recommended.as_ref() == Some(plan) && !plan.is_accurate() {
            let kind = if self.job.finish == Finish::PixelArt { "that keeps every pixel " } else { "" };
            format!(
                "No recipe {kind}gets the corners within 1 px in under {limit} megapixels. This is the best that fits."
            )
        } else if skews_nothing && plan.is_accurate() {
            format!("At {} px, skewing would move no corner by more than a pixel, so it is left out.", self.job.picture)
        } else if skews_nothing {
            "This method cannot turn so finely: it does no better than not skewing at all.".into()
        } else if plan.method == Some(Method::Classic) && degrees.abs() > classic::BEST_WITHIN_DEGREES {
            format!("Beyond 45° the classic recipe needs a large canvas: the picture grows to {} px.", plan.canvas)
        } else if plan.drift > ROUGHEST_USEFUL_DRIFT {
            "So few skews cannot make this turn: the picture would come out slanted.".into()
        } else if plan.method == Some(Method::Single) && degrees % 90.0 != 0.0 {
            "Rough but quick: in Paint, “Combine steps” under Options puts the resize and both skews in one dialog."
                .into()
        } else {
            return None;
        })
    }
}
