//! With plain arrays.

use super::BLOCK;
use crate::raster::Pixel;
use std::ops::{Add, Mul};

#[derive(Clone, Copy)]
pub struct Quad([f32; 4]);

impl Quad {
    pub fn new(values: [f32; 4]) -> Self {
        Self(values)
    }

    pub fn splat(value: f32) -> Self {
        Self([value; 4])
    }

    pub fn of_pixels(pixels: [Pixel; 4]) -> [Self; 4] {
        pixels.map(|pixel| Self(pixel.map(f32::from)))
    }

    /// Each channel's least and greatest value.
    pub fn range_of(block: [[Pixel; 4]; 4]) -> (Self, Self) {
        let values = || block.into_iter().flat_map(Self::of_pixels);
        (values().fold(Self::splat(255.0), Self::min), values().fold(Self::splat(0.0), Self::max))
    }

    /// Rounded, and held to 0..=255.
    pub fn to_pixel(self) -> Pixel {
        self.0.map(|value| value.round_ties_even() as u8)
    }

    /// One of the four, in all places.
    pub fn spread<const INDEX: usize>(self) -> Self {
        Self::splat(self.0[INDEX])
    }

    pub fn last(self) -> f32 {
        self.0[3]
    }

    pub fn min(self, other: Self) -> Self {
        self.with(other, f32::min)
    }

    pub fn max(self, other: Self) -> Self {
        self.with(other, f32::max)
    }

    fn with(self, other: Self, combine: impl Fn(f32, f32) -> f32) -> Self {
        Self(std::array::from_fn(|index| combine(self.0[index], other.0[index])))
    }
}

impl Add for Quad {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self.with(other, f32::add)
    }
}

impl Mul for Quad {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        self.with(other, f32::mul)
    }
}

/// The mean of four pixels, by weights that add up to 256.
pub fn weigh_four(pixels: &[Pixel; 4], weights: &[u16; 4]) -> [u16; 4] {
    std::array::from_fn(|channel| {
        (0..4).fold(128, |sum, tap| sum + u16::from(pixels[tap][channel]) * weights[tap]) >> 8
    })
}

/// The same across several lines of levels.
pub fn weigh_lines<const COUNT: usize>(lines: [&[u16; BLOCK]; COUNT], weights: [u16; COUNT]) -> [u8; BLOCK] {
    std::array::from_fn(|index| ((0..COUNT).fold(128, |sum, tap| sum + lines[tap][index] * weights[tap]) >> 8) as u8)
}
