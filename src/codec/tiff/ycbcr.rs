//! Luma and chroma: their ranges, and the blocks of pixels that share their chroma.

use crate::{
    codec::{
        code::{PLANAR_CONFIGURATION_SEPARATE, predictor},
        directory::Directory,
        tag,
    },
    file::{Feature, Problem},
};

/// ITU-R BT.601's shares of red, green and blue in luma.
const USUAL_SHARES: [f32; 3] = [0.299, 0.587, 0.114];

/// Where the samples come from.
#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    Strips,
    /// A JPEG sees to the blocks itself.
    OldJpeg,
    /// As in libtiff, its own ranges stand too.
    Jpeg,
}

pub struct YCbCr {
    /// The pixels, across and down, that share their chroma.
    pub block: (usize, usize),
    /// Each sample's value for nothing and for full.
    ranges: [[f32; 2]; 3],
    /// The shares of red, green and blue in luma.
    shares: [f32; 3],
}

/// The pixels, across and down, that share their chroma.
pub fn subsampling(tags: Directory) -> (usize, usize) {
    let [across, down] =
        reals_of(tags, tag::YCBCR_SUB_SAMPLING).unwrap_or([2.0; 2]).map(|side| (side as usize).clamp(1, 4));
    (across, down)
}

fn reals_of<const COUNT: usize>(tags: Directory, tag: u16) -> Option<[f32; COUNT]> {
    let reals: Vec<f32> = tags.reals(tag).take(COUNT).map(|real| real as f32).filter(|real| real.is_finite()).collect();
    reals.try_into().ok()
}

impl YCbCr {
    pub fn read(tags: Directory, origin: Origin, samples: u32, bits: u32) -> Result<Self, Problem> {
        const FULL_RANGES: [[f32; 2]; 3] = [[0.0, 255.0], [128.0, 255.0], [128.0, 255.0]];
        let block = if origin == Origin::Strips { subsampling(tags) } else { (1, 1) };
        let is_plain = (samples, bits) == (3, 8)
            && tags.number(tag::PLANAR_CONFIGURATION) != Some(PLANAR_CONFIGURATION_SEPARATE)
            && tags.number(tag::PREDICTOR) < Some(predictor::HORIZONTAL);
        if block != (1, 1) && !is_plain {
            return Err(Problem::Unsupported(Feature::Variety));
        }
        let is_own = origin != Origin::Jpeg && bits == 8;
        let ranges = reals_of(tags, tag::REFERENCE_BLACK_WHITE).map(|[a, b, c, d, e, f]| [[a, b], [c, d], [e, f]]);
        let ranges = ranges.filter(|ranges| is_own && ranges.iter().all(|[nothing, full]| nothing < full));
        let shares = reals_of(tags, tag::YCBCR_COEFFICIENTS).filter(|[_, green, _]| is_own && *green > 0.0);
        Ok(Self { block, ranges: ranges.unwrap_or(FULL_RANGES), shares: shares.unwrap_or(USUAL_SHARES) })
    }

    pub fn to_rgb(&self, samples: [u8; 3]) -> [u8; 3] {
        let scaled = |index: usize, to: f32| {
            let [nothing, full] = self.ranges[index];
            (f32::from(samples[index]) - nothing) * to / (full - nothing)
        };
        let luma = scaled(0, 255.0);
        let [in_red, in_green, in_blue] = self.shares;
        let red = luma + scaled(2, 254.0) * (1.0 - in_red);
        let blue = luma + scaled(1, 254.0) * (1.0 - in_blue);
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
