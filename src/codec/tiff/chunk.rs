//! One strip or tile, decompressed.

use super::{
    colours::Colours,
    compression::{Compression, inflate, lzw, unpack_bits},
    fax,
    page::Page,
};
use crate::{
    codec::{
        jpeg,
        jpeg_segments::{EOI, PREFIX, SOI},
    },
    file::{Flaw, Problem},
    size::Size,
};
use std::borrow::Cow;

/// No compression makes more than this many bytes of one.
const MOST_SWELLING: usize = 16;

pub struct Chunk<'a> {
    bytes: Cow<'a, [u8]>,
    stride: usize,
    /// Rows of a fax that had to be patched.
    pub damaged_rows: usize,
}

impl<'a> Chunk<'a> {
    /// The first `rows` rows of chunk `index`, which has `samples` samples a pixel.
    pub fn read(page: &Page, file: &'a [u8], index: usize, samples: usize, rows: usize) -> Result<Self, Problem> {
        let (stored, ends_early) = page.layout.stored(file, index)?;
        let row_bytes = (page.layout.chunk.width as usize * samples * page.bits).div_ceil(8);
        let blocks = match &page.colours {
            Colours::YCbCr(ycbcr) if ycbcr.block != (1, 1) => Some(ycbcr),
            _ => None,
        };
        let wanted = blocks.map_or(rows * row_bytes, |ycbcr| ycbcr.bytes_for(row_bytes / 3, rows));
        let stored = match page.is_bit_reversed {
            true => stored.iter().take(MOST_SWELLING * (wanted + 64)).map(|byte| byte.reverse_bits()).collect(),
            false => Cow::Borrowed(stored),
        };
        let plain = |bytes: Cow<'a, [u8]>| {
            let bytes = if let Some(ycbcr) = blocks { ycbcr.spread(&bytes, row_bytes / 3).into() } else { bytes };
            Self { bytes, stride: row_bytes, damaged_rows: 0 }
        };
        let chunk = match &page.compression {
            Compression::None => plain(stored),
            Compression::Lzw => plain(lzw(&stored, wanted).into()),
            Compression::Deflate => plain(inflate(&stored, wanted).into()),
            Compression::PackBits => plain(unpack_bits(&stored, wanted).into()),
            Compression::Fax(coding) => {
                let (bytes, damaged_rows) = fax::decode(&stored, *coding, page.layout.chunk.width, rows);
                Self { damaged_rows, ..plain(bytes.into()) }
            }
            // Its decoder would fill a missing part with grey.
            Compression::Jpeg(_) | Compression::OldJpeg(_) if ends_early => return Err(Problem::CutOff),
            Compression::Jpeg(shared) => Self::of_jpeg(page, &[shared, stored.get(2..).unwrap_or_default()])?,
            Compression::OldJpeg(header) => {
                let size = Size::new(page.layout.chunk.width, rows as u32);
                let (header, scan) = header.complete(&stored, size);
                Self::of_jpeg(page, &[&header, scan])?
            }
        };
        let is_whole = chunk.bytes.len() >= rows * chunk.stride && chunk.stride >= row_bytes;
        match (is_whole, chunk.damaged_rows, ends_early) {
            (true, 0, _) | (true, _, false) => Ok(chunk),
            (_, _, true) => Err(Problem::CutOff),
            (false, _, false) => Err(Problem::Damaged(Flaw::MissingPixels)),
        }
    }

    fn of_jpeg(page: &Page, parts: &[&[u8]]) -> Result<Self, Problem> {
        let whole = [&[PREFIX, SOI], &parts.concat()[..], &[PREFIX, EOI]].concat();
        let Size { width, height } = page.layout.chunk;
        let (samples, stride) = jpeg::stored_samples(whole, 2 * Size::new(width + 32, height + 32).pixels())?;
        Ok(Self { bytes: samples.into(), stride, damaged_rows: 0 })
    }

    pub fn rows(&self) -> impl Iterator<Item = &[u8]> {
        self.bytes.chunks_exact(self.stride)
    }
}
