//! With WebAssembly vectors. They are quick only inside functions that enable `simd128`.

use super::{Block, PAIR_WEIGHT_BITS};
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

/// Two neighbouring pixels as 16-bit levels, channel by channel, which one dot product weighs and adds.
#[derive(Clone, Copy)]
pub struct Pair(v128);

impl Pair {
    #[inline(always)]
    pub fn new(pixels: [Pixel; 2]) -> Self {
        let both = u64x2_splat(bytemuck::cast(pixels));
        // A lane that is asked for by −1 becomes zero.
        Self(i8x16_swizzle(both, i8x16(0, -1, 4, -1, 1, -1, 5, -1, 2, -1, 6, -1, 3, -1, 7, -1)))
    }

    /// Each pixel of one block with the one below it.
    #[inline(always)]
    pub fn of_blocks(upper: &Block, lower: &Block) -> [Self; 4] {
        let (upper, lower) = (bytemuck::cast(*upper), bytemuck::cast(*lower));
        let left = i8x16_shuffle::<0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23>(upper, lower);
        let right = i8x16_shuffle::<8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31>(upper, lower);
        [
            Self(u16x8_extend_low_u8x16(left)),
            Self(u16x8_extend_high_u8x16(left)),
            Self(u16x8_extend_low_u8x16(right)),
            Self(u16x8_extend_high_u8x16(right)),
        ]
    }
}

/// Four weighted sums of pairs. Weights may be negative.
pub struct PairSums([v128; 4]);

impl PairSums {
    #[inline(always)]
    pub fn new() -> Self {
        Self([i32x4_splat(1 << (PAIR_WEIGHT_BITS - 1)); 4])
    }

    #[inline(always)]
    pub fn add(&mut self, pairs: &[Pair; 4], weights: [i16; 2]) {
        let weights = i32x4_splat(bytemuck::cast(weights));
        for (sum, pair) in self.0.iter_mut().zip(pairs) {
            *sum = i32x4_add(*sum, i32x4_dot_i16x8(pair.0, weights));
        }
    }

    /// Rounded, and held to 0..=255.
    #[inline(always)]
    pub fn to_block(&self) -> Block {
        let whole = |index: usize| i32x4_shr(self.0[index], PAIR_WEIGHT_BITS);
        let (low, high) = (i16x8_narrow_i32x4(whole(0), whole(1)), i16x8_narrow_i32x4(whole(2), whole(3)));
        bytemuck::cast(u8x16_narrow_i16x8(low, high))
    }
}
