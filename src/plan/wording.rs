//! A plan's name, costs and warnings in plain words.

use super::{
    Grade, MAX_CANVAS_PIXELS, Plan, Plans, Treatment, classic, fits,
    methods::single,
    recommend::{ROUGHEST_USEFUL_DRIFT, Standing},
};
use crate::{recipe::Step, text::decimal};

impl Plan {
    pub fn title(&self) -> String {
        match self.recipe.steps() {
            [] if self.method != classic::METHOD => "No steps".into(),
            [Step::Turn(_)] => "Just a turn".into(),
            _ => (self.method.title)(self),
        }
    }

    pub fn look_in_words(&self) -> &'static str {
        match self.look.grade() {
            Grade::Clean => "clean",
            Grade::Soft => "soft",
            Grade::SlightlyGrainy => "a little grainy",
            Grade::Grainy => "grainy",
            Grade::VeryGrainy => "very grainy",
        }
    }

    /// Rounded up. It is about the steps' aim, so it says that each one's rounding to whole pixels is left out.
    pub fn error_in_words(&self) -> String {
        let pixels = match self.corner_error_px {
            ..1e-9 => return "exact".into(),
            error @ ..10.0 => decimal((error * 10.0).ceil() / 10.0, 1),
            error => decimal(error.ceil(), 0),
        };
        let rounds = self.recipe.skew_count() > 0 || !self.recipe.keeps_every_pixel();
        format!("corners {pixels} px off{}", if rounds { " before rounding" } else { "" })
    }

    /// "clean, corners 0.4 px off before rounding".
    pub fn in_words(&self) -> String {
        format!("{}, {}", self.look_in_words(), self.error_in_words())
    }
}

impl Plans {
    /// What `plan` does to pixels in this editor, and the room it needs.
    pub fn costs_in_words(&self, plan: &Plan) -> String {
        let pixels = match (plan.recipe.keeps_every_pixel(), self.job.blends) {
            (true, _) => "keeps every pixel",
            (false, true) => "blends pixels",
            (false, false) => "drops pixels",
        };
        format!("{pixels}, grows to {} px", plan.canvas)
    }

    /// Whether `plan` is recommended for a photo only because nothing here is both clean and accurate.
    pub fn falls_short(&self, plan: &Plan) -> bool {
        self.recommended.as_ref() == Some(plan)
            && self.job.treatment != Treatment::PixelArt
            && plan.standing() != Standing::CleanAndAccurate
    }

    /// What the user should know before following `plan`.
    pub fn warning(&self, plan: &Plan) -> Option<String> {
        let degrees = self.job.angle.degrees();
        let limit = MAX_CANVAS_PIXELS / 1_000_000;
        let skews_nothing = plan.recipe.skew_count() == 0 && degrees % 90.0 != 0.0;
        let is_recommended = self.recommended.as_ref() == Some(plan);
        Some(if !fits(plan.canvas) {
            let megapixels = plan.canvas.megapixels();
            format!(
                "The picture grows to {megapixels} megapixels on the way. Past {limit}, Paint may stall: shrink the picture first."
            )
        } else if !self.job.blends && !plan.recipe.keeps_every_pixel() {
            "This editor never blends, so resizing smooths nothing here: it only drops and repeats pixels.".into()
        } else if skews_nothing && plan.is_accurate {
            format!("At {} px this turn is too small to be worth a skew, so it is left out.", self.job.picture)
        } else if is_recommended && self.job.keeps_pixels() && skews_nothing {
            "Whole-pixel skews this fine would make the picture grainy. The exact ones are listed below.".into()
        } else if self.falls_short(plan) && self.job.blends {
            let these = match (plan.is_accurate, skews_nothing) {
                (true, _) => format!("These are accurate but {}", plan.look_in_words()),
                (false, true) => "Not skewing looks best, but leaves the tilt".into(),
                (false, false) => format!("These are {} but slightly off", plan.look_in_words()),
            };
            format!("At this size, no steps are both clean and accurate. {these}.")
        } else if self.falls_short(plan) {
            "This editor never blends, so no steps leave a photo or text clean.".into()
        } else if skews_nothing {
            "This method cannot turn so finely: it does no better than not skewing at all.".into()
        } else if plan.method == classic::METHOD && degrees.abs() > classic::BEST_WITHIN_DEGREES {
            format!("Beyond 45° the classic recipe needs a large canvas: the picture grows to {} px.", plan.canvas)
        } else if plan.drift > ROUGHEST_USEFUL_DRIFT {
            "So few skews cannot make this turn: the picture would come out slanted.".into()
        } else if plan.method == single::METHOD && degrees % 90.0 != 0.0 {
            "Rough but quick: in Paint, “Combine steps” under Options puts the resize and both skews in one dialog."
                .into()
        } else {
            return None;
        })
    }
}
