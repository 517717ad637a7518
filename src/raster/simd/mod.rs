//! Several numbers worked on at once: a pixel's channels, a filter's weights, or a stretch of a row.
//!
//! Browsers get SIMD. Its scalar twin serves native builds, and browser tests hold the two to the same pixels.

#[cfg(not(target_arch = "wasm32"))]
mod scalar;
#[cfg(target_arch = "wasm32")]
mod wasm;

#[cfg(not(target_arch = "wasm32"))]
pub use scalar::{PairSums, Pairs, Quad, transposed, weigh_blocks};
#[cfg(target_arch = "wasm32")]
pub use wasm::{PairSums, Pairs, Quad, transposed, weigh_blocks};

/// The pixels that are weighed at once.
pub type Block = [super::Pixel; 4];

/// The weights of `Pairs` have this many bits of fraction.
pub const PAIR_WEIGHT_BITS: u32 = 14;

/// The channels that are weighed. An opaque picture's alpha needs no work.
pub const RGB: usize = 3;
pub const RGBA: usize = 4;
