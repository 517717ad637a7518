//! How a recipe's result will look, estimated from its steps alone. Tests hold both figures to the replayed chart.

use crate::recipe::{Axis, Matrix, Step, tangent};

/// From here up, small text looks clean at 200%. It leaves room for the estimate's error above 25 dB.
pub const CLEAN_DB: f64 = 25.4;
/// Below this, uneven strokes show more than blur does.
const SOFT_DB: f64 = 21.5;
/// Given to a result that is the picture itself.
const PERFECT_DB: f64 = 99.0;
/// Grain under which steps show only here and there, and over which letters break up.
const SLIGHT_GRAIN_PX: f64 = 0.25;
const HEAVY_GRAIN_PX: f64 = 0.72;

/// The variance, in square pixels, of rounding to a whole pixel and of spreading over one.
const PIXEL_VARIANCE: f64 = 1.0 / 12.0;
// Fitted to the chart, over every method's recipes at 31 angles and two sizes.
const JITTER_ERROR: f64 = 0.053;
const BLUR_ERROR: f64 = 0.0164;
/// Enlarging by a whole factor misplaces nothing, but its blocks still meet the later shrink unevenly.
const WHOLE_FACTOR_JITTER: f64 = 0.2;
const STAIR_SMOOTHING: f64 = 20.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Look {
    /// The PSNR of small text against an ideal warp by the same map.
    pub likeness_db: f64,
    /// The RMS distance by which rounding parts neighbouring pixels.
    pub grain_px: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grade {
    Clean,
    Soft,
    SlightlyGrainy,
    Grainy,
    VeryGrainy,
}

impl Look {
    /// `blends` is whether the editor averages when it shrinks.
    pub fn of(steps: &[Step], blends: bool) -> Self {
        Self { likeness_db: likeness(steps, blends), grain_px: grain(steps) }
    }

    pub fn grade(self) -> Grade {
        match (self.likeness_db, self.grain_px) {
            (CLEAN_DB.., _) => Grade::Clean,
            (SOFT_DB.., _) => Grade::Soft,
            (_, ..SLIGHT_GRAIN_PX) => Grade::SlightlyGrainy,
            (_, ..HEAVY_GRAIN_PX) => Grade::Grainy,
            _ => Grade::VeryGrainy,
        }
    }
}

/// Each step either misplaces pixels (jitter) or spreads them (blur). Both are added up in pixels of the result.
pub fn likeness(steps: &[Step], blends: bool) -> f64 {
    let (mut jitter, mut blur) = (0.0, 0.0);
    let mut to_result = Matrix::IDENTITY;
    for step in steps.iter().rev() {
        let Matrix { a, b, c, d } = to_result;
        let variances = [(a * a + c * c) * PIXEL_VARIANCE, (b * b + d * d) * PIXEL_VARIANCE];
        match *step {
            Step::Skew(_, 0 | 45 | -45) | Step::Turn(_) => {}
            Step::Skew(axis, degrees) => {
                let (along, across) = (variances[axis as usize], variances[axis.other() as usize]);
                // A later shrink across the stairs turns them into blur, the more so the closer they stand.
                let stairs_per_line = (tangent(degrees) - tangent(degrees).round()).abs();
                let lines_averaged = if blends { (PIXEL_VARIANCE / across - 1.0).max(0.0) } else { 0.0 };
                let left = 1.0 / (1.0 + STAIR_SMOOTHING * stairs_per_line.powi(2) * lines_averaged);
                jitter += along * left;
                blur += along * (1.0 - left);
            }
            Step::Resize(across, down) => {
                for (percent, variance) in [across, down].into_iter().zip(variances) {
                    let squared = (f64::from(percent) / 100.0).powi(2);
                    match percent {
                        100 => {}
                        ..100 if blends => blur += variance * (1.0 + squared),
                        ..100 => jitter += variance,
                        _ => {
                            blur += variance * (squared - 1.0);
                            jitter += variance * if percent % 100 == 0 { WHOLE_FACTOR_JITTER } else { 1.0 };
                        }
                    }
                }
            }
        }
        to_result = step.matrix().then(to_result);
    }
    (-10.0 * (JITTER_ERROR * jitter + BLUR_ERROR * blur * blur).log10()).min(PERFECT_DB)
}

pub fn grain(steps: &[Step]) -> f64 {
    // The same skew twice in a row rounds the same way twice.
    let runs: Vec<&[Step]> = steps.chunk_by(|one, other| matches!(one, Step::Skew(..)) && one == other).collect();
    let matrix = Matrix::of(steps);
    let parting = |neighbour: (f64, f64)| mean_square_miss(&runs, neighbour, matrix.apply(neighbour));
    ((parting((1.0, 0.0)) + parting((0.0, 1.0))) / 2.0).sqrt()
}

/// What one skew adds to the square of the grain if it is the first. Later ones add about as much.
pub fn grain_squared_of(tangent: f64) -> f64 {
    let fraction = tangent.abs().fract();
    fraction * (1.0 - fraction) / 2.0
}

/// Follows the gap between two pixels through both outcomes of every rounding.
fn mean_square_miss(runs: &[&[Step]], (x, y): (f64, f64), ideal: (f64, f64)) -> f64 {
    let [run, later @ ..] = runs else { return (x - ideal.0).powi(2) + (y - ideal.1).powi(2) };
    let rounded = |exact: f64, then: &dyn Fn(f64) -> f64| match exact - exact.floor() {
        0.0 => then(exact),
        up => (1.0 - up) * then(exact.floor()) + up * then(exact.ceil()),
    };
    let resized = |gap: f64, percent: u16, then: &dyn Fn(f64) -> f64| {
        let exact = gap * f64::from(percent) / 100.0;
        if percent > 100 { rounded(exact, then) } else { then(exact) }
    };
    let go_on = |gap: (f64, f64)| mean_square_miss(later, gap, ideal);
    let times = run.len() as f64;
    match run[0] {
        Step::Skew(Axis::Horizontal, degrees) => rounded(y * tangent(degrees), &|by| go_on((x + times * by, y))),
        Step::Skew(Axis::Vertical, degrees) => rounded(x * tangent(degrees), &|by| go_on((x, y + times * by))),
        Step::Resize(across, down) => resized(x, across, &|x| resized(y, down, &|y| go_on((x, y)))),
        turn @ Step::Turn(_) => go_on(turn.matrix().apply((x, y))),
    }
}
