//! What `image` leaves undone for scanners' TIFFs: palettes, few-bit greys, JPEG strips, CMYK by
//! its profile, premultiplied alpha, and bits stored in reverse.

use super::{Decoded, Problem, check_size, colour, decode_with_image};
use crate::raster::Pixel;
use image::{ImageFormat, RgbaImage, metadata::Orientation};
use std::io::Cursor;
use tiff::{
    ColorType,
    decoder::{Decoder, DecodingResult, Limits},
    tags::Tag,
};

const BLACK_IS_ZERO: u16 = 1;
const PALETTE: u16 = 3;
const REVERSED_FILL_ORDER: u16 = 2;
const PREMULTIPLIED_ALPHA: u16 = 1;
const PLANAR: u16 = 2;
const JPEG_COMPRESSION: u16 = 7;

type Reader<'a> = Decoder<Cursor<&'a [u8]>>;

/// The first page, and whether there are more. May rewrite `bytes` into a form that the libraries read.
pub fn decode(bytes: &mut [u8]) -> Result<(Decoded, bool), Problem> {
    let mut reader = Decoder::new(Cursor::new(&*bytes))?;
    let (width, height) = reader.dimensions()?;
    check_size(width, height)?;
    let more_pages = reader.more_images();
    let is_jpeg = number(&mut reader, Tag::Compression) == Some(JPEG_COMPRESSION);
    let is_reversed = number(&mut reader, Tag::FillOrder) == Some(REVERSED_FILL_ORDER) && !is_jpeg;
    let palette = match number(&mut reader, Tag::PhotometricInterpretation) {
        Some(PALETTE) => Some(reader.get_tag_u16_vec(Tag::ColorMap)?),
        _ => None,
    };
    for (start, length) in chunks(&mut reader)? {
        let end = usize::try_from(start.saturating_add(length)).map_err(|_| Problem::CutOff)?;
        let chunk = bytes.get_mut(start as usize..end).ok_or(Problem::CutOff)?;
        if is_reversed {
            chunk.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
        }
    }
    if palette.is_some() {
        relabel_as_grey(bytes).ok_or_else(|| Problem::Unsupported("a BigTIFF with a palette".into()))?;
    }

    let mut reader = Decoder::new(Cursor::new(&*bytes))?.with_limits(Limits::unlimited());
    let is_planar = number(&mut reader, Tag::PlanarConfiguration) == Some(PLANAR);
    let is_premultiplied = reader.get_tag_u16_vec(Tag::ExtraSamples).is_ok_and(|extra| extra == [PREMULTIPLIED_ALPHA]);
    let mut decoded = match (reader.colortype()?, palette) {
        (ColorType::Gray(bits @ (1 | 2 | 4 | 8)), Some(map)) => {
            let entry = |channel: usize, index: u8| {
                map.get(channel * map.len() / 3 + usize::from(index)).map_or(0, |value| (value >> 8) as u8)
            };
            unpack(
                reader,
                bits,
                |[index]| [entry(0, index), entry(1, index), entry(2, index), 255],
                colour::convert_to_srgb,
            )
        }
        (_, Some(_)) => Err(Problem::Unsupported("a palette with transparency or over 256 colours".into())),
        (ColorType::Gray(bits @ (2 | 4)), _) => {
            let step = 255 / ((1 << bits) - 1);
            unpack(reader, bits, |[level]| [level * step, level * step, level * step, 255], colour::convert_to_srgb)
        }
        (ColorType::Multiband { bit_depth: 8, num_samples: 2 }, _) if !is_planar => {
            unpack(reader, 8, |[grey, alpha]| [grey, grey, grey, alpha], colour::convert_to_srgb)
        }
        (ColorType::YCbCr(8), _) if !is_planar => {
            let to_pixel = |samples: [u8; 3]| {
                let [red, green, blue] = colour::ycbcr_to_rgb(samples);
                [red, green, blue, 255]
            };
            unpack(reader, 8, to_pixel, colour::convert_to_srgb)
        }
        (ColorType::CMYK(8), _) if !is_planar => unpack(reader, 8, |inks| inks, colour::convert_cmyk),
        _ => decode_with_image(bytes, ImageFormat::Tiff),
    }?;
    for pixel in decoded.pixels.pixels_mut().filter(|pixel| is_premultiplied && pixel[3] > 0) {
        let alpha = u32::from(pixel[3]);
        for value in &mut pixel.0[..3] {
            *value = ((u32::from(*value) * 255 + alpha / 2) / alpha).min(255) as u8;
        }
    }
    Ok((decoded, more_pages))
}

fn number(reader: &mut Reader, tag: Tag) -> Option<u16> {
    reader.find_tag_unsigned(tag).ok().flatten()
}

/// Where each strip or tile starts, and its length.
fn chunks(reader: &mut Reader) -> Result<Vec<(u64, u64)>, Problem> {
    let (starts, lengths) = match reader.find_tag(Tag::TileOffsets)? {
        Some(_) => (Tag::TileOffsets, Tag::TileByteCounts),
        None => (Tag::StripOffsets, Tag::StripByteCounts),
    };
    Ok(reader.get_tag_u64_vec(starts)?.into_iter().zip(reader.get_tag_u64_vec(lengths)?).collect())
}

/// The library refuses palettes, but hands over the indices if they are called greys.
fn relabel_as_grey(bytes: &mut [u8]) -> Option<()> {
    const ENTRY_BYTES: usize = 12;
    let little_endian = bytes.starts_with(b"II");
    let short = |value: u16| if little_endian { value.to_le_bytes() } else { value.to_be_bytes() };
    let offset = *bytes.get(4..)?.first_chunk::<4>().filter(|_| bytes[2..4] == short(42))?;
    let directory = if little_endian { u32::from_le_bytes(offset) } else { u32::from_be_bytes(offset) };
    let mut entries = bytes.get_mut(directory as usize + 2..)?.chunks_exact_mut(ENTRY_BYTES);
    let entry = entries.find(|entry| entry[..2] == short(Tag::PhotometricInterpretation.to_u16()))?;
    entry[8..10].copy_from_slice(&short(BLACK_IS_ZERO));
    Some(())
}

/// Reads rows of `SAMPLES` samples a pixel, each of up to eight `bits`.
fn unpack<const SAMPLES: usize>(
    mut reader: Reader,
    bits: u8,
    to_pixel: impl Fn([u8; SAMPLES]) -> Pixel,
    to_srgb: fn(&mut [u8], Option<&[u8]>),
) -> Result<Decoded, Problem> {
    let (width, height) = reader.dimensions()?;
    let DecodingResult::U8(packed) = reader.read_image()? else {
        return Err(Problem::Unsupported("signed samples".into()));
    };
    let bits = usize::from(bits);
    let row_bytes = (width as usize * SAMPLES * bits).div_ceil(8);
    if packed.len() < row_bytes * height as usize {
        return Err(Problem::CutOff);
    }
    let mut pixels = RgbaImage::from_fn(width, height, |x, y| {
        let sample = |index: usize| {
            let bit = (x as usize * SAMPLES + index) * bits;
            packed[y as usize * row_bytes + bit / 8] << (bit % 8) >> (8 - bits)
        };
        to_pixel(std::array::from_fn(sample)).into()
    });
    to_srgb(&mut pixels, reader.get_tag_u8_vec(Tag::IccProfile).ok().as_deref());
    let orientation = number(&mut reader, Tag::Orientation).and_then(|code| Orientation::from_exif(code as u8));
    Ok(Decoded { pixels, orientation: orientation.unwrap_or(Orientation::NoTransforms) })
}
