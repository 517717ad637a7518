//! PNG, BMP, GIF, WebP and ICO through `image`, and the faults of real files that it does not forgive.

use super::{
    colour,
    decoded::{Decoded, check_size, reserve_for, widen_in_place},
    metadata::Declared,
};
use crate::{
    file::{Feature, Flaw, Problem},
    size::MAX_INPUT_PIXELS,
};
use image::{
    AnimationDecoder, ColorType, DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, Limits, RgbaImage,
    codecs::{gif::GifDecoder, png::PngDecoder, webp::WebPDecoder},
    error::UnsupportedErrorKind,
    metadata::Orientation,
};
use std::io;

/// Room for the largest picture at 16 bits a channel, which `image`'s own cap would refuse.
const MAX_DECODER_BYTES: u64 = 12 * MAX_INPUT_PIXELS;
const PNG_SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";
/// The signature and the first chunk.
const PNG_HEADER_BYTES: usize = 33;
const GIF_END: &[u8] = b";";
const PNG_END: &[u8] = b"\0\0\0\0IEND\xae\x42\x60\x82";

pub(super) fn decode(bytes: Vec<u8>, format: ImageFormat) -> Result<Decoded, Problem> {
    // The decoders call some files garbled whose data only stop too soon.
    let lacks_its_end = match format {
        ImageFormat::Gif => !bytes.ends_with(GIF_END),
        ImageFormat::Png => bytes.len() < PNG_HEADER_BYTES,
        _ => false,
    };
    match decode_as(bytes, format) {
        Err(Problem::Damaged(Flaw::Garbled)) if lacks_its_end => Err(Problem::CutOff),
        outcome => outcome,
    }
}

fn decode_as(mut bytes: Vec<u8>, format: ImageFormat) -> Result<Decoded, Problem> {
    match format {
        ImageFormat::Png => restore_png_end(&mut bytes),
        ImageFormat::WebP if riff_is_cut_off(&bytes) => return Err(Problem::CutOff),
        // `image` takes only RGBA from an icon's PNG.
        ImageFormat::Ico => {
            if let Some(png) = largest_icon(&bytes).filter(|icon| icon.starts_with(PNG_SIGNATURE)) {
                return decode(png.to_vec(), ImageFormat::Png);
            }
        }
        _ => {}
    }
    if let Some((width, height)) = declared_size(&bytes, format) {
        check_size(width, height)?;
    }
    let mut reader = ImageReader::with_format(io::Cursor::new(&bytes), format);
    let mut limits = Limits::no_limits();
    limits.max_alloc = Some(MAX_DECODER_BYTES);
    reader.limits(limits);
    let mut decoder = reader.into_decoder()?;
    let (width, height) = decoder.dimensions();
    check_size(width, height)?;
    let mut declared = Declared::in_file(&bytes);
    declared.orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let profile = decoder.icc_profile().ok().flatten();
    reserve_for(declared.orientation, width, height);
    let mut pixels = read_rgba(decoder)?;
    colour::convert_to_srgb(&mut pixels, profile.as_deref());
    let is_lossy = format == ImageFormat::WebP && is_lossy_webp(&bytes);
    Ok(Decoded { pixels, declared, first_of_several: is_animated(&bytes, format), is_lossy, damage: None })
}

fn read_rgba(decoder: impl ImageDecoder) -> Result<RgbaImage, Problem> {
    if decoder.color_type() != ColorType::Rgb8 {
        return Ok(DynamicImage::from_decoder(decoder)?.into_rgba8());
    }
    let (width, height) = decoder.dimensions();
    let mut image = RgbaImage::new(width, height);
    let bytes: &mut [u8] = &mut image;
    decoder.read_image(&mut bytes[..3 * width as usize * height as usize])?;
    widen_in_place(bytes, 3);
    Ok(image)
}

/// Ends the file after its last whole chunk, unless pixels are what is cut. The decoder notices if any are missing.
fn restore_png_end(bytes: &mut Vec<u8>) {
    let mut start = PNG_SIGNATURE.len();
    while let Some([length @ .., a, b, c, d]) = bytes.get(start..).and_then(<[u8]>::first_chunk::<8>) {
        let end = start.saturating_add(u32::from_be_bytes(*length) as usize).saturating_add(12);
        match (&[*a, *b, *c, *d], end <= bytes.len()) {
            (b"IEND", true) | (b"IDAT", false) => return,
            (_, true) => start = end,
            (_, false) => break,
        }
    }
    bytes.truncate(start);
    bytes.extend(PNG_END);
}

fn largest_icon(bytes: &[u8]) -> Option<&[u8]> {
    let count = u16::from_le_bytes(*bytes.get(4..)?.first_chunk()?);
    let entries = bytes.get(6..)?.as_chunks::<16>().0.iter().take(count.into());
    // A side of 0 means 256 or more, and then come the bits per pixel.
    let [.., a, b, c, d] = entries.max_by_key(|entry| (entry[0].wrapping_sub(1), entry[6]))?;
    bytes.get(u32::from_le_bytes([*a, *b, *c, *d]) as usize..)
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

/// By the name of the first chunk that holds pixels.
fn is_lossy_webp(bytes: &[u8]) -> bool {
    const FILE_HEADER_BYTES: usize = 12;
    const CHUNK_HEADER_BYTES: usize = 8;
    const FRAME_HEADER_BYTES: usize = 16;
    let mut rest = bytes.get(FILE_HEADER_BYTES..).unwrap_or_default();
    while let Some(([name @ .., a, b, c, d], body)) = rest.split_first_chunk::<CHUNK_HEADER_BYTES>() {
        let skipped = match name {
            b"VP8 " => return true,
            b"VP8L" => return false,
            // A frame of an animation holds chunks of its own.
            b"ANMF" => FRAME_HEADER_BYTES,
            // Chunks are padded to an even length.
            _ => u32::from_le_bytes([*a, *b, *c, *d]).saturating_add(1) as usize & !1,
        };
        rest = body.get(skipped..).unwrap_or_default();
    }
    false
}

fn is_animated(bytes: &[u8], format: ImageFormat) -> bool {
    let file = io::Cursor::new(bytes);
    match format {
        ImageFormat::Png => PngDecoder::new(file).and_then(|png| png.is_apng()).unwrap_or(false),
        ImageFormat::WebP => WebPDecoder::new(file).is_ok_and(|webp| webp.has_animation()),
        ImageFormat::Gif => GifDecoder::new(file).is_ok_and(|gif| matches!(gif.into_frames().nth(1), Some(Ok(_)))),
        _ => false,
    }
}

impl From<ImageError> for Problem {
    fn from(error: ImageError) -> Self {
        match &error {
            ImageError::IoError(cause) if cause.kind() == io::ErrorKind::UnexpectedEof => Self::CutOff,
            ImageError::Unsupported(cause) => Self::Unsupported(match cause.kind() {
                UnsupportedErrorKind::Color(_) => Feature::Colours,
                _ => Feature::Variety,
            }),
            _ => Self::Damaged(Flaw::Garbled),
        }
    }
}
