//! With plain arrays.

use super::{Block, LEVEL_BITS, Pixel, WEIGHT_BITS};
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

/// Rows become columns.
pub fn transposed(rows: [Block; 4]) -> [Block; 4] {
    std::array::from_fn(|column| rows.map(|row| row[column]))
}

/// One channel of four pairs of pixels, ready to be weighed together.
#[derive(Clone, Copy)]
pub struct Pairs([[i16; 2]; 4]);

impl Pairs {
    pub const ZERO: Self = Self([[0; 2]; 4]);
}

/// Four weighted sums, channel by channel.
#[derive(Clone, Copy)]
pub struct Sums<const CHANNELS: usize>([[i32; 4]; CHANNELS]);

impl<const CHANNELS: usize> Sums<CHANNELS> {
    pub const ZERO: Self = Self([[0; 4]; CHANNELS]);

    pub fn add(&mut self, channels: &[Pairs; CHANNELS], weights: [i16; 2]) {
        let [first_weight, second_weight] = weights.map(i32::from);
        for (sums, Pairs(pairs)) in self.0.iter_mut().zip(channels) {
            for (sum, [first, second]) in sums.iter_mut().zip(pairs) {
                *sum += first_weight * i32::from(*first) + second_weight * i32::from(*second);
            }
        }
    }

    /// Of four rows of means, the first two columns and the last two. Their fractions are kept, and rounded up.
    pub fn paired_columns(rows: [Self; 4]) -> [[Pairs; CHANNELS]; 2] {
        let level = |sum: i32| (sum >> WEIGHT_BITS) as i16 + 1;
        let pairs = |channel: usize, left: usize| rows.map(|row| [left, left + 1].map(|x| level(row.0[channel][x])));
        [0, 2].map(|left| std::array::from_fn(|channel| Pairs(pairs(channel, left))))
    }
}

/// Turns pixels into `Pairs`, and `Sums` into pixels.
#[derive(Clone, Copy)]
pub struct Packer;

impl Packer {
    pub fn new() -> Self {
        Self
    }

    /// Each pixel of one block with its fellow in the other, for the first `CHANNELS` channels.
    pub fn pairs<const CHANNELS: usize>(self, one: Block, other: Block) -> [Pairs; CHANNELS] {
        let held = |level: u8| ((i16::from(level) - 128) << LEVEL_BITS) + (1 << (LEVEL_BITS - 1));
        let pair = |channel: usize, place: usize| [held(one[place][channel]), held(other[place][channel])];
        std::array::from_fn(|channel| Pairs(std::array::from_fn(|place| pair(channel, place))))
    }

    /// Rounded, and held to 0..=255. With three channels, it is opaque.
    pub fn block<const CHANNELS: usize>(self, sums: Sums<CHANNELS>) -> Block {
        let mut block = [[255; 4]; 4];
        for (channel, sums) in sums.0.iter().enumerate() {
            for (pixel, sum) in block.iter_mut().zip(sums) {
                pixel[channel] = ((sum >> (WEIGHT_BITS + LEVEL_BITS)) + 128).clamp(0, 255) as u8;
            }
        }
        block
    }
}
