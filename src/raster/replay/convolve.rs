//! Resizes along one axis by any weights, negative ones too. The result is rounded and clamped to 8 bits.
//!
//! Input lines are taken two at a time, from an even one, because SIMD weighs and adds two in one step.

use crate::{
    raster::{
        layer::{Footprint, Input, Layer, Target},
        pixel::{CLEAR, Pixel, premultiplied, straight},
        rect::Rect,
        simd::{Block, PAIR_WEIGHT_BITS, PairSums, Pairs, RGB, RGBA, transposed},
    },
    recipe::Axis,
};
use std::{cell::RefCell, ops::Range};

/// A cubic reads this many pairs when it enlarges, and when it halves. Those cases are unrolled.
const ENLARGING_PAIRS: usize = 3;
const HALVING_PAIRS: usize = 5;
const ANY_PAIRS: usize = 0;

/// For each output line, `pairs` pairs of input lines from its start on, and their weights. Spare ones weigh nothing.
pub struct Weights {
    pairs: usize,
    /// Counted in pairs.
    starts: Vec<u32>,
    values: Vec<[i16; 2]>,
    inputs: u32,
}

impl Weights {
    /// `span` gives the input lines that an output line reads, at most `most_lines` of them. `share_before` gives the
    /// sum of the weights of those before an input line. The picture is mirrored at its edges.
    pub fn new(
        from: u32,
        to: u32,
        most_lines: usize,
        span: impl Fn(u32) -> Range<i32>,
        share_before: impl Fn(u32, i32) -> f64,
    ) -> Self {
        let pairs = most_lines / 2 + 1;
        let mut weights = Self {
            pairs,
            starts: Vec::with_capacity(to as usize),
            values: vec![[0; 2]; pairs * to as usize],
            inputs: from,
        };
        for (line, values) in (0..).zip(weights.values.chunks_exact_mut(pairs)) {
            let span = span(line);
            let start = span.clone().map(|input| mirrored(input, from)).min().unwrap_or(0) / 2;
            // Rounding the running total keeps the sum whole.
            let mut before = 0;
            for input in span {
                let after = (share_before(line, input + 1) * f64::from(1 << PAIR_WEIGHT_BITS) + 0.5).floor() as i16;
                values.as_flattened_mut()[(mirrored(input, from) - 2 * start) as usize] += after - before;
                before = after;
            }
            weights.starts.push(start);
        }
        weights
    }

    /// The input lines that these output lines read.
    fn span(&self, lines: Range<i32>) -> Range<i32> {
        let first = self.starts[lines.start as usize];
        let end = self.starts[lines.end as usize - 1] + self.pairs as u32;
        2 * first as i32..(2 * end).min(self.inputs) as i32
    }

    fn of_lines(&self, lines: Range<i32>) -> (&[u32], &[[i16; 2]]) {
        let (start, end) = (lines.start as usize, lines.end as usize);
        (&self.starts[start..end], &self.values[start * self.pairs..end * self.pairs])
    }
}

fn mirrored(line: i32, lines: u32) -> u32 {
    if (0..lines as i32).contains(&line) {
        return line as u32;
    }
    let place = line.rem_euclid(2 * lines as i32) as u32;
    place.min(2 * lines - 1 - place)
}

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

    fn fill_as_stored<const CHANNELS: usize>(&self, input: Input, target: &mut Target) {
        match self.axis {
            Axis::Horizontal => self.fill_across::<CHANNELS>(input, target),
            Axis::Vertical => self.fill_down::<CHANNELS>(input, target),
        }
    }

    /// Four rows at a time, which share their weights.
    fn fill_across<const CHANNELS: usize>(&self, input: Input, target: &mut Target) {
        let width = input.rect.width();
        let (starts, weights) = self.weights.of_lines(target.rect.left..target.rect.right);
        let mut scratch = self.paired.borrow_mut();
        let paired = room_for::<CHANNELS>(&mut scratch, width / 2 + self.weights.pairs + 2);
        let weigh = match self.weights.pairs {
            ENLARGING_PAIRS => weigh_across::<ENLARGING_PAIRS, CHANNELS>,
            HALVING_PAIRS => weigh_across::<HALVING_PAIRS, CHANNELS>,
            _ => weigh_across::<ANY_PAIRS, CHANNELS>,
        };
        let mut spare = vec![CLEAR; 3 * starts.len()];
        let mut rows = target.rows().map(|(_, row)| row);
        for four_rows in input.pixels.chunks(4 * width) {
            // Past the last row, the first is read again, and the results go nowhere.
            let mut inputs = four_rows.chunks_exact(width);
            pair_along(paired, std::array::from_fn(|_| inputs.next().unwrap_or(&four_rows[..width])));
            let mut spares = spare.chunks_exact_mut(starts.len());
            let outputs = std::array::from_fn(|_| rows.next().or_else(|| spares.next()).unwrap_or_default());
            weigh(outputs, paired, starts, weights);
        }
    }

    /// Only the pairs of rows that one output row reads are held, each in the slot of its number.
    fn fill_down<const CHANNELS: usize>(&self, input: Input, target: &mut Target) {
        let Rect { left, right, bottom, .. } = input.rect;
        let blocks = input.rect.width().div_ceil(4);
        let slots = self.weights.pairs;
        let mut scratch = self.paired.borrow_mut();
        let paired = room_for::<CHANNELS>(&mut scratch, slots * blocks);
        let (starts, weights) = self.weights.of_lines(target.rect.top..target.rect.bottom);
        let weigh = match slots {
            ENLARGING_PAIRS => weigh_down::<ENLARGING_PAIRS, CHANNELS>,
            HALVING_PAIRS => weigh_down::<HALVING_PAIRS, CHANNELS>,
            _ => weigh_down::<ANY_PAIRS, CHANNELS>,
        };
        let mut by_slot = vec![[0; 2]; slots];
        let mut unread = 0;
        for (((_, row), start), weights) in target.rows().zip(starts).zip(weights.chunks_exact(slots)) {
            let start = *start as usize;
            for pair in unread.max(start)..start + slots {
                let [upper, lower] =
                    [0, 1].map(|below| input.row((2 * pair as i32 + below).min(bottom - 1), left, right));
                pair_rows(&mut paired[pair % slots..], slots, upper, lower);
            }
            unread = start + slots;
            // For so few weights, this is quicker than `rotate_right`.
            let (wrapped, from_the_first) = by_slot.split_at_mut(start % slots);
            for (slot, weights) in from_the_first.iter_mut().chain(wrapped).zip(weights) {
                *slot = *weights;
            }
            weigh(row, paired, &by_slot);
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
        if input.is_opaque_on(background) {
            return self.fill_as_stored::<RGB>(input, target);
        }
        let weighed: Vec<Pixel> = input.pixels.iter().copied().map(premultiplied).collect();
        self.fill_as_stored::<RGBA>(Input { pixels: &weighed, ..input }, target);
        for pixel in target.rows().flat_map(|(_, row)| row) {
            *pixel = straight(*pixel);
        }
    }

    fn footprint(&self) -> Footprint {
        Footprint::Exact
    }

    fn pixels_per_pixel(&self) -> f64 {
        (f64::from(self.weights.inputs) / self.weights.starts.len() as f64).max(1.0)
    }
}

fn room_for<const CHANNELS: usize>(scratch: &mut Vec<Pairs>, entries: usize) -> &mut [[Pairs; CHANNELS]] {
    scratch.resize(scratch.len().max(entries * CHANNELS), Pairs::ZERO);
    scratch.as_chunks_mut().0
}

/// The last few pixels of a row, as a block.
fn padded(rest: &[Pixel]) -> Block {
    std::array::from_fn(|place| rest.get(place).copied().unwrap_or(CLEAR))
}

/// Makes an entry of every two columns.
#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn pair_along<const CHANNELS: usize>(paired: &mut [[Pairs; CHANNELS]], rows: [&[Pixel]; 4]) {
    let count = rows[0].len() / 4;
    let (entries, _) = paired.as_chunks_mut::<2>();
    let [first, second, third, fourth] = rows.map(|row| &row.as_chunks::<4>().0[..count]);
    for (index, entries) in entries[..count].iter_mut().enumerate() {
        *entries = paired_columns([first[index], second[index], third[index], fourth[index]]);
    }
    let rests = rows.map(|row| &row[4 * count..]);
    if !rests[0].is_empty() {
        entries[count] = paired_columns(rests.map(padded));
    }
}

#[inline(always)]
fn paired_columns<const CHANNELS: usize>(rows: [Block; 4]) -> [[Pairs; CHANNELS]; 2] {
    let [first, second, third, fourth] = transposed(rows);
    [Pairs::of_blocks(first, second), Pairs::of_blocks(third, fourth)]
}

/// Puts two rows into every `stride`th entry.
#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn pair_rows<const CHANNELS: usize>(paired: &mut [[Pairs; CHANNELS]], stride: usize, upper: &[Pixel], lower: &[Pixel]) {
    let (upper_blocks, upper_rest) = upper.as_chunks::<4>();
    let (lower_blocks, lower_rest) = lower.as_chunks::<4>();
    for (index, (upper, lower)) in upper_blocks.iter().zip(lower_blocks).enumerate() {
        paired[index * stride] = Pairs::of_blocks(*upper, *lower);
    }
    if !upper_rest.is_empty() {
        paired[upper_blocks.len() * stride] = Pairs::of_blocks(padded(upper_rest), padded(lower_rest));
    }
}

#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn weigh_across<const PAIRS: usize, const CHANNELS: usize>(
    rows: [&mut [Pixel]; 4],
    paired: &[[Pairs; CHANNELS]],
    starts: &[u32],
    weights: &[[i16; 2]],
) {
    let pairs = if PAIRS == ANY_PAIRS { weights.len() / starts.len() } else { PAIRS };
    let [first, second, third, fourth] = rows.map(|row| &mut row[..starts.len()]);
    for (x, (start, weights)) in starts.iter().zip(weights.chunks_exact(pairs)).enumerate() {
        let inputs = &paired[(start - starts[0]) as usize..][..pairs];
        [first[x], second[x], third[x], fourth[x]] = weighed(inputs, weights);
    }
}

#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn weigh_down<const PAIRS: usize, const CHANNELS: usize>(
    row: &mut [Pixel],
    paired: &[[Pairs; CHANNELS]],
    weights: &[[i16; 2]],
) {
    let pairs = if PAIRS == ANY_PAIRS { weights.len() } else { PAIRS };
    let weights = &weights[..pairs];
    let (blocks, rest) = row.as_chunks_mut::<4>();
    for (block, inputs) in blocks.iter_mut().zip(paired.chunks_exact(pairs)) {
        *block = weighed(inputs, weights);
    }
    if !rest.is_empty() {
        rest.copy_from_slice(&weighed(&paired[blocks.len() * pairs..][..pairs], weights)[..rest.len()]);
    }
}

#[inline(always)]
fn weighed<const CHANNELS: usize>(inputs: &[[Pairs; CHANNELS]], weights: &[[i16; 2]]) -> Block {
    let mut sums = PairSums::new();
    for (pairs, weights) in inputs.iter().zip(weights) {
        sums.add(pairs, *weights);
    }
    sums.to_block()
}
