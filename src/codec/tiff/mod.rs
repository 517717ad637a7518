//! TIFF. Libraries read the directories and undo each compression; we only put the samples in their places.
//!
//! The `tiff` crate's own pixel reader misreads or refuses many layouts that scanners write (spare channels, planar
//! and LZW tiles, Group 3), and no browser but Safari can stand in for it.

mod chunk;
mod page;
mod samples;

use super::{Decoded, colour};
use crate::file::Problem;
use image::RgbaImage;
use page::{Alpha, Colours, Page};

pub(super) fn decode(bytes: Vec<u8>) -> Result<Decoded, Problem> {
    let (page, first_of_several) = Page::first(&bytes)?;
    let mut pixels = RgbaImage::new(page.size.width, page.size.height);
    let mut alphas = vec![0; if page.alpha.is_some() { page.size.pixels() as usize } else { 0 }];
    samples::read(&page, &bytes, pixels.as_chunks_mut().0, &mut alphas)?;
    drop(bytes);

    for (index, pixel) in pixels.as_chunks_mut::<4>().0.iter_mut().enumerate() {
        let [first, second, third, _] = *pixel;
        let mut rgb = match &page.colours {
            Colours::WhiteIsZero => [!first; 3],
            Colours::BlackIsZero => [first; 3],
            Colours::Palette(palette) => palette.get(usize::from(first)).copied().unwrap_or_default(),
            Colours::YCbCr => colour::ycbcr_to_rgb([first, second, third]),
            Colours::Rgb | Colours::Cmyk => [first, second, third],
        };
        if let (Some((_, Alpha::Premultiplied)), Some(&alpha @ 1..)) = (page.alpha, alphas.get(index)) {
            rgb = rgb.map(|value| ((u32::from(value) * 255 + u32::from(alpha) / 2) / u32::from(alpha)).min(255) as u8);
        }
        pixel[..3].copy_from_slice(&rgb);
    }
    match page.colours {
        Colours::Cmyk => colour::convert_cmyk(&mut pixels, page.profile.as_deref()),
        _ => colour::convert_to_srgb(&mut pixels, page.profile.as_deref()),
    }
    for (index, pixel) in pixels.pixels_mut().enumerate() {
        pixel[3] = alphas.get(index).copied().unwrap_or(255);
    }
    Ok(Decoded { pixels, orientation: page.orientation, resolution: page.resolution, first_of_several })
}
