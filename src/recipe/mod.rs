//! Recipes: lists of steps, what they do to a picture, and their notation.

mod landing;
mod matrix;
mod notation;
mod sizing;
mod step;
#[cfg(test)]
pub mod tests;

pub use landing::{Crop, Landing, Point};
pub use matrix::Matrix;
pub use sizing::{Sizing, Slide};
pub use step::{Axis, MAX_RESIZE_PERCENT, MAX_SKEW_DEGREES, Step, Turn, nearest_skew, tangent};

use crate::size::Size;
use serde::{Deserialize, Serialize};

/// Steps in the order they are done, with Paint's signs. None of them does nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recipe(Vec<Step>);

impl Recipe {
    pub fn new(steps: &[Step]) -> Self {
        Self(steps.iter().copied().filter(|step| !step.does_nothing()).collect())
    }

    pub fn steps(&self) -> &[Step] {
        &self.0
    }

    pub fn matrix(&self) -> Matrix {
        Matrix::of(&self.0)
    }

    pub fn drift(&self, degrees_clockwise: f64) -> f64 {
        self.matrix().drift_from(Matrix::rotation(degrees_clockwise))
    }

    /// The picture, and the canvas after each step.
    pub fn canvases(&self, picture: Size) -> impl Iterator<Item = Size> {
        let later = self.0.iter().scan(picture, |canvas, step| {
            *canvas = step.canvas_after(*canvas);
            Some(*canvas)
        });
        std::iter::once(picture).chain(later)
    }

    /// The largest canvas that Paint holds on the way.
    pub fn working_canvas(&self, picture: Size) -> Size {
        self.canvases(picture).max_by_key(|canvas| canvas.pixels()).unwrap_or(picture)
    }

    pub fn skew_count(&self) -> usize {
        self.0.iter().filter(|step| matches!(step, Step::Skew(..))).count()
    }

    pub fn keeps_every_pixel(&self) -> bool {
        !self.0.iter().any(|step| matches!(step, Step::Resize(..)))
    }

    pub fn without_resizes(&self) -> Self {
        Self::new(&self.0.iter().copied().filter(|step| !matches!(step, Step::Resize(..))).collect::<Vec<Step>>())
    }

    pub fn map(&self, change: fn(Step) -> Step) -> Self {
        Self(self.0.iter().copied().map(change).collect())
    }
}
