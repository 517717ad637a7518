//! Brings colours to sRGB, which is what the screen's canvas and an untagged PNG mean.
//!
//! A profile that cannot be read is ignored, as browsers do.

use moxcms::{ColorProfile, DataColorSpace, Layout, Transform8BitExecutor, TransformOptions};
use std::sync::Arc;

const BYTES_AT_ONCE: usize = 4 * 4096;

pub fn convert_to_srgb(rgba: &mut [u8], profile: Option<&[u8]>) {
    if let Some(transform) = transform(profile, DataColorSpace::Rgb, Layout::Rgba, Layout::Rgba) {
        if !changes_nothing(&*transform) {
            for chunk in rgba.chunks_mut(BYTES_AT_ONCE) {
                let stored = chunk.to_vec();
                transform.transform(&stored, chunk).ok();
            }
        }
    } else if let Some(transform) = transform(profile, DataColorSpace::Gray, Layout::Gray, Layout::Rgb)
        // Programs that turn a grey picture into a coloured one can leave its profile behind.
        && rgba.as_chunks::<4>().0.iter().all(|[red, green, blue, _]| red == green && green == blue)
    {
        let mut greys = [[0; 3]; 256];
        if transform.transform(&Vec::from_iter(0..=255), greys.as_flattened_mut()).is_ok() {
            for pixel in rgba.as_chunks_mut::<4>().0 {
                let [_, grey, _] = greys[usize::from(pixel[1])];
                pixel[..3].fill(grey);
            }
        }
    }
}

/// Turns amounts of ink into opaque RGBA, in place.
pub fn convert_cmyk(cmyk: &mut [u8], profile: Option<&[u8]>) {
    let transform = transform(profile, DataColorSpace::Cmyk, Layout::Rgba, Layout::Rgb);
    let mut converted = vec![[0; 3]; BYTES_AT_ONCE / 4];
    for chunk in cmyk.chunks_mut(BYTES_AT_ONCE) {
        let converted = &mut converted[..chunk.len() / 4];
        let by_profile = transform
            .as_ref()
            .is_some_and(|transform| transform.transform(chunk, converted.as_flattened_mut()).is_ok());
        for (pixel, rgb) in chunk.as_chunks_mut::<4>().0.iter_mut().zip(converted) {
            let light = |ink: u8| ((u32::from(255 - ink) * u32::from(255 - pixel[3]) + 127) / 255) as u8;
            let [red, green, blue] = if by_profile { *rgb } else { [pixel[0], pixel[1], pixel[2]].map(light) };
            *pixel = [red, green, blue, 255];
        }
    }
}

/// JPEG's luma and chroma as red, green and blue.
pub fn ycbcr_to_rgb([luma, blue, red]: [u8; 3]) -> [u8; 3] {
    let luma = f32::from(luma) + 0.5;
    let blue = f32::from(blue) - 128.0;
    let red = f32::from(red) - 128.0;
    [luma + 1.402 * red, luma - 0.344_136 * blue - 0.714_136 * red, luma + 1.772 * blue].map(|value| value as u8)
}

fn transform(
    profile: Option<&[u8]>,
    space: DataColorSpace,
    from: Layout,
    to: Layout,
) -> Option<Arc<Transform8BitExecutor>> {
    let profile = ColorProfile::new_from_slice(profile?).ok().filter(|profile| profile.color_space == space)?;
    profile.create_transform_8bit(from, &ColorProfile::new_srgb(), to, TransformOptions::default()).ok()
}

/// Most photos carry one of many sRGB profiles. Converting those would only add rounding errors.
fn changes_nothing(transform: &Transform8BitExecutor) -> bool {
    let levels = || [0, 30, 90, 160, 220, 255].into_iter();
    let probe: Vec<u8> = levels()
        .flat_map(|red| levels().flat_map(move |green| levels().flat_map(move |blue| [red, green, blue, 255])))
        .collect();
    let mut converted = probe.clone();
    transform.transform(&probe, &mut converted).is_err()
        || probe.iter().zip(converted).all(|(before, after)| before.abs_diff(after) <= 2)
}
