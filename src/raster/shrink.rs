//! Shrinking: each output pixel is the exact average of the area it covers, rounded half up.

use super::bitmap::{CLEAR, Patch, Pixel, Rect, Target, all_opaque};
use crate::size::Size;
use std::slice::ChunksExact;

/// Adding 2⁵² rounds a small float to a whole number, and leaves that in its lowest bits.
const ROUNDER: f64 = (1u64 << 52) as f64;

pub struct Shrink {
    across: Ratio,
    down: Ratio,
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
        let ratio = |origin: i32, from: usize, to: u32| Ratio { origin, from: from as u64, to: to.into() };
        Self { across: ratio(part.left, part.width(), to.width), down: ratio(part.top, part.height(), to.height) }
    }

    pub fn pixels_per_pixel(&self) -> f64 {
        (self.across.from * self.down.from) as f64 / (self.across.to * self.down.to) as f64
    }

    pub fn needs(&self, rect: Rect) -> Rect {
        Rect {
            left: self.across.cover(rect.left).start,
            top: self.down.cover(rect.top).start,
            right: self.across.cover(rect.right - 1).end,
            bottom: self.down.cover(rect.bottom - 1).end,
        }
    }

    pub fn fill(&self, input: Patch, target: &mut Target) {
        let columns: Vec<Cover> = (target.rect.left..target.rect.right).map(|x| self.across.cover(x)).collect();
        if all_opaque(input.pixels) {
            return self.fill_opaque(input, target, &columns);
        }
        for (y, row) in target.rows() {
            let rows = self.down.cover(y);
            for (pixel, columns) in row.iter_mut().zip(&columns) {
                *pixel = self.average_translucent(input, *columns, rows);
            }
        }
    }

    /// Sums down the columns first, then across the sums.
    fn fill_opaque(&self, input: Patch, target: &mut Target, columns: &[Cover]) {
        let Rect { left, right, .. } = input.rect;
        // Every output pixel gets the same number of taps, the spare ones weighing nothing.
        let taps = columns.iter().map(|cover| cover.end - cover.start).max().unwrap_or(1);
        let weights_of = |cover: Cover| {
            (cover.start..cover.start + taps)
                .map(move |x| if x < cover.end { self.across.weight(cover, x).into() } else { 0.0 })
        };
        let weights: Vec<f64> = columns.iter().copied().flat_map(weights_of).collect();
        let starts: Vec<usize> = columns.iter().map(|cover| (cover.start - left) as usize).collect();
        let per_part = 1.0 / (self.across.from * self.down.from) as f64;
        let mut sums = vec![[0; 4]; input.rect.width() + taps as usize];
        for (y, row) in target.rows() {
            let rows = self.down.cover(y);
            sums.fill([0; 4]);
            for input_y in rows.start..rows.end {
                add_row(&mut sums, input.row(input_y, left, right), self.down.weight(rows, input_y));
            }
            average_across(row, &sums, &starts, weights.chunks_exact(taps as usize), per_part);
        }
    }

    /// Weighs colours by their alpha, so that hidden colours do not bleed in.
    fn average_translucent(&self, input: Patch, columns: Cover, rows: Cover) -> Pixel {
        let (mut colour_sums, mut alpha_sum) = ([0u64; 3], 0u64);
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

#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn add_row(sums: &mut [[u32; 4]], row: &[Pixel], weight: u32) {
    for (sum, value) in sums.as_flattened_mut().iter_mut().zip(row.as_flattened()) {
        *sum += weight * u32::from(*value);
    }
}

#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn average_across(row: &mut [Pixel], sums: &[[u32; 4]], starts: &[usize], weights: ChunksExact<f64>, per_part: f64) {
    for ((pixel, start), weights) in row.iter_mut().zip(starts).zip(weights) {
        // Totals are whole numbers under 2⁵³, so floats hold them exactly. The quarter tips halves upwards.
        let mut totals = [0.25; 3];
        for (sum, weight) in sums[*start..].iter().zip(weights) {
            for (total, value) in totals.iter_mut().zip(sum) {
                *total += weight * f64::from(*value as i32);
            }
        }
        let mean = |total: f64| (total * per_part + ROUNDER).to_bits() as u8;
        *pixel = [mean(totals[0]), mean(totals[1]), mean(totals[2]), 255];
    }
}
