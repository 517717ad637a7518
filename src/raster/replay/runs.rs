//! Copies a row of a vertical skew in runs, which are the columns that drop alike.
//!
//! A copy of a fixed length is one or two instructions, so a short run is copied with some pixels too many, and the next
//! run overwrites them.

use super::trace::at;
use crate::raster::Pixel;

pub struct Runs {
    /// The first column of each run, and then the end of the last.
    starts: Vec<i32>,
    longest: usize,
    first_drop: i32,
    slope: Slope,
}

#[derive(Clone, Copy)]
enum Slope {
    /// Each run drops one row further than the one before.
    Falling,
    /// Each run drops one row less.
    Rising,
}

/// The input, with the pixel of column `x` in row `y` at `row_starts[y] + x`.
#[derive(Clone, Copy)]
pub struct Rows<'a> {
    pub row_starts: &'a [i32],
    pub pixels: &'a [Pixel],
}

impl Runs {
    /// `None` unless each run is a step on from the one before, as in a single skew of up to 45°.
    pub fn of(drops: &[i32]) -> Option<Self> {
        let first_drop = *drops.first()?;
        let slope = if first_drop < *drops.last()? { Slope::Falling } else { Slope::Rising };
        let mut runs = Self { starts: vec![0], longest: 0, first_drop, slope };
        let mut end = 0;
        for (index, run) in drops.chunk_by(i32::eq).enumerate() {
            if run[0] != runs.drop_of(index) {
                return None;
            }
            end += run.len() as i32;
            runs.starts.push(end);
            runs.longest = runs.longest.max(run.len());
        }
        Some(runs)
    }

    fn drop_of(&self, run: usize) -> i32 {
        match self.slope {
            Slope::Falling => self.first_drop + run as i32,
            Slope::Rising => self.first_drop - run as i32,
        }
    }

    fn run_with(&self, drop: i32) -> usize {
        drop.abs_diff(self.first_drop) as usize
    }

    /// Fills `row` from `x` on, where the columns have these `drops`. It gives `None` if it leaves a table.
    pub fn copy(&self, row: &mut [Pixel], place: (i32, i32), drops: &[i32], input: Rows) -> Option<()> {
        match self.longest {
            0..=4 => self.copy_short::<4>(row, place, drops, input),
            5..=8 => self.copy_short::<8>(row, place, drops, input),
            9..=16 => self.copy_short::<16>(row, place, drops, input),
            _ => self.copy_long(row, place, drops, input),
        }
    }

    #[inline(never)]
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    fn copy_long(&self, mut row: &mut [Pixel], (mut x, y): (i32, i32), drops: &[i32], input: Rows) -> Option<()> {
        for run in self.run_with(*drops.first()?)..=self.run_with(*drops.last()?) {
            let part = row.split_off_mut(..row.len().min((self.starts[run + 1] - x) as usize))?;
            let pixels = input.starting_at(x, y - self.drop_of(run))?.get(..part.len())?;
            x += part.len() as i32;
            copy_in_pieces(part, pixels);
        }
        Some(())
    }

    /// No run is longer than `LENGTH`.
    #[inline(never)]
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    fn copy_short<const LENGTH: usize>(
        &self,
        row: &mut [Pixel],
        (x, y): (i32, i32),
        drops: &[i32],
        input: Rows,
    ) -> Option<()> {
        let mut done = 0;
        if let Some(last_place) = row.len().checked_sub(LENGTH) {
            *row.first_chunk_mut::<LENGTH>()? = *input.starting_at(x, y - drops[0])?.first_chunk()?;
            let runs = self.run_with(drops[0]) + 1..self.run_with(drops[last_place]) + 1;
            done = self.starts[runs.end] - x;
            let starts = &self.starts[runs];
            let first_row = usize::try_from(y - drops[0]).ok()?;
            match self.slope {
                Slope::Falling => {
                    let rows_above = input.row_starts.get(..first_row)?.iter().rev();
                    copy_overlapping::<LENGTH>(row, x, starts, rows_above, input.pixels)?;
                }
                Slope::Rising => {
                    let rows_below = input.row_starts.get(first_row + 1..)?.iter();
                    copy_overlapping::<LENGTH>(row, x, starts, rows_below, input.pixels)?;
                }
            }
        }
        // The last runs have no room for pixels too many.
        let done = row.len().min(done as usize);
        for ((pixel, drop), x) in row[done..].iter_mut().zip(&drops[done..]).zip(x + done as i32..) {
            *pixel = *input.starting_at(x, y - drop)?.first()?;
        }
        Some(())
    }
}

impl<'a> Rows<'a> {
    #[inline(always)]
    fn starting_at(self, x: i32, y: i32) -> Option<&'a [Pixel]> {
        self.pixels.get(at(self.row_starts, y)?.wrapping_add(x) as usize..)
    }
}

/// A copy of unknown length is a call out of WebAssembly, which takes longer than a few pieces do.
#[inline(always)]
fn copy_in_pieces(to: &mut [Pixel], from: &[Pixel]) {
    const PIECE: usize = 8;
    let Some(last) = to.len().checked_sub(PIECE) else { return to.copy_from_slice(from) };
    for (to, from) in to.as_chunks_mut::<PIECE>().0.iter_mut().zip(from.as_chunks().0) {
        *to = *from;
    }
    to[last..].copy_from_slice(&from[last..][..PIECE]);
}

/// Copies `LENGTH` pixels from each of `starts`, each from the next row. `row` starts at column `x`.
#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn copy_overlapping<'a, const LENGTH: usize>(
    row: &mut [Pixel],
    x: i32,
    starts: &[i32],
    row_starts: impl Iterator<Item = &'a i32>,
    pixels: &[Pixel],
) -> Option<()> {
    let last_from = pixels.len().checked_sub(LENGTH)?;
    let last_to = row.len().checked_sub(LENGTH)?;
    for (start, row_start) in starts.iter().zip(row_starts) {
        let from = row_start.wrapping_add(*start) as usize;
        let to = (start - x) as usize;
        if from > last_from || to > last_to {
            return None;
        }
        row[to..to + LENGTH].copy_from_slice(&pixels[from..from + LENGTH]);
    }
    Some(())
}
