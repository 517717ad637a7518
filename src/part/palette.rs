//! Tells a drawing from a smooth picture. A few letters of smooth text have few colours too, but theirs are blends.

use super::plane::quantile;
use crate::raster::{Bitmap, Pixel, premultiplied};

const MOST_COLOURS: usize = 64;
/// In a drawing, at most one colour in this many is mostly found between two others, as a sprite's shading is.
const COLOURS_PER_BLEND: usize = 3;

struct Usage {
    colour: Pixel,
    pixels: usize,
    /// Those of them that lie between a lighter and a darker neighbour.
    between: usize,
}

pub fn is_a_drawing(part: &Bitmap) -> bool {
    let width = part.size().width as usize;
    let pixels = part.pixels();
    let mut palette: Vec<Usage> = Vec::new();
    let mut start = 0;
    for run in pixels.chunk_by(Pixel::eq) {
        let colour = premultiplied(run[0]);
        let place = palette.iter().position(|usage| usage.colour == colour).unwrap_or(palette.len());
        if place == MOST_COLOURS {
            return false;
        } else if place == palette.len() {
            palette.push(Usage { colour, pixels: 0, between: 0 });
        }
        let is_between = |index: &usize| [1, width].into_iter().any(|stride| lies_between(pixels, *index, stride));
        palette[place].pixels += run.len();
        palette[place].between += (start..start + run.len()).filter(is_between).count();
        start += run.len();
    }
    let blends = palette.iter().filter(|usage| 2 * usage.between > usage.pixels).count();
    COLOURS_PER_BLEND * blends <= palette.len()
}

/// Whether a pixel differs from its two neighbours on one axis, and is between them on every channel.
fn lies_between(pixels: &[Pixel], index: usize, stride: usize) -> bool {
    if index < stride || index + stride >= pixels.len() {
        return false;
    }
    let three = [pixels[index - stride], pixels[index], pixels[index + stride]];
    if three[0] == three[1] || three[1] == three[2] {
        return false;
    }
    let [before, here, after] = three.map(premultiplied);
    (0..4).all(|channel| {
        (before[channel].min(after[channel])..=before[channel].max(after[channel])).contains(&here[channel])
    })
}

/// In levels, on the channel where two colours differ most.
pub fn difference(one: Pixel, other: Pixel) -> u8 {
    one[0].abs_diff(other[0]).max(one[1].abs_diff(other[1])).max(one[2].abs_diff(other[2]))
}

pub fn median_colour(pixels: &[Pixel]) -> Pixel {
    [0, 1, 2, 3].map(|channel| quantile(pixels.iter().map(|pixel| pixel[channel]), 0.5))
}
