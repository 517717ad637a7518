//! The kinds of turn that a drawing is treated differently for.

use crate::recipe::Matrix;

/// Under this sine from a quarter turn, about 6°, a turn is slight.
const SLIGHT_SINE: f64 = 0.1;
/// Past this factor, pixels are made square on the way.
const LEAST_STRETCH: f64 = 1.01;

#[derive(Clone, Copy, PartialEq)]
pub enum Course {
    /// A quarter turn, which only moves pixels.
    Exact,
    /// Near a quarter turn, where square corners can stay square.
    Slight,
    Steep,
    /// A fax's thin lines must thicken with the rest.
    Stretched,
}

impl Course {
    pub fn of(matrix: Matrix) -> Self {
        let Matrix { a, b, c, d } = matrix;
        let (most_stretch, _) = matrix.stretches();
        if most_stretch >= LEAST_STRETCH {
            Self::Stretched
        } else if [a, b, c, d].iter().all(|entry| entry.fract() == 0.0) {
            Self::Exact
        } else if a.abs().min(b.abs()) < SLIGHT_SINE {
            Self::Slight
        } else {
            Self::Steep
        }
    }

    /// Whether thin pixels are picked like all others. Otherwise they only show where they are drawn afresh.
    pub fn picks_thin_pixels(self) -> bool {
        matches!(self, Self::Exact | Self::Stretched)
    }
}
