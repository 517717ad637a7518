//! Resizes along one axis by any weights, negative ones too. The result is rounded and clamped to 8 bits.

use super::{
    kernel::{self, ANY, unrolled},
    weights::Weights,
};
use crate::{
    raster::{
        layer::{Footprint, Input, Layer, Target},
        pixel::{Pixel, premultiplied, straight},
        rect::Rect,
        simd::{Pairs, RGB, RGBA},
    },
    recipe::Axis,
};
use std::cell::RefCell;

pub struct Convolve {
    axis: Axis,
    weights: Weights,
    /// The input as it is weighed. Whatever earlier tiles left in it weighs nothing.
    paired: RefCell<Vec<Pairs>>,
}

impl Convolve {
    pub fn new(axis: Axis, weights: Weights) -> Self {
        Self { axis, weights, paired: RefCell::default() }
    }

    fn fill_as_stored<const CHANNELS: usize>(&self, input: Input, needed: Rect, target: &mut Target) {
        match self.axis {
            Axis::Horizontal => self.fill_across::<CHANNELS>(input, needed, target),
            Axis::Vertical => unrolled!(self.weights.pairs(), Self::fill_down, CHANNELS)(self, input, needed, target),
        }
    }

    /// Four rows at a time, which share their weights.
    fn fill_across<const CHANNELS: usize>(&self, input: Input, needed: Rect, target: &mut Target) {
        let Rect { left, right, .. } = needed;
        let columns = self.weights.of_lines(target.rect.left..target.rect.right);
        let mut scratch = self.paired.borrow_mut();
        let paired = room_for::<CHANNELS>(&mut scratch, 2 * needed.width().div_ceil(4) + columns.pairs);
        target.by_fours(|rows, outputs| {
            let inputs = [0, 1, 2, 3].map(|below| input.row((rows.start + below).min(rows.end - 1), left, right));
            kernel::pair_columns(paired, inputs);
            kernel::weigh_across(outputs, paired, columns);
        });
    }

    /// Only the pairs of rows that one output row reads are held, each in the slot of its number.
    fn fill_down<const PAIRS: usize, const CHANNELS: usize>(&self, input: Input, needed: Rect, target: &mut Target) {
        let Rect { left, top, right, bottom } = needed;
        let rows = self.weights.of_lines(target.rect.top..target.rect.bottom);
        let slots = if PAIRS == ANY { rows.pairs } else { PAIRS };
        let mut scratch = self.paired.borrow_mut();
        let paired = room_for::<CHANNELS>(&mut scratch, slots * needed.width().div_ceil(4));
        let mut by_slot = vec![[0; 2]; 2 * slots];
        let mut unread = 0;
        let mut lines = target.rows().map(|(_, row)| row).zip(rows.lines(slots)).peekable();
        while let Some((row, (start, weights))) = lines.next() {
            for pair in unread.max(start)..start + slots {
                let line = |below: i32| input.row((top + 2 * pair as i32 + below).min(bottom - 1), left, right);
                kernel::pair_rows(&mut paired[pair % slots..], slots, [line(0), line(1)]);
            }
            unread = start + slots;
            // In an enlargement, the next row often reads the same pairs, and then they are loaded once for both.
            if let Some((next_row, (_, next_weights))) = lines.next_if(|(_, (next_start, _))| *next_start == start) {
                let weights = rotated(&mut by_slot, start % slots, [weights, next_weights]);
                kernel::weigh_down::<PAIRS, CHANNELS, 2>([row, next_row], paired, weights);
            } else {
                let weights = rotated(&mut by_slot, start % slots, [weights]);
                kernel::weigh_down::<PAIRS, CHANNELS, 1>([row], paired, weights);
            }
        }
    }
}

impl Layer for Convolve {
    fn needs(&self, rect: Rect) -> Option<Rect> {
        Some(match self.axis {
            Axis::Horizontal => {
                let columns = self.weights.span(rect.left..rect.right);
                Rect { left: columns.start, right: columns.end, ..rect }
            }
            Axis::Vertical => {
                let rows = self.weights.span(rect.top..rect.bottom);
                Rect { top: rows.start, bottom: rows.end, ..rect }
            }
        })
    }

    fn fill(&self, input: Input, target: &mut Target, background: Pixel) {
        let Some(needed) = self.needs(target.rect) else { return };
        if input.is_opaque_on(needed, background) {
            return self.fill_as_stored::<RGB>(input, needed, target);
        }
        let mut weighed = Vec::with_capacity(needed.area() as usize);
        for row in input.rows_of(needed) {
            weighed.extend(row.iter().copied().map(premultiplied));
        }
        self.fill_as_stored::<RGBA>(Input { rect: needed, pixels: &weighed }, needed, target);
        for pixel in target.rows().flat_map(|(_, row)| row) {
            *pixel = straight(*pixel);
        }
    }

    fn footprint(&self) -> Footprint {
        Footprint::Exact
    }

    fn pixels_per_pixel(&self) -> f64 {
        self.weights.inputs_per_line().max(1.0)
    }
}

/// For each slot, its weights in each row, if the first pair is in `first_slot`.
#[inline(always)]
fn rotated<'a, const ROWS: usize>(
    room: &'a mut [[i16; 2]],
    first_slot: usize,
    rows: [&[[i16; 2]]; ROWS],
) -> &'a [[[i16; 2]; ROWS]] {
    let slots = &mut room.as_chunks_mut().0[..rows[0].len()];
    let mut slot = first_slot;
    for pair in 0..slots.len() {
        slots[slot] = rows.map(|weights| weights[pair]);
        slot = if slot + 1 < slots.len() { slot + 1 } else { 0 };
    }
    slots
}

fn room_for<const CHANNELS: usize>(scratch: &mut Vec<Pairs>, entries: usize) -> &mut [[Pairs; CHANNELS]] {
    scratch.resize(scratch.len().max(entries * CHANNELS), Pairs::ZERO);
    scratch.as_chunks_mut().0
}
