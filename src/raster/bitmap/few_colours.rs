//! Windows' own test for a drawing, as ChristopherVR's emf-converter measured it.

use crate::raster::pixel::{Pixel, WHITE, flatten};

const MANY_COLOURS: usize = 20;
/// Colours are counted on one row in this many.
const ROW_STRIDE: usize = 6;

pub fn has_few_colours(pixels: &[Pixel], width: usize) -> bool {
    let mut seen = Vec::new();
    for run in pixels.chunks(width).step_by(ROW_STRIDE).flat_map(|row| row.chunk_by(Pixel::eq)) {
        let [red, green, blue, _] = flatten(run[0], WHITE);
        // Greys count in steps of four.
        let colour = if red == blue { [red, green, blue].map(|level| level & !3) } else { [red, green, blue] };
        if !seen.contains(&colour) {
            seen.push(colour);
        }
        if seen.len() == MANY_COLOURS {
            return false;
        }
    }
    true
}
