//! Mends the segments that our decoder would read otherwise than browsers and scanners do.

use crate::{
    codec::jpeg_segments::{APP14, DNL, EOI, MARKER_AND_LENGTH_BYTES, SOS, Segment, segments},
    file::Problem,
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
        _ if UNKNOWN_HEIGHTS.contains(&declared) => Err(Problem::Damaged("it never gives its height".into())),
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

/// Whether scans have begun for the last bit of all 64 coefficients of every component.
pub fn has_every_scan(bytes: &[u8]) -> bool {
    let mut wanted = usize::MAX;
    let mut begun = 0;
    for segment in segments(bytes) {
        match (segment.marker, segment.body) {
            _ if segment.is_frame() => wanted = COEFFICIENTS * usize::from(segment.components()),
            // The scan header ends with Ss, Se, and Ah and Al in one byte. Al is zero in a coefficient's last scan.
            (SOS, [components, .., first, last, bits]) if bits & 0xf == 0 => {
                begun += usize::from(*components) * (usize::from(last.saturating_sub(*first)) + 1);
            }
            _ => {}
        }
    }
    begun >= wanted
}
