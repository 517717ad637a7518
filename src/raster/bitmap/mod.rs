//! Pixels in memory, and windows onto them.

mod tones;

use super::replay::has_few_colours;
use crate::{recipe::Point, size::Size};
use tones::is_dithered;

/// Red, green, blue and straight (not premultiplied) alpha.
pub type Pixel = [u8; 4];

pub const WHITE: Pixel = [255; 4];
pub const CLEAR: Pixel = [0; 4];

#[derive(Clone, Debug, PartialEq)]
pub struct Bitmap {
    size: Size,
    bytes: Vec<u8>,
    is_opaque: bool,
    is_black_and_white: bool,
    has_few_colours: bool,
    is_dithered: bool,
}

impl Bitmap {
    /// Takes rows of RGBA from the top.
    pub fn new(size: Size, bytes: Vec<u8>) -> Self {
        assert_eq!(bytes.len() as u64, 4 * size.pixels());
        let pixels = bytes.as_chunks().0;
        let has_few_colours = has_few_colours(pixels, size.width as usize);
        Self {
            size,
            is_opaque: all_opaque(pixels),
            is_black_and_white: pixels.iter().all(is_black_or_white),
            has_few_colours,
            is_dithered: has_few_colours && is_dithered(pixels, size.width as usize),
            bytes,
        }
    }

    pub fn from_fn(size: Size, mut pixel_at: impl FnMut(u32, u32) -> Pixel) -> Self {
        let places = (0..size.height).flat_map(|y| (0..size.width).map(move |x| (x, y)));
        Self::new(size, places.map(|(x, y)| pixel_at(x, y)).collect::<Vec<_>>().into_flattened())
    }

    pub fn size(&self) -> Size {
        self.size
    }

    pub fn is_opaque(&self) -> bool {
        self.is_opaque
    }

    pub fn is_black_and_white(&self) -> bool {
        self.is_black_and_white
    }

    /// Whether Windows takes it for a drawing.
    pub fn has_few_colours(&self) -> bool {
        self.has_few_colours
    }

    pub fn is_dithered(&self) -> bool {
        self.is_dithered
    }

    pub fn pixels(&self) -> &[Pixel] {
        self.bytes.as_chunks().0
    }
}

#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
pub fn all_opaque(pixels: &[Pixel]) -> bool {
    pixels.iter().fold(u32::MAX, |common, pixel| common & u32::from_le_bytes(*pixel)) >> 24 == 255
}

pub fn is_black_or_white(pixel: &Pixel) -> bool {
    matches!(*pixel, WHITE | [0, 0, 0, 255])
}

pub fn is_grey(&[red, green, blue, alpha]: &Pixel) -> bool {
    red == green && green == blue && alpha == 255
}

/// `pixel` laid on an opaque background.
pub fn flatten(pixel: Pixel, background: Pixel) -> Pixel {
    let alpha = u32::from(pixel[3]);
    let mix = |channel: usize| {
        ((u32::from(pixel[channel]) * alpha + u32::from(background[channel]) * (255 - alpha) + 127) / 255) as u8
    };
    [mix(0), mix(1), mix(2), 255]
}

/// From `left` and `top` up to, but not including, `right` and `bottom`. Rows count from the top.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rect {
    pub left: i32,
    pub top: i32,
    pub right: i32,
    pub bottom: i32,
}

impl Rect {
    pub fn of(size: Size) -> Self {
        Self { left: 0, top: 0, right: size.width as i32, bottom: size.height as i32 }
    }

    /// As nearly centred on `centre` as whole pixels allow.
    pub fn around(centre: Point, size: Size) -> Self {
        Self::of(size).moved((centre.0 - size.centre().0).round() as i32, (centre.1 - size.centre().1).round() as i32)
    }

    pub fn width(self) -> usize {
        (self.right - self.left) as usize
    }

    pub fn height(self) -> usize {
        (self.bottom - self.top) as usize
    }

    pub fn size(self) -> Size {
        Size::new(self.width() as u32, self.height() as u32)
    }

    pub fn area(self) -> u64 {
        self.size().pixels()
    }

    pub fn moved(self, across: i32, down: i32) -> Self {
        Self { left: self.left + across, top: self.top + down, right: self.right + across, bottom: self.bottom + down }
    }

    pub fn grown(self, across: i32, down: i32) -> Self {
        Self { left: self.left - across, top: self.top - down, right: self.right + across, bottom: self.bottom + down }
    }

    /// The part that lies on a canvas of `size`, if any does.
    pub fn within(self, size: Size) -> Option<Self> {
        let clipped = Self {
            left: self.left.max(0),
            top: self.top.max(0),
            right: self.right.min(size.width as i32),
            bottom: self.bottom.min(size.height as i32),
        };
        (clipped.left < clipped.right && clipped.top < clipped.bottom).then_some(clipped)
    }

    /// Its outermost pixels, in pieces of at most `length`.
    pub fn rim(self, length: i32) -> impl Iterator<Item = Self> {
        let pieces = move |start: i32, end: i32| {
            (start..end).step_by(length as usize).map(move |from| (from, end.min(from + length)))
        };
        let level = pieces(self.left, self.right).flat_map(move |(left, right)| {
            [self.top, self.bottom - 1].map(|top| Self { left, top, right, bottom: top + 1 })
        });
        let upright = pieces(self.top, self.bottom).flat_map(move |(top, bottom)| {
            [self.left, self.right - 1].map(|left| Self { left, top, right: left + 1, bottom })
        });
        level.chain(upright)
    }

    /// Cut across the longer side.
    pub fn halves(self) -> [Self; 2] {
        if self.width() > self.height() { self.left_and_right() } else { self.top_and_bottom() }
    }

    pub fn left_and_right(self) -> [Self; 2] {
        let middle = self.left.midpoint(self.right);
        [Self { right: middle, ..self }, Self { left: middle, ..self }]
    }

    pub fn top_and_bottom(self) -> [Self; 2] {
        let middle = self.top.midpoint(self.bottom);
        [Self { bottom: middle, ..self }, Self { top: middle, ..self }]
    }
}

/// The pixels of one rectangle of a canvas, to read.
#[derive(Clone, Copy)]
pub struct Patch<'a> {
    pub rect: Rect,
    pub pixels: &'a [Pixel],
}

impl<'a> Patch<'a> {
    pub fn row(self, y: i32, left: i32, right: i32) -> &'a [Pixel] {
        let start = (y - self.rect.top) as usize * self.rect.width() + (left - self.rect.left) as usize;
        &self.pixels[start..start + (right - left) as usize]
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
        self.rows().for_each(|(_, row)| row.fill(colour));
    }

    pub fn rows(&mut self) -> impl Iterator<Item = (i32, &mut [Pixel])> {
        let width = self.rect.width();
        (self.rect.top..self.rect.bottom).zip(self.pixels.chunks_mut(self.stride).map(move |row| &mut row[..width]))
    }
}
