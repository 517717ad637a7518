//! How a TIFF's strips are compressed, and the general-purpose ways of undoing that.

use super::{fax::Coding, old_jpeg};
use crate::{
    codec::{
        directory::Directory,
        jpeg::{END, segments},
        tag,
    },
    file::Problem,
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
        let name = match tags.number(tag::COMPRESSION).unwrap_or(1) {
            0 | 1 => return Ok(Self::None),
            2 => return Ok(Self::Fax(Coding::Runs { aligned_to_bits: 8 })),
            32771 => return Ok(Self::Fax(Coding::Runs { aligned_to_bits: 16 })),
            3 => {
                return Ok(Self::Fax(Coding::Group3 {
                    has_relative_rows: tags.number(tag::T4_OPTIONS).unwrap_or(0) & 1 == 1,
                }));
            }
            4 => return Ok(Self::Fax(Coding::Group4)),
            5 => return Ok(Self::Lzw),
            6 => return Ok(Self::OldJpeg(old_jpeg::Header::read(tags)?)),
            7 => return Ok(Self::Jpeg(shared_segments(tags.bytes(tag::JPEG_TABLES).unwrap_or_default()))),
            8 | 32946 => return Ok(Self::Deflate),
            32773 => return Ok(Self::PackBits),
            9 | 10 | 34661 => "JBIG".into(),
            33003 | 33005 | 34712 => "JPEG 2000".into(),
            32809 => "ThunderScan".into(),
            34676 | 34677 => "LogLuv".into(),
            34925 => "LZMA".into(),
            50000 => "Zstandard".into(),
            50001 => "WebP".into(),
            other => format!("the unknown method {other}"),
        };
        Err(Problem::Unsupported(format!("a TIFF compressed with {name}")))
    }

    pub fn is_jpeg(&self) -> bool {
        matches!(self, Self::Jpeg(_) | Self::OldJpeg(_))
    }
}

/// The tables are a JPEG of their own, perhaps with padding after its end.
fn shared_segments(tables: &[u8]) -> Vec<u8> {
    let last = segments(tables).take_while(|segment| segment.marker != END).last();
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

pub fn inflate(stored: &[u8], wanted: usize) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(wanted);
    flate2::read::ZlibDecoder::new(stored).take(wanted as u64).read_to_end(&mut bytes).ok();
    bytes
}

pub fn unpack_bits(mut stored: &[u8], wanted: usize) -> Vec<u8> {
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
