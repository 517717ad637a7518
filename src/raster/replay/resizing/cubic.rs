//! The resize of Windows 11's Paint: Keys's cubic with `a = −1`, integrated over each input pixel, and widened when it
//! shrinks. Rows are done first, and a side that keeps its length is left alone.
//! docs/editors.md says what that rests on.

use crate::{
    raster::replay::{stack::Stack, weights::Weights},
    size::Size,
};

/// The cubic is zero from this far out, in pixels of the coarser canvas.
const REACH: f64 = 2.0;

pub fn resize(stack: &mut Stack, to: Size) {
    stack.convolve(to, weights);
}

fn weights(from: u32, to: u32) -> Weights {
    let pace = f64::from(from) / f64::from(to);
    let widening = pace.max(1.0);
    let reach = REACH * widening;
    let most_lines = (2.0 * reach).ceil() as usize + 1;
    Weights::new(from, to, most_lines, |line, weigh| {
        let centre = (f64::from(line) + 0.5) * pace;
        let mut before = 0.0;
        for input in ((centre - reach).floor() as i32..).take(most_lines) {
            let after = area_before((f64::from(input + 1) - centre) / widening);
            weigh(mirrored(input, from as i32), after - before);
            before = after;
        }
    })
}

/// The picture is mirrored at its edges.
fn mirrored(line: i32, lines: i32) -> i32 {
    if (0..lines).contains(&line) {
        return line;
    }
    let place = line.rem_euclid(2 * lines);
    place.min(2 * lines - 1 - place)
}

/// The area under the cubic up to `place`. The cubic is `1 − 2x² + x³` within 1, and `4 − 8x + 5x² − x³` within 2.
fn area_before(place: f64) -> f64 {
    let x = place.abs().min(REACH);
    let from_the_middle = match x {
        ..1.0 => x * (1.0 + x * x * (x / 4.0 - 2.0 / 3.0)),
        _ => x * (4.0 + x * (x * (5.0 / 3.0 - x / 4.0) - 4.0)) - 5.0 / 6.0,
    };
    0.5 + from_the_middle.copysign(place)
}
