//! Old-style JPEG, which copiers still write. Its tables lie in a JPEG stream or in tags, and its strips are bare scans.

use super::ycbcr::subsampling;
use crate::{
    codec::{
        code::{JPEG_PROC_LOSSLESS, PLANAR_CONFIGURATION_SEPARATE},
        directory::Directory,
        jpeg_segments::{DHT, DQT, DRI, EOI, FRAME_COMPONENTS_AT, PREFIX, RST0, RST7, SOF0, SOI, SOS, segments},
        tag,
    },
    file::{Feature, Problem},
    size::Size,
};

/// The class of a Huffman table, in the upper half of its first byte.
const DC_CLASS: u8 = 0x00;
const AC_CLASS: u8 = 0x10;
/// A sequential scan's Ss, Se, and Ah with Al: all coefficients, in full.
const WHOLE_SPECTRUM: [u8; 3] = [0, 63, 0];
/// A component's sampling factors, across and down, in one byte.
const NOT_SUBSAMPLED: u8 = 0x11;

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
        let listed = tags.numbers(tag::BITS_PER_SAMPLE).count().max(1) as u32;
        let count = tags.number(tag::SAMPLES_PER_PIXEL).unwrap_or(listed).min(4) as u8;
        let is_lossless = tags.number(tag::JPEG_PROC) == Some(JPEG_PROC_LOSSLESS);
        let is_planar = tags.number(tag::PLANAR_CONFIGURATION) == Some(PLANAR_CONFIGURATION_SEPARATE) && count > 1;
        if is_lossless || is_planar {
            return Err(Problem::Unsupported(Feature::Variety));
        }
        let start = tags.number(tag::JPEG_INTERCHANGE_FORMAT).unwrap_or(0);
        let length = tags.number(tag::JPEG_INTERCHANGE_FORMAT_LENGTH).unwrap_or(0);
        let stream =
            tags.file().get(start as usize..).filter(|stream| stream.starts_with(&[PREFIX, SOI])).unwrap_or_default();
        let stream = stream.get(..length as usize).filter(|_| length > 0).unwrap_or(stream);
        let mut header = Self::from_tags(tags, count);
        for segment in segments(stream) {
            match segment.marker {
                _ if segment.is_frame() => header.components = segment.body[FRAME_COMPONENTS_AT..].into(),
                DHT | DQT | DRI => header.tables.extend(written(segment.marker, segment.body)),
                SOS => {
                    header.scan = segment.body.into();
                    let goes_on = stream.len() > segment.end() + 2 && (length > 0 || !tags.has(tag::STRIP_OFFSETS));
                    header.whole_stream = goes_on.then_some((start.into(), length.into()));
                    break;
                }
                EOI => break,
                _ => {}
            }
        }
        let has_own_tables = segments(&header.tables).any(|segment| segment.marker == DHT);
        if !has_own_tables {
            header.tables.extend(tables_in_tags(tags));
        }
        if header.scan.is_empty() {
            // A stream has one pair of Huffman tables for luma, and one for both chromas.
            let count_of = |tag: u16| if has_own_tables { 2 } else { tags.numbers(tag).count() };
            header.scan = header.scan_with(count_of(tag::JPEG_DC_TABLES), count_of(tag::JPEG_AC_TABLES));
        }
        Ok(header)
    }

    fn from_tags(tags: Directory, count: u8) -> Self {
        let (across, down) = if count == 3 { subsampling(tags) } else { (1, 1) };
        let sampling = |index: u8| if index == 0 { (across << 4 | down) as u8 } else { NOT_SUBSAMPLED };
        let tables = tags.numbers(tag::JPEG_Q_TABLES).count();
        let components = (0..count).flat_map(|index| [index + 1, sampling(index), table_for(index, tables)]);
        let restarts = tags.number(tag::JPEG_RESTART_INTERVAL).filter(|interval| *interval > 0);
        Self {
            tables: restarts.map(|interval| written(DRI, &(interval as u16).to_be_bytes())).unwrap_or_default(),
            components: std::iter::once(count).chain(components).collect(),
            scan: Vec::new(),
            whole_stream: None,
        }
    }

    pub fn components(&self) -> u8 {
        self.components[0]
    }

    /// A scan header for all components, given how many tables there are of each class.
    fn scan_with(&self, dc_tables: usize, ac_tables: usize) -> Vec<u8> {
        let ids = self.components[1..].iter().step_by(3).take(4);
        let selectors = (0..)
            .zip(ids)
            .flat_map(|(index, id)| [*id, table_for(index, dc_tables) << 4 | table_for(index, ac_tables)]);
        std::iter::once(self.components()).chain(selectors).chain(WHOLE_SPECTRUM).collect()
    }

    /// The segments that `strip` lacks, and the part of it that follows them.
    pub fn complete<'a>(&self, strip: &'a [u8], size: Size) -> (Vec<u8>, &'a [u8]) {
        let sides = [size.height, size.width].map(|side| (side as u16).to_be_bytes());
        let frame = || written(SOF0, &[&[8], sides.as_flattened(), &self.components].concat());
        match strip {
            [PREFIX, SOI, rest @ ..] => (self.tables.clone(), rest),
            [PREFIX, SOS, ..] => ([self.tables.clone(), frame()].concat(), strip),
            [PREFIX, RST0..=RST7, scan @ ..] | scan => {
                ([self.tables.clone(), frame(), written(SOS, &self.scan)].concat(), scan)
            }
        }
    }
}

/// A component has the table of its own number, or else the last.
fn table_for(component: u8, tables: usize) -> u8 {
    component.min(tables.clamp(1, 4) as u8 - 1)
}

fn tables_in_tags(tags: Directory) -> Vec<u8> {
    let mut all = Vec::new();
    for (tag, marker, class) in
        [(tag::JPEG_Q_TABLES, DQT, 0), (tag::JPEG_DC_TABLES, DHT, DC_CLASS), (tag::JPEG_AC_TABLES, DHT, AC_CLASS)]
    {
        for (index, offset) in (0..4).zip(tags.numbers(tag)) {
            let rest = usize::try_from(offset).ok().and_then(|offset| tags.file().get(offset..)).unwrap_or_default();
            // A Huffman table starts with how many codes it has of each of sixteen lengths.
            let codes: usize = rest.iter().take(16).map(|count| usize::from(*count)).sum();
            let table = rest.get(..if marker == DHT { 16 + codes } else { 64 });
            all.extend(table.map(|table| written(marker, &[&[class | index], table].concat())).unwrap_or_default());
        }
    }
    all
}

fn written(marker: u8, body: &[u8]) -> Vec<u8> {
    [&[PREFIX, marker], &(body.len() as u16 + 2).to_be_bytes(), body].concat()
}
