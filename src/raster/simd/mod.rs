//! Several numbers worked on at once: a pixel's channels, a filter's weights, or a stretch of a row.
//!
//! Browsers get SIMD. Its scalar twin serves native builds, and `tests/simd_twins.rs` runs the same cases on both.

#[cfg(not(target_arch = "wasm32"))]
mod scalar;
#[cfg(target_arch = "wasm32")]
mod wasm;

#[cfg(not(target_arch = "wasm32"))]
pub use scalar::{Packer, Pairs, Quad, Sums, transposed};
#[cfg(target_arch = "wasm32")]
pub use wasm::{Packer, Pairs, Quad, Sums, transposed};

use super::Pixel;

/// The pixels that are weighed at once.
pub type Block = [Pixel; 4];

/// The weights of `Pairs` have this many bits of fraction.
pub const WEIGHT_BITS: u32 = 14;
/// And their levels this many. A level is held as `level − 128 + ½`. Weights add up to one, so a sum holds that half
/// too, and dropping its fraction rounds it.
pub const LEVEL_BITS: u32 = 8;

/// The channels that are weighed. An opaque picture's alpha needs no work.
pub const RGB: usize = 3;
pub const RGBA: usize = 4;
