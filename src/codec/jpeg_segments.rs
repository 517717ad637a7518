//! A JPEG's segments. Markers have the names of ITU-T T.81, table B.1.

/// Comes before every marker, and any number of times as padding.
pub const PREFIX: u8 = 0xff;
/// Start of frame: baseline, and up to progressive.
pub const SOF0: u8 = 0xc0;
pub const SOF2: u8 = 0xc2;
const SOF15: u8 = 0xcf;
/// Define Huffman table.
pub const DHT: u8 = 0xc4;
/// Restart.
pub const RST0: u8 = 0xd0;
pub const RST7: u8 = 0xd7;
/// Start and end of image.
pub const SOI: u8 = 0xd8;
pub const EOI: u8 = 0xd9;
/// Start of scan.
pub const SOS: u8 = 0xda;
/// Define quantization table, number of lines, and restart interval.
pub const DQT: u8 = 0xdb;
pub const DNL: u8 = 0xdc;
pub const DRI: u8 = 0xdd;
/// The application segments of JFIF, Exif and Adobe.
const APP0: u8 = 0xe0;
pub const APP1: u8 = 0xe1;
pub const APP14: u8 = 0xee;
/// Comment.
const COM: u8 = 0xfe;

pub const MARKER_AND_LENGTH_BYTES: usize = 4;
/// A frame's body has the precision, the height and the width before its count of components.
pub const FRAME_COMPONENTS_AT: usize = 5;

#[derive(Clone, Copy)]
pub struct Segment<'a> {
    pub marker: u8,
    /// Where in the file the body starts.
    pub start: usize,
    pub body: &'a [u8],
}

impl<'a> Segment<'a> {
    pub fn is_frame(self) -> bool {
        matches!(self.marker, SOF0..=SOF2) && self.body.len() > FRAME_COMPONENTS_AT
    }

    /// Of a frame.
    pub fn components(self) -> u8 {
        self.body[FRAME_COMPONENTS_AT]
    }

    pub fn jfif(self) -> Option<&'a [u8]> {
        self.body.strip_prefix(b"JFIF\0").filter(|_| self.marker == APP0)
    }

    pub fn end(self) -> usize {
        self.start + self.body.len()
    }
}

/// Bodies are stepped over, so an embedded thumbnail's markers are not taken for the file's.
pub fn segments(bytes: &[u8]) -> impl Iterator<Item = Segment<'_>> {
    let mut rest = bytes;
    std::iter::from_fn(move || {
        loop {
            let place = bytes.len() - rest.len();
            match rest {
                [PREFIX, EOI, ..] => {
                    rest = &[];
                    return Some(Segment { marker: EOI, start: place + 2, body: &[] });
                }
                [PREFIX, marker @ (SOF0..=SOF15 | SOS..=COM), high, low, after @ ..] => {
                    let length = usize::from(u16::from_be_bytes([*high, *low])).saturating_sub(2);
                    let body;
                    (body, rest) = after.split_at_checked(length)?;
                    return Some(Segment { marker: *marker, start: place + MARKER_AND_LENGTH_BYTES, body });
                }
                [_, after @ ..] => rest = after,
                [] => return None,
            }
        }
    })
}
