//! TIFF. Libraries undo the compressions; we read the directories, and put the samples in their places.
//!
//! The `tiff` crate misreads or refuses many files that scanners write (spare channels, planar and LZW tiles, Group 3,
//! missing tags), and no browser but Safari can stand in for it.

mod chunk;
mod colours;
mod compression;
mod fax;
mod layout;
mod old_jpeg;
mod page;
mod samples;
mod ycbcr;

use super::{colour, decoded::Decoded, metadata::Declared, tag};
use crate::file::{Damage, Problem};
use colours::Colours;
use image::RgbaImage;
use page::{Alpha, Page, first_page};

pub(super) fn decode(bytes: Vec<u8>) -> Result<Decoded, Problem> {
    let (tags, first_of_several) = first_page(&bytes)?;
    let page = Page::read(tags)?;
    let declared = Declared::in_directory(tags);
    let profile = tags.bytes(tag::ICC_PROFILE).map(Vec::from);
    let mut pixels = RgbaImage::new(page.size.width, page.size.height);
    let mut alphas = vec![0; if page.alpha.is_some() { page.size.pixels() as usize } else { 0 }];
    let has_damaged_rows = samples::read(&page, &bytes, pixels.as_chunks_mut().0, &mut alphas)?;
    drop(bytes);

    for (index, pixel) in pixels.as_chunks_mut::<4>().0.iter_mut().enumerate() {
        let [first, second, third, _] = *pixel;
        let mut rgb = match &page.colours {
            Colours::WhiteIsZero => [!first; 3],
            Colours::BlackIsZero => [first; 3],
            Colours::Palette(palette) => palette.get(usize::from(first)).copied().unwrap_or_default(),
            Colours::YCbCr(ycbcr) => ycbcr.to_rgb([first, second, third]),
            Colours::Rgb | Colours::Cmyk => [first, second, third],
        };
        if let Some((_, Alpha::Premultiplied)) = page.alpha
            && let Some(&alpha @ 1..) = alphas.get(index)
        {
            rgb = rgb.map(|value| ((u32::from(value) * 255 + u32::from(alpha) / 2) / u32::from(alpha)).min(255) as u8);
        }
        pixel[..3].copy_from_slice(&rgb);
    }
    match page.colours {
        Colours::Cmyk => colour::convert_cmyk(&mut pixels, profile.as_deref()),
        _ => colour::convert_to_srgb(&mut pixels, profile.as_deref()),
    }
    for (index, pixel) in pixels.pixels_mut().enumerate() {
        pixel[3] = alphas.get(index).copied().unwrap_or(255);
    }
    Ok(Decoded {
        pixels,
        declared,
        first_of_several,
        is_lossy: page.compression.is_jpeg(),
        damage: has_damaged_rows.then_some(Damage::FaxRows),
    })
}
