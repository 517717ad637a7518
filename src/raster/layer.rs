//! What every layer of a replay can do.

use super::replay::{enlarge::Enlarge, sharpen::Sharpen, shrink::Shrink, shuffle::Shuffle};
use crate::raster::{
    bitmap::{Patch, Pixel, Rect, Target},
    turn::{Drawing, Warp},
};

pub enum Layer {
    Shuffle(Shuffle),
    Shrink(Shrink),
    Enlarge(Enlarge),
    Sharpen(Sharpen),
    Warp(Warp),
    Drawing(Drawing),
}

impl Layer {
    /// A rectangle of the input that holds all that `rect` is made from, or `None` if it is all background.
    pub fn needs(&self, rect: Rect) -> Option<Rect> {
        match self {
            Self::Shuffle(shuffle) => shuffle.needs(rect),
            Self::Shrink(shrink) => Some(shrink.needs(rect)),
            Self::Enlarge(enlarge) => Some(enlarge.needs(rect)),
            Self::Sharpen(sharpen) => sharpen.needs(rect),
            Self::Warp(warp) => warp.needs(rect),
            Self::Drawing(drawing) => drawing.needs(rect),
        }
    }

    /// On an opaque background, every layer after the first gets opaque pixels.
    pub fn fill(&self, input: Patch, target: &mut Target, background: Pixel) {
        match self {
            Self::Shuffle(shuffle) => shuffle.fill(input, target, background),
            Self::Shrink(shrink) => shrink.fill(input, target, background[3] == 255),
            Self::Enlarge(enlarge) => enlarge.fill(input, target, background[3] == 255),
            Self::Sharpen(sharpen) => sharpen.fill(input, target, background[3] == 255),
            Self::Warp(warp) => warp.fill(input, target, background),
            Self::Drawing(drawing) => drawing.fill(input, target, background),
        }
    }
}
