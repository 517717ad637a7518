//! How an editor rounds to whole pixels: its canvas's sides, and how far a skew slides each line.

use super::{Axis, Step, Turn, tangent};
use crate::size::Size;

#[derive(Debug)]
pub struct Sizing {
    /// A side after a skew along it, from that side, the other side and the degrees.
    pub skewed: fn(u32, u32, i8) -> u32,
    /// A side after a resize, from that side and the percentage.
    pub resized: fn(u32, u16) -> u32,
    pub slide: fn(Skew) -> Slide,
    /// How far a resize carries a colour, in pixels of the coarser canvas.
    pub resize_reach_px: f64,
}

/// A skew of one canvas.
#[derive(Clone, Copy)]
pub struct Skew {
    pub axis: Axis,
    pub degrees: i8,
    /// The rows or columns that it slides.
    pub lines: f64,
    /// The pixels that it adds to the canvas.
    pub growth: f64,
}

/// Line `n`, counted from the top or the left, moves right or down by `⌊start + n·slope⌋`.
#[derive(Clone, Copy)]
pub struct Slide {
    start: f64,
    pub slope: f64,
}

impl Slide {
    /// Keeps a whole number whole whatever the last bits of a float say.
    const NOISE: f64 = 1e-9;

    pub fn offset(self, line: u32) -> i32 {
        (self.start + f64::from(line) * self.slope + Self::NOISE) as i32
    }

    /// The offset at a distance from the top or the left, with the rounding replaced by its average.
    pub fn mean_offset(self, distance: f64) -> f64 {
        let first = if self.slope.fract() == 0.0 { self.offset(0).into() } else { self.start - 0.5 };
        first + (distance - 0.5) * self.slope
    }
}

impl Sizing {
    /// As ReactOS Paint does it.
    pub const FLOOR: Self = Self {
        skewed: |side, other, degrees| side.saturating_add((f64::from(other) * tangent(degrees).abs()) as u32),
        resized: |side, percent| (u64::from(side) * u64::from(percent) / 100).try_into().unwrap_or(u32::MAX),
        slide: |Skew { degrees, growth, .. }| Slide {
            start: if degrees > 0 { growth + 1.0 - 2.0 * Slide::NOISE } else { 0.0 },
            slope: -tangent(degrees),
        },
        resize_reach_px: 1.5,
    };

    /// As Windows 10's Paint was recorded to do it.
    pub const WINDOWS: Self = Self {
        skewed: |side, other, degrees| side.saturating_add((f64::from(other) * tangent(degrees).abs()).round() as u32),
        resized: |side, percent| {
            let side = i64::from(side);
            (side + side * (i64::from(percent) - 100) / 100).try_into().unwrap_or(u32::MAX)
        },
        slide: |Skew { axis, degrees, lines, growth }| {
            // Rows slide by the tangent, but columns share out the canvas's growth.
            let (least, slope) = match axis {
                Axis::Horizontal => (0.5, tangent(degrees).abs()),
                Axis::Vertical => (0.5 * growth / lines, growth / lines),
            };
            match degrees > 0 {
                true => Slide { start: least + (lines - 1.0) * slope, slope: -slope },
                false => Slide { start: least, slope },
            }
        },
        ..Self::FLOOR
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

    pub fn slide_on(&self, canvas: Size, axis: Axis, degrees: i8) -> Slide {
        let (side, lines) =
            if axis == Axis::Horizontal { (canvas.width, canvas.height) } else { (canvas.height, canvas.width) };
        let growth = (self.skewed)(side, lines, degrees) - side;
        (self.slide)(Skew { axis, degrees, lines: lines.into(), growth: growth.into() })
    }
}
