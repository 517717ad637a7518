//! Old-style JPEG, which copiers still write. Its tables lie in a JPEG stream or in tags, and its strips are bare scans.

use super::colours::subsampling;
use crate::{
    codec::{
        directory::Directory,
        jpeg::{END, START_OF_SCAN, segments},
        tag,
    },
    file::Problem,
    size::Size,
};

const LOSSLESS: u32 = 14;
const FRAME: u8 = 0xc0;
const HUFFMAN_TABLE: u8 = 0xc4;
const QUANTISATION_TABLE: u8 = 0xdb;
const RESTART_INTERVAL: u8 = 0xdd;

/// What a bare scan lacks of a JPEG.
pub struct Header {
    tables: Vec<u8>,
    /// The frame's body from its count of components on, and the scan header's body.
    components: Vec<u8>,
    scan: Vec<u8>,
    /// Where a stream lies that holds the whole page, and its length. The strips are then often wrong.
    pub whole_stream: Option<(u64, u64)>,
}

impl Header {
    pub fn read(tags: Directory) -> Result<Self, Problem> {
        let unsupported = |form: &str| Err(Problem::Unsupported(format!("a TIFF with {form} old-style JPEG")));
        let count = tags.number(tag::SAMPLES_PER_PIXEL).unwrap_or(1).min(4) as u8;
        if tags.number(tag::JPEG_PROCESS) == Some(LOSSLESS) {
            return unsupported("lossless");
        } else if tags.number(tag::PLANAR_CONFIGURATION) == Some(2) && count > 1 {
            return unsupported("planar");
        }
        let (start, length) =
            (tags.number(tag::JPEG_STREAM).unwrap_or(0), tags.number(tag::JPEG_STREAM_LENGTH).unwrap_or(0));
        let stream =
            tags.file().get(start as usize..).filter(|stream| stream.starts_with(&[0xff, 0xd8])).unwrap_or_default();
        let stream = stream.get(..length as usize).filter(|_| length > 0).unwrap_or(stream);
        let mut header = Self::from_tags(tags, count);
        for segment in segments(stream) {
            match segment.marker {
                _ if segment.is_frame() => header.components = segment.body[5..].into(),
                HUFFMAN_TABLE | QUANTISATION_TABLE | RESTART_INTERVAL => {
                    header.tables.extend(written(segment.marker, segment.body))
                }
                START_OF_SCAN => {
                    header.scan = segment.body.into();
                    let goes_on = stream.len() > segment.end() + 2 && (length > 0 || !tags.has(tag::STRIP_OFFSETS));
                    header.whole_stream = goes_on.then_some((start.into(), length.into()));
                    break;
                }
                END => break,
                _ => {}
            }
        }
        if !segments(&header.tables).any(|segment| segment.marker == HUFFMAN_TABLE) {
            header.tables.extend(tables_in_tags(tags));
        }
        Ok(header)
    }

    /// Each component has tables of its own number.
    fn from_tags(tags: Directory, count: u8) -> Self {
        let (across, down) = if count == 3 { subsampling(tags) } else { (1, 1) };
        let sampling = |index: u8| if index == 0 { (across << 4 | down) as u8 } else { 0x11 };
        let table = |tag: u16, index: u8| index.min(tags.numbers(tag).count().clamp(1, 4) as u8 - 1);
        let components =
            (0..count).flat_map(|index| [index + 1, sampling(index), table(tag::JPEG_QUANTISATION_TABLES, index)]);
        let scans = (0..count)
            .flat_map(|index| [index + 1, table(tag::JPEG_DC_TABLES, index) << 4 | table(tag::JPEG_AC_TABLES, index)]);
        let restarts = tags.number(tag::JPEG_RESTART_INTERVAL).filter(|interval| *interval > 0);
        Self {
            tables: restarts
                .map(|interval| written(RESTART_INTERVAL, &(interval as u16).to_be_bytes()))
                .unwrap_or_default(),
            components: std::iter::once(count).chain(components).collect(),
            scan: std::iter::once(count).chain(scans).chain([0, 63, 0]).collect(),
            whole_stream: None,
        }
    }

    /// The segments that `strip` lacks, and the part of it that follows them.
    pub fn complete<'a>(&self, strip: &'a [u8], size: Size) -> (Vec<u8>, &'a [u8]) {
        let sides = [size.height, size.width].map(|side| (side as u16).to_be_bytes());
        let frame = || written(FRAME, &[&[8], sides.as_flattened(), &self.components].concat());
        match strip {
            [0xff, 0xd8, rest @ ..] => (self.tables.clone(), rest),
            [0xff, START_OF_SCAN, ..] => ([self.tables.clone(), frame()].concat(), strip),
            [0xff, 0xd0..=0xd7, scan @ ..] | scan => {
                ([self.tables.clone(), frame(), written(START_OF_SCAN, &self.scan)].concat(), scan)
            }
        }
    }
}

fn tables_in_tags(tags: Directory) -> Vec<u8> {
    let mut all = Vec::new();
    for (tag, marker, class) in [
        (tag::JPEG_QUANTISATION_TABLES, QUANTISATION_TABLE, 0),
        (tag::JPEG_DC_TABLES, HUFFMAN_TABLE, 0),
        (tag::JPEG_AC_TABLES, HUFFMAN_TABLE, 0x10),
    ] {
        for (index, offset) in (0..4).zip(tags.numbers(tag)) {
            let rest = usize::try_from(offset).ok().and_then(|offset| tags.file().get(offset..)).unwrap_or_default();
            // A Huffman table starts with how many codes it has of each of sixteen lengths.
            let codes: usize = rest.iter().take(16).map(|count| usize::from(*count)).sum();
            let table = rest.get(..if marker == HUFFMAN_TABLE { 16 + codes } else { 64 });
            all.extend(table.map(|table| written(marker, &[&[class | index], table].concat())).unwrap_or_default());
        }
    }
    all
}

fn written(marker: u8, body: &[u8]) -> Vec<u8> {
    [&[0xff, marker], &(body.len() as u16 + 2).to_be_bytes(), body].concat()
}
