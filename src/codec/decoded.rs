//! What every decoder gives, and what they share on the way there.

use super::metadata::Declared;
use crate::{
    file::{Damage, Flaw, Problem},
    size::{MAX_INPUT_PIXELS, MAX_SIDE, Size},
};
use image::{RgbaImage, metadata::Orientation};

/// sRGB pixels, the way round that they were stored.
pub struct Decoded {
    pub pixels: RgbaImage,
    pub declared: Declared,
    pub first_of_several: bool,
    pub is_lossy: bool,
    pub damage: Option<Damage>,
}

pub fn check_size(width: u32, height: u32) -> Result<(), Problem> {
    let size = Size::new(width, height);
    match size.pixels() {
        0 => Err(Problem::Damaged(Flaw::NoSize)),
        pixels if pixels > MAX_INPUT_PIXELS || width.max(height) > MAX_SIDE => Err(Problem::TooLarge(size)),
        _ => Ok(()),
    }
}

/// Wasm memory never shrinks. Making room for the copy that turning upright needs lets a decoder use it meanwhile.
pub fn reserve_for(orientation: Orientation, width: u32, height: u32) {
    if orientation != Orientation::NoTransforms {
        drop(std::hint::black_box(Vec::<[u8; 8]>::with_capacity(width as usize * height as usize + 1024)));
    }
}

/// Spreads grey or RGB at the start of `bytes` over all of it as RGBA. A second buffer would nearly double the peak.
pub fn widen_in_place(bytes: &mut [u8], channels: usize) {
    let next = usize::from(channels == 3);
    for index in (0..bytes.len() / 4).rev() {
        let start = channels * index;
        let pixel = [bytes[start], bytes[start + next], bytes[start + 2 * next], 255];
        bytes[4 * index..][..4].copy_from_slice(&pixel);
    }
}
