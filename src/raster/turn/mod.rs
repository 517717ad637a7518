//! A true rotation: the best that can be made of the picture, with no editor's steps in between.

#[cfg(test)]
mod tests;
mod warp;

pub use warp::{Filter, Warp};

use super::{Bitmap, Pixel, Rect, Replay};
use crate::{
    recipe::{Crop, Landing, Matrix},
    size::Size,
};

#[derive(Clone, Copy)]
pub struct TrueTurn {
    pub degrees_clockwise: f64,
    /// What each side is multiplied by first, to make the pixels square.
    pub squaring: (f64, f64),
    pub is_pixel_art: bool,
}

impl TrueTurn {
    fn filter(self, source: &Bitmap) -> Filter {
        match self.is_pixel_art {
            true => Filter::Nearest,
            false if source.is_black_and_white() => Filter::BlackAndWhite,
            false => Filter::Cubic,
        }
    }

    pub fn replay(self, source: &Bitmap, crop: Crop, background: Pixel) -> Replay<'_> {
        let (width, height) = source.size().sides();
        let square = Size::new((width * self.squaring.0).round() as u32, (height * self.squaring.1).round() as u32);
        let turn = Matrix::rotation(self.degrees_clockwise);
        // The pixels at the centre stay on the grid, or a tiny turn would blur everything by half a pixel.
        let aligned = if turn.lies_on_its_side() { square.transposed() } else { square };
        let wanted = Landing::exact(square, turn, aligned.centre()).size_of(crop);
        let fitted = |side: u32, aligned: u32| match crop {
            Crop::All => side + (side + aligned) % 2,
            Crop::Inside => (side - (side + aligned) % 2).max(1),
            Crop::Same => side,
        };
        let size = Size::new(fitted(wanted.width, aligned.width), fitted(wanted.height, aligned.height));
        let frame = Rect::around(aligned.centre(), size);
        let centre = (aligned.centre().0 - f64::from(frame.left), aligned.centre().1 - f64::from(frame.top));
        let matrix = Matrix::scaling(source.size(), square).then(turn);
        Replay::warped(source, Landing::exact(source.size(), matrix, centre), size, self.filter(source), background)
    }
}
