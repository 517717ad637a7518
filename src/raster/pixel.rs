//! Single pixels.

/// Red, green, blue and straight (not premultiplied) alpha.
pub type Pixel = [u8; 4];

pub const WHITE: Pixel = [255; 4];
pub const BLACK: Pixel = [0, 0, 0, 255];
pub const CLEAR: Pixel = [0; 4];

#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
pub fn all_opaque(pixels: &[Pixel]) -> bool {
    pixels.iter().fold(u32::MAX, |common, pixel| common & u32::from_le_bytes(*pixel)) >> 24 == 255
}

pub fn is_black_or_white(pixel: &Pixel) -> bool {
    matches!(*pixel, WHITE | BLACK)
}

pub fn is_grey(&[red, green, blue, alpha]: &Pixel) -> bool {
    red == green && green == blue && alpha == 255
}

/// `pixel` laid on an opaque background.
pub fn flatten(pixel: Pixel, background: Pixel) -> Pixel {
    let alpha = u32::from(pixel[3]);
    let mix = |channel: usize| {
        ((u32::from(pixel[channel]) * alpha + u32::from(background[channel]) * (255 - alpha) + 127) / 255) as u8
    };
    [mix(0), mix(1), mix(2), 255]
}

/// The lightness of a pixel laid on white, from 0 to 255.
pub fn lightness(pixel: Pixel) -> i32 {
    let [red, green, blue, _] = if pixel[3] == 255 { pixel } else { flatten(pixel, WHITE) }.map(i32::from);
    (red + 2 * green + blue) / 4
}

/// With its colour weighed by its alpha, so that blending lets no hidden colour bleed in.
pub fn premultiplied([red, green, blue, alpha]: Pixel) -> Pixel {
    let weighed = |level: u8| ((u32::from(level) * u32::from(alpha) + 127) / 255) as u8;
    [weighed(red), weighed(green), weighed(blue), alpha]
}

/// Undoes `premultiplied`.
pub fn straight([red, green, blue, alpha]: Pixel) -> Pixel {
    let unweighed = |level: u8| ((u32::from(level) * 255 + u32::from(alpha) / 2) / u32::from(alpha)).min(255) as u8;
    if alpha == 0 { CLEAR } else { [unweighed(red), unweighed(green), unweighed(blue), alpha] }
}
