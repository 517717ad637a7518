//! From an angle to plans: one recipe per method, what each costs, and which to recommend.

pub mod accuracy;
mod chart;
mod look;
pub mod methods;
mod planner;
mod recommend;
mod smooth;
#[cfg(test)]
mod tests;
mod wording;

pub use methods::{
    METHODS, Method, classic, gentle,
    skews::{MAX_SKEWS, MIN_SKEWS},
};
pub use planner::{Planner, Plans};

use crate::{angle::Angle, recipe::Recipe, size::Size};
use look::{Grade, Look};

/// Drift under which more accuracy is not worth a step or a larger canvas.
const GOOD_DRIFT: f64 = 0.25;
/// Drifts closer than this differ only by rounding.
const SAME_DRIFT: f64 = 1e-6;
const MAX_CORNER_ERROR_PX: f64 = 1.0;
/// On a picture so large that 1 px is less, this drift is accurate.
const LARGE_PICTURE_DRIFT: f64 = 1.0;
const MAX_CANVAS_PIXELS: u64 = 100_000_000;

/// How the picture is to be treated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Treatment {
    /// A photo or text.
    #[default]
    Plain,
    /// The same, with methods that only skew wrapped in an enlargement.
    Smooth,
    /// Recommend only recipes that keep every pixel.
    PixelArt,
}

/// Everything that the plans depend on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Job {
    pub angle: Angle,
    pub picture: Size,
    pub treatment: Treatment,
    /// Whether the editor averages when it shrinks.
    pub blends: bool,
}

impl Job {
    /// Whether only recipes that move whole pixels may be recommended.
    pub fn keeps_pixels(self) -> bool {
        self.treatment == Treatment::PixelArt || !self.blends
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    pub method: Method,
    pub recipe: Recipe,
    pub drift: f64,
    /// Before any rounding to whole pixels.
    pub corner_error_px: f64,
    pub is_accurate: bool,
    pub canvas: Size,
    pub look: Look,
}

impl Plan {
    fn new(method: Method, recipe: Recipe, job: Job) -> Self {
        // Where the editor cannot blend, the gentle skews are the recommendation and stay as they are.
        let smoothed =
            job.treatment == Treatment::Smooth && !method.resizes && (job.blends || method != gentle::METHOD);
        let recipe = if smoothed { smooth::wrap(&recipe, job.picture) } else { recipe };
        let drift = recipe.drift(job.angle.degrees());
        Self {
            method,
            drift,
            corner_error_px: corner_error(drift, job.picture),
            is_accurate: drift <= accurate_drift(job.picture),
            canvas: recipe.working_canvas(job.picture),
            look: Look::of(recipe.steps(), job.blends),
            recipe,
        }
    }

    pub fn is_clean(&self) -> bool {
        self.look.grade() == Grade::Clean
    }
}

/// The drift up to which a recipe is accurate. On a tiny picture it must still be the same turn.
fn accurate_drift(picture: Size) -> f64 {
    (MAX_CORNER_ERROR_PX / corner_error(1.0, picture)).clamp(LARGE_PICTURE_DRIFT, recommend::ROUGHEST_USEFUL_DRIFT)
}

fn corner_error(drift: f64, picture: Size) -> f64 {
    drift * picture.radius() / 1000.0
}

fn fits(canvas: Size) -> bool {
    canvas.pixels() < MAX_CANVAS_PIXELS
}
