//! How a TIFF's strips are compressed, and the general-purpose ways of undoing that.

use super::{fax::Coding, old_jpeg};
use crate::{
    codec::{
        code::{T4_OPTIONS_2D_ENCODING, UNSET, compression::*},
        directory::Directory,
        jpeg_segments::{EOI, PREFIX, SOI, SOS, Segment, segments},
        tag,
    },
    file::{Feature, Problem},
};
use std::io::Read;
use weezl::{BitOrder, decode::Configuration};

pub enum Compression {
    None,
    Fax(Coding),
    Lzw,
    Deflate,
    PackBits,
    /// With the segments that every strip shares.
    Jpeg(Vec<u8>),
    OldJpeg(old_jpeg::Header),
}

impl Compression {
    pub fn read(tags: Directory) -> Result<Self, Problem> {
        let name = match tags.number(tag::COMPRESSION).unwrap_or(NONE) {
            UNSET | NONE => return Ok(Self::None),
            CCITT_RLE => return Ok(Self::Fax(Coding::ModifiedHuffman { aligned_to_bits: 8 })),
            CCITT_RLEW => return Ok(Self::Fax(Coding::ModifiedHuffman { aligned_to_bits: 16 })),
            CCITT_T4 => {
                let is_two_dimensional = tags.number(tag::T4_OPTIONS).unwrap_or(UNSET) & T4_OPTIONS_2D_ENCODING != 0;
                return Ok(Self::Fax(Coding::Group3 { is_two_dimensional }));
            }
            CCITT_T6 => return Ok(Self::Fax(Coding::Group4)),
            LZW => return Ok(Self::Lzw),
            OJPEG => return Ok(Self::OldJpeg(old_jpeg::Header::read(tags)?)),
            JPEG => return Ok(Self::Jpeg(shared_segments(tags.bytes(tag::JPEG_TABLES).unwrap_or_default()))),
            ADOBE_DEFLATE | DEFLATE => return Ok(Self::Deflate),
            PACKBITS => return Ok(Self::PackBits),
            T85 | T43 | JBIG => "JBIG",
            APERIO_JP2000_YCBCR | APERIO_JP2000_RGB | JP2000 => "JPEG 2000",
            THUNDERSCAN => "ThunderScan",
            SGILOG | SGILOG24 => "LogLuv",
            LZMA => "LZMA",
            ZSTD => "Zstandard",
            WEBP => "WebP",
            _ => return Err(Problem::Unsupported(Feature::Variety)),
        };
        Err(Problem::Unsupported(Feature::Compression(name.into())))
    }

    /// How many samples a pixel has by a JPEG's own account.
    pub fn components(&self, first_chunk: &[u8]) -> Option<u32> {
        let in_chunk = || {
            let mut headers = segments(first_chunk).take_while(|segment| segment.marker != SOS);
            headers.find(|segment| segment.is_frame()).map(Segment::components)
        };
        match self {
            Self::Jpeg(_) => in_chunk().map(u32::from),
            Self::OldJpeg(_) if first_chunk.starts_with(&[PREFIX, SOI]) => in_chunk().map(u32::from),
            Self::OldJpeg(header) => Some(header.components().into()),
            _ => None,
        }
    }

    pub fn is_jpeg(&self) -> bool {
        matches!(self, Self::Jpeg(_) | Self::OldJpeg(_))
    }
}

/// The tables are a JPEG of their own, perhaps with padding after its end.
fn shared_segments(tables: &[u8]) -> Vec<u8> {
    let last = segments(tables).take_while(|segment| segment.marker != EOI).last();
    last.and_then(|last| tables.get(2..last.end())).unwrap_or_default().into()
}

// Each of these gives what it could decode. Too little is an error, and rubbish after enough is none.

pub fn lzw(mut stored: &[u8], wanted: usize) -> Vec<u8> {
    // Before TIFF 6, codes were written from the lowest bit, which shows in the first of them.
    let is_old = matches!(stored, [0, second, ..] if second & 1 == 1);
    let codes = if is_old {
        Configuration::new(BitOrder::Lsb, 8)
    } else {
        Configuration::with_tiff_size_switch(BitOrder::Msb, 8)
    };
    let mut decoder = codes.with_yield_on_full_buffer(true).build();
    let mut bytes = vec![0; wanted];
    let mut filled = 0;
    while filled < wanted {
        let progress = decoder.decode_bytes(stored, &mut bytes[filled..]);
        stored = &stored[progress.consumed_in..];
        filled += progress.consumed_out;
        if progress.status.is_err() || progress.consumed_in + progress.consumed_out == 0 {
            break;
        }
    }
    bytes.truncate(filled);
    bytes
}

pub fn inflate(stored: &[u8], wanted: usize) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(wanted);
    flate2::read::ZlibDecoder::new(stored).take(wanted as u64).read_to_end(&mut bytes).ok();
    bytes
}

pub fn unpack_bits(mut stored: &[u8], wanted: usize) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(wanted);
    while bytes.len() < wanted
        && let [code, rest @ ..] = stored
    {
        let (data, times) = match usize::from(*code) {
            literal @ ..128 => (&rest[..rest.len().min(literal + 1)], 1),
            128 => (&rest[..0], 0),
            repeat => (&rest[..rest.len().min(1)], 257 - repeat),
        };
        bytes.extend(data.repeat(times));
        stored = &rest[data.len()..];
    }
    bytes
}
