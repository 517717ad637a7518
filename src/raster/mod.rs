//! Replays a recipe on pixels as ReactOS Paint does, without ever holding Paint's canvases.
//!
//! A replay is a stack of layers. Each can say which rectangle of its input a rectangle of its
//! output needs, so the result is pulled through the stack one cache-sized tile at a time.

mod bitmap;
mod crop;
mod layer;
mod quad;
mod replay;
pub mod sample;
mod shrink;
mod shuffle;
mod stack;
pub mod survey;
#[cfg(test)]
pub mod tests;
pub mod tilt;
mod trace;
mod true_turn;
mod warp;

pub use bitmap::{Bitmap, CLEAR, Pixel, Rect, WHITE, is_black_or_white, is_grey};
pub use replay::{Extent, Replay};
pub use stack::CanvasTooLarge;
pub use true_turn::TrueTurn;
pub use warp::Filter;
