//! One strip or tile, decompressed.

use super::page::{JPEG_COMPRESSION, Page};
use crate::{codec::jpeg, file::Problem};
use hayro_ccitt::{DecodeSettings, EncodingMode};
use std::{borrow::Cow, io::Read};

pub struct Chunk<'a> {
    bytes: Cow<'a, [u8]>,
    stride: usize,
}

impl<'a> Chunk<'a> {
    /// The first `rows` rows of chunk `index`, which has `samples` samples a pixel.
    pub fn read(page: &Page, file: &'a [u8], index: usize, samples: usize, rows: usize) -> Result<Self, Problem> {
        let &(start, length) = page.chunks.get(index).ok_or_else(|| Problem::Damaged("strips are missing".into()))?;
        let rest = usize::try_from(start).ok().and_then(|start| file.get(start..)).ok_or(Problem::CutOff)?;
        // Some programs overstate the last length. The file is cut off only if rows are missing.
        let ends_early = length > rest.len() as u64;
        let mut stored = Cow::Borrowed(if ends_early { rest } else { &rest[..length as usize] });
        if page.is_bit_reversed {
            stored = stored.iter().map(|byte| byte.reverse_bits()).collect();
        }
        let row_bytes = (page.chunk.width as usize * samples * page.bits).div_ceil(8);
        let wanted = rows * row_bytes;
        let (bytes, stride) = match page.compression {
            1 => (stored, row_bytes),
            2..=4 | JPEG_COMPRESSION if ends_early => return Err(Problem::CutOff),
            2..=4 => (fax(page, &stored, rows).into(), row_bytes),
            5 => (lzw(&stored, wanted).into(), row_bytes),
            JPEG_COMPRESSION => {
                // Shared tables are a JPEG of their own, whose end and the chunk's start marker are dropped.
                let tables = page.jpeg_tables.strip_suffix(&[0xff, 0xd9]).unwrap_or(&[0xff, 0xd8]);
                let (samples, stride) = jpeg::stored_samples(&[tables, stored.get(2..).unwrap_or_default()].concat())?;
                (samples.into(), stride)
            }
            8 | 32946 => (inflate(&stored, wanted).into(), row_bytes),
            32773 => (unpack_bits(&stored, wanted).into(), row_bytes),
            other => return Err(Problem::Unsupported(format!("TIFF compression number {other}"))),
        };
        match bytes.len() >= rows * stride && stride >= row_bytes {
            true => Ok(Self { bytes, stride }),
            false if ends_early => Err(Problem::CutOff),
            false => Err(Problem::Damaged("some of its rows are missing".into())),
        }
    }

    pub fn rows(&self) -> impl Iterator<Item = &[u8]> {
        self.bytes.chunks_exact(self.stride)
    }
}

// Each of these gives what it could decode. Too little is an error, and rubbish after enough is none.

fn lzw(mut stored: &[u8], wanted: usize) -> Vec<u8> {
    let mut decoder = weezl::decode::Configuration::with_tiff_size_switch(weezl::BitOrder::Msb, 8)
        .with_yield_on_full_buffer(true)
        .build();
    let (mut bytes, mut filled) = (vec![0; wanted], 0);
    while filled < wanted {
        let progress = decoder.decode_bytes(stored, &mut bytes[filled..]);
        (stored, filled) = (&stored[progress.consumed_in..], filled + progress.consumed_out);
        if progress.status.is_err() || progress.consumed_in + progress.consumed_out == 0 {
            break;
        }
    }
    bytes.truncate(filled);
    bytes
}

fn inflate(stored: &[u8], wanted: usize) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(wanted);
    flate2::read::ZlibDecoder::new(stored).take(wanted as u64).read_to_end(&mut bytes).ok();
    bytes
}

fn unpack_bits(mut stored: &[u8], wanted: usize) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(wanted);
    while let ([code, rest @ ..], true) = (stored, bytes.len() < wanted) {
        let (data, times) = match usize::from(*code) {
            literal @ ..128 => (&rest[..rest.len().min(literal + 1)], 1),
            128 => (&rest[..0], 0),
            repeat => (&rest[..rest.len().min(1)], 257 - repeat),
        };
        (0..times).for_each(|_| bytes.extend(data));
        stored = &rest[data.len()..];
    }
    bytes
}

struct FaxRows {
    width: u32,
    bytes: Vec<u8>,
}

impl hayro_ccitt::Decoder for FaxRows {
    fn push_row(&mut self, changes: &[u32]) {
        let start = self.bytes.len();
        self.bytes.resize(start + self.width.div_ceil(8) as usize, 0);
        for black in changes.chunks(2) {
            for x in black[0]..black.get(1).map_or(self.width, |end| self.width.min(*end)) {
                self.bytes[start + x as usize / 8] |= 0x80 >> (x % 8);
            }
        }
    }
}

fn fax(page: &Page, stored: &[u8], rows: usize) -> Vec<u8> {
    let settings = DecodeSettings {
        columns: page.chunk.width,
        rows: rows as u32,
        end_of_block: false,
        end_of_line: page.compression == 3,
        rows_are_byte_aligned: page.compression == 2,
        encoding: match page.compression {
            4 => EncodingMode::Group4,
            3 if page.is_two_dimensional_fax => EncodingMode::Group3_2D,
            _ => EncodingMode::Group3_1D,
        },
        strict: false,
        cancel: None,
    };
    let mut decoded = FaxRows { width: page.chunk.width, bytes: Vec::new() };
    hayro_ccitt::decode(stored, &mut decoded, &settings).ok();
    decoded.bytes
}
