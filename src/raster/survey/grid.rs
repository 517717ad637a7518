//! Samples a picture on a fixed grid, so that a large one takes no longer than a small one.

use crate::{
    raster::{bitmap::Bitmap, pixel::Pixel},
    recipe::Point,
};

/// The middles of `count` equal parts of the way from 0 to 1.
pub fn shares(count: u32) -> impl Iterator<Item = f64> {
    (0..count).map(move |index| (f64::from(index) + 0.5) / f64::from(count))
}

/// The same for a square, row by row.
pub fn places(count: u32) -> impl Iterator<Item = Point> {
    shares(count).flat_map(move |down| shares(count).map(move |across| (across, down)))
}

/// The pixel at these shares of the width and the height, which are less than 1.
pub fn pixel_at(picture: &Bitmap, (across, down): Point) -> Pixel {
    let (width, height) = picture.size().sides();
    picture.pixels()[(down * height) as usize * width as usize + (across * width) as usize]
}

/// The largest difference on any channel.
pub fn distance(one: Pixel, other: Pixel) -> u8 {
    (0..4).map(|channel| one[channel].abs_diff(other[channel])).fold(0, u8::max)
}

/// The sample that is nearest to the median of each channel. Being one of them, it adds no colour to a drawing.
pub fn middle_colour(samples: &[Pixel]) -> Pixel {
    let median = std::array::from_fn(|channel| {
        let mut levels: Vec<u8> = samples.iter().map(|pixel| pixel[channel]).collect();
        *levels.select_nth_unstable(samples.len() / 2).1
    });
    samples.iter().copied().min_by_key(|pixel| distance(*pixel, median)).unwrap_or(median)
}
