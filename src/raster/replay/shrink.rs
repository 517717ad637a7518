//! Shrinking: each output pixel is the average of the area it covers, rounded half up.
//!
//! A moderate shrink of opaque pixels goes through the kernel, down and then across. Its weights are rounded, so a mean
//! that is within a few hundredths of a half may round the other way.

use super::{kernel, weights::Weights};
use crate::raster::{
    layer::{Footprint, Input, Layer, Target},
    pixel::{CLEAR, Pixel},
    rect::Rect,
    simd::{Pairs, RGB, Sums},
};
use crate::size::{Size, common_divisor};
use std::cell::OnceCell;

/// Over more input lines than this, the rounding of the weights would add up.
const MOST_QUICK_LINES: usize = 24;

pub struct Shrink {
    across: Ratio,
    down: Ratio,
    size: Size,
    /// Across and down. Finding the crop needs none.
    weights: OnceCell<[Weights; 2]>,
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

    /// The most input pixels under one output pixel.
    fn most_lines(self) -> usize {
        (self.from - 1).div_ceil(self.to) as usize + 1
    }

    /// The weights count input lines from `origin`.
    fn weights(self, outputs: u32) -> Weights {
        let inputs = (u64::from(outputs) * self.from / self.to) as u32;
        Weights::new(inputs, outputs, self.most_lines(), |line, weigh| {
            let cover = self.cover(line as i32);
            for input in cover.start..cover.end {
                weigh(input - self.origin, self.weight(cover, input).into());
            }
        })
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
            size: to,
            weights: OnceCell::new(),
        }
    }

    /// Sums down the columns, four rows of them at a time, and then across the sums.
    fn fill_quickly(&self, input: Input, needed: Rect, target: &mut Target) {
        let [across, down] =
            self.weights.get_or_init(|| [self.across.weights(self.size.width), self.down.weights(self.size.height)]);
        let columns = across.of_lines(target.rect.left..target.rect.right);
        let blocks = needed.width().div_ceil(4);
        let mut sums = [(); 4].map(|()| vec![Sums::<RGB>::ZERO; blocks]);
        let mut paired = vec![[Pairs::ZERO; RGB]; 2 * blocks + across.pairs()];
        target.by_fours(|rows, outputs| {
            for (y, sums) in rows.zip(&mut sums) {
                let (inputs, weights) = down.of_line(y);
                let rect = Rect { top: inputs.start, bottom: inputs.end, ..needed }.moved(0, self.down.origin);
                kernel::sum_down(sums, input, rect, weights);
            }
            kernel::pair_sums(&mut paired, sums.each_ref().map(Vec::as_slice));
            kernel::weigh_across(outputs, &paired, columns);
        });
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
        let Some(needed) = self.needs(target.rect) else { return };
        let is_moderate = |ratio: Ratio| ratio.most_lines() <= MOST_QUICK_LINES;
        if is_moderate(self.across) && is_moderate(self.down) && input.is_opaque_on(needed, background) {
            return self.fill_quickly(input, needed, target);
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
