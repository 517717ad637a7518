//! Enlarging: each output pixel is a weighted mean of up to four input columns, and then of up to four rows.

use crate::raster::{
    layer::{Footprint, Input, Layer, Target},
    pixel::{CLEAR, Pixel, premultiplied, straight},
    rect::Rect,
    simd::{Block, weigh_blocks},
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
    widened: RefCell<Vec<Block>>,
}

impl Enlarge {
    pub fn new(across: Taps, down: Taps) -> Self {
        Self { across, down, widened: RefCell::default() }
    }
}

impl Layer for Enlarge {
    fn needs(&self, rect: Rect) -> Option<Rect> {
        let (left, right) = self.across.span(rect.left, rect.right);
        let (top, bottom) = self.down.span(rect.top, rect.bottom);
        Some(Rect { left, top, right, bottom })
    }

    /// Colours are weighed by their alpha.
    fn fill(&self, input: Input, target: &mut Target, background: Pixel) {
        let is_opaque = input.is_opaque_on(background);
        let columns = &self.across.0[target.rect.left as usize..target.rect.right as usize];
        let blocks_per_row = columns.len().div_ceil(4);
        let mut widened = self.widened.borrow_mut();
        let length = (blocks_per_row * input.rect.height().next_multiple_of(4)).max(widened.len());
        widened.resize(length, [CLEAR; 4]);
        // Four rows are widened at once, from blocks that each hold a piece of a column.
        let mut strip = vec![[CLEAR; 4]; input.rect.width() + MOST_TAPS];
        let widen = if columns.iter().any(|tap| tap.count() > 3) { widen::<4> } else { widen::<3> };
        for (rows, wide) in input.pixels.chunks(4 * input.rect.width()).zip(widened.chunks_mut(4 * blocks_per_row)) {
            for (place, row) in (0..4).zip(rows.chunks_exact(input.rect.width())) {
                for (block, pixel) in strip.iter_mut().zip(row) {
                    block[place] = if is_opaque { *pixel } else { premultiplied(*pixel) };
                }
            }
            widen(wide.as_flattened_mut(), &strip, input.rect.left, columns);
        }
        for (y, row) in target.rows() {
            let tap = self.down.0[y as usize];
            let line = |index: usize| &widened[((tap.start - input.rect.top) as usize + index) * blocks_per_row..];
            match tap.count() {
                1 => mix(row, [0].map(line), tap.weights),
                2 => mix(row, [0, 1].map(line), tap.weights),
                3 => mix(row, [0, 1, 2].map(line), tap.weights),
                _ => mix(row, [0, 1, 2, 3].map(line), tap.weights),
            }
            if !is_opaque {
                for pixel in row.iter_mut() {
                    *pixel = straight(*pixel);
                }
            }
        }
    }

    fn footprint(&self) -> Footprint {
        Footprint::Exact
    }
}

#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn widen<const COUNT: usize>(four_rows: &mut [Pixel], strip: &[Block], first_column: i32, columns: &[Tap]) {
    let (upper, lower) = four_rows.split_at_mut(four_rows.len() / 2);
    let (first, second) = upper.split_at_mut(upper.len() / 2);
    let (third, fourth) = lower.split_at_mut(lower.len() / 2);
    for ((((tap, first), second), third), fourth) in columns.iter().zip(first).zip(second).zip(third).zip(fourth) {
        if let Some(inputs) = strip[(tap.start - first_column) as usize..].first_chunk::<COUNT>() {
            [*first, *second, *third, *fourth] = weigh_blocks(inputs.each_ref(), &tap.weights);
        }
    }
}

#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn mix<const COUNT: usize>(row: &mut [Pixel], lines: [&[Block]; COUNT], weights: [u16; MOST_TAPS]) {
    let (blocks, rest) = row.as_chunks_mut();
    let whole = lines.map(|line| &line[..blocks.len()]);
    for (index, block) in blocks.iter_mut().enumerate() {
        *block = weigh_blocks(whole.map(|line| &line[index]), &weights);
    }
    if !rest.is_empty() {
        rest.copy_from_slice(&weigh_blocks(lines.map(|line| &line[blocks.len()]), &weights)[..rest.len()]);
    }
}
