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

/// Rows become columns.
pub fn transposed(rows: [Block; 4]) -> [Block; 4] {
    std::array::from_fn(|column| rows.map(|row| row[column]))
}

/// One channel of four pairs of pixels, ready to be weighed together.
#[derive(Clone, Copy)]
pub struct Pairs([[u8; 2]; 4]);

impl Pairs {
    pub const ZERO: Self = Self([[0; 2]; 4]);

    /// Each pixel of one block with its fellow in the other, for the first `CHANNELS` channels.
    pub fn of_blocks<const CHANNELS: usize>(one: Block, other: Block) -> [Self; CHANNELS] {
        std::array::from_fn(|channel| Self(std::array::from_fn(|place| [one[place][channel], other[place][channel]])))
    }
}

/// Four weighted sums of pairs, channel by channel. Weights may be negative.
pub struct PairSums<const CHANNELS: usize>([[i32; 4]; CHANNELS]);

impl<const CHANNELS: usize> PairSums<CHANNELS> {
    pub fn new() -> Self {
        Self([[1 << (PAIR_WEIGHT_BITS - 1); 4]; CHANNELS])
    }

    pub fn add(&mut self, channels: &[Pairs; CHANNELS], weights: [i16; 2]) {
        let [first_weight, second_weight] = weights.map(i32::from);
        for (sums, Pairs(pairs)) in self.0.iter_mut().zip(channels) {
            for (sum, [first, second]) in sums.iter_mut().zip(pairs) {
                *sum += first_weight * i32::from(*first) + second_weight * i32::from(*second);
            }
        }
    }

    /// Rounded, and held to 0..=255. With three channels, it is opaque.
    pub fn to_block(&self) -> Block {
        let mut block = [[255; 4]; 4];
        for (channel, sums) in self.0.iter().enumerate() {
            for (pixel, sum) in block.iter_mut().zip(sums) {
                pixel[channel] = (sum >> PAIR_WEIGHT_BITS).clamp(0, 255) as u8;
            }
        }
        block
    }
}
