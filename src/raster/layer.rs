//! The interface of a layer: one stage on the way from a picture to a result, which is drawn a tile at a time.

use super::{
    pixel::{Pixel, all_opaque},
    rect::Rect,
};

pub trait Layer {
    /// A rectangle of the input that holds all that `rect` is made from, or `None` if it is all background.
    fn needs(&self, rect: Rect) -> Option<Rect>;

    /// On an opaque background, every layer after the first gets opaque pixels.
    fn fill(&self, input: Input, target: &mut Target, background: Pixel);

    fn footprint(&self) -> Footprint {
        Footprint::Generous
    }

    /// The parts of `needed` that `rect` really reads.
    fn bands_for(&self, _rect: Rect, needed: Rect) -> Vec<Rect> {
        vec![needed]
    }

    /// How many input pixels it reads for each one that it makes, where that is more than one.
    fn pixels_per_pixel(&self) -> f64 {
        1.0
    }
}

/// What `Layer::needs` tells of where the picture lies in a layer's output.
#[derive(Clone, Copy, PartialEq)]
pub enum Footprint {
    /// It is exact for a single pixel only.
    Generous,
    /// It is exact for any rectangle.
    Exact,
    /// Nothing: the picture lies where it did, and what spreads past it is a halo.
    Unmoved,
}

/// The pixels of one rectangle of a canvas, to read.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub rect: Rect,
    pub pixels: &'a [Pixel],
}

impl<'a> Input<'a> {
    pub fn row(self, y: i32, left: i32, right: i32) -> &'a [Pixel] {
        let start = (y - self.rect.top) as usize * self.rect.width() + (left - self.rect.left) as usize;
        &self.pixels[start..start + (right - left) as usize]
    }

    /// An opaque background saves looking.
    pub fn is_opaque_on(self, background: Pixel) -> bool {
        background[3] == 255 || all_opaque(self.pixels)
    }

    pub fn at(self, x: i32, y: i32) -> Pixel {
        self.row(y, x, x + 1)[0]
    }

    /// Pulls `rect` into the cache row by row, which is far quicker than the slanted walk that follows would.
    #[inline(never)]
    pub fn prefetch(self, rect: Rect) {
        const PIXELS_PER_CACHE_LINE: usize = 16;
        let mut touched = 0;
        for y in rect.top..rect.bottom {
            let row = self.row(y, rect.left, rect.right);
            touched ^=
                row.iter().step_by(PIXELS_PER_CACHE_LINE).fold(row[row.len() - 1][0], |all, pixel| all ^ pixel[0]);
        }
        std::hint::black_box(touched);
    }
}

/// The pixels of one rectangle of a canvas, to write. They may be part of a wider buffer.
pub struct Target<'a> {
    pub rect: Rect,
    pixels: &'a mut [Pixel],
    stride: usize,
}

impl<'a> Target<'a> {
    pub fn new(rect: Rect, pixels: &'a mut [Pixel]) -> Self {
        Self { rect, pixels, stride: rect.width() }
    }

    pub fn part(&mut self, rect: Rect) -> Target<'_> {
        let start = (rect.top - self.rect.top) as usize * self.stride + (rect.left - self.rect.left) as usize;
        Target { rect, pixels: &mut self.pixels[start..], stride: self.stride }
    }

    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    pub fn fill(&mut self, colour: Pixel) {
        for (_, row) in self.rows() {
            row.fill(colour);
        }
    }

    pub fn rows(&mut self) -> impl Iterator<Item = (i32, &mut [Pixel])> {
        let width = self.rect.width();
        (self.rect.top..self.rect.bottom).zip(self.pixels.chunks_mut(self.stride).map(move |row| &mut row[..width]))
    }
}
