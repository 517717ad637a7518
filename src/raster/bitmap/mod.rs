//! Pixels in memory, and what is known of them as a whole.

mod few_colours;
mod tones;

use super::pixel::{Pixel, all_opaque, is_black_or_white};
use crate::size::Size;
use few_colours::has_few_colours;
use tones::is_dithered;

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
