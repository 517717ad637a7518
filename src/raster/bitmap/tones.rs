//! Tells whether a picture of few colours shows tones by dithering or by a halftone screen. Few colours cannot turn
//! those evenly, so they are blended instead.

use crate::raster::pixel::{Pixel, lightness};

/// The picture is counted in square blocks, and judged in squares of blocks.
const BLOCK_PX: usize = 8;
/// A change of lightness that parts ink from paper.
const CONTRAST: i32 = 48;
/// Tones on less than this share of the picture, such as a scanner's speckle, do not make it grey.
const LEAST_SHARE: f64 = 0.012;
/// Across a screen, the mean lightness of blocks differs by no more than this. Across text it differs far more.
const EVEN_LEVELS: i32 = 24;

#[derive(Clone, Copy, Default)]
struct Tally {
    /// Pixels that contrast with the one to their right, or the one below.
    edges: i32,
    /// Pixels that contrast with all four neighbours.
    dots: i32,
    lightness: i32,
}

pub fn is_dithered(pixels: &[Pixel], width: usize) -> bool {
    let fine = blocks(pixels, width);
    let is_scattered = |square: &[Tally]| square.iter().filter(|block| block.dots > 0).count() + 1 >= square.len();
    // A screen's dots are larger, so it is judged in blocks of twice the side.
    let coarse: Vec<Vec<Tally>> = squares(&fine, 2).map(|row| row.map(|square| sum(&square)).collect()).collect();
    let is_screened = |square: &[Tally]| {
        let means = || square.iter().map(|block| block.lightness / (4 * BLOCK_PX * BLOCK_PX) as i32);
        let spread = means().max().unwrap_or(0) - means().min().unwrap_or(0);
        spread <= EVEN_LEVELS && square.iter().all(|block| block.edges >= 2 * BLOCK_PX as i32)
    };
    let share = |blocks: &[Vec<Tally>], is_tone: &dyn Fn(&[Tally]) -> bool| {
        let verdicts: Vec<bool> = squares(blocks, 4).flatten().map(|square| is_tone(&square)).collect();
        verdicts.iter().filter(|is_tone| **is_tone).count() as f64 / verdicts.len().max(1) as f64
    };
    share(&fine, &is_scattered).max(share(&coarse, &is_screened)) >= LEAST_SHARE
}

fn blocks(pixels: &[Pixel], width: usize) -> Vec<Vec<Tally>> {
    let height = pixels.len() / width;
    let mut blocks = vec![vec![Tally::default(); width / BLOCK_PX]; height / BLOCK_PX];
    let levels =
        |y: usize| -> Vec<i32> { pixels[y * width..][..width].iter().map(|pixel| lightness(*pixel)).collect() };
    let mut above = levels(0);
    let mut row = levels(0);
    for y in 0..blocks.len() * BLOCK_PX {
        let below = levels((y + 1).min(height - 1));
        for (x, level) in row.iter().enumerate().take(width / BLOCK_PX * BLOCK_PX) {
            let parts = |other: i32| (other - level).abs() > CONTRAST;
            let (right, down) = (parts(row[(x + 1).min(width - 1)]), parts(below[x]));
            let block = &mut blocks[y / BLOCK_PX][x / BLOCK_PX];
            block.lightness += level;
            block.edges += i32::from(right || down);
            block.dots += i32::from(right && down && parts(row[x.saturating_sub(1)]) && parts(above[x]));
        }
        above = std::mem::replace(&mut row, below);
    }
    blocks
}

/// Row by row, the whole squares of `side` blocks.
fn squares(blocks: &[Vec<Tally>], side: usize) -> impl Iterator<Item = impl Iterator<Item = Vec<Tally>>> {
    blocks.chunks_exact(side).map(move |rows| {
        (0..rows[0].len() / side)
            .map(move |column| rows.iter().flat_map(|row| &row[column * side..][..side]).copied().collect())
    })
}

fn sum(blocks: &[Tally]) -> Tally {
    let total = |part: fn(&Tally) -> i32| blocks.iter().map(part).sum();
    Tally {
        edges: total(|block| block.edges),
        dots: total(|block| block.dots),
        lightness: total(|block| block.lightness),
    }
}
