//! With plain arrays.

use super::{Block, PAIR_WEIGHT_BITS};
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

    /// The same, for values that are known to round to 0..=255.
    pub fn to_block(quads: [Self; 4]) -> Block {
        quads.map(Self::to_pixel)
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

/// Their mean, level by level, by weights that add up to 256.
pub fn weigh_blocks<const COUNT: usize>(blocks: [&Block; COUNT], weights: &[u16; 4]) -> Block {
    let mut sums = [[128; 4]; 4];
    for (block, weight) in blocks.into_iter().zip(weights) {
        for (sum, level) in sums.as_flattened_mut().iter_mut().zip(block.as_flattened()) {
            *sum += u16::from(*level) * weight;
        }
    }
    sums.map(|pixel| pixel.map(|sum: u16| (sum >> 8) as u8))
}

/// Two neighbouring pixels, ready to be weighed together.
#[derive(Clone, Copy)]
pub struct Pair([Pixel; 2]);

impl Pair {
    pub fn new(pixels: [Pixel; 2]) -> Self {
        Self(pixels)
    }

    /// Each pixel of one block with the one below it.
    pub fn of_blocks(upper: &Block, lower: &Block) -> [Self; 4] {
        std::array::from_fn(|index| Self([upper[index], lower[index]]))
    }
}

/// Four weighted sums of pairs. Weights may be negative.
pub struct PairSums([[i32; 4]; 4]);

impl PairSums {
    pub fn new() -> Self {
        Self([[1 << (PAIR_WEIGHT_BITS - 1); 4]; 4])
    }

    pub fn add(&mut self, pairs: &[Pair; 4], weights: [i16; 2]) {
        let [first_weight, second_weight] = weights.map(i32::from);
        for (sums, Pair([first, second])) in self.0.iter_mut().zip(pairs) {
            for channel in 0..4 {
                sums[channel] += first_weight * i32::from(first[channel]) + second_weight * i32::from(second[channel]);
            }
        }
    }

    /// Rounded, and held to 0..=255.
    pub fn to_block(&self) -> Block {
        self.0.map(|sums| sums.map(|sum| (sum >> PAIR_WEIGHT_BITS).clamp(0, 255) as u8))
    }
}
