//! Steps that only move or repeat pixels: quarter turns and enlargements, then skews.
//!
//! They compose exactly. Each output pixel is traced back through one table of offsets per run of
//! skews, then through a table for its column and one for its row.

use super::bitmap::{Patch, Pixel, Rect, Target};
use crate::{
    recipe::{Axis, Step, Turn, skew_shift},
    size::Size,
};

pub struct Shuffle {
    /// The input's column (its row, if `transposed`) for each column of the canvas before the skews.
    columns: Vec<i32>,
    rows: Vec<i32>,
    transposed: bool,
    /// Whether `columns` and `rows` still count up from zero, so that they need no look-up.
    direct: bool,
    /// On alternating axes.
    shifts: Vec<Shift>,
    size: Size,
}

/// Skews in a row on one axis.
struct Shift {
    axis: Axis,
    /// How far each row moves right, or each column down.
    offsets: Vec<i32>,
    skews: i32,
}

impl Shuffle {
    pub fn new(size: Size) -> Self {
        let (columns, rows) = ((0..size.width as i32).collect(), (0..size.height as i32).collect());
        Self { columns, rows, transposed: false, direct: true, shifts: Vec::new(), size }
    }

    /// Turns and enlargements can only join before the first skew.
    pub fn has_skews(&self) -> bool {
        !self.shifts.is_empty()
    }

    pub fn turn(&mut self, turn: Turn) {
        for _ in 0..turn.degrees_clockwise() / 90 {
            self.rows.reverse();
            std::mem::swap(&mut self.columns, &mut self.rows);
            self.transposed = !self.transposed;
            self.size = self.size.transposed();
        }
        self.direct = false;
    }

    pub fn enlarge(&mut self, size: Size) {
        let repeated = |lines: &[i32], count: u32| -> Vec<i32> {
            (0..u64::from(count)).map(|line| lines[(line * lines.len() as u64 / u64::from(count)) as usize]).collect()
        };
        (self.columns, self.rows) = (repeated(&self.columns, size.width), repeated(&self.rows, size.height));
        (self.size, self.direct) = (size, false);
    }

    pub fn skew(&mut self, axis: Axis, degrees: i8) {
        let lines = if axis == Axis::Horizontal { self.size.height } else { self.size.width };
        if self.shifts.last().is_none_or(|shift| shift.axis != axis) {
            self.shifts.push(Shift { axis, offsets: vec![0; lines as usize], skews: 0 });
        }
        let last = self.shifts.len() - 1;
        let shift = &mut self.shifts[last];
        let growth = skew_shift(lines, degrees);
        for (line, offset) in (0..).zip(&mut shift.offsets) {
            let slid = skew_shift(line, degrees);
            *offset += if degrees > 0 { growth - slid } else { slid } as i32;
        }
        shift.skews += 1;
        self.size = Step::Skew(axis, degrees).canvas_after(self.size);
    }

    /// Exact for a single pixel, and otherwise generous.
    pub fn needs(&self, mut rect: Rect) -> Option<Rect> {
        for shift in self.shifts.iter().rev() {
            match shift.axis {
                Axis::Horizontal => {
                    let (least, most) = shift.range(&mut rect.top, &mut rect.bottom)?;
                    (rect.left, rect.right) = (rect.left - most, rect.right - least);
                }
                Axis::Vertical => {
                    let (least, most) = shift.range(&mut rect.left, &mut rect.right)?;
                    (rect.top, rect.bottom) = (rect.top - most, rect.bottom - least);
                }
            }
        }
        let rect = rect.within(Size::new(self.columns.len() as u32, self.rows.len() as u32))?;
        let span = |lines: &[i32], start: i32, end: i32| {
            let (first, last) = (lines[start as usize], lines[end as usize - 1]);
            (first.min(last), first.max(last) + 1)
        };
        let (across, down) = (span(&self.columns, rect.left, rect.right), span(&self.rows, rect.top, rect.bottom));
        let ((left, right), (top, bottom)) = if self.transposed { (down, across) } else { (across, down) };
        Some(Rect { left, top, right, bottom })
    }

    pub fn fill(&self, input: Patch, target: &mut Target, background: Pixel) {
        let (Rect { left, top, .. }, width, height) = (input.rect, input.rect.width(), input.rect.height());
        let pixels = input.pixels;
        if self.direct {
            self.trace(target, background, |x, y| {
                let (x, y) = ((x - left) as u32 as usize, (y - top) as u32 as usize);
                if x < width && y < height { pixels.get(y * width + x) } else { None }
            });
        } else {
            let (column_step, row_step) = if self.transposed { (width as i32, 1) } else { (1, width as i32) };
            let origin = top.wrapping_mul(width as i32).wrapping_add(left);
            let (columns, rows) = (&self.columns[..], &self.rows[..]);
            self.trace(target, background, |x, y| {
                let index = at(columns, x)?.wrapping_mul(column_step).wrapping_add(at(rows, y)?.wrapping_mul(row_step));
                pixels.get(index.wrapping_sub(origin) as usize)
            });
        }
    }

    /// Picks the loop for this number of tables, so that the usual ones are unrolled.
    #[inline(always)]
    fn trace<'a>(&self, target: &mut Target, background: Pixel, fetch: impl Fn(i32, i32) -> Option<&'a Pixel>) {
        // A last horizontal shift is the same along a whole output row, so it stays out of the loop.
        let (per_row, shifts) = match self.shifts.split_last() {
            Some((last, earlier)) if last.axis == Axis::Horizontal => (&last.offsets[..], earlier),
            _ => (&[][..], &self.shifts[..]),
        };
        let table = |from_end: usize| &shifts[shifts.len() - 1 - from_end].offsets[..];
        match shifts.len() {
            0 => trace_rows(target, per_row, [], background, fetch),
            1 => trace_rows(target, per_row, [table(0)], background, fetch),
            2 => trace_rows(target, per_row, [table(0), table(1)], background, fetch),
            3 => trace_rows(target, per_row, [table(0), table(1), table(2)], background, fetch),
            count => trace_rows(target, per_row, (0..count).map(table).collect::<Vec<_>>(), background, fetch),
        }
    }
}

impl Shift {
    /// Clips a range of lines to the canvas, and gives the least and most that they move.
    fn range(&self, start: &mut i32, end: &mut i32) -> Option<(i32, i32)> {
        (*start, *end) = ((*start).max(0), (*end).min(self.offsets.len() as i32));
        if start >= end {
            return None;
        }
        let (first, last) = (self.offsets[*start as usize], self.offsets[*end as usize - 1]);
        // One skew's offsets only rise or only fall. In a sum, each one's rounding can stray a pixel.
        let stray = if self.skews > 1 && *end - *start > 1 { self.skews } else { 0 };
        Some((first.min(last) - stray, first.max(last) + stray))
    }
}

/// `tables` are the shifts from last to first, starting with a vertical one.
#[inline(never)]
fn trace_rows<'a, 't>(
    target: &mut Target,
    per_row: &[i32],
    tables: impl AsRef<[&'t [i32]]>,
    background: Pixel,
    fetch: impl Fn(i32, i32) -> Option<&'a Pixel>,
) {
    let trace = |mut x: i32, mut y: i32| {
        for (index, table) in tables.as_ref().iter().enumerate() {
            if index % 2 == 0 {
                y -= at(table, x)?;
            } else {
                x -= at(table, y)?;
            }
        }
        fetch(x, y)
    };
    let left = target.rect.left;
    for (y, row) in target.rows() {
        let start = left - at(per_row, y).unwrap_or(0);
        for (x, pixel) in (start..).zip(row) {
            *pixel = trace(x, y).copied().unwrap_or(background);
        }
    }
}

/// A negative index wraps past the end, so one comparison checks both sides.
#[inline(always)]
fn at(table: &[i32], index: i32) -> Option<i32> {
    table.get(index as u32 as usize).copied()
}
