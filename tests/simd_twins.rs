//! Runs the same cases on the SIMD code and on its scalar twin, and holds the two to the same pixels.
//!
//! It is built for WebAssembly, which has nowhere to print, so `scripts/test` runs it in Node.js and a failure shows as
//! a stack trace that names the case.

#[path = "../src/raster/simd/scalar.rs"]
mod scalar;
#[path = "../src/raster/simd/mod.rs"]
mod simd;

use fastrand::Rng;
use simd::{Block, LEVEL_BITS, RGB, RGBA, WEIGHT_BITS};

const _: () = assert!(cfg!(target_arch = "wasm32"), "a native build would compare the scalar code with itself");

type Pixel = [u8; 4];

const ROUNDS: usize = 2000;
const WHOLE_WEIGHT: i16 = 1 << WEIGHT_BITS;

macro_rules! assert_twins_agree {
    ($case:block) => {
        assert_eq!(
            {
                use simd::*;
                $case
            },
            {
                use scalar::*;
                $case
            }
        )
    };
}

fn main() {
    let random = &mut Rng::with_seed(32);
    for _ in 0..ROUNDS {
        blocks_are_transposed_alike(random);
        floats_are_rounded_alike(random);
        quads_are_filtered_alike(random);
        pairs_are_weighed_alike::<RGB>(random);
        pairs_are_weighed_alike::<RGBA>(random);
        means_are_paired_alike(random);
    }
}

/// Half of its levels are the extremes, where sums overshoot.
fn block(random: &mut Rng) -> Block {
    let mut level = || if random.bool() { random.u8(..) } else { 255 * random.u8(..2) };
    [(); 4].map(|()| [(); 4].map(|()| level()))
}

fn blocks(random: &mut Rng) -> [Block; 4] {
    [(); 4].map(|()| block(random))
}

/// Four that add up to one. The outer two are at least `least`.
fn weights(random: &mut Rng, least: i16) -> [[i16; 2]; 2] {
    let [first, last] = [(); 2].map(|()| random.i16(least..WHOLE_WEIGHT / 4));
    let second = random.i16(0..WHOLE_WEIGHT / 2);
    [[first, second], [WHOLE_WEIGHT - first - second - last, last]]
}

#[inline(never)]
fn blocks_are_transposed_alike(random: &mut Rng) {
    let rows = blocks(random);
    assert_twins_agree!({ transposed(rows) });
}

#[inline(never)]
fn floats_are_rounded_alike(random: &mut Rng) {
    // Quarters include the ties.
    let values = [(); 4].map(|()| f32::from(random.i16(-400..1400)) / 4.0);
    assert_twins_agree!({ Quad::new(values).to_pixel() });
}

#[inline(never)]
fn quads_are_filtered_alike(random: &mut Rng) {
    let rows = blocks(random).map(|block| block.map(|pixel| pixel.map(|level| level / 2 + random.u8(..128))));
    let shares = [(); 4].map(|()| random.f32() - 0.25);
    assert_twins_agree!({
        let [first, second, third, fourth] = Quad::of_pixels(rows[0]);
        let shares = Quad::new(shares);
        let sum = first * shares.spread::<0>()
            + second * shares.spread::<1>()
            + third * shares.spread::<2>()
            + fourth * shares.spread::<3>()
            + Quad::splat(0.25);
        let (least, most) = Quad::range_of(rows);
        ([least, most, sum.max(least).min(most)].map(Quad::to_pixel), sum.last())
    });
}

#[inline(never)]
fn pairs_are_weighed_alike<const CHANNELS: usize>(random: &mut Rng) {
    let [first, second, third, fourth] = blocks(random);
    let [upper, lower] = weights(random, -WHOLE_WEIGHT / 4);
    assert_twins_agree!({
        let packer = Packer::new();
        let mut sums = Sums::<CHANNELS>::ZERO;
        sums.add(&packer.pairs(first, second), upper);
        sums.add(&packer.pairs(third, fourth), lower);
        sums.add(&[Pairs::ZERO; CHANNELS], upper);
        packer.block(sums)
    });
}

#[inline(never)]
fn means_are_paired_alike(random: &mut Rng) {
    let rows = [(); 4].map(|()| blocks(random));
    let down = weights(random, 0);
    let across = weights(random, 0);
    assert_twins_agree!({
        let packer = Packer::new();
        let means = rows.map(|[first, second, third, fourth]| {
            let mut sums = Sums::<RGB>::ZERO;
            sums.add(&packer.pairs(first, second), down[0]);
            sums.add(&packer.pairs(third, fourth), down[1]);
            sums
        });
        let mut sums = Sums::ZERO;
        for (pairs, weights) in Sums::paired_columns(means).iter().zip(across) {
            sums.add(pairs, weights);
        }
        packer.block(sums)
    });
}
