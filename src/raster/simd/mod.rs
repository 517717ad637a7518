//! Four floats that are worked on at once: a pixel's channels, or a filter's weights.
//!
//! Browsers get SIMD. Its scalar twin serves native builds, and browser tests hold the two to the same pixels.

#[cfg(not(target_arch = "wasm32"))]
mod scalar;
#[cfg(target_arch = "wasm32")]
mod wasm;

#[cfg(not(target_arch = "wasm32"))]
pub use scalar::Quad;
#[cfg(target_arch = "wasm32")]
pub use wasm::Quad;
