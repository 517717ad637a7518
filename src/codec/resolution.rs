//! The resolution that a PNG, JPEG or BMP declares.

use super::jpeg::segments;
use crate::file::Resolution;
use exif::{In, Tag, Value};

pub fn declared_resolution(bytes: &[u8]) -> Option<Resolution> {
    match bytes {
        [0x89, b'P', b'N', b'G', ..] => of_png(bytes),
        [0xff, 0xd8, ..] => of_jfif(bytes).or_else(|| of_exif(bytes)),
        [b'B', b'M', ..] => of_bmp(bytes),
        _ => None,
    }
}

/// By the units that TIFF and EXIF share. Inches are the default.
pub fn from_tiff_units(across: f64, down: f64, unit: Option<u32>) -> Option<Resolution> {
    match unit {
        None | Some(2) => Resolution::new(across, down, 1.0),
        Some(3) => Resolution::new(across, down, Resolution::CENTIMETRES_PER_INCH),
        _ => None,
    }
}

fn of_png(bytes: &[u8]) -> Option<Resolution> {
    let mut decoder = png::Decoder::new(std::io::Cursor::new(bytes));
    decoder.set_ignore_text_chunk(true);
    decoder.set_ignore_iccp_chunk(true);
    let pixels = decoder.read_info().ok()?.info().pixel_dims.filter(|pixels| pixels.unit == png::Unit::Meter)?;
    Resolution::new(pixels.xppu.into(), pixels.yppu.into(), Resolution::METRES_PER_INCH)
}

fn of_jfif(bytes: &[u8]) -> Option<Resolution> {
    let header = segments(bytes).find_map(|(marker, body)| body.strip_prefix(b"JFIF\0").filter(|_| marker == 0xe0))?;
    let [_, _, unit, a, b, c, d] = *header.first_chunk()?;
    from_tiff_units(u16::from_be_bytes([a, b]).into(), u16::from_be_bytes([c, d]).into(), Some(u32::from(unit) + 1))
}

fn of_exif(bytes: &[u8]) -> Option<Resolution> {
    let block = segments(bytes).find_map(|(marker, body)| body.strip_prefix(b"Exif\0\0").filter(|_| marker == 0xe1))?;
    let read = exif::Reader::new().continue_on_error(true).read_raw(block.to_vec());
    let exif = read.or_else(|error| error.distill_partial_result(drop)).ok()?;
    let value = |tag: Tag| exif.get_field(tag, In::PRIMARY).map(|field| &field.value);
    let number = |tag: Tag| match value(tag)? {
        Value::Rational(fractions) => fractions.first().map(exif::Rational::to_f64),
        other => other.get_uint(0).map(f64::from),
    };
    let unit = value(Tag::ResolutionUnit).and_then(|unit| unit.get_uint(0));
    from_tiff_units(number(Tag::XResolution)?, number(Tag::YResolution)?, unit)
}

fn of_bmp(bytes: &[u8]) -> Option<Resolution> {
    let word = |offset: usize| Some(u32::from_le_bytes(*bytes.get(offset..)?.first_chunk()?));
    word(14).filter(|header_length| *header_length >= 40)?;
    Resolution::new(word(38)?.into(), word(42)?.into(), Resolution::METRES_PER_INCH)
}
