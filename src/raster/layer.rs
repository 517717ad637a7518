//! The interface of a layer: one stage on the way from a picture to a result, which is drawn a tile at a time.

use super::{
    pixel::{CLEAR, Pixel, all_opaque},
    rect::Rect,
};
use std::ops::Range;

pub trait Layer {
    /// A rectangle of the input that holds all that `rect` is made from, or `None` if it is all background.
    fn needs(&self, rect: Rect) -> Option<Rect>;

    /// `input` holds at least what the target needs. On an opaque background, every layer after the first gets opaque
    /// pixels.
    fn fill(&self, input: Input, target: &mut Target, background: Pixel);

    fn footprint(&self) -> Footprint {
        Footprint::Generous
    }

    /// Adds parts of the input to `parts`, such that each row is read only between the ends of those that cross it.
    fn outline_needs(&self, rect: Rect, parts: &mut Vec<Rect>) {
        parts.extend(self.needs(rect));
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

    pub fn rows_of(self, rect: Rect) -> impl Iterator<Item = &'a [Pixel]> {
        (rect.top..rect.bottom).map(move |y| self.row(y, rect.left, rect.right))
    }

    /// Whether `rect` is opaque. An opaque background saves looking.
    #[allow(clippy::redundant_closure, reason = "a function that enables SIMD cannot be passed as a closure")]
    pub fn is_opaque_on(self, rect: Rect, background: Pixel) -> bool {
        background[3] == 255 || self.rows_of(rect).all(|row| all_opaque(row))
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

    /// Hands `fill` four rows at a time, with their numbers. Spare rows make up the last four, and are thrown away.
    pub fn by_fours(&mut self, mut fill: impl FnMut(Range<i32>, [&mut [Pixel]; 4])) {
        let Rect { top, bottom, .. } = self.rect;
        let width = self.rect.width();
        let mut spare = vec![CLEAR; (self.rect.height().next_multiple_of(4) - self.rect.height()) * width];
        let mut rows = self.rows().map(|(_, row)| row).chain(spare.chunks_exact_mut(width));
        for first in (top..bottom).step_by(4) {
            fill(first..bottom.min(first + 4), std::array::from_fn(|_| rows.next().unwrap_or_default()));
        }
    }
}
