//! Shrinking: each output pixel is the average of the area it covers, rounded half up.

use crate::raster::{
    layer::{Footprint, Input, Layer, Target},
    pixel::{CLEAR, Pixel},
    rect::Rect,
    simd::Quad,
};
use crate::size::{Size, common_divisor};
use std::cell::OnceCell;

/// The quick path sums in `f32`. Over at most this many lines, that stays within `FLOAT_ERROR` levels of the truth.
const MAX_QUICK_TAPS: u64 = 24;
const FLOAT_ERROR: f32 = 0.0005;

pub struct Shrink {
    across: Ratio,
    down: Ratio,
    width: i32,
    taps: OnceCell<Taps>,
}

/// For each output column, its first input column and `count` weights, the spare ones weighing nothing.
struct Taps {
    count: usize,
    starts: Vec<i32>,
    weights: Vec<f32>,
}

/// One axis. Measured in parts, an input pixel is `to` long and an output pixel `from`.
#[derive(Clone, Copy)]
struct Ratio {
    origin: i32,
    from: u64,
    to: u64,
}

/// The input pixels under one output pixel. Those between the first and the last weigh `Ratio::to`.
#[derive(Clone, Copy)]
struct Cover {
    start: i32,
    end: i32,
    first_weight: u32,
    last_weight: u32,
}

impl Ratio {
    fn cover(self, output: i32) -> Cover {
        let (low, high) = (output as u64 * self.from, (output as u64 + 1) * self.from);
        let (start, end) = (low / self.to, high.div_ceil(self.to));
        let first_weight = ((start + 1) * self.to).min(high) - low;
        let last_weight = high - (end - 1) * self.to;
        Cover {
            start: self.origin + start as i32,
            end: self.origin + end as i32,
            first_weight: first_weight as u32,
            last_weight: last_weight as u32,
        }
    }

    #[inline(always)]
    fn weight(self, cover: Cover, input: i32) -> u32 {
        match input {
            _ if input == cover.start => cover.first_weight,
            _ if input == cover.end - 1 => cover.last_weight,
            _ => self.to as u32,
        }
    }
}

impl Shrink {
    pub fn of_part(part: Rect, to: Size) -> Self {
        let ratio = |origin: i32, from: usize, to: u32| {
            let common = common_divisor(from as u32, to);
            Ratio { origin, from: (from as u32 / common).into(), to: (to / common).into() }
        };
        Self {
            across: ratio(part.left, part.width(), to.width),
            down: ratio(part.top, part.height(), to.height),
            width: to.width as i32,
            taps: OnceCell::new(),
        }
    }

    fn taps(&self) -> Taps {
        let columns: Vec<Cover> = (0..self.width).map(|x| self.across.cover(x)).collect();
        let count = columns.iter().map(|cover| cover.end - cover.start).max().unwrap_or(1);
        let parts = (self.across.from * self.down.from) as f64;
        let weights_of = |cover: Cover| {
            let weight = move |x: i32| (f64::from(self.across.weight(cover, x)) / parts) as f32;
            (cover.start..cover.start + count).map(move |x| if x < cover.end { weight(x) } else { 0.0 })
        };
        let weights = columns.iter().copied().flat_map(weights_of).collect();
        Taps { count: count as usize, starts: columns.iter().map(|cover| cover.start).collect(), weights }
    }

    /// Sums down the columns, then across the sums.
    fn fill_quickly(&self, input: Input, target: &mut Target) {
        let Rect { left, right, .. } = input.rect;
        let taps = self.taps.get_or_init(|| self.taps());
        let columns = target.rect.left as usize..target.rect.right as usize;
        let weights = &taps.weights[columns.start * taps.count..columns.end * taps.count];
        let starts: Vec<usize> = taps.starts[columns].iter().map(|start| (start - left) as usize).collect();
        let mut sums = vec![[0.0; 4]; input.rect.width() + taps.count];
        let mut middle = vec![[0; 4]; input.rect.width()];
        for (y, row) in target.rows() {
            let rows = self.down.cover(y);
            let line = |y: i32| input.row(y, left, right).as_flattened();
            let (first, last) = (line(rows.start), line(rows.end - 1));
            let weights_down = [rows.first_weight, self.down.to as u32, rows.last_weight].map(|weight| weight as f32);
            let [first_weight, _, last_weight] = weights_down;
            match rows.end - rows.start {
                1 => weigh_two_rows(sums.as_flattened_mut(), [first, first], [first_weight, 0.0]),
                2 => weigh_two_rows(sums.as_flattened_mut(), [first, last], [first_weight, last_weight]),
                _ => {
                    for y in rows.start + 1..rows.end - 1 {
                        add_row(middle.as_flattened_mut(), line(y));
                    }
                    weigh_rows(sums.as_flattened_mut(), (first, middle.as_flattened_mut(), last), weights_down);
                }
            }
            // A count that is known in advance unrolls the innermost loop.
            match taps.count {
                2 => average_across::<2>(row, &sums, &starts, weights),
                3 => average_across::<3>(row, &sums, &starts, weights),
                4 => average_across::<4>(row, &sums, &starts, weights),
                _ => average_across::<0>(row, &sums, &starts, weights),
            }
        }
    }

    /// Weighs colours by their alpha, so that hidden colours do not bleed in.
    fn average_exactly(&self, input: Input, columns: Cover, rows: Cover) -> Pixel {
        let mut colour_sums = [0u64; 3];
        let mut alpha_sum = 0u64;
        for y in rows.start..rows.end {
            for (x, pixel) in (columns.start..).zip(input.row(y, columns.start, columns.end)) {
                let weight = u64::from(self.down.weight(rows, y))
                    * u64::from(self.across.weight(columns, x))
                    * u64::from(pixel[3]);
                alpha_sum += weight;
                for (sum, value) in colour_sums.iter_mut().zip(pixel) {
                    *sum += weight * u64::from(*value);
                }
            }
        }
        if alpha_sum == 0 {
            return CLEAR;
        }
        let mean = |sum: u64, parts: u64| ((2 * sum + parts) / (2 * parts)) as u8;
        let [red, green, blue] = colour_sums.map(|sum| mean(sum, alpha_sum));
        [red, green, blue, mean(alpha_sum, self.across.from * self.down.from)]
    }
}

impl Layer for Shrink {
    fn needs(&self, rect: Rect) -> Option<Rect> {
        Some(Rect {
            left: self.across.cover(rect.left).start,
            top: self.down.cover(rect.top).start,
            right: self.across.cover(rect.right - 1).end,
            bottom: self.down.cover(rect.bottom - 1).end,
        })
    }

    fn fill(&self, input: Input, target: &mut Target, background: Pixel) {
        let is_moderate = |ratio: Ratio| ratio.from.div_ceil(ratio.to) < MAX_QUICK_TAPS;
        if is_moderate(self.across) && is_moderate(self.down) && input.is_opaque_on(background) {
            return self.fill_quickly(input, target);
        }
        let columns: Vec<Cover> = (target.rect.left..target.rect.right).map(|x| self.across.cover(x)).collect();
        for (y, row) in target.rows() {
            let rows = self.down.cover(y);
            for (pixel, columns) in row.iter_mut().zip(&columns) {
                *pixel = self.average_exactly(input, *columns, rows);
            }
        }
    }

    fn pixels_per_pixel(&self) -> f64 {
        (self.across.from * self.down.from) as f64 / (self.across.to * self.down.to) as f64
    }

    fn footprint(&self) -> Footprint {
        Footprint::Exact
    }
}

#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn add_row(sums: &mut [u16], row: &[u8]) {
    for (sum, value) in sums.iter_mut().zip(row) {
        *sum += u16::from(*value);
    }
}

#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn weigh_two_rows(sums: &mut [f32], [first, last]: [&[u8]; 2], weights: [f32; 2]) {
    for ((sum, first), last) in sums.iter_mut().zip(first).zip(last) {
        *sum = weights[0] * level(*first) + weights[1] * level(*last);
    }
}

/// Leaves `middle` at zero for the next row.
#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn weigh_rows(sums: &mut [f32], (first, middle, last): (&[u8], &mut [u16], &[u8]), weights: [f32; 3]) {
    for (((sum, first), middle), last) in sums.iter_mut().zip(first).zip(middle).zip(last) {
        *sum = weights[0] * level(*first) + weights[1] * level(std::mem::take(middle)) + weights[2] * level(*last);
    }
}

/// By way of a signed number, which processors convert in one step.
#[inline(always)]
fn level(value: impl Into<i32>) -> f32 {
    value.into() as f32
}

/// `TAPS` is the number of weights for each pixel, or 0 for any.
#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn average_across<const TAPS: usize>(row: &mut [Pixel], sums: &[[f32; 4]], starts: &[usize], weights: &[f32]) {
    let taps = if TAPS > 0 { TAPS } else { weights.len() / starts.len() };
    let average = |start: &usize, weights: &[f32]| {
        // Starting from the floats' error rounds an exact half up.
        let mut mean = Quad::splat(FLOAT_ERROR);
        for (sum, weight) in sums[*start..*start + taps].iter().zip(weights) {
            mean = mean + Quad::new(*sum) * Quad::splat(*weight);
        }
        mean
    };
    let (blocks, rest) = row.as_chunks_mut::<4>();
    let (block_starts, rest_starts) = starts.as_chunks::<4>();
    let (block_weights, rest_weights) = weights.split_at(4 * taps * blocks.len());
    for ((block, starts), weights) in blocks.iter_mut().zip(block_starts).zip(block_weights.chunks_exact(4 * taps)) {
        let mean = |index: usize| average(&starts[index], &weights[index * taps..][..taps]);
        *block = Quad::to_block([mean(0), mean(1), mean(2), mean(3)]);
    }
    for ((pixel, start), weights) in rest.iter_mut().zip(rest_starts).zip(rest_weights.chunks_exact(taps)) {
        *pixel = average(start, weights).to_pixel();
    }
}
