//! The innermost loops of a shuffle: one output row, traced back through tables of offsets.
//!
//! Browsers compile loops well only while few values are in play, so each is a small function of
//! its own.

use crate::raster::Pixel;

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

// The common shapes in one go, for a row that comes wholly from the picture. Each gives `None` if it leaves a table.

/// No vertical shift: pixel `i` is at `row_start + columns[i]`.
#[inline(never)]
pub fn along_row(row: &mut [Pixel], row_start: i32, columns: &[i32], pixels: &[Pixel]) -> Option<()> {
    fill_unrolled(row, [columns; 2], |_, column, _| pixels.get(row_start.wrapping_add(column) as usize).copied())
}

/// A vertical shift: pixel `i` is at `row_starts[y - drops[i]] + columns[i]`.
#[inline(never)]
pub fn through_drops(
    row: &mut [Pixel],
    y: i32,
    drops: &[i32],
    columns: &[i32],
    row_starts: &[i32],
    pixels: &[Pixel],
) -> Option<()> {
    fill_unrolled(row, [drops, columns], |_, drop, column| {
        pixels.get(at(row_starts, y - drop)?.wrapping_add(column) as usize).copied()
    })
}

/// A horizontal shift before the vertical one, where an enlargement keeps it from being folded into the other tables.
#[inline(never)]
pub fn through_drops_and_slides(
    row: &mut [Pixel],
    (x, y): (i32, i32),
    drops: &[i32],
    [slides, row_starts, columns]: [&[i32]; 3],
    pixels: &[Pixel],
) -> Option<()> {
    let row_starts = row_starts.get(..slides.len())?;
    fill_unrolled(row, [drops; 2], |index, drop, _| {
        let line = y - drop;
        let column = at(columns, x + index - at(slides, line)?)?;
        pixels.get(at(row_starts, line)?.wrapping_add(column) as usize).copied()
    })
}

/// A slight vertical shift, whose `drops` only rise or only fall, after a horizontal one or none.
#[inline(never)]
pub fn run_by_run(
    mut row: &mut [Pixel],
    (mut x, y): (i32, i32),
    mut drops: &[i32],
    [slides, row_starts, columns]: [&[i32]; 3],
    pixels: &[Pixel],
) -> Option<()> {
    while let Some(&drop) = drops.first() {
        let length = drops.partition_point(|other| *other == drop);
        let start = usize::try_from(x - at(slides, y - drop).unwrap_or(0)).ok()?;
        along_row(
            row.split_off_mut(..length)?,
            at(row_starts, y - drop)?,
            columns.get(start..start + length)?,
            pixels,
        )?;
        x += length as i32;
        drops = &drops[length..];
    }
    Some(())
}

/// Fills `row` from each pixel's index and its entries in two tables, which are as long as the row.
#[inline(always)]
fn fill_unrolled(
    row: &mut [Pixel],
    [ones, others]: [&[i32]; 2],
    pixel_at: impl Fn(i32, i32, i32) -> Option<Pixel>,
) -> Option<()> {
    let (blocks, rest) = row.as_chunks_mut::<UNROLLED>();
    let (one_blocks, ones) = ones.as_chunks::<UNROLLED>();
    let (other_blocks, others) = others.as_chunks::<UNROLLED>();
    let mut start = 0;
    for ((block, ones), others) in blocks.iter_mut().zip(one_blocks).zip(other_blocks) {
        for index in 0..UNROLLED {
            block[index] = pixel_at(start + index as i32, ones[index], others[index])?;
        }
        start += UNROLLED as i32;
    }
    for (index, ((pixel, one), other)) in (start..).zip(rest.iter_mut().zip(ones).zip(others)) {
        *pixel = pixel_at(index, *one, *other)?;
    }
    Some(())
}

/// A negative index wraps past the end, so one comparison checks both sides.
#[inline(always)]
pub fn at(table: &[i32], index: i32) -> Option<i32> {
    table.get(index as u32 as usize).copied()
}
