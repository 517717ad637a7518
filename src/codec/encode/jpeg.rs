//! A JPEG, which has no transparency: the result's background must be opaque.

use super::failure;
use crate::{
    file::{Metadata, Resolution, SaveError},
    raster::{Pixel, Rect, Replay},
};
use jpeg_encoder::{Encoder, ImageBuffer, JpegColorType, PixelDensity, PixelDensityUnit, SamplingFactor, rgb_to_ycbcr};
use std::{cell::RefCell, io::Write};

/// High enough that a second compression does not show at 200%.
const QUALITY: u8 = 90;

pub fn encode(
    result: &Replay,
    metadata: &Metadata,
    exif: Option<Vec<u8>>,
    sink: impl Write,
    report: &dyn Fn(f32),
) -> Result<(), SaveError> {
    let size = result.size();
    let (Ok(width), Ok(height)) = (size.width.try_into(), size.height.try_into()) else {
        return Err(SaveError::TooLongForJpeg(size));
    };
    let mut encoder = Encoder::new(std::io::BufWriter::with_capacity(1 << 18, sink), QUALITY);
    // Halved colour would smear small coloured text.
    encoder.set_sampling_factor(SamplingFactor::R_4_4_4);
    if let Some(Resolution { across, down }) = metadata.resolution {
        encoder.set_density(PixelDensity {
            density: (across.round() as u16, down.round() as u16),
            unit: PixelDensityUnit::Inches,
        });
    }
    if let Some(exif) = exif {
        encoder.add_exif_metadata(&exif).map_err(failure)?;
    }
    encoder.encode_image(Rows { result, width, height, band: RefCell::default(), report }).map_err(failure)
}

/// Draws each band as the encoder reaches it.
struct Rows<'a> {
    result: &'a Replay<'a>,
    width: u16,
    height: u16,
    band: RefCell<(std::ops::Range<i32>, Vec<Pixel>)>,
    report: &'a dyn Fn(f32),
}

impl ImageBuffer for Rows<'_> {
    fn get_jpeg_color_type(&self) -> JpegColorType {
        JpegColorType::Ycbcr
    }

    fn width(&self) -> u16 {
        self.width
    }

    fn height(&self) -> u16 {
        self.height
    }

    fn fill_buffers(&self, y: u16, buffers: &mut [Vec<u8>; 4]) {
        let (rows, pixels) = &mut *self.band.borrow_mut();
        let top = i32::from(y);
        if !rows.contains(&top) {
            let rest = Rect { top, ..Rect::of(self.result.size()) };
            let band = self.result.bands(rest).next().unwrap_or(rest);
            *rows = band.top..band.bottom;
            *pixels = self.result.pixels_of(band);
            (self.report)(f32::from(y) / f32::from(self.height));
        }
        for [red, green, blue, _] in
            &pixels[(top - rows.start) as usize * usize::from(self.width)..][..self.width.into()]
        {
            let (luma, blue, red) = rgb_to_ycbcr(*red, *green, *blue);
            for (buffer, value) in buffers.iter_mut().zip([luma, blue, red]) {
                buffer.push(value);
            }
        }
    }
}
