//! Tells pixel art, which is spoiled by blending, from other small pictures, which need it.

use super::grid::distance;
use crate::raster::{
    bitmap::Bitmap,
    pixel::{Pixel, premultiplied},
};

const MOST_SIDE_PX: u32 = 256;
/// Anything larger in black and white is more likely to be cut from a scan.
const MOST_BLACK_AND_WHITE_SIDE_PX: u32 = 64;
const MOST_COLOURS: usize = 48;
/// A step between neighbours is hard from this many levels up. A photo of few colours has mostly smaller ones.
const HARD_LEVELS: u8 = 24;
const LEAST_HARD_SHARE: f64 = 0.6;
/// Smoothed edges have more blended pixels than this for each step.
const MOST_BLENDS_PER_STEP: f64 = 0.2;
/// A blend lies this near to the straight line between two colours. An artist's shades seldom do.
const BLEND_LEVELS: u8 = 4;
/// Smoothing takes more colours than this, so with fewer a blend is a shade that was drawn.
const MOST_UNSMOOTHED_COLOURS: usize = 6;

/// Whether it is small pixel art, with few colours and hard edges.
pub fn is_a_sprite(picture: &Bitmap) -> bool {
    let size = picture.size();
    let longest_side = size.width.max(size.height);
    if longest_side > MOST_SIDE_PX || longest_side > MOST_BLACK_AND_WHITE_SIDE_PX && picture.is_black_and_white() {
        return false;
    }
    let pixels: Vec<Pixel> = picture.pixels().iter().copied().map(premultiplied).collect();
    let colours = count_colours(&pixels);
    let runs_of = |length: usize| pixels.chunks(size.width as usize).flat_map(move |row| row.windows(length));
    let steps: Vec<u8> = runs_of(2).map(|pair| distance(pair[0], pair[1])).filter(|step| *step > 0).collect();
    if colours > MOST_COLOURS || steps.is_empty() {
        return false;
    }
    let per_step = |count: usize| count as f64 / steps.len() as f64;
    let hard_steps = steps.iter().filter(|step| **step >= HARD_LEVELS).count();
    let blends = runs_of(3).filter(|run| is_a_blend(run[0], run[1], run[2])).count();
    let is_smoothed = colours > MOST_UNSMOOTHED_COLOURS && per_step(blends) > MOST_BLENDS_PER_STEP;
    per_step(hard_steps) >= LEAST_HARD_SHARE && !is_smoothed
}

fn count_colours(pixels: &[Pixel]) -> usize {
    let mut colours = pixels.to_vec();
    colours.sort_unstable();
    colours.dedup();
    colours.len()
}

/// Whether `pixel` is a mixture of its two neighbours.
fn is_a_blend(before: Pixel, pixel: Pixel, after: Pixel) -> bool {
    if pixel == before || pixel == after || before == after {
        return false;
    }
    let share = (f64::from(distance(before, pixel)) / f64::from(distance(before, after))).min(1.0);
    let level = |channel: usize| f64::from(before[channel]) * (1.0 - share) + f64::from(after[channel]) * share;
    distance(pixel, std::array::from_fn(|channel| level(channel).round() as u8)) <= BLEND_LEVELS
}
