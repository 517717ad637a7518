//! What a TIFF's samples mean.

use super::{
    compression::Compression,
    ycbcr::{Origin, YCbCr},
};
use crate::{
    codec::{code::photometric::*, directory::Directory, tag},
    file::{Feature, Flaw, Problem},
};

pub enum Colours {
    WhiteIsZero,
    BlackIsZero,
    Palette(Vec<[u8; 3]>),
    Rgb,
    YCbCr(YCbCr),
    Cmyk,
}

impl Colours {
    pub fn read(tags: Directory, compression: &Compression, samples: u32, bits: u32) -> Result<Self, Problem> {
        match interpretation(tags, compression, samples) {
            WHITE_IS_ZERO => Ok(Self::WhiteIsZero),
            BLACK_IS_ZERO => Ok(Self::BlackIsZero),
            RGB => Ok(Self::Rgb),
            PALETTE if bits <= 8 => palette(tags).map(Self::Palette),
            SEPARATED => Ok(Self::Cmyk),
            YCBCR => YCbCr::read(tags, origin(compression), samples, bits).map(Self::YCbCr),
            _ => Err(Problem::Unsupported(Feature::Colours)),
        }
    }

    pub fn channels(&self) -> usize {
        match self {
            Self::WhiteIsZero | Self::BlackIsZero | Self::Palette(_) => 1,
            Self::Rgb | Self::YCbCr(_) => 3,
            Self::Cmyk => 4,
        }
    }
}

/// What the tag says, or must mean where it is missing or cannot be right.
fn interpretation(tags: Directory, compression: &Compression, samples: u32) -> u32 {
    match (tags.number(tag::PHOTOMETRIC_INTERPRETATION), compression, samples) {
        // Copiers say RGB here, and mean what a JPEG usually holds.
        (None | Some(RGB), Compression::OldJpeg(_), 3..) | (None, Compression::Jpeg(_), 3..) => YCBCR,
        (Some(RGB | YCBCR), _, 1) if compression.is_jpeg() => BLACK_IS_ZERO,
        (Some(WHITE_IS_ZERO | BLACK_IS_ZERO), _, 3) if compression.is_jpeg() => YCBCR,
        (Some(said), ..) => said,
        (None, Compression::Fax(_), _) => WHITE_IS_ZERO,
        (None, _, 3..) => RGB,
        (None, ..) if tags.has(tag::COLOR_MAP) => PALETTE,
        (None, ..) => BLACK_IS_ZERO,
    }
}

fn origin(compression: &Compression) -> Origin {
    match compression {
        Compression::Jpeg(_) => Origin::Jpeg,
        Compression::OldJpeg(_) => Origin::OldJpeg,
        _ => Origin::Strips,
    }
}

fn palette(tags: Directory) -> Result<Vec<[u8; 3]>, Problem> {
    let map: Vec<u64> = tags.numbers(tag::COLOR_MAP).take(3 << 16).collect();
    // Entries should have 16 bits, but some programs write 8.
    let count = map.len() / 3;
    let shift = if map.iter().all(|value| *value < 256) { 0 } else { 8 };
    let colours = (0..count).map(|index| [0, 1, 2].map(|channel| (map[channel * count + index] >> shift) as u8));
    (count > 0).then(|| colours.collect()).ok_or(Problem::Damaged(Flaw::NoPalette))
}
