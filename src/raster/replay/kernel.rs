//! The innermost loops of every resize that blends. Each is a small function, as in `trace`.
//!
//! SIMD weighs and adds two lines in one step, so pixels are first put in pairs: of rows to resize down, and of columns
//! to resize across. Four pixels are weighed at once, which across are those of four rows.

use super::weights::Stretch;
use crate::raster::{
    layer::Input,
    pixel::{CLEAR, Pixel},
    rect::Rect,
    simd::{Block, Packer, Pairs, RGB, Sums, transposed},
};

/// In place of a constant number of pairs. A constant unrolls the innermost loop.
pub const ANY: usize = 0;

/// The version of a function that is unrolled for this many pairs, if there is one.
macro_rules! unrolled {
    ($pairs:expr, $($function:ident)::+ $(, $channels:ident)?) => {
        match $pairs {
            1 => $($function)::+::<1 $(, $channels)?>,
            2 => $($function)::+::<2 $(, $channels)?>,
            3 => $($function)::+::<3 $(, $channels)?>,
            4 => $($function)::+::<4 $(, $channels)?>,
            5 => $($function)::+::<5 $(, $channels)?>,
            _ => $($function)::+::<{ $crate::raster::replay::kernel::ANY } $(, $channels)?>,
        }
    };
}
pub(super) use unrolled;

/// Makes an entry of every two columns.
#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
pub fn pair_columns<const CHANNELS: usize>(paired: &mut [[Pairs; CHANNELS]], rows: [&[Pixel]; 4]) {
    let packer = Packer::new();
    let pair = |blocks: [Block; 4]| {
        let [first, second, third, fourth] = transposed(blocks);
        [packer.pairs(first, second), packer.pairs(third, fourth)]
    };
    let count = rows[0].len() / 4;
    let (entries, _) = paired.as_chunks_mut::<2>();
    let [first, second, third, fourth] = rows.map(|row| &row.as_chunks::<4>().0[..count]);
    for (index, entries) in entries[..count].iter_mut().enumerate() {
        *entries = pair([first[index], second[index], third[index], fourth[index]]);
    }
    if rows[0].len() > 4 * count {
        entries[count] = pair(rows.map(|row| padded(&row[4 * count..])));
    }
}

/// Puts two rows into every `stride`th entry.
#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
pub fn pair_rows<const CHANNELS: usize>(
    paired: &mut [[Pairs; CHANNELS]],
    stride: usize,
    [upper, lower]: [&[Pixel]; 2],
) {
    let packer = Packer::new();
    let (upper_blocks, upper_rest) = upper.as_chunks::<4>();
    let (lower_blocks, lower_rest) = lower.as_chunks::<4>();
    for (index, (upper, lower)) in upper_blocks.iter().zip(lower_blocks).enumerate() {
        paired[index * stride] = packer.pairs(*upper, *lower);
    }
    if !upper_rest.is_empty() {
        paired[upper_blocks.len() * stride] = packer.pairs(padded(upper_rest), padded(lower_rest));
    }
}

/// Makes an entry of every two columns of sums.
#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
pub fn pair_sums(paired: &mut [[Pairs; RGB]], rows: [&[Sums<RGB>]; 4]) {
    let count = rows[0].len();
    let [first, second, third, fourth] = rows.map(|row| &row[..count]);
    for (index, entries) in paired.as_chunks_mut().0[..count].iter_mut().enumerate() {
        *entries = Sums::paired_columns([first[index], second[index], third[index], fourth[index]]);
    }
}

/// Fills four rows from their paired columns.
pub fn weigh_across<const CHANNELS: usize>(rows: [&mut [Pixel]; 4], paired: &[[Pairs; CHANNELS]], columns: Stretch) {
    unrolled!(columns.pairs, weigh_across_by, CHANNELS)(rows, paired, columns);
}

#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn weigh_across_by<const PAIRS: usize, const CHANNELS: usize>(
    rows: [&mut [Pixel]; 4],
    paired: &[[Pairs; CHANNELS]],
    columns: Stretch,
) {
    let packer = Packer::new();
    let pairs = if PAIRS == ANY { columns.pairs } else { PAIRS };
    let [first, second, third, fourth] = rows;
    let pixels = first.iter_mut().zip(second).zip(third).zip(fourth);
    for ((((first, second), third), fourth), (start, weights)) in pixels.zip(columns.lines(pairs)) {
        let mut sums = Sums::ZERO;
        for (pairs, weights) in paired[start..start + pairs].iter().zip(weights) {
            sums.add(pairs, *weights);
        }
        [*first, *second, *third, *fourth] = packer.block(sums);
    }
}

/// Fills rows that read the same pairs of rows. For each of their blocks, `paired` has an entry for each weight.
#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
pub fn weigh_down<const PAIRS: usize, const CHANNELS: usize, const ROWS: usize>(
    rows: [&mut [Pixel]; ROWS],
    paired: &[[Pairs; CHANNELS]],
    weights: &[[[i16; 2]; ROWS]],
) {
    let packer = Packer::new();
    let pairs = if PAIRS == ANY { weights.len() } else { PAIRS };
    let weights = &weights[..pairs];
    let weigh = |inputs: &[[Pairs; CHANNELS]]| {
        let mut sums = [Sums::ZERO; ROWS];
        for (pairs, weights) in inputs.iter().zip(weights) {
            for (sums, weights) in sums.iter_mut().zip(weights) {
                sums.add(pairs, *weights);
            }
        }
        sums
    };
    let count = rows[0].len() / 4;
    let mut rows = rows.map(|row| row.split_at_mut(4 * count));
    let mut blocks = rows.each_mut().map(|(whole, _)| &mut whole.as_chunks_mut::<4>().0[..count]);
    for (index, inputs) in (0..count).zip(paired.chunks_exact(pairs)) {
        for (blocks, sums) in blocks.iter_mut().zip(weigh(inputs)) {
            blocks[index] = packer.block(sums);
        }
    }
    let rests = rows.map(|(_, rest)| rest);
    if !rests[0].is_empty() {
        for (rest, sums) in rests.into_iter().zip(weigh(&paired[count * pairs..][..pairs])) {
            store_first(rest, packer.block(sums));
        }
    }
}

/// Weighs the rows of `rect` as they are read, which is quicker than pairing them first if each is read about once.
pub fn sum_down(sums: &mut [Sums<RGB>], input: Input, rect: Rect, weights: &[[i16; 2]]) {
    unrolled!(weights.len(), sum_down_by)(sums, input, rect, weights);
}

#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn sum_down_by<const PAIRS: usize>(sums: &mut [Sums<RGB>], input: Input, rect: Rect, weights: &[[i16; 2]]) {
    let packer = Packer::new();
    let weights = if PAIRS == ANY { weights } else { &weights[..PAIRS] };
    let width = rect.width();
    let count = width / 4;
    // An odd row out is paired with itself.
    let row = |index: usize| input.row((rect.top + index as i32).min(rect.bottom - 1), rect.left, rect.right);
    let blocks = |index: usize| &row(index).as_chunks::<4>().0[..count];
    if PAIRS == ANY {
        sums.fill(Sums::ZERO);
        for (pair, weights) in weights.iter().enumerate() {
            for ((sum, upper), lower) in sums.iter_mut().zip(blocks(2 * pair)).zip(blocks(2 * pair + 1)) {
                sum.add(&packer.pairs(*upper, *lower), *weights);
            }
        }
    } else {
        let pairs: [_; PAIRS] = std::array::from_fn(|pair| [blocks(2 * pair), blocks(2 * pair + 1)]);
        for (index, sum) in sums[..count].iter_mut().enumerate() {
            let mut total = Sums::ZERO;
            for ([upper, lower], weights) in pairs.iter().zip(weights) {
                total.add(&packer.pairs(upper[index], lower[index]), *weights);
            }
            *sum = total;
        }
    }
    if width > 4 * count {
        let rest = |index: usize| padded(&row(index)[4 * count..]);
        sums[count] = Sums::ZERO;
        for (pair, weights) in weights.iter().enumerate() {
            sums[count].add(&packer.pairs(rest(2 * pair), rest(2 * pair + 1)), *weights);
        }
    }
}

/// Stores the last few pixels of a row one by one, because a copy of unknown length is a call out of WebAssembly.
#[inline(always)]
fn store_first(rest: &mut [Pixel], block: Block) {
    for (place, pixel) in block.into_iter().enumerate() {
        if let Some(slot) = rest.get_mut(place) {
            *slot = pixel;
        }
    }
}

/// The last few pixels of a row, as a block.
#[inline(always)]
fn padded(rest: &[Pixel]) -> Block {
    std::array::from_fn(|place| rest.get(place).copied().unwrap_or(CLEAR))
}
