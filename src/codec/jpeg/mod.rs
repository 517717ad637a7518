//! JPEG through zune-jpeg, and what that leaves undone: telling a cut-off or damaged file from a whole one, and CMYK.

mod mending;

use super::{
    colour,
    decoded::{Decoded, check_size, reserve_for, widen_in_place},
    jpeg_segments::{EOI, segments},
    metadata::Declared,
};
use crate::file::{Feature, Flaw, Problem};
use image::RgbaImage;
use mending::{Ending, seal, settle_colours, settle_height};
use zune_jpeg::{
    JpegDecoder,
    zune_core::{bytestream::ZCursor, colorspace::ColorSpace, options::DecoderOptions},
};

/// Every block of 8 × 8 pixels takes at least one bit.
const MOST_PIXELS_PER_BYTE: u64 = 512;

type Decoder<'a> = JpegDecoder<ZCursor<&'a [u8]>>;

/// Whether a fault in the scans is an error.
#[derive(Clone, Copy, PartialEq)]
enum Strictness {
    Strict,
    Lenient,
}

pub(super) fn decode(mut bytes: Vec<u8>) -> Result<Decoded, Problem> {
    settle_height(&mut bytes)?;
    settle_colours(&mut bytes);
    if !segments(&bytes).any(|segment| segment.is_frame()) {
        // It is cut off, or coded in a way that the decoder does not read.
        return decode_whole(&bytes, Strictness::Lenient)
            .map_err(|problem| if ends_properly(&bytes) { problem } else { Problem::CutOff });
    }
    let ending = seal(&mut bytes)?;
    match decode_whole(&bytes, Strictness::Strict) {
        Err(Problem::Unsupported(_)) if ending == Ending::Open => Err(Problem::CutOff),
        // Our decoder gives up at the first bad code, where a browser's loses one band.
        Err(Problem::Unsupported(_)) => decode_whole(&bytes, Strictness::Lenient).and(Err(Problem::DamagedJpeg)),
        outcome => outcome,
    }
}

fn ends_properly(bytes: &[u8]) -> bool {
    segments(bytes).any(|segment| segment.marker == EOI)
}

fn decode_whole(bytes: &[u8], strictness: Strictness) -> Result<Decoded, Problem> {
    let (mut decoder, space, (width, height)) = open(bytes, |stored| match stored {
        ColorSpace::CMYK | ColorSpace::YCCK | ColorSpace::Luma => stored,
        _ => ColorSpace::RGB,
    })?;
    // Only now, because stray bytes between the headers are common and harmless.
    decoder.set_options(decoder.options().set_strict_mode(strictness == Strictness::Strict));
    let declared = Declared::in_file(bytes);
    reserve_for(declared.orientation, width, height);
    let mut pixels = RgbaImage::new(width, height);
    let samples: &mut [u8] = &mut pixels;
    let channels = space.num_components();
    decoder.decode_into(&mut samples[..channels * width as usize * height as usize]).map_err(unsupported)?;
    let profile = decoder.icc_profile();
    if channels == 4 {
        for pixel in samples.as_chunks_mut::<4>().0 {
            // Adobe stores inks inverted; its YCCK holds the first three the right way up.
            let [colours @ .., black] = *pixel;
            let [cyan, magenta, yellow] =
                if space == ColorSpace::YCCK { colour::ycbcr_to_rgb(colours) } else { colours.map(|ink| !ink) };
            *pixel = [cyan, magenta, yellow, !black];
        }
        colour::convert_cmyk(samples, profile.as_deref());
    } else {
        widen_in_place(samples, channels);
        colour::convert_to_srgb(samples, profile.as_deref());
    }
    Ok(Decoded { pixels, declared, first_of_several: false, is_lossy: true, damage: None })
}

/// The samples as they are stored, and how many of them make a row. A TIFF says itself what they mean.
pub(super) fn stored_samples(mut bytes: Vec<u8>, most_pixels: u64) -> Result<(Vec<u8>, usize), Problem> {
    settle_height(&mut bytes)?;
    let (mut decoder, space, (width, height)) = open(&bytes, |stored| stored)?;
    if u64::from(width * height) > most_pixels {
        return Err(Problem::Damaged(Flaw::Contradictory));
    }
    Ok((decoder.decode().map_err(unsupported)?, width as usize * space.num_components()))
}

/// A decoder that has read the headers, and will give the colours that `wanted` picks for the stored ones.
fn open(bytes: &[u8], wanted: fn(ColorSpace) -> ColorSpace) -> Result<(Decoder<'_>, ColorSpace, (u32, u32)), Problem> {
    let options = DecoderOptions::default().set_strict_mode(false).set_max_width(usize::MAX).set_max_height(usize::MAX);
    let with_headers = |options: DecoderOptions| {
        let mut decoder = JpegDecoder::new_with_options(ZCursor::new(bytes), options);
        decoder.decode_headers().map(|()| decoder).map_err(unsupported)
    };
    let headers = with_headers(options)?;
    let (info, stored) = headers.info().zip(headers.input_colorspace()).ok_or(Problem::CutOff)?;
    check_size(info.width.into(), info.height.into())?;
    if u64::from(info.width) * u64::from(info.height) > MOST_PIXELS_PER_BYTE * bytes.len() as u64 {
        return Err(Problem::Damaged(Flaw::MissingPixels));
    }
    let space = wanted(if stored.num_components() == usize::from(info.components) { stored } else { ColorSpace::RGB });
    Ok((with_headers(options.jpeg_set_out_colorspace(space))?, space, (info.width.into(), info.height.into())))
}

fn unsupported(_: zune_jpeg::errors::DecodeErrors) -> Problem {
    Problem::Unsupported(Feature::OddJpeg)
}
