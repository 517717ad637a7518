//! Picture files: recognising, limiting, decoding and encoding them.

mod colour;
mod encode;
mod jpeg;
mod problem;
#[cfg(test)]
mod tests;
mod tiff;

pub use encode::PngWriter;
pub use problem::Problem;

use crate::{
    raster::Bitmap,
    size::{MAX_INPUT_PIXELS, MAX_SIDE, Size},
};
use image::{
    AnimationDecoder, ColorType, DynamicImage, ImageDecoder, ImageFormat, ImageReader, Limits, RgbaImage,
    codecs::{gif::GifDecoder, png::PngDecoder, webp::WebPDecoder},
    metadata::Orientation,
};
use std::io::Cursor;

/// Room for the largest picture at 16 bits a channel, which `image`'s own cap would refuse.
const MAX_DECODER_BYTES: u64 = 12 * MAX_INPUT_PIXELS;

/// Upright sRGB pixels.
pub struct Picture {
    pub bitmap: Bitmap,
    /// The file has more frames or pages.
    pub first_of_several: bool,
}

/// Decodes a file by its content. `Problem::Unsupported` leaves it to the browser's decoder.
pub fn decode(mut bytes: Vec<u8>) -> Result<Picture, Problem> {
    if bytes.is_empty() {
        return Err(Problem::Empty);
    }
    let format = match image::guess_format(&bytes) {
        Ok(format) if format.reading_enabled() => format,
        // BigTIFF, which `image` reads but does not recognise.
        _ if bytes.starts_with(b"II+\0") || bytes.starts_with(b"MM\0+") => ImageFormat::Tiff,
        _ => return Err(judge_foreign(&bytes)),
    };
    let (decoded, first_of_several) = match format {
        ImageFormat::Tiff => tiff::decode(&mut bytes)?,
        ImageFormat::Jpeg => (jpeg::decode(&bytes)?, false),
        _ => (decode_with_image(&bytes, format)?, is_animated(&bytes, format)),
    };
    drop(bytes);
    let mut upright = DynamicImage::from(decoded.pixels);
    upright.apply_orientation(decoded.orientation);
    let size = Size::new(upright.width(), upright.height());
    Ok(Picture { bitmap: Bitmap::new(size, upright.into_rgba8().into_raw()), first_of_several })
}

pub fn check_size(width: u32, height: u32) -> Result<(), Problem> {
    let size = Size::new(width, height);
    match size.pixels() {
        0 => Err(Problem::Damaged("it has no pixels".into())),
        pixels if pixels > MAX_INPUT_PIXELS || width.max(height) > MAX_SIDE => Err(Problem::TooLarge(size)),
        _ => Ok(()),
    }
}

/// sRGB pixels, the way round that they were stored.
struct Decoded {
    pixels: RgbaImage,
    orientation: Orientation,
}

fn decode_with_image(bytes: &[u8], format: ImageFormat) -> Result<Decoded, Problem> {
    if let Some((width, height)) = declared_size(bytes, format) {
        check_size(width, height)?;
    }
    let mut reader = ImageReader::with_format(Cursor::new(bytes), format);
    let mut limits = Limits::no_limits();
    limits.max_alloc = Some(MAX_DECODER_BYTES);
    reader.limits(limits);
    let mut decoder = reader.into_decoder()?;
    let (width, height) = decoder.dimensions();
    check_size(width, height)?;
    if format == ImageFormat::WebP && riff_is_cut_off(bytes) {
        return Err(Problem::CutOff);
    }
    // A picture with broken metadata is still a picture.
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let profile = decoder.icc_profile().ok().flatten();
    if orientation != Orientation::NoTransforms {
        // Wasm memory never shrinks. Making room for both copies first lets the decoder's own buffers use it meanwhile.
        drop(std::hint::black_box(Vec::<[u8; 8]>::with_capacity(width as usize * height as usize + 1024)));
    }
    let mut pixels = read_rgba(decoder)?;
    colour::convert_to_srgb(&mut pixels, profile.as_deref());
    Ok(Decoded { pixels, orientation })
}

/// Widens RGB, which nearly every photo is, in place. A second buffer would raise the peak memory by three quarters.
fn read_rgba(decoder: impl ImageDecoder) -> Result<RgbaImage, Problem> {
    if decoder.color_type() != ColorType::Rgb8 {
        return Ok(DynamicImage::from_decoder(decoder)?.into_rgba8());
    }
    let (width, height) = decoder.dimensions();
    let mut image = RgbaImage::new(width, height);
    let bytes: &mut [u8] = &mut image;
    let count = bytes.len() / 4;
    decoder.read_image(&mut bytes[..3 * count])?;
    for index in (0..count).rev() {
        let pixel = [bytes[3 * index], bytes[3 * index + 1], bytes[3 * index + 2], 255];
        bytes[4 * index..][..4].copy_from_slice(&pixel);
    }
    Ok(image)
}

/// The size in the header, for formats whose decoder can stumble before it reports one.
fn declared_size(bytes: &[u8], format: ImageFormat) -> Option<(u32, u32)> {
    let word = |offset: usize| bytes.get(offset..)?.first_chunk::<4>().copied();
    match format {
        ImageFormat::Png if word(12)? == *b"IHDR" => {
            Some((u32::from_be_bytes(word(16)?), u32::from_be_bytes(word(20)?)))
        }
        ImageFormat::Bmp if matches!(u32::from_le_bytes(word(14)?), 40..=124) => {
            Some((i32::from_le_bytes(word(18)?).unsigned_abs(), i32::from_le_bytes(word(22)?).unsigned_abs()))
        }
        _ => None,
    }
}

/// Whether a WebP is shorter than its header says, so that the message need not depend on the decoder noticing.
fn riff_is_cut_off(bytes: &[u8]) -> bool {
    bytes[4..].first_chunk().is_none_or(|length| u64::from(u32::from_le_bytes(*length)) + 7 > bytes.len() as u64)
}

fn is_animated(bytes: &[u8], format: ImageFormat) -> bool {
    let file = Cursor::new(bytes);
    match format {
        ImageFormat::Png => PngDecoder::new(file).and_then(|png| png.is_apng()).unwrap_or(false),
        ImageFormat::WebP => WebPDecoder::new(file).is_ok_and(|webp| webp.has_animation()),
        ImageFormat::Gif => GifDecoder::new(file).is_ok_and(|gif| matches!(gif.into_frames().nth(1), Some(Ok(_)))),
        _ => false,
    }
}

/// Why a file that `image` cannot read will not open, as far as its first bytes tell.
fn judge_foreign(bytes: &[u8]) -> Problem {
    let head = &bytes[..bytes.len().min(1 << 16)];
    if head.get(4..8) != Some(b"ftyp") {
        return Problem::NotAPicture;
    }
    // AVIF and HEIC give each image's size in an `ispe` box.
    let side = |bytes: &[u8]| bytes.first_chunk().map_or(0, |side| u32::from_be_bytes(*side));
    let sizes = head.windows(20).filter(|window| window.starts_with(b"\0\0\0\x14ispe"));
    let largest =
        sizes.map(|window| Size::new(side(&window[12..]), side(&window[16..]))).max_by_key(|size| size.pixels());
    match largest.map(|size| check_size(size.width, size.height)) {
        None => Problem::NotAPicture,
        Some(Err(problem)) => problem,
        Some(Ok(())) => Problem::Unsupported("it is AVIF or HEIC, and either damaged or new to this browser".into()),
    }
}

/// Whether an AVIF or HEIC file declares itself an image sequence.
pub fn is_sequence(head: &[u8]) -> bool {
    head.get(4..8) == Some(b"ftyp") && matches!(head.get(8..12), Some(b"avis" | b"msf1" | b"hevc"))
}
