//! A JPEG's segments, and mending those that our decoder would read otherwise than browsers and scanners do.

use crate::file::Problem;

pub const END: u8 = 0xd9;
pub const START_OF_SCAN: u8 = 0xda;
const NUMBER_OF_LINES: u8 = 0xdc;
/// What sheet feeders put in the header while they do not know the height.
const UNKNOWN_HEIGHTS: [u16; 2] = [0, u16::MAX];

#[derive(Clone, Copy)]
pub struct Segment<'a> {
    pub marker: u8,
    /// Where in the file the body starts.
    pub start: usize,
    pub body: &'a [u8],
}

impl<'a> Segment<'a> {
    pub fn is_frame(self) -> bool {
        matches!(self.marker, 0xc0..=0xc2) && self.body.len() >= 6
    }

    pub fn jfif(self) -> Option<&'a [u8]> {
        self.body.strip_prefix(b"JFIF\0").filter(|_| self.marker == 0xe0)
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
                [0xff, END, ..] => {
                    rest = &[];
                    return Some(Segment { marker: END, start: place + 2, body: &[] });
                }
                [0xff, marker @ (0xc0..=0xcf | 0xda..=0xfe), high, low, after @ ..] => {
                    let length = usize::from(u16::from_be_bytes([*high, *low])).saturating_sub(2);
                    let body;
                    (body, rest) = after.split_at_checked(length)?;
                    return Some(Segment { marker: *marker, start: place + 4, body });
                }
                [_, after @ ..] => rest = after,
                [] => return None,
            }
        }
    })
}

/// Moves a height that is given after the first scan, in a DNL marker, into the header.
pub fn settle_height(bytes: &mut Vec<u8>) -> Result<(), Problem> {
    let Some(frame) = segments(bytes).find(|segment| segment.is_frame()) else { return Ok(()) };
    let (place, declared) = (frame.start + 1, u16::from_be_bytes([frame.body[1], frame.body[2]]));
    let ending =
        segments(bytes).find(|segment| matches!(segment.marker, NUMBER_OF_LINES | END) && segment.start > place);
    match ending {
        Some(Segment { start, body: &[high, low], .. }) => {
            let lines = u16::from_be_bytes([high, low]);
            if lines > 0 && (declared == 0 || lines < declared) {
                bytes[place..place + 2].copy_from_slice(&[high, low]);
            }
            bytes.drain(start - 4..start + 2);
            Ok(())
        }
        None if UNKNOWN_HEIGHTS.contains(&declared) => Err(Problem::CutOff),
        _ if UNKNOWN_HEIGHTS.contains(&declared) => Err(Problem::Damaged("it never gives its height".into())),
        _ => Ok(()),
    }
}

/// Adobe's marker says how colours are stored. libjpeg, and so browsers, let JFIF overrule it, and take an unknown
/// value for the usual one.
pub fn settle_colours(bytes: &mut [u8]) {
    const TRANSFORM: usize = 11;
    let header = || segments(bytes).take_while(|segment| segment.marker != START_OF_SCAN);
    let adobe = header().filter(|segment| segment.marker == 0xee && segment.body.starts_with(b"Adobe"));
    let places: Vec<usize> =
        adobe.filter(|segment| segment.body.len() > TRANSFORM).map(|segment| segment.start + TRANSFORM).collect();
    let components = header().find(|segment| segment.is_frame()).map(|frame| frame.body[5]);
    let is_jfif = header().any(|segment| segment.jfif().is_some());
    for place in places {
        bytes[place] = match (components, bytes[place]) {
            (Some(3), 0) => is_jfif.into(),
            (Some(3), _) => 1,
            (Some(4), 1..) => 2,
            _ => 0,
        };
    }
}

/// Whether scans have begun for the last bit of all 64 coefficients of every component.
pub fn has_every_scan(bytes: &[u8]) -> bool {
    let (mut wanted, mut begun) = (usize::MAX, 0);
    for segment in segments(bytes) {
        match (segment.marker, segment.body) {
            _ if segment.is_frame() => wanted = 64 * usize::from(segment.body[5]),
            (START_OF_SCAN, [components, .., first, last, bits]) if bits & 0xf == 0 => {
                begun += usize::from(*components) * (usize::from(last.saturating_sub(*first)) + 1);
            }
            _ => {}
        }
    }
    begun >= wanted
}
