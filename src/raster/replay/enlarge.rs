//! Enlarging: each output pixel is a weighted mean of up to four input columns, and then of up to four rows.

use crate::raster::{
    bitmap::{CLEAR, Patch, Pixel, Rect, Target, all_opaque},
    simd::{BLOCK, weigh_four, weigh_lines},
};
use std::cell::RefCell;

const MOST_TAPS: usize = 4;
/// Weights are in 256ths, so that a weighted sum of levels fits 16 bits.
const WHOLE: f64 = 256.0;

/// For each output line on one axis, its first input line and the weights from there on.
pub struct Taps(Vec<Tap>);

#[derive(Clone, Copy)]
struct Tap {
    start: i32,
    weights: [u16; MOST_TAPS],
}

impl Taps {
    /// `weigh_inputs` names each input line of an output line with its weight, on any scale. The edges repeat.
    pub fn new(from: u32, to: u32, weigh_inputs: impl Fn(u32, &mut dyn FnMut(i32, f64))) -> Self {
        let mut inputs = Vec::new();
        let tap = |line: u32| {
            inputs.clear();
            weigh_inputs(line, &mut |input, weight| {
                inputs.extend((weight > 1e-9).then_some((input.clamp(0, from as i32 - 1), weight)));
            });
            let start = inputs.iter().map(|(input, _)| *input).min().unwrap_or(0);
            let share_before = |end: i32| inputs.iter().filter(|(input, _)| *input < end).map(|tap| tap.1).sum::<f64>();
            // Rounding the running total keeps the sum whole.
            let total = share_before(i32::MAX);
            let rounded: [u16; MOST_TAPS + 1] =
                std::array::from_fn(|index| (WHOLE * share_before(start + index as i32) / total + 0.5) as u16);
            Tap { start, weights: std::array::from_fn(|index| rounded[index + 1] - rounded[index]) }
        };
        Self((0..to).map(tap).collect())
    }

    pub fn unchanged(lines: u32) -> Self {
        Self((0..lines as i32).map(|start| Tap { start, weights: [WHOLE as u16, 0, 0, 0] }).collect())
    }

    /// The input lines that these output lines read.
    fn span(&self, first: i32, end: i32) -> (i32, i32) {
        let last = self.0[end as usize - 1];
        (self.0[first as usize].start, last.start + last.count() as i32)
    }
}

impl Tap {
    fn count(self) -> usize {
        self.weights.iter().rposition(|weight| *weight > 0).map_or(0, |last| last + 1)
    }
}

pub struct Enlarge {
    across: Taps,
    down: Taps,
    /// The input's rows, enlarged across.
    widened: RefCell<Vec<[u16; 4]>>,
}

impl Enlarge {
    pub fn new(across: Taps, down: Taps) -> Self {
        Self { across, down, widened: RefCell::default() }
    }

    pub fn needs(&self, rect: Rect) -> Rect {
        let ((left, right), (top, bottom)) =
            (self.across.span(rect.left, rect.right), self.down.span(rect.top, rect.bottom));
        Rect { left, top, right, bottom }
    }

    /// `is_opaque` says that the input is known to be. Otherwise colours are weighed by their alpha.
    pub fn fill(&self, input: Patch, target: &mut Target, is_opaque: bool) {
        let is_opaque = is_opaque || all_opaque(input.pixels);
        let (width, columns) =
            (target.rect.width(), &self.across.0[target.rect.left as usize..target.rect.right as usize]);
        let mut widened = self.widened.borrow_mut();
        let length = (width * input.rect.height()).max(widened.len());
        widened.resize(length, [0; 4]);
        let mut padded = vec![CLEAR; input.rect.width() + MOST_TAPS];
        for (row, wide) in input.pixels.chunks_exact(input.rect.width()).zip(widened.chunks_exact_mut(width)) {
            padded[..row.len()].copy_from_slice(row);
            if !is_opaque {
                padded.iter_mut().for_each(|pixel| *pixel = premultiplied(*pixel));
            }
            widen(wide, &padded, input.rect.left, columns);
        }
        for (y, row) in target.rows() {
            let tap = self.down.0[y as usize];
            let line = |index: usize| {
                widened[((tap.start - input.rect.top) as usize + index) * width..][..width].as_flattened()
            };
            let [first, second, third, _] = tap.weights;
            match tap.count() {
                1 => mix(row.as_flattened_mut(), [line(0)], [first]),
                2 => mix(row.as_flattened_mut(), [line(0), line(1)], [first, second]),
                3 => mix(row.as_flattened_mut(), [line(0), line(1), line(2)], [first, second, third]),
                _ => mix(row.as_flattened_mut(), [line(0), line(1), line(2), line(3)], tap.weights),
            }
            if !is_opaque {
                row.iter_mut().for_each(|pixel| *pixel = straight(*pixel));
            }
        }
    }
}

#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn widen(wide: &mut [[u16; 4]], row: &[Pixel], first_column: i32, columns: &[Tap]) {
    for (levels, tap) in wide.iter_mut().zip(columns) {
        if let Some(inputs) = row.get((tap.start - first_column) as usize..).and_then(<[Pixel]>::first_chunk) {
            *levels = weigh_four(inputs, &tap.weights);
        }
    }
}

#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn mix<const COUNT: usize>(row: &mut [u8], lines: [&[u16]; COUNT], weights: [u16; COUNT]) {
    let (blocks, rest) = row.as_chunks_mut::<BLOCK>();
    let whole = lines.map(|line| &line.as_chunks::<BLOCK>().0[..blocks.len()]);
    let done = BLOCK * blocks.len();
    for (index, block) in blocks.iter_mut().enumerate() {
        *block = weigh_lines(std::array::from_fn(|tap| &whole[tap][index]), weights);
    }
    for (index, level) in (done..).zip(rest) {
        *level = ((0..COUNT).map(|tap| lines[tap][index] * weights[tap]).sum::<u16>().wrapping_add(128) >> 8) as u8;
    }
}

fn premultiplied([red, green, blue, alpha]: Pixel) -> Pixel {
    let weighed = |level: u8| ((u32::from(level) * u32::from(alpha) + 127) / 255) as u8;
    [weighed(red), weighed(green), weighed(blue), alpha]
}

fn straight([red, green, blue, alpha]: Pixel) -> Pixel {
    let unweighed = |level: u8| ((u32::from(level) * 255 + u32::from(alpha) / 2) / u32::from(alpha)).min(255) as u8;
    if alpha == 0 { CLEAR } else { [unweighed(red), unweighed(green), unweighed(blue), alpha] }
}
