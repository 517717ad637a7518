//! From an angle to plans: one recipe per method, what each costs, and which to recommend.

pub mod accuracy;
pub mod classic;
mod planner;
mod recommend;
mod single;
mod skews;
mod smooth;
mod stretch;
#[cfg(test)]
mod tests;
mod wording;

pub use planner::{Planner, Plans};
pub use skews::{MAX_SKEWS, MIN_SKEWS};

use crate::{angle::Angle, recipe::Recipe, size::Size};

/// Drift under which more accuracy is not worth a step or a larger canvas.
const GOOD_DRIFT: f64 = 0.25;
/// Drifts closer than this differ only by rounding.
const SAME_DRIFT: f64 = 1e-6;
const MAX_CORNER_ERROR_PX: f64 = 1.0;
const MAX_CANVAS_PIXELS: u64 = 100_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Classic,
    /// At most this many skews.
    Skews(usize),
    Stretch,
    Single,
}

impl Method {
    /// The method that a link calls `key`. Only `skews` makes use of the count.
    pub fn from_key(key: &str, skews: usize) -> Option<Self> {
        [Self::Classic, Self::Skews(skews), Self::Stretch, Self::Single].into_iter().find(|method| method.key() == key)
    }

    /// Whether its recipes resize of their own accord, so that smoothing has nothing to add.
    fn resamples(self) -> bool {
        matches!(self, Self::Stretch | Self::Single)
    }

    pub fn key(self) -> &'static str {
        match self {
            Self::Classic => "classic",
            Self::Skews(_) => "skews",
            Self::Stretch => "stretch",
            Self::Single => "single",
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Finish {
    #[default]
    Plain,
    /// Wrap classic and skews in an enlargement.
    Smooth,
    /// Recommend only recipes that keep every pixel.
    PixelArt,
}

/// Everything that the plans depend on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Job {
    pub angle: Angle,
    pub picture: Size,
    pub finish: Finish,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    /// `None` for skews that were searched to suit this picture's size, which no method names.
    pub method: Option<Method>,
    pub recipe: Recipe,
    pub drift: f64,
    pub corner_error_px: f64,
    pub canvas: Size,
    /// The recipe's length before smoothing, which is the user's own choice and not held against it.
    base_steps: usize,
}

impl Plan {
    fn new(method: Option<Method>, recipe: Recipe, job: Job) -> Self {
        let base_steps = recipe.steps().len();
        let smoothed = job.finish == Finish::Smooth && !method.is_some_and(Method::resamples);
        let recipe = if smoothed { smooth::wrap(&recipe, job.picture) } else { recipe };
        let drift = recipe.drift(job.angle.degrees());
        let (corner_error_px, canvas) = (corner_error(drift, job.picture), recipe.working_canvas(job.picture));
        Self { method, recipe, drift, corner_error_px, canvas, base_steps }
    }

    fn is_accurate(&self) -> bool {
        self.corner_error_px <= MAX_CORNER_ERROR_PX
    }

    fn qualifies(&self) -> bool {
        self.is_accurate() && fits(self.canvas)
    }
}

fn corner_error(drift: f64, picture: Size) -> f64 {
    drift * picture.radius() / 1000.0
}

fn fits(canvas: Size) -> bool {
    canvas.pixels() < MAX_CANVAS_PIXELS
}
