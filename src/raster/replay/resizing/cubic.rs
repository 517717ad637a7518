//! The resize of Windows 11's Paint: Keys's cubic with `a = −1`, integrated over each input pixel, and widened when it
//! shrinks. Rows are done first, and a side that keeps its length is left alone.
//! docs/editors.md says what that rests on.

use crate::{
    raster::replay::{
        convolve::{Convolve, Weights},
        stack::Stack,
    },
    recipe::Axis,
    size::Size,
};

/// The cubic is zero from this far out, in pixels of the coarser canvas.
const REACH: f64 = 2.0;

pub fn resize(stack: &mut Stack, to: Size) {
    let from = stack.canvas;
    if to.width != from.width {
        stack.blend(Convolve::new(Axis::Horizontal, weights(from.width, to.width)), Size::new(to.width, from.height));
    }
    if to.height != from.height {
        stack.blend(Convolve::new(Axis::Vertical, weights(from.height, to.height)), to);
    }
}

fn weights(from: u32, to: u32) -> Weights {
    let pace = f64::from(from) / f64::from(to);
    let widening = pace.max(1.0);
    let reach = REACH * widening;
    let centre = |line: u32| (f64::from(line) + 0.5) * pace;
    let most_lines = (2.0 * reach).ceil() as usize + 1;
    let span = |line: u32| {
        let first = (centre(line) - reach).floor() as i32;
        first..((centre(line) + reach).ceil() as i32).min(first + most_lines as i32)
    };
    Weights::new(from, to, most_lines, span, |line, input| area_before((f64::from(input) - centre(line)) / widening))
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
