//! What a TIFF's samples mean.

use super::compression::Compression;
use crate::{
    codec::{directory::Directory, tag},
    file::Problem,
};

pub enum Colours {
    WhiteIsZero,
    BlackIsZero,
    Palette(Vec<[u8; 3]>),
    Rgb,
    YCbCr(YCbCr),
    Cmyk,
}

pub struct YCbCr {
    /// The pixels, across and down, that share their chroma. A JPEG sees to that itself.
    pub block: (usize, usize),
    /// Each sample's value for nothing and for full.
    ranges: [[f32; 2]; 3],
    /// The shares of red, green and blue in luma.
    shares: [f32; 3],
}

impl Colours {
    pub fn read(tags: Directory, compression: &Compression, samples: u32, bits: u32) -> Result<Self, Problem> {
        let photometric = match (tags.number(tag::PHOTOMETRIC), compression, samples) {
            // Copiers say RGB here, and mean what a JPEG usually holds.
            (None | Some(2), Compression::OldJpeg(_), 3..) | (None, Compression::Jpeg(_), 3..) => 6,
            (Some(6), Compression::OldJpeg(_), 1) => 1,
            (Some(said), ..) => said,
            (None, Compression::Fax(_), _) => 0,
            (None, _, 3..) => 2,
            (None, ..) if tags.has(tag::COLOUR_MAP) => 3,
            (None, ..) => 1,
        };
        let name = match photometric {
            0 => return Ok(Self::WhiteIsZero),
            1 => return Ok(Self::BlackIsZero),
            2 => return Ok(Self::Rgb),
            3 if bits <= 8 => return palette(tags).map(Self::Palette),
            5 => return Ok(Self::Cmyk),
            6 => return YCbCr::read(tags, compression, samples, bits).map(Self::YCbCr),
            3 => "with a palette of over 256 colours",
            4 => "that is only a mask",
            8..=10 => "in Lab colours",
            32803 | 34892 => "of raw camera data",
            _ => "in an unknown kind of colours",
        };
        Err(Problem::Unsupported(format!("a TIFF {name}")))
    }

    pub fn channels(&self) -> usize {
        match self {
            Self::WhiteIsZero | Self::BlackIsZero | Self::Palette(_) => 1,
            Self::Rgb | Self::YCbCr(_) => 3,
            Self::Cmyk => 4,
        }
    }
}

fn palette(tags: Directory) -> Result<Vec<[u8; 3]>, Problem> {
    let map: Vec<u64> = tags.numbers(tag::COLOUR_MAP).take(3 << 16).collect();
    // Entries should have 16 bits, but some programs write 8.
    let (count, shift) = (map.len() / 3, if map.iter().all(|value| *value < 256) { 0 } else { 8 });
    let colours = (0..count).map(|index| [0, 1, 2].map(|channel| (map[channel * count + index] >> shift) as u8));
    (count > 0).then(|| colours.collect()).ok_or_else(|| Problem::Damaged("its palette is missing".into()))
}

/// The pixels, across and down, that share their chroma.
pub fn subsampling(tags: Directory) -> (usize, usize) {
    let [across, down] = reals_of(tags, tag::SUBSAMPLING).unwrap_or([2.0; 2]).map(|side| (side as usize).clamp(1, 4));
    (across, down)
}

fn reals_of<const COUNT: usize>(tags: Directory, tag: u16) -> Option<[f32; COUNT]> {
    let reals: Vec<f32> = tags.reals(tag).take(COUNT).map(|real| real as f32).filter(|real| real.is_finite()).collect();
    reals.try_into().ok()
}

impl YCbCr {
    fn read(tags: Directory, compression: &Compression, samples: u32, bits: u32) -> Result<Self, Problem> {
        const FULL_RANGES: [[f32; 2]; 3] = [[0.0, 255.0], [128.0, 255.0], [128.0, 255.0]];
        let block = if compression.is_jpeg() { (1, 1) } else { subsampling(tags) };
        let is_plain = (samples, bits) == (3, 8)
            && tags.number(tag::PLANAR_CONFIGURATION) != Some(2)
            && tags.number(tag::PREDICTOR) < Some(2);
        if block != (1, 1) && !is_plain {
            return Err(Problem::Unsupported("a TIFF with subsampled colours in an unusual layout".into()));
        }
        // As in libtiff, a JPEG's own colours stand.
        let is_own = !matches!(compression, Compression::Jpeg(_)) && bits == 8;
        let ranges = reals_of(tags, tag::REFERENCE_BLACK_WHITE).map(|[a, b, c, d, e, f]| [[a, b], [c, d], [e, f]]);
        let ranges = ranges.filter(|ranges| is_own && ranges.iter().all(|[nothing, full]| nothing < full));
        let shares = reals_of(tags, tag::LUMA_COEFFICIENTS).filter(|[_, green, _]| is_own && *green > 0.0);
        Ok(Self { block, ranges: ranges.unwrap_or(FULL_RANGES), shares: shares.unwrap_or([0.299, 0.587, 0.114]) })
    }

    pub fn to_rgb(&self, samples: [u8; 3]) -> [u8; 3] {
        let scaled = |index: usize, to: f32| {
            let [nothing, full] = self.ranges[index];
            (f32::from(samples[index]) - nothing) * to / (full - nothing)
        };
        let (luma, [in_red, in_green, in_blue]) = (scaled(0, 255.0), self.shares);
        let (red, blue) = (luma + scaled(2, 254.0) * (1.0 - in_red), luma + scaled(1, 254.0) * (1.0 - in_blue));
        [red, (luma - in_red * red - in_blue * blue) / in_green, blue].map(|level| (level + 0.5) as u8)
    }

    /// A block is stored as its lumas, and then its two chromas.
    pub fn bytes_for(&self, width: usize, rows: usize) -> usize {
        width.div_ceil(self.block.0) * rows.div_ceil(self.block.1) * (self.block.0 * self.block.1 + 2)
    }

    /// From blocks to rows of three samples a pixel.
    pub fn spread(&self, blocks: &[u8], width: usize) -> Vec<u8> {
        let (across, down) = self.block;
        let pixel = move |row: &[u8], x: usize, y: usize| {
            let block = &row[x / across * (across * down + 2)..];
            [block[y * across + x % across], block[across * down], block[across * down + 1]]
        };
        let rows = blocks.chunks_exact(self.bytes_for(width, 1)).flat_map(|row| (0..down).map(move |y| (row, y)));
        rows.flat_map(|(row, y)| (0..width).flat_map(move |x| pixel(row, x, y))).collect()
    }
}
