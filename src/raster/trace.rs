//! The innermost loops of a shuffle: one output row, traced back through tables of offsets.
//!
//! Browsers compile loops well only while few values are in play, so each is a small function of
//! its own.

use super::bitmap::Pixel;

/// Written out this many times, a loop keeps more reads from memory in flight.
const UNROLLED: usize = 8;
/// In no table.
const OUTSIDE: i32 = -1;

/// Where a row's pixels have been traced to: on which line of the next table, and how far along it.
#[derive(Default)]
pub struct Trail {
    lines: Vec<i32>,
    alongs: Vec<i32>,
}

impl Trail {
    /// Starts `length` pixels from `x` on, ready for a vertical shift.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    pub fn start(&mut self, x: i32, y: i32, length: usize) {
        self.lines.clear();
        self.lines.extend(x..x + length as i32);
        self.alongs.clear();
        self.alongs.resize(length, y);
    }

    /// Undoes one shift, and turns to the other axis.
    #[inline(never)]
    pub fn undo(&mut self, offsets: &[i32]) {
        for (along, line) in self.alongs.iter_mut().zip(&self.lines) {
            *along = at(offsets, *line).map_or(OUTSIDE, |offset| *along - offset);
        }
        std::mem::swap(&mut self.lines, &mut self.alongs);
    }

    /// Fetches each pixel from `by_line[line] + by_along[along]`.
    #[inline(never)]
    pub fn fetch(&self, row: &mut [Pixel], [by_line, by_along]: [&[i32]; 2], pixels: &[Pixel], background: Pixel) {
        for ((pixel, line), along) in row.iter_mut().zip(&self.lines).zip(&self.alongs) {
            let index = at(by_line, *line).zip(at(by_along, *along)).map(|(one, other)| one.wrapping_add(other));
            *pixel = index.and_then(|index| pixels.get(index as usize)).copied().unwrap_or(background);
        }
    }
}

/// The classic shape in one go, for a row that comes wholly from the picture. Pixel `i` is at
/// `row_starts[y - drops[i]] + columns[i]`. Returns `None` if that leaves a table.
#[inline(never)]
pub fn three_shears(
    row: &mut [Pixel],
    y: i32,
    drops: &[i32],
    columns: &[i32],
    row_starts: &[i32],
    pixels: &[Pixel],
) -> Option<()> {
    let pixel_at =
        |drop: i32, column: i32| pixels.get(at(row_starts, y - drop)?.wrapping_add(column) as usize).copied();
    let (blocks, rest) = row.as_chunks_mut::<UNROLLED>();
    let ((drop_blocks, drops), (column_blocks, columns)) =
        (drops.as_chunks::<UNROLLED>(), columns.as_chunks::<UNROLLED>());
    for ((block, drops), columns) in blocks.iter_mut().zip(drop_blocks).zip(column_blocks) {
        for index in 0..UNROLLED {
            block[index] = pixel_at(drops[index], columns[index])?;
        }
    }
    for ((pixel, drop), column) in rest.iter_mut().zip(drops).zip(columns) {
        *pixel = pixel_at(*drop, *column)?;
    }
    Some(())
}

/// A negative index wraps past the end, so one comparison checks both sides.
#[inline(always)]
pub fn at(table: &[i32], index: i32) -> Option<i32> {
    table.get(index as u32 as usize).copied()
}
