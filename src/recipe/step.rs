//! One thing that Paint can do to a picture.

use super::{Matrix, Sizing};
use crate::size::Size;
use serde::{Deserialize, Serialize};
use std::sync::LazyLock;

pub const MAX_SKEW_DEGREES: i8 = 89;
pub const MAX_RESIZE_PERCENT: u16 = 500;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Axis {
    Horizontal,
    Vertical,
}

impl Axis {
    pub fn other(self) -> Self {
        match self {
            Self::Horizontal => Self::Vertical,
            Self::Vertical => Self::Horizontal,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Turn {
    Right,
    Half,
    Left,
}

impl Turn {
    /// `None` for whole turns.
    pub fn from_quarters(clockwise: i32) -> Option<Self> {
        [None, Some(Self::Right), Some(Self::Half), Some(Self::Left)][clockwise.rem_euclid(4) as usize]
    }

    pub fn degrees_clockwise(self) -> u16 {
        match self {
            Self::Right => 90,
            Self::Half => 180,
            Self::Left => 270,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Step {
    /// Whole degrees, with Paint's signs.
    Skew(Axis, i8),
    /// Horizontal and vertical percentages.
    Resize(u16, u16),
    Turn(Turn),
}

impl Step {
    pub fn does_nothing(self) -> bool {
        matches!(self, Self::Skew(_, 0) | Self::Resize(100, 100))
    }

    pub fn matrix(self) -> Matrix {
        match self {
            Self::Skew(axis, degrees) => Matrix::IDENTITY.then_shear(axis, tangent(degrees)),
            Self::Resize(across, down) => Matrix::new(f64::from(across) / 100.0, 0.0, 0.0, f64::from(down) / 100.0),
            Self::Turn(turn) => Matrix::rotation(turn.degrees_clockwise().into()),
        }
    }

    pub fn canvas_after(self, canvas: Size) -> Size {
        Sizing::FLOOR.canvas_after(self, canvas)
    }

    /// When Paint gets to this step within one dialog. Turns are not in the dialog.
    pub fn place_in_dialog(self) -> Option<u8> {
        match self {
            Self::Resize(..) => Some(0),
            Self::Skew(Axis::Horizontal, _) => Some(1),
            Self::Skew(Axis::Vertical, _) => Some(2),
            Self::Turn(_) => None,
        }
    }

    /// The step as seen in a mirror: it turns the other way.
    pub fn mirrored(self) -> Self {
        match self {
            Self::Skew(axis, degrees) => Self::Skew(axis, -degrees),
            Self::Turn(Turn::Right) => Self::Turn(Turn::Left),
            Self::Turn(Turn::Left) => Self::Turn(Turn::Right),
            Self::Turn(Turn::Half) | Self::Resize(..) => self,
        }
    }

    /// The step as seen lying on one's side. A recipe keeps its drift, but not its canvas.
    pub fn on_other_axis(self) -> Self {
        match self {
            Self::Skew(axis, degrees) => Self::Skew(axis.other(), -degrees),
            Self::Resize(across, down) => Self::Resize(down, across),
            Self::Turn(_) => self,
        }
    }
}

static TANGENTS: LazyLock<[f64; MAX_SKEW_DEGREES as usize + 1]> = LazyLock::new(|| {
    std::array::from_fn(|degrees| if degrees == 45 { 1.0 } else { (degrees as f64).to_radians().tan() })
});

/// The tangent of a whole number of degrees, exactly 1 at 45°.
pub fn tangent(degrees: i8) -> f64 {
    TANGENTS[usize::from(degrees.unsigned_abs())].copysign(degrees.into())
}

/// The skew that Paint accepts whose tangent is nearest to this one.
pub fn nearest_skew(tangent: f64) -> i8 {
    static HALFWAYS: LazyLock<Vec<f64>> =
        LazyLock::new(|| TANGENTS.windows(2).map(|pair| pair[0].midpoint(pair[1])).collect());
    let degrees = HALFWAYS.partition_point(|halfway| *halfway < tangent.abs()) as i8;
    if tangent < 0.0 { -degrees } else { degrees }
}
