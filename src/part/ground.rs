//! The colour that a part stood on, and one that it does not use.

use crate::raster::{BLACK, Bitmap, Pixel, WHITE};

/// From the easiest to pick in an editor.
const SPARE_COLOURS: [Pixel; 5] = [WHITE, BLACK, [255, 0, 255, 255], [0, 255, 0, 255], [0, 255, 255, 255]];
/// A colour is used if one of the part's is this close on every channel. The part could not be seen against it.
const SIMILAR_LEVELS: u8 = 40;
/// A ground is even if this share of the rim has exactly its colour. Letters may touch the rest.
const EXACT_SHARE: f64 = 0.5;
/// Or if this share is within that many levels of it, as scanned paper or a JPEG is.
const NEAR_SHARE: f64 = 0.85;
const NOISE_LEVELS: u8 = 10;

/// `None` for a photo, for a part with transparency, and for a block of one colour, which would vanish on its own.
pub fn even_ground(part: &Bitmap) -> Option<Pixel> {
    let rim = rim_of(part);
    let ground = [0, 1, 2, 3].map(|channel| median(rim.iter().map(|pixel| pixel[channel]).collect()));
    let share_within =
        |levels: u8| rim.iter().filter(|pixel| is_near(**pixel, ground, levels)).count() as f64 / rim.len() as f64;
    let is_even = share_within(0) >= EXACT_SHARE || share_within(NOISE_LEVELS) >= NEAR_SHARE;
    let holds_something = part.pixels().iter().any(|pixel| *pixel != ground);
    (part.is_opaque() && is_even && holds_something).then_some(ground)
}

/// The first that the part does not use, or else the one that it uses least.
pub fn spare_colour(part: &Bitmap) -> Pixel {
    let shown = || part.pixels().iter().filter(|pixel| pixel[3] > 0);
    let uses = |colour: &Pixel| shown().filter(|pixel| is_near(**pixel, *colour, SIMILAR_LEVELS)).count();
    SPARE_COLOURS.into_iter().min_by_key(uses).unwrap_or(WHITE)
}

fn rim_of(part: &Bitmap) -> Vec<Pixel> {
    let width = part.size().width as usize;
    let pixels = part.pixels();
    let sides = pixels.chunks_exact(width).flat_map(|row| [row[0], row[width - 1]]);
    pixels[..width].iter().chain(&pixels[pixels.len() - width..]).copied().chain(sides).collect()
}

fn median(mut levels: Vec<u8>) -> u8 {
    levels.sort_unstable();
    levels[levels.len() / 2]
}

fn is_near(one: Pixel, other: Pixel, levels: u8) -> bool {
    (0..3).all(|channel| one[channel].abs_diff(other[channel]) <= levels)
}
