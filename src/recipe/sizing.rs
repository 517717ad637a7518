//! How a canvas's sides are rounded to whole pixels, which differs between editors.

use super::{Axis, Step, Turn, skew_shift};
use crate::size::Size;

#[derive(Debug)]
pub struct Sizing {
    /// A side after a skew along it, from that side, the other side and the degrees.
    pub skewed: fn(u32, u32, i8) -> u32,
    /// A side after a resize, from that side and the percentage.
    pub resized: fn(u32, u16) -> u32,
}

impl Sizing {
    /// As ReactOS Paint does it, and as the planner assumes.
    pub const FLOOR: Self = Self {
        skewed: |side, other, degrees| side.saturating_add(skew_shift(other, degrees)),
        resized: |side, percent| (u64::from(side) * u64::from(percent) / 100).try_into().unwrap_or(u32::MAX),
    };

    /// A side too long to count stays at `u32::MAX`.
    pub fn canvas_after(&self, step: Step, canvas: Size) -> Size {
        let Size { width, height } = canvas;
        match step {
            Step::Skew(Axis::Horizontal, degrees) => Size::new((self.skewed)(width, height, degrees), height),
            Step::Skew(Axis::Vertical, degrees) => Size::new(width, (self.skewed)(height, width, degrees)),
            Step::Resize(across, down) => {
                Size::new((self.resized)(width, across).max(1), (self.resized)(height, down).max(1))
            }
            Step::Turn(Turn::Half) => canvas,
            Step::Turn(_) => canvas.transposed(),
        }
    }
}
