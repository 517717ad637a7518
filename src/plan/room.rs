//! The room that a recipe needs in the editor, and the limits on it.

use crate::{recipe::Recipe, size::Size};

/// Past this, Paint may stall.
pub const MAX_CANVAS_PIXELS: u64 = 100_000_000;
/// Graphics libraries that count in 16 bits draw nothing past this.
pub const MAX_CANVAS_SIDE: u32 = 32_767;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Room {
    /// The largest canvas on the way.
    pub canvas: Size,
    /// Of any canvas on the way.
    pub longest_side: u32,
}

impl Room {
    pub fn of(recipe: &Recipe, picture: Size) -> Self {
        let longest_side = recipe.canvases(picture).map(|canvas| canvas.width.max(canvas.height)).max().unwrap_or(0);
        Self { canvas: recipe.working_canvas(picture), longest_side }
    }

    pub fn fits(self) -> bool {
        self.canvas.pixels() < MAX_CANVAS_PIXELS && self.longest_side <= MAX_CANVAS_SIDE
    }

    /// How often one pixel must be doubled to make the canvas.
    pub fn doublings(self) -> f64 {
        (self.canvas.pixels() as f64).log2()
    }

    /// The largest picture of 4 : 3, in round figures, for which the recipe fits whether it lies or stands.
    pub fn largest_picture(recipe: &Recipe) -> Size {
        const NOTCH: Size = Size::new(40, 30);
        let picture = |notches: &u32| NOTCH.scaled(f64::from(*notches));
        let fits = |picture: Size| Self::of(recipe, picture).fits() && Self::of(recipe, picture.transposed()).fits();
        let round_figures = (1..10).chain((1..30).map(|tens| 10 * tens));
        round_figures.rev().find(|notches| fits(picture(notches))).map_or(NOTCH, |notches| picture(&notches))
    }
}
