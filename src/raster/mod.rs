//! Replays a recipe on pixels as ReactOS Paint does, without ever holding Paint's canvases.
//!
//! A replay is a stack of layers. Each can say which rectangle of its input a rectangle of its
//! output needs, so the result is pulled through the stack one cache-sized tile at a time.

mod bitmap;
mod crop;
mod layer;
mod replay;
pub mod sample;
mod shrink;
mod shuffle;
#[cfg(test)]
pub mod tests;
mod trace;
mod true_turn;

pub use bitmap::{Bitmap, CLEAR, Pixel, Rect, WHITE};
pub use replay::{Extent, Replay};
