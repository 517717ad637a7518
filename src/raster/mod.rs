//! Pictures in memory, and what can be made of them.

mod bitmap;
mod layer;
mod replay;
pub mod sample;
mod simd;
pub mod survey;
mod turn;

pub use bitmap::{Bitmap, CLEAR, Pixel, Rect, WHITE, is_black_or_white, is_grey};
pub use replay::{CanvasTooLarge, Extent, Replay};
pub use turn::{Filter, TrueTurn};
