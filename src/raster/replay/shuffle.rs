//! Steps that only move or repeat pixels: quarter turns and enlargements, then skews.
//!
//! They compose exactly. Each output pixel is traced back through one table of offsets per run of
//! skews, then through a table for its column and one for its row.

use super::{
    runs::{Rows, Runs},
    trace::{Trail, along_row, at, run_by_run, through_drops, through_drops_and_slides},
};
use crate::{
    raster::{
        layer::{Input, Layer, Target},
        pixel::Pixel,
        rect::Rect,
    },
    recipe::{Axis, Slide, Turn},
    size::Size,
};
use std::{
    cell::{OnceCell, RefCell},
    ops::Range,
};

/// A rectangle on the picture's edge is halved down to this area, which sorts out most of its background.
const EDGE_PIXELS: u64 = 512;
/// From this length on, lines that move alike are quicker to fetch together than one by one.
const LONG_RUN: usize = 24;

/// Up to this area, the box around what a rectangle needs is close enough to its outline.
const OUTLINED_PIXELS: u64 = 2048;
const RIM_PIECE_PX: i32 = 32;

pub struct Shuffle {
    input: Size,
    /// The input's column (its row, if `transposed`) for each column of the canvas before the skews.
    columns: Vec<i32>,
    rows: Vec<i32>,
    transposed: bool,
    is_resampled: bool,
    is_turned: bool,
    /// On alternating axes.
    shifts: Vec<Shift>,
    size: Size,
    addresses: RefCell<Addresses>,
    trail: RefCell<Trail>,
    /// Those of the only vertical shift, if each can be copied from one row of the input.
    runs: OnceCell<Option<Runs>>,
}

/// Skews in a row on one axis.
struct Shift {
    axis: Axis,
    /// How far each row moves right, or each column down.
    offsets: Vec<i32>,
    skews: i32,
    /// The canvas after them.
    canvas: Size,
}

/// Indices into the pixels last handed to `fill`. A pixel is at its column's entry plus its row's.
#[derive(Default)]
struct Addresses {
    columns: Vec<i32>,
    rows: Vec<i32>,
    /// The same with a first horizontal shift, if any, folded in, if columns are evenly spaced; otherwise empty.
    sheared_columns: Vec<i32>,
    sheared_rows: Vec<i32>,
    cover_whole_input: bool,
}

impl Shuffle {
    pub fn new(size: Size) -> Self {
        Self {
            input: size,
            columns: (0..size.width as i32).collect(),
            rows: (0..size.height as i32).collect(),
            transposed: false,
            is_resampled: false,
            is_turned: false,
            shifts: Vec::new(),
            size,
            addresses: RefCell::default(),
            trail: RefCell::default(),
            runs: OnceCell::new(),
        }
    }

    /// Turns and enlargements can only join before the first skew.
    pub fn is_unskewed(&self) -> bool {
        self.shifts.is_empty()
    }

    pub fn turn(&mut self, turn: Turn) {
        for _ in 0..turn.degrees_clockwise() / 90 {
            self.rows.reverse();
            std::mem::swap(&mut self.columns, &mut self.rows);
            self.transposed = !self.transposed;
            self.size = self.size.transposed();
            self.is_turned = true;
        }
    }

    /// Repeats or drops lines to reach `size`.
    pub fn resample(&mut self, size: Size) {
        let repeated = |lines: &[i32], count: u32| -> Vec<i32> {
            (0..count).map(|line| lines[nearest_line(line, lines.len() as u32, count) as usize]).collect()
        };
        self.columns = repeated(&self.columns, size.width);
        self.rows = repeated(&self.rows, size.height);
        self.size = size;
        self.is_resampled = true;
    }

    pub fn skew(&mut self, axis: Axis, slide: Slide, after: Size) {
        let lines = if axis == Axis::Horizontal { self.size.height } else { self.size.width };
        if self.shifts.last().is_none_or(|shift| shift.axis != axis) {
            self.shifts.push(Shift { axis, offsets: vec![0; lines as usize], skews: 0, canvas: self.size });
        }
        let last = self.shifts.len() - 1;
        let shift = &mut self.shifts[last];
        for (line, offset) in (0..).zip(&mut shift.offsets) {
            *offset += slide.offset(line);
        }
        shift.skews += 1;
        self.size = after;
        shift.canvas = self.size;
    }

    /// Where `rect` comes from on the canvas before the skews, and whether it surely holds no background.
    fn before_skews(&self, mut rect: Rect) -> Option<(Rect, bool)> {
        let mut is_inside = true;
        let mut clip = |rect: Rect, size: Size| rect.within(size).inspect(|clipped| is_inside &= *clipped == rect);
        for shift in self.shifts.iter().rev() {
            rect = shift.undo(clip(rect, shift.canvas)?);
        }
        Some((clip(rect, Size::new(self.columns.len() as u32, self.rows.len() as u32))?, is_inside))
    }
}

impl Layer for Shuffle {
    /// Exact for a single pixel, and otherwise generous.
    fn needs(&self, rect: Rect) -> Option<Rect> {
        let (rect, _) = self.before_skews(rect)?;
        let span = |lines: &[i32], start: i32, end: i32| {
            let (first, last) = (lines[start as usize], lines[end as usize - 1]);
            (first.min(last), first.max(last) + 1)
        };
        let across = span(&self.columns, rect.left, rect.right);
        let down = span(&self.rows, rect.top, rect.bottom);
        let ((left, right), (top, bottom)) = if self.transposed { (down, across) } else { (across, down) };
        Some(Rect { left, top, right, bottom })
    }

    /// Traces the rim of `rect`, which leaves out most of what a slanted area does not need.
    fn outline_needs(&self, rect: Rect, parts: &mut Vec<Rect>) {
        let Some((_, is_inside)) = self.before_skews(rect) else { return };
        if self.is_unskewed() || rect.area() <= OUTLINED_PIXELS {
            parts.extend(self.needs(rect));
        } else if is_inside {
            parts.extend(rect.rim(RIM_PIECE_PX).filter_map(|piece| self.needs(piece)));
        } else {
            for half in rect.halves() {
                self.outline_needs(half, parts);
            }
        }
    }

    fn fill(&self, input: Input, target: &mut Target, background: Pixel) {
        let Some((origin, is_inside)) = self.before_skews(target.rect) else { return target.fill(background) };
        if !is_inside && target.rect.area() > EDGE_PIXELS {
            for half in target.rect.halves() {
                self.fill(input, &mut target.part(half), background);
            }
            return;
        }
        let addresses = &mut *self.addresses.borrow_mut();
        let trail = &mut *self.trail.borrow_mut();
        addresses.prepare(self, input.rect, origin);
        // A last horizontal shift is the same along a whole output row, so it stays out of the loops.
        let (per_row, shifts) = match self.shifts.split_last() {
            Some((last, earlier)) if last.axis == Axis::Horizontal => (&last.offsets[..], earlier),
            _ => (&[][..], &self.shifts[..]),
        };
        let Addresses { columns, rows, sheared_columns, sheared_rows, .. } = addresses;
        let by_axis = if shifts.len() % 2 == 0 { [&columns[..], rows] } else { [&rows[..], columns] };
        let has_long_runs = matches!(shifts, [vertical] | [_, vertical] if vertical.has_long_runs());
        let runs = self.runs.get_or_init(|| match shifts {
            [vertical] | [_, vertical] if !self.is_resampled && !self.is_turned => Runs::of(&vertical.offsets),
            _ => None,
        });
        let left = target.rect.left;
        for (y, row) in target.rows() {
            let x = left - at(per_row, y).unwrap_or(0);
            let span = x as usize..(x as usize).wrapping_add(row.len());
            let mut in_one_go = || match shifts {
                [] if !self.is_resampled && !self.is_turned => {
                    let start = at(rows, y)?.wrapping_add(at(columns, x)?) as usize;
                    input.pixels.get(start..)?.get(..row.len()).map(|pixels| row.copy_from_slice(pixels))
                }
                [] => along_row(row, at(rows, y)?, columns.get(span.clone())?, input.pixels),
                [.., vertical] if runs.is_some() => {
                    let input = Rows { row_starts: sheared_rows, pixels: input.pixels };
                    runs.as_ref()?.copy(row, (x, y), vertical.offsets.get(span.clone())?, input)
                }
                [before @ .., vertical] if has_long_runs => {
                    let slides = before.first().map_or(&[][..], |horizontal| &horizontal.offsets);
                    run_by_run(row, (x, y), vertical.offsets.get(span.clone())?, [slides, rows, columns], input.pixels)
                }
                [vertical] => through_drops(
                    row,
                    y,
                    vertical.offsets.get(span.clone())?,
                    columns.get(span.clone())?,
                    rows,
                    input.pixels,
                ),
                [_, vertical] if !sheared_rows.is_empty() => {
                    let columns = sheared_columns.get(span.clone())?;
                    through_drops(row, y, vertical.offsets.get(span.clone())?, columns, sheared_rows, input.pixels)
                }
                [horizontal, vertical] => {
                    let tables = [&horizontal.offsets[..], rows, columns];
                    through_drops_and_slides(row, (x, y), vertical.offsets.get(span.clone())?, tables, input.pixels)
                }
                _ => None,
            };
            if !is_inside || in_one_go().is_none() {
                trail.start(x, y, row.len());
                for shift in shifts.iter().rev() {
                    trail.undo(&shift.offsets);
                }
                trail.fetch(row, by_axis, input.pixels, background);
            }
        }
    }
}

/// Of `from` lines resized to `to`, the one in which the middle of this new line lies.
pub fn nearest_line(line: u32, from: u32, to: u32) -> u32 {
    (((2 * u64::from(line) + 1) * u64::from(from) - 1) / (2 * u64::from(to))) as u32
}

impl Shift {
    /// Whether it is one skew so slight that many lines in a row move alike.
    fn has_long_runs(&self) -> bool {
        let ends = self.offsets.first().zip(self.offsets.last());
        self.skews == 1
            && ends.is_some_and(|(first, last)| first.abs_diff(*last) as usize * LONG_RUN < self.offsets.len())
    }

    /// Where the pixels of `rect` were before this shift.
    fn undo(&self, rect: Rect) -> Rect {
        let range = |start: i32, end: i32| {
            let (first, last) = (self.offsets[start as usize], self.offsets[end as usize - 1]);
            // One skew's offsets only rise or only fall. In a sum, each one's rounding can stray a pixel.
            let stray = if self.skews > 1 && end - start > 1 { self.skews } else { 0 };
            (first.min(last) - stray, first.max(last) + stray)
        };
        if self.axis == Axis::Horizontal {
            let (least, most) = range(rect.top, rect.bottom);
            Rect { left: rect.left - most, right: rect.right - least, ..rect }
        } else {
            let (least, most) = range(rect.left, rect.right);
            Rect { top: rect.top - most, bottom: rect.bottom - least, ..rect }
        }
    }
}

impl Addresses {
    /// Makes the tables right for pixels laid out as in `held`, at least where `origin` reads them.
    fn prepare(&mut self, shuffle: &Shuffle, held: Rect, origin: Rect) {
        let is_whole_input = held == Rect::of(shuffle.input);
        if is_whole_input && self.cover_whole_input {
            return;
        }
        let by_column = (held.left, 1);
        let by_row = (held.top, held.width() as i32);
        let (across, down) = if shuffle.transposed { (by_row, by_column) } else { (by_column, by_row) };
        let fill = |table: &mut Vec<i32>, lines: &[i32], (first, step): (i32, i32), read: Range<i32>| {
            table.resize(lines.len(), 0);
            let read = if is_whole_input { 0..lines.len() } else { read.start as usize..read.end as usize };
            for (address, line) in table[read.clone()].iter_mut().zip(&lines[read]) {
                *address = (line - first).wrapping_mul(step);
            }
        };
        fill(&mut self.columns, &shuffle.columns, across, origin.left..origin.right);
        fill(&mut self.rows, &shuffle.rows, down, origin.top..origin.bottom);
        self.cover_whole_input = is_whole_input;

        let (Some(shift), &[first, second, ..]) = (shuffle.shifts.first(), &shuffle.columns[..]) else { return };
        if shuffle.is_resampled {
            return;
        }
        let spaced = |columns: i32| columns.wrapping_mul(second - first).wrapping_mul(across.1);
        if self.sheared_columns.get(1) != Some(&spaced(1)) {
            self.sheared_columns = (0..shift.canvas.width as i32).map(spaced).collect();
        }
        self.sheared_rows.resize(self.rows.len(), 0);
        let first_column = (first - across.0).wrapping_mul(across.1);
        for row in if is_whole_input { 0..self.rows.len() } else { origin.top as usize..origin.bottom as usize } {
            let slide = if shift.axis == Axis::Horizontal { shift.offsets[row] } else { 0 };
            self.sheared_rows[row] = self.rows[row].wrapping_add(first_column).wrapping_sub(spaced(slide));
        }
    }
}
