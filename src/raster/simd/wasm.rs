//! With WebAssembly vectors. They are quick only inside functions that enable `simd128`.

use super::{Block, PAIR_WEIGHT_BITS, RGBA};
use crate::raster::Pixel;
use std::{
    arch::wasm32::*,
    ops::{Add, Mul},
};

/// Adding 1.5 × 2²³ leaves the rounded value in the low bits, faster than a checked conversion.
const ROUNDER: f32 = 12_582_912.0;

#[derive(Clone, Copy)]
pub struct Quad(v128);

impl Quad {
    #[inline(always)]
    pub fn new([first, second, third, fourth]: [f32; 4]) -> Self {
        Self(f32x4(first, second, third, fourth))
    }

    #[inline(always)]
    pub fn splat(value: f32) -> Self {
        Self(f32x4_splat(value))
    }

    #[inline(always)]
    pub fn of_pixels(pixels: [Pixel; 4]) -> [Self; 4] {
        let low = u16x8_extend_low_u8x16(bytes(pixels));
        let high = u16x8_extend_high_u8x16(bytes(pixels));
        [
            Self(f32x4_convert_i32x4(u32x4_extend_low_u16x8(low))),
            Self(f32x4_convert_i32x4(u32x4_extend_high_u16x8(low))),
            Self(f32x4_convert_i32x4(u32x4_extend_low_u16x8(high))),
            Self(f32x4_convert_i32x4(u32x4_extend_high_u16x8(high))),
        ]
    }

    /// Each channel's least and greatest value.
    #[inline(always)]
    pub fn range_of(block: [[Pixel; 4]; 4]) -> (Self, Self) {
        let a = bytes(block[0]);
        let b = bytes(block[1]);
        let c = bytes(block[2]);
        let d = bytes(block[3]);
        let least = u8x16_min(u8x16_min(a, b), u8x16_min(c, d));
        let least = u8x16_min(least, i32x4_shuffle::<2, 3, 0, 1>(least, least));
        let least = u8x16_min(least, i32x4_shuffle::<1, 0, 3, 2>(least, least));
        let most = u8x16_max(u8x16_max(a, b), u8x16_max(c, d));
        let most = u8x16_max(most, i32x4_shuffle::<2, 3, 0, 1>(most, most));
        let most = u8x16_max(most, i32x4_shuffle::<1, 0, 3, 2>(most, most));
        (
            Self(f32x4_convert_i32x4(u32x4_extend_low_u16x8(u16x8_extend_low_u8x16(least)))),
            Self(f32x4_convert_i32x4(u32x4_extend_low_u16x8(u16x8_extend_low_u8x16(most)))),
        )
    }

    /// Rounded, and held to 0..=255.
    #[inline(always)]
    pub fn to_pixel(self) -> Pixel {
        let whole = i32x4_sub(f32x4_add(self.0, f32x4_splat(ROUNDER)), f32x4_splat(ROUNDER));
        let shorts = i16x8_narrow_i32x4(whole, whole);
        u32x4_extract_lane::<0>(u8x16_narrow_i16x8(shorts, shorts)).to_le_bytes()
    }

    /// The same, for values that are known to round to 0..=255.
    #[inline(always)]
    pub fn to_block(quads: [Self; 4]) -> Block {
        let whole = |index: usize| v128_and(f32x4_add(quads[index].0, f32x4_splat(ROUNDER)), u32x4_splat(255));
        let low = u16x8_narrow_i32x4(whole(0), whole(1));
        let high = u16x8_narrow_i32x4(whole(2), whole(3));
        bytemuck::cast(u8x16_narrow_i16x8(low, high))
    }

    /// One of the four, in all places.
    #[inline(always)]
    pub fn spread<const INDEX: usize>(self) -> Self {
        Self(i32x4_shuffle::<INDEX, INDEX, INDEX, INDEX>(self.0, self.0))
    }

    #[inline(always)]
    pub fn last(self) -> f32 {
        f32x4_extract_lane::<3>(self.0)
    }

    #[inline(always)]
    pub fn min(self, other: Self) -> Self {
        Self(f32x4_pmin(self.0, other.0))
    }

    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        Self(f32x4_pmax(self.0, other.0))
    }
}

#[inline(always)]
fn bytes([a, b, c, d]: [Pixel; 4]) -> v128 {
    u32x4(u32::from_le_bytes(a), u32::from_le_bytes(b), u32::from_le_bytes(c), u32::from_le_bytes(d))
}

impl Add for Quad {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(f32x4_add(self.0, other.0))
    }
}

impl Mul for Quad {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self(f32x4_mul(self.0, other.0))
    }
}

/// Their mean, level by level, by weights that add up to 256.
#[inline(always)]
pub fn weigh_blocks<const COUNT: usize>(blocks: [&Block; COUNT], weights: &[u16; 4]) -> Block {
    let (mut low, mut high) = (u16x8_splat(128), u16x8_splat(128));
    for (block, weight) in blocks.into_iter().zip(weights) {
        let levels = bytemuck::cast(*block);
        let weight = u16x8_splat(*weight);
        low = u16x8_add(low, u16x8_mul(u16x8_extend_low_u8x16(levels), weight));
        high = u16x8_add(high, u16x8_mul(u16x8_extend_high_u8x16(levels), weight));
    }
    bytemuck::cast(u8x16_narrow_i16x8(u16x8_shr(low, 8), u16x8_shr(high, 8)))
}

/// Rows become columns.
#[inline(always)]
pub fn transposed(rows: [Block; 4]) -> [Block; 4] {
    let [first, second, third, fourth]: [v128; 4] = bytemuck::cast(rows);
    let upper_left = i32x4_shuffle::<0, 4, 1, 5>(first, second);
    let upper_right = i32x4_shuffle::<2, 6, 3, 7>(first, second);
    let lower_left = i32x4_shuffle::<0, 4, 1, 5>(third, fourth);
    let lower_right = i32x4_shuffle::<2, 6, 3, 7>(third, fourth);
    bytemuck::cast([
        i64x2_shuffle::<0, 2>(upper_left, lower_left),
        i64x2_shuffle::<1, 3>(upper_left, lower_left),
        i64x2_shuffle::<0, 2>(upper_right, lower_right),
        i64x2_shuffle::<1, 3>(upper_right, lower_right),
    ])
}

/// One channel of four pairs of pixels, as 16-bit levels, which one dot product weighs and adds.
#[derive(Clone, Copy)]
pub struct Pairs(v128);

impl Pairs {
    pub const ZERO: Self = Self(u64x2(0, 0));

    /// Each pixel of one block with its fellow in the other, for the first `CHANNELS` channels.
    #[inline(always)]
    pub fn of_blocks<const CHANNELS: usize>(one: Block, other: Block) -> [Self; CHANNELS] {
        let [one, other] = [one, other].map(bytemuck::cast);
        let red_green = joined_halves(one, u32x4_shl(other, 16));
        let blue_alpha = joined_halves(u32x4_shr(one, 16), other);
        let low = |two: v128| v128_and(two, u16x8_splat(255));
        let channels = [low(red_green), u16x8_shr(red_green, 8), low(blue_alpha), u16x8_shr(blue_alpha, 8)];
        std::array::from_fn(|channel| Self(channels[channel]))
    }
}

/// Four weighted sums of pairs, channel by channel. Weights may be negative.
pub struct PairSums<const CHANNELS: usize>([v128; CHANNELS]);

impl<const CHANNELS: usize> PairSums<CHANNELS> {
    #[inline(always)]
    pub fn new() -> Self {
        Self([i32x4_splat(1 << (PAIR_WEIGHT_BITS - 1)); CHANNELS])
    }

    #[inline(always)]
    pub fn add(&mut self, channels: &[Pairs; CHANNELS], weights: [i16; 2]) {
        let weights = i32x4_splat(bytemuck::cast(weights));
        for (sum, pairs) in self.0.iter_mut().zip(channels) {
            *sum = i32x4_add(*sum, i32x4_dot_i16x8(pairs.0, weights));
        }
    }

    /// Rounded, and held to 0..=255. With three channels, it is opaque.
    ///
    /// It uses no `narrow`: Rust 1.95 compiles that to clamps and shuffles that take as long as all the weighing.
    #[inline(always)]
    pub fn to_block(&self) -> Block {
        let in_low_half = |channel: usize| i32x4_shr(self.0[channel], PAIR_WEIGHT_BITS);
        let in_high_half = |channel: usize| i32x4_shl(self.0[channel], 16 - PAIR_WEIGHT_BITS);
        let held = |levels: v128| i16x8_min(i16x8_max(levels, i16x8_splat(0)), i16x8_splat(255));
        let alpha = if CHANNELS == RGBA { in_high_half(3) } else { i16x8_splat(255) };
        let red_blue = held(joined_halves(in_low_half(0), in_high_half(2)));
        let green_alpha = held(joined_halves(in_low_half(1), alpha));
        bytemuck::cast(v128_or(red_blue, i16x8_shl(green_alpha, 8)))
    }
}

/// Of each 32 bits, the low half of one and the high half of the other.
#[inline(always)]
fn joined_halves(low: v128, high: v128) -> v128 {
    i16x8_shuffle::<0, 9, 2, 11, 4, 13, 6, 15>(low, high)
}
