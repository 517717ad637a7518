//! What a search for the tilt can find, and the arithmetic of tilts.

use crate::raster::survey::Content;
use serde::{Deserialize, Serialize};

/// A turn by more than this is a quarter turn and a smaller one.
pub const MAX_TILT_DEGREES: f64 = 45.0;
/// A scan is rarely further off than this, and a watermark or hatching is rarely nearer to level.
const SMALL_TILT_DEGREES: f64 = 10.0;
pub const MEASURING_ERROR_DEGREES: f64 = 0.1;
/// A second answer with this share of the first one's support is about as good.
pub const RIVAL_SHARE: f64 = 0.6;
/// A steeper line in a photo is more likely a roof or a hillside than a crooked horizon.
const MAX_UNASKED_PHOTO_DEGREES: f64 = 15.0;

/// Turns are in degrees clockwise.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Finding {
    Nothing,
    Found(f64, Clue),
    /// Two answers that both have support, the safer first: a small tilt before a large one, or else the likelier.
    Either([f64; 2]),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Clue {
    /// Text, staves, rules or a grid.
    Lines,
    /// A frame, the edge of a print, or a horizon.
    Outline,
}

pub fn is_small(degrees: f64) -> bool {
    degrees.abs() <= SMALL_TILT_DEGREES
}

impl Finding {
    /// The turn that was found, if there is just one.
    pub fn turn(self) -> Option<f64> {
        match self {
            Self::Found(degrees, _) => Some(degrees),
            Self::Nothing | Self::Either(_) => None,
        }
    }

    /// The turn that is safe to make before anyone has asked for it. A picture is rarely far off.
    pub fn turn_unasked(self, content: Content) -> Option<f64> {
        let turn = match self {
            Self::Either(both) => both.into_iter().min_by(|one, other| one.abs().total_cmp(&other.abs())),
            _ => self.turn(),
        };
        turn.filter(|degrees| content != Content::Photo || degrees.abs() <= MAX_UNASKED_PHOTO_DEGREES)
    }
}

/// The same turn but for quarter turns, within ±45° give or take the error of measuring.
pub fn wrapped(degrees: f64) -> f64 {
    if degrees.abs() <= MAX_TILT_DEGREES + MEASURING_ERROR_DEGREES { degrees } else { apart(degrees, 0.0) }
}

/// From the second turn to the first, but for quarter turns.
pub fn apart(degrees: f64, from: f64) -> f64 {
    (degrees - from + MAX_TILT_DEGREES).rem_euclid(2.0 * MAX_TILT_DEGREES) - MAX_TILT_DEGREES
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::raster::WHITE;

    #[test]
    fn unasked_the_smaller_of_two_turns_is_made_and_no_steep_one_of_a_photo() {
        let page = Content::Page { paper: WHITE };
        assert_eq!(Finding::Either([4.0, -1.5]).turn_unasked(page), Some(-1.5));
        assert_eq!(Finding::Found(25.0, Clue::Lines).turn_unasked(page), Some(25.0));
        assert_eq!(Finding::Found(25.0, Clue::Outline).turn_unasked(Content::Photo), None);
        assert_eq!(Finding::Found(-3.0, Clue::Outline).turn_unasked(Content::Photo), Some(-3.0));
        assert_eq!(Finding::Nothing.turn_unasked(page), None);
    }
}
