//! With WebAssembly vectors. They are quick only inside functions that enable `simd128`.
//!
//! Levels are centred on zero before they are narrowed to bytes. Rust 1.95 compiles a signed narrowing to one
//! instruction, but an unsigned one to clamps and shuffles that take as long as the work before them.

use super::{Block, LEVEL_BITS, Pixel, RGBA, WEIGHT_BITS};
use std::{
    arch::wasm32::*,
    hint::black_box,
    ops::{Add, Mul},
};

/// Adding 1.5 × 2²³ leaves the rounded value in the low bits, faster than a checked conversion.
const ROUNDER: f32 = 12_582_912.0;
/// Flipping these turns four levels into centred ones, and back.
const SIGN_BITS: u32 = 0x8080_8080;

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
        let centred = i32x4_sub(f32x4_add(self.0, f32x4_splat(ROUNDER)), f32x4_splat(ROUNDER + 128.0));
        let shorts = i16x8_narrow_i32x4(centred, centred);
        (u32x4_extract_lane::<0>(i8x16_narrow_i16x8(shorts, shorts)) ^ SIGN_BITS).to_le_bytes()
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

/// One channel of four pairs of pixels, which one dot product weighs and adds.
#[derive(Clone, Copy)]
pub struct Pairs(v128);

impl Pairs {
    pub const ZERO: Self = Self(u64x2(0, 0));
}

/// Four weighted sums, channel by channel.
#[derive(Clone, Copy)]
pub struct Sums<const CHANNELS: usize>([v128; CHANNELS]);

impl<const CHANNELS: usize> Sums<CHANNELS> {
    pub const ZERO: Self = Self([u64x2(0, 0); CHANNELS]);

    #[inline(always)]
    pub fn add(&mut self, channels: &[Pairs; CHANNELS], weights: [i16; 2]) {
        let weights = i32x4_splat(bytemuck::cast(weights));
        for (sum, pairs) in self.0.iter_mut().zip(channels) {
            *sum = i32x4_add(*sum, i32x4_dot_i16x8(pairs.0, weights));
        }
    }

    /// Of four rows of means, the first two columns and the last two. Their fractions are kept, and rounded up.
    #[inline(always)]
    pub fn paired_columns(rows: [Self; 4]) -> [[Pairs; CHANNELS]; 2] {
        let mut first_two = [Pairs::ZERO; CHANNELS];
        let mut last_two = [Pairs::ZERO; CHANNELS];
        for channel in 0..CHANNELS {
            let levels = |row: usize| i32x4_shr(rows[row].0[channel], WEIGHT_BITS);
            let upper = i16x8_add(i16x8_narrow_i32x4(levels(0), levels(1)), i16x8_splat(1));
            let lower = i16x8_add(i16x8_narrow_i32x4(levels(2), levels(3)), i16x8_splat(1));
            first_two[channel] = Pairs(i32x4_shuffle::<0, 2, 4, 6>(upper, lower));
            last_two[channel] = Pairs(i32x4_shuffle::<1, 3, 5, 7>(upper, lower));
        }
        [first_two, last_two]
    }
}

/// Turns pixels into `Pairs`, and `Sums` into pixels. Make it outside the loop.
///
/// It hides its constants from the compiler, because Chromium would build each of them anew on every turn of a loop.
#[derive(Clone, Copy)]
pub struct Packer {
    sign_bits: v128,
    high_bytes: v128,
    opaque: v128,
}

impl Packer {
    #[inline(always)]
    pub fn new() -> Self {
        *black_box(&Self {
            sign_bits: u32x4_splat(SIGN_BITS),
            high_bytes: u16x8_splat(0xff00),
            opaque: i16x8_splat(i16::MAX),
        })
    }

    /// Each pixel of one block with its fellow in the other, for the first `CHANNELS` channels.
    #[inline(always)]
    pub fn pairs<const CHANNELS: usize>(self, one: Block, other: Block) -> [Pairs; CHANNELS] {
        let [one, other] = [one, other].map(bytemuck::cast);
        let red_green = joined_halves(one, u32x4_shl(other, 16));
        let blue_alpha = joined_halves(u32x4_shr(one, 16), other);
        let first = |two: v128| u16x8_shl(two, LEVEL_BITS);
        let second = |two: v128| v128_and(two, self.high_bytes);
        let channels = [first(red_green), second(red_green), first(blue_alpha), second(blue_alpha)];
        // One sign bit centres the level, and the other adds the half.
        std::array::from_fn(|channel| Pairs(v128_xor(channels[channel], self.sign_bits)))
    }

    /// Rounded, and held to 0..=255. With three channels, it is opaque.
    #[inline(always)]
    pub fn block<const CHANNELS: usize>(self, sums: Sums<CHANNELS>) -> Block {
        let in_low_half = |channel: usize| i32x4_shr(sums.0[channel], WEIGHT_BITS + LEVEL_BITS);
        let in_high_half = |channel: usize| i32x4_shr(sums.0[channel], WEIGHT_BITS + LEVEL_BITS - 16);
        let alpha = if CHANNELS == RGBA { in_high_half(3) } else { self.opaque };
        let red_blue = joined_halves(in_low_half(0), in_high_half(2));
        let green_alpha = joined_halves(in_low_half(1), alpha);
        let first_two = i16x8_shuffle::<0, 8, 1, 9, 2, 10, 3, 11>(red_blue, green_alpha);
        let last_two = i16x8_shuffle::<4, 12, 5, 13, 6, 14, 7, 15>(red_blue, green_alpha);
        bytemuck::cast(v128_xor(i8x16_narrow_i16x8(first_two, last_two), self.sign_bits))
    }
}

/// Of each 32 bits, the low half of one and the high half of the other.
#[inline(always)]
fn joined_halves(low: v128, high: v128) -> v128 {
    i16x8_shuffle::<0, 9, 2, 11, 4, 13, 6, 15>(low, high)
}
