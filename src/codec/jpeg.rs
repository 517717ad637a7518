//! What `image` leaves undone for JPEG: noticing a cut-off file, and CMYK by its profile.

use super::{Decoded, Problem, check_size, colour, decode_with_image};
use image::{ImageFormat, RgbaImage, metadata::Orientation};
use zune_core::{bytestream::ZCursor, colorspace::ColorSpace, options::DecoderOptions};
use zune_jpeg::JpegDecoder;

pub fn decode(bytes: &[u8]) -> Result<Decoded, Problem> {
    let options = DecoderOptions::default().set_strict_mode(false).set_max_width(usize::MAX).set_max_height(usize::MAX);
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(bytes), options);
    let size =
        decoder.decode_headers().ok().and(decoder.dimensions()).map(|(width, height)| (width as u32, height as u32));
    if let Some((width, height)) = size {
        check_size(width, height)?;
    }
    // The decoder would fill the missing part with grey, and say nothing.
    if !reaches_end_marker(bytes) {
        return Err(Problem::CutOff);
    }
    let (Some((width, height)), Some(space @ (ColorSpace::CMYK | ColorSpace::YCCK)), Some(4)) =
        (size, decoder.input_colorspace(), decoder.info().map(|info| info.components))
    else {
        return decode_with_image(bytes, ImageFormat::Jpeg);
    };
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(bytes), options.jpeg_set_out_colorspace(space));
    let mut inks = decoder.decode().map_err(|error| Problem::Damaged(error.to_string()))?;
    for pixel in inks.as_chunks_mut::<4>().0 {
        // Adobe stores inks inverted; its YCCK holds the first three the right way up.
        let [first, second, third, black] = *pixel;
        let colours = [first, second, third];
        let [cyan, magenta, yellow] =
            if space == ColorSpace::YCCK { colour::ycbcr_to_rgb(colours) } else { colours.map(|ink| !ink) };
        *pixel = [cyan, magenta, yellow, !black];
    }
    colour::convert_cmyk(&mut inks, decoder.icc_profile().as_deref());
    let orientation =
        decoder.exif().and_then(|exif| Orientation::from_exif_chunk(exif)).unwrap_or(Orientation::NoTransforms);
    Ok(Decoded { pixels: RgbaImage::from_raw(width, height, inks).ok_or(Problem::CutOff)?, orientation })
}

/// Steps over each segment, so that the end of an embedded thumbnail is not taken for the file's.
fn reaches_end_marker(mut rest: &[u8]) -> bool {
    loop {
        rest = match rest {
            [0xff, 0xd9, ..] => return true,
            [0xff, 0xc0..=0xcf | 0xda..=0xfe, high, low, ..] => {
                rest.get(2 + usize::from(u16::from_be_bytes([*high, *low]))..).unwrap_or_default()
            }
            [_, after @ ..] => after,
            [] => return false,
        };
    }
}
