//! Shrinking: each output pixel is the exact average of the area it covers, rounded half up.

use super::bitmap::{CLEAR, Patch, Pixel, Rect, Target, all_opaque};
use crate::size::Size;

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

    /// Sums down the columns first, in a loop plain enough to be vectorised.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    fn fill_opaque(&self, input: Patch, target: &mut Target, columns: &[Cover]) {
        let Rect { left, right, .. } = input.rect;
        let mut column_sums = vec![[0u32; 4]; input.rect.width()];
        let parts = (self.across.from * self.down.from) as f64;
        for (y, row) in target.rows() {
            let rows = self.down.cover(y);
            column_sums.fill([0; 4]);
            for input_y in rows.start..rows.end {
                let weight = self.down.weight(rows, input_y);
                for (sum, value) in
                    column_sums.as_flattened_mut().iter_mut().zip(input.row(input_y, left, right).as_flattened())
                {
                    *sum += weight * u32::from(*value);
                }
            }
            for (pixel, cover) in row.iter_mut().zip(columns) {
                let mut sums = [0.0; 3];
                for (x, column) in
                    (cover.start..).zip(&column_sums[(cover.start - left) as usize..(cover.end - left) as usize])
                {
                    let weight = f64::from(self.across.weight(*cover, x));
                    for (sum, value) in sums.iter_mut().zip(column) {
                        *sum += weight * f64::from(*value as i32);
                    }
                }
                // The sums are whole numbers under 2⁵³, so a float holds them exactly.
                let mean = |sum: f64| ((sum + 0.5 * parts) / parts) as i32 as u8;
                *pixel = [mean(sums[0]), mean(sums[1]), mean(sums[2]), 255];
            }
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
