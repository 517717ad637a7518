//! Mends the segments that our decoder would read otherwise than browsers and scanners do.

use crate::{
    codec::jpeg_segments::{
        APP14, DNL, EOI, MARKER_AND_LENGTH_BYTES, PREFIX, RST0, RST7, SOF2, SOS, Segment, segments,
    },
    file::{Flaw, Problem},
};

/// What sheet feeders put in the header while they do not know the height.
const UNKNOWN_HEIGHTS: [u16; 2] = [0, u16::MAX];
/// Where Adobe's segment has its colour transform, and the values of that.
const TRANSFORM: usize = 11;
const TRANSFORM_NONE: u8 = 0;
const TRANSFORM_YCBCR: u8 = 1;
const TRANSFORM_YCCK: u8 = 2;
const COEFFICIENTS: usize = 64;

/// Moves a height that is given after the first scan, in a DNL marker, into the header.
pub fn settle_height(bytes: &mut Vec<u8>) -> Result<(), Problem> {
    let Some(frame) = segments(bytes).find(|segment| segment.is_frame()) else { return Ok(()) };
    let place = frame.start + 1;
    let declared = u16::from_be_bytes([frame.body[1], frame.body[2]]);
    let ending = segments(bytes).find(|segment| matches!(segment.marker, DNL | EOI) && segment.start > place);
    match ending {
        Some(Segment { start, body: &[high, low], .. }) => {
            let lines = u16::from_be_bytes([high, low]);
            if lines > 0 && (declared == 0 || lines < declared) {
                bytes[place..place + 2].copy_from_slice(&[high, low]);
            }
            bytes.drain(start - MARKER_AND_LENGTH_BYTES..start + 2);
            Ok(())
        }
        None if UNKNOWN_HEIGHTS.contains(&declared) => Err(Problem::CutOff),
        _ if UNKNOWN_HEIGHTS.contains(&declared) => Err(Problem::Damaged(Flaw::NoSize)),
        _ => Ok(()),
    }
}

/// Adobe's marker says how colours are stored. libjpeg, and so browsers, let JFIF overrule it, and take an unknown
/// value for the usual one.
pub fn settle_colours(bytes: &mut [u8]) {
    let header = || segments(bytes).take_while(|segment| segment.marker != SOS);
    let adobe = header().filter(|segment| segment.marker == APP14 && segment.body.starts_with(b"Adobe"));
    let places: Vec<usize> =
        adobe.filter(|segment| segment.body.len() > TRANSFORM).map(|segment| segment.start + TRANSFORM).collect();
    let components = header().find(|segment| segment.is_frame()).map(Segment::components);
    let is_jfif = header().any(|segment| segment.jfif().is_some());
    for place in places {
        bytes[place] = match (components, bytes[place]) {
            (Some(3), TRANSFORM_NONE) if !is_jfif => TRANSFORM_NONE,
            (Some(3), _) => TRANSFORM_YCBCR,
            (Some(4), TRANSFORM_YCBCR..) => TRANSFORM_YCCK,
            _ => TRANSFORM_NONE,
        };
    }
}

/// How a file's scans end.
#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    /// With a marker, so whatever is wrong with them is damage.
    Marked,
    /// With the file, which may have been cut off.
    Open,
}

/// Ends the file after its last scan's data, with bits that are no Huffman code and then an end marker.
///
/// The decoder fills a scan that stops short with grey, and says nothing. Now it stumbles over those bits, which a
/// whole scan never reaches.
pub fn seal(bytes: &mut Vec<u8>) -> Result<Ending, Problem> {
    // A byte of ones in a scan is followed by a zero, to tell it from a marker.
    const ALL_ONES: [u8; 2] = [PREFIX, 0];
    const SEAL_BYTES: usize = 32;
    let start = last_scan(bytes).ok_or(Problem::CutOff)?;
    // Any marker may have more prefixes before it, as padding.
    let ends_the_scan = |pair: &[u8]| pair[0] == PREFIX && !matches!(pair[1], 0 | RST0..=RST7 | PREFIX);
    let length = bytes[start..].windows(2).position(ends_the_scan);
    bytes.truncate(length.map_or(bytes.len(), |length| start + length));
    while bytes.len() > start && bytes.ends_with(&[PREFIX]) {
        bytes.pop();
    }
    bytes.extend(ALL_ONES.repeat(SEAL_BYTES));
    bytes.extend([PREFIX, EOI]);
    Ok(if length.is_some() { Ending::Marked } else { Ending::Open })
}

/// Where the data start of the scan that completes the picture, or else of the last one before an end marker.
fn last_scan(bytes: &[u8]) -> Option<usize> {
    let frame = segments(bytes).find(|segment| segment.is_frame())?;
    let mut missing = COEFFICIENTS * usize::from(frame.components());
    let mut latest = None;
    for segment in segments(bytes) {
        match (segment.marker, segment.body) {
            (EOI, _) => return latest,
            // The header ends with Ss, Se, and Ah and Al in one byte. Only in a progressive JPEG do they count.
            (SOS, [components, .., first, last, bits]) => {
                let finished = match (frame.marker, bits & 0xf) {
                    (SOF2, 0) => usize::from(last.saturating_sub(*first)) + 1,
                    (SOF2, _) => 0,
                    _ => COEFFICIENTS,
                };
                missing = missing.saturating_sub(usize::from(*components) * finished);
                latest = Some(segment.end());
            }
            _ => {}
        }
        if missing == 0 {
            return latest;
        }
    }
    None
}
