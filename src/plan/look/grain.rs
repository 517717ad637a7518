//! How far rounding to whole pixels parts neighbours.

use crate::recipe::{Axis, Matrix, Step, tangent};

/// The RMS distance, in pixels.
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
