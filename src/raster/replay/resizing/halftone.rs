//! Windows' HALFTONE stretch, which Microsoft's Paint resizes with. It sharpens on the coarser of the two canvases.
//!
//! The figures are those that ChristopherVR's emf-converter measured on Windows. Left out: Windows also softens
//! 2 × 2 checkers in a picture of few colours.

use crate::{
    raster::replay::{sharpen::Neighbours, shuffle::nearest_line, stack::Stack, weights::Weights},
    recipe::Axis,
    size::Size,
};

/// A picture up to this large, or of few colours, is taken for a drawing and enlarged by repeating.
const ICON_PIXELS: u64 = 2304;

/// The output pixels that lie in one input pixel form a run. By its length and their place in it, they take these
/// 32nds of the input pixel before, of that one, and of the one after.
const RUNS: [&[[u8; 3]]; 5] = [
    &[[5, 22, 5]],
    &[[8, 24, 0], [0, 24, 8]],
    &[[12, 20, 0], [2, 28, 2], [0, 20, 12]],
    &[[12, 20, 0], [6, 24, 2], [2, 24, 6], [0, 20, 12]],
    &[[13, 19, 0], [6, 25, 1], [3, 26, 3], [1, 25, 6], [0, 19, 13]],
];

pub fn resize(stack: &mut Stack, to: Size) {
    let from = stack.canvas;
    let changes = [(Axis::Horizontal, to.width.cmp(&from.width)), (Axis::Vertical, to.height.cmp(&from.height))];
    let [(_, across), (_, down)] = changes;
    if across.is_ge() && down.is_ge() && (stack.has_few_colours || from.pixels() <= ICON_PIXELS) {
        stack.pick_nearest(to);
    } else if across.is_gt() && down.is_gt() {
        stack.sharpen(Neighbours::Both);
        stack.convolve(to, by_runs);
    } else if across.is_lt() && down.is_lt() {
        stack.average_down(to);
        stack.sharpen(Neighbours::Both);
    } else {
        stack.average_down(to);
        let shrunk_first = if down.is_lt() { [changes[1], changes[0]] } else { changes };
        for (axis, _) in shrunk_first.into_iter().filter(|(_, change)| change.is_ne()) {
            stack.sharpen(Neighbours::Along(axis));
        }
        stack.convolve(to, by_smoothed_areas);
    }
}

fn by_runs(from: u32, to: u32) -> Weights {
    let homes: Vec<u32> = (0..to).map(|line| nearest_line(line, from, to)).collect();
    // Paint enlarges to 500% at most, so no run is longer than five.
    let shares: Vec<[u8; 3]> = homes.chunk_by(u32::eq).flat_map(|run| RUNS[run.len() - 1]).copied().collect();
    Weights::new(from, to, 3, |line, weigh| {
        for (input, share) in (homes[line as usize] as i32 - 1..).zip(shares[line as usize]) {
            weigh(input, share.into());
        }
    })
}

/// An area resampling, then a smoothing that reaches one input pixel each way.
fn by_smoothed_areas(from: u32, to: u32) -> Weights {
    let ratio = f64::from(to) / f64::from(from);
    let reach = ratio.ceil() as i32 - 1;
    let weight_at = |distance: i32| match 1.0 - f64::from(distance.abs()) / ratio {
        0.5 => 0.5,
        nearness @ 0.5.. => nearness.powf(std::f64::consts::FRAC_1_SQRT_2),
        nearness => nearness.powf(std::f64::consts::SQRT_2),
    };
    let smoothing: Vec<(i32, f64)> = (-reach..=reach).map(|distance| (distance, weight_at(distance))).collect();
    Weights::new(from, to, 4, |line, weigh| {
        for (distance, weight) in &smoothing {
            let start = f64::from((line as i32 + distance).clamp(0, to as i32 - 1)) / ratio;
            let in_first = ((start.floor() + 1.0 - start) * ratio).min(1.0);
            weigh(start as i32, weight * in_first);
            weigh(start as i32 + 1, weight * (1.0 - in_first));
        }
    })
}
