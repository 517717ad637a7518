//! Pictures in memory, and what can be made of them.
//!
//! `pixel`, `rect`, `bitmap` and `layer` are the ground. `replay` stands on them, and `turn` on all five.

mod bitmap;
mod layer;
mod pixel;
mod rect;
mod replay;
pub mod sample;
mod simd;
pub mod survey;
mod turn;

pub use bitmap::Bitmap;
pub use pixel::{BLACK, CLEAR, Pixel, WHITE, flatten, is_black_or_white, is_grey, lightness, premultiplied};
pub use rect::Rect;
pub use replay::{CanvasTooLarge, Extent, Replay};
#[cfg(test)]
pub use turn::{Filter, warped};
pub use turn::{TrueTurn, draft};
