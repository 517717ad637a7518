//! A true rotation: the best that can be made of the picture, with no editor's steps in between.

mod drawing;
#[cfg(test)]
mod tests;
mod warp;

pub use drawing::Drawing;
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
        let landing = Landing::exact(source.size(), matrix, centre);
        let blends_tones = source.is_dithered() && self.degrees_clockwise % 90.0 != 0.0;
        match self.is_pixel_art || source.is_black_and_white() && !blends_tones {
            true => Replay::redrawn(source, landing, size, background),
            false => Replay::warped(
                source,
                landing,
                size,
                if blends_tones { Filter::Soft } else { Filter::Cubic },
                background,
            ),
        }
    }
}

/// The upright box, with a margin, around the part of the picture's plane that lands in `rect`.
fn origin_of(landing: Landing, rect: Rect, margin: i32) -> Rect {
    let corners = [(rect.left, rect.top), (rect.right, rect.top), (rect.left, rect.bottom), (rect.right, rect.bottom)];
    let mut around = Rect { left: i32::MAX, top: i32::MAX, right: i32::MIN, bottom: i32::MIN };
    for (x, y) in corners.map(|(x, y)| landing.origin_of((x.into(), y.into()))) {
        let (x, y) = (x.floor() as i32, y.floor() as i32);
        (around.left, around.right) = (around.left.min(x), around.right.max(x + 1));
        (around.top, around.bottom) = (around.top.min(y), around.bottom.max(y + 1));
    }
    around.grown(margin, margin)
}
