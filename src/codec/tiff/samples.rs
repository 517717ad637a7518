//! Moves samples from strips or tiles to their pixels, as eight bits each.

use super::{
    chunk::Chunk,
    colours::Colours,
    page::{Page, Predictor},
};
use crate::{
    file::{Flaw, Problem},
    raster::Pixel,
};

/// Fills each pixel's first channels with its colour samples, and `alphas` with the alpha if there is one.
/// Tells whether rows of a fax were damaged.
pub fn read(page: &Page, file: &[u8], pixels: &mut [Pixel], alphas: &mut [u8]) -> Result<bool, Problem> {
    let (width, height) = (page.size.width as usize, page.size.height as usize);
    let chunk_width = page.layout.chunk.width as usize;
    let chunk_height = page.layout.chunk.height as usize;
    let (across, down) = (width.div_ceil(chunk_width), height.div_ceil(chunk_height));
    let (planes, samples) = if page.is_planar { (page.samples, 1) } else { (1, page.samples) };
    let mut values = vec![0; chunk_width * samples];
    let levels = levels(page);
    let mut damaged_rows = 0;
    for index in 0..planes * down * across {
        let plane = index / across / down;
        let top = index / across % down * chunk_height;
        let left = index % across * chunk_width;
        let (rows, columns) = (chunk_height.min(height - top), chunk_width.min(width - left));
        let chunk = Chunk::read(page, file, index, samples, rows)?;
        damaged_rows += chunk.damaged_rows;
        if 2 * damaged_rows > height * across {
            return Err(Problem::Damaged(Flaw::Garbled));
        }
        for (y, row) in (top..top + rows).zip(chunk.rows()) {
            unpack(page, row, samples, &mut values);
            let span = y * width + left..y * width + left + columns;
            for (offset, sample) in (plane..plane + samples).enumerate() {
                let values = values[offset..].iter().step_by(samples);
                if page.alpha.is_some_and(|(alpha, _)| alpha == sample) {
                    for (alpha, value) in alphas[span.clone()].iter_mut().zip(values) {
                        *alpha = levels(*value);
                    }
                } else if sample < page.colours.channels() {
                    let is_index = matches!(page.colours, Colours::Palette(_));
                    for (pixel, value) in pixels[span.clone()].iter_mut().zip(values) {
                        pixel[sample] = if is_index { *value as u8 } else { levels(*value) };
                    }
                }
            }
        }
    }
    Ok(damaged_rows > 0)
}

/// From a stored value to 0..=255.
fn levels(page: &Page) -> impl Fn(u32) -> u8 {
    let is_float = page.is_float;
    let per_step = 255.0 / f64::from(largest(page));
    move |value| {
        (if is_float { f64::from(f32::from_bits(value)) * 255.0 } else { f64::from(value) * per_step } + 0.5) as u8
    }
}

fn largest(page: &Page) -> u32 {
    u32::MAX >> (32 - page.bits)
}

/// One row's values, with the predictor undone.
fn unpack(page: &Page, row: &[u8], samples: usize, values: &mut [u32]) {
    let big_endian = |sum: u32, byte: &u8| sum << 8 | u32::from(*byte);
    if page.predictor == Predictor::FloatDifferences {
        // All the first bytes come first, and each byte is a difference.
        let mut bytes = row.to_vec();
        for index in samples..bytes.len() {
            bytes[index] = bytes[index].wrapping_add(bytes[index - samples]);
        }
        let count = values.len();
        for (index, value) in values.iter_mut().enumerate() {
            *value = bytes[index..].iter().step_by(count).take(4).fold(0, big_endian);
        }
    } else if page.bits.is_multiple_of(8) {
        for (value, bytes) in values.iter_mut().zip(row.chunks_exact(page.bits / 8)) {
            *value = if page.is_little_endian {
                bytes.iter().rev().fold(0, big_endian)
            } else {
                bytes.iter().fold(0, big_endian)
            };
        }
    } else {
        for (index, value) in values.iter_mut().enumerate() {
            let (start, end) = (index * page.bits, (index + 1) * page.bits);
            *value =
                row[start / 8..end.div_ceil(8)].iter().fold(0, big_endian) >> (end.wrapping_neg() % 8) & largest(page);
        }
    }
    if page.predictor == Predictor::Differences {
        for index in samples..values.len() {
            values[index] = values[index].wrapping_add(values[index - samples]) & largest(page);
        }
    }
}
