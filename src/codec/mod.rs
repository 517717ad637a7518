//! Picture files: recognising, limiting, decoding and encoding them.

mod colour;
mod common;
mod date;
mod directory;
mod encode;
mod foreign;
mod jpeg;
mod metadata;
mod tag;
#[cfg(test)]
mod tests;
mod tiff;

pub use encode::encode;
pub use foreign::is_sequence;
pub use metadata::Declared;

use crate::{
    file::{Metadata, Problem},
    raster::Bitmap,
    size::{MAX_INPUT_PIXELS, MAX_SIDE, Size},
};
use image::{DynamicImage, ImageFormat, RgbaImage, metadata::Orientation};

/// Upright sRGB pixels.
pub struct Picture {
    pub bitmap: Bitmap,
    pub metadata: Metadata,
    /// The file has more frames or pages.
    pub first_of_several: bool,
    /// Some rows of a fax could not be read, and were patched.
    pub has_damaged_rows: bool,
}

/// sRGB pixels, the way round that they were stored.
struct Decoded {
    pixels: RgbaImage,
    declared: Declared,
    first_of_several: bool,
    has_damaged_rows: bool,
}

/// Decodes a file by its content. Some problems leave it to the browser's decoder.
pub fn decode(bytes: Vec<u8>) -> Result<Picture, Problem> {
    let decoded = match image::guess_format(&bytes) {
        _ if bytes.is_empty() => Err(Problem::Empty),
        // `image` does not recognise BigTIFF.
        _ if matches!(bytes.get(..4), Some(b"II*\0" | b"MM\0*" | b"II+\0" | b"MM\0+")) => tiff::decode(bytes),
        Ok(ImageFormat::Jpeg) => jpeg::decode(bytes),
        Ok(format) if format.reading_enabled() => common::decode(bytes, format),
        _ => Err(foreign::judge(&bytes)),
    }?;
    let mut upright = DynamicImage::from(decoded.pixels);
    upright.apply_orientation(decoded.declared.orientation);
    let bitmap = Bitmap::new(Size::new(upright.width(), upright.height()), upright.into_rgba8().into_raw());
    let Decoded { declared, first_of_several, has_damaged_rows, .. } = decoded;
    Ok(Picture { bitmap, metadata: declared.upright(), first_of_several, has_damaged_rows })
}

pub fn check_size(width: u32, height: u32) -> Result<(), Problem> {
    let size = Size::new(width, height);
    match size.pixels() {
        0 => Err(Problem::Damaged("it has no pixels".into())),
        pixels if pixels > MAX_INPUT_PIXELS || width.max(height) > MAX_SIDE => Err(Problem::TooLarge(size)),
        _ => Ok(()),
    }
}

/// Wasm memory never shrinks. Making room for the copy that turning upright needs lets a decoder use it meanwhile.
fn reserve_for(orientation: Orientation, width: u32, height: u32) {
    if orientation != Orientation::NoTransforms {
        drop(std::hint::black_box(Vec::<[u8; 8]>::with_capacity(width as usize * height as usize + 1024)));
    }
}

/// Spreads grey or RGB at the start of `bytes` over all of it as RGBA. A second buffer would nearly double the peak.
fn widen_in_place(bytes: &mut [u8], channels: usize) {
    let next = usize::from(channels == 3);
    for index in (0..bytes.len() / 4).rev() {
        let start = channels * index;
        let pixel = [bytes[start], bytes[start + next], bytes[start + 2 * next], 255];
        bytes[4 * index..][..4].copy_from_slice(&pixel);
    }
}
