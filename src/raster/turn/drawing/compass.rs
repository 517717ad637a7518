//! The eight directions from a pixel to its neighbours, and sets of them.
//!
//! ```text
//! UpLeft    Up    UpRight
//! Left      ·     Right
//! DownLeft  Down  DownRight
//! ```

use std::ops::{BitAnd, BitOr, Not};

/// In clockwise order.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Bearing {
    Right,
    DownRight,
    Down,
    DownLeft,
    Left,
    UpLeft,
    Up,
    UpRight,
}

use Bearing::*;

impl Bearing {
    pub const ALL: [Self; 8] = [Right, DownRight, Down, DownLeft, Left, UpLeft, Up, UpRight];
    /// Towards the neighbours that share a side with the pixel, which are those that Fill reaches.
    pub const SIDES: [Self; 4] = [Right, Down, Left, Up];

    /// Columns to the right, and rows down.
    #[inline(always)]
    pub fn offset(self) -> (i32, i32) {
        match self {
            Right => (1, 0),
            DownRight => (1, 1),
            Down => (0, 1),
            DownLeft => (-1, 1),
            Left => (-1, 0),
            UpLeft => (-1, -1),
            Up => (0, -1),
            UpRight => (1, -1),
        }
    }

    /// By this many eighths of a turn clockwise.
    #[inline(always)]
    pub fn turned(self, eighths: i32) -> Self {
        Self::ALL[(self as i32 + eighths).rem_euclid(8) as usize]
    }

    pub fn opposite(self) -> Self {
        self.turned(4)
    }

    /// Whether the two are an eighth of a turn short of opposite, as where a line takes one stair.
    pub fn bends_slightly_from(self, other: Self) -> bool {
        self == other.opposite().turned(1) || self == other.opposite().turned(-1)
    }

    pub fn is_side(self) -> bool {
        Directions::SIDES.contains(self)
    }

    /// Whether the neighbour comes later in reading order.
    pub fn leads_on(self) -> bool {
        self < Left
    }
}

/// One bit for each direction.
#[derive(Clone, Copy, PartialEq)]
pub struct Directions(u8);

impl Directions {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self(u8::MAX);
    pub const SIDES: Self = Self(0b0101_0101);
    pub const CORNERS: Self = Self(0b1010_1010);

    #[inline(always)]
    pub fn of(direction: Bearing) -> Self {
        Self(1 << direction as u8)
    }

    /// From a yes or no for each direction, in clockwise order.
    #[inline(always)]
    pub fn from_ring(ring: [bool; 8]) -> Self {
        Self((0..8).fold(0, |bits, place| bits | u8::from(ring[place]) << place))
    }

    #[inline(always)]
    pub fn contains(self, direction: Bearing) -> bool {
        self & Self::of(direction) != Self::NONE
    }

    pub fn count(self) -> u32 {
        self.0.count_ones()
    }

    /// The directions that, turned clockwise by this many eighths, are in this set.
    #[inline(always)]
    pub fn seen_at(self, eighths: i32) -> Self {
        Self(self.0.rotate_right(eighths.rem_euclid(8) as u32))
    }

    /// In clockwise order.
    #[inline(always)]
    pub fn iter(self) -> impl Iterator<Item = Bearing> {
        let mut bits = self.0;
        std::iter::from_fn(move || {
            let lowest = Bearing::ALL.get(bits.trailing_zeros() as usize)?;
            bits &= bits - 1;
            Some(*lowest)
        })
    }
}

impl BitAnd for Directions {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for Directions {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Not for Directions {
    type Output = Self;

    fn not(self) -> Self {
        Self(!self.0)
    }
}
