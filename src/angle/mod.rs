//! The angle to turn by, in degrees. Positive is clockwise.

mod parse;
mod problem;
#[cfg(test)]
mod tests;
mod words;

pub use problem::AngleError;

use crate::text::decimal;

/// Decimals kept, so that an angle survives the trip through a link unchanged.
const PLACES: usize = 9;

/// An angle as it was given, which may run past a full turn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Angle {
    given: f64,
}

impl Angle {
    pub fn from_degrees(degrees: f64) -> Self {
        Self { given: tidy(degrees) }
    }

    /// To the hundredth of a degree that a measurement is good for.
    pub fn measured(degrees: f64) -> Self {
        Self::from_degrees((degrees * 100.0).round() / 100.0)
    }

    /// The same turn the short way round: above −180, up to 180.
    pub fn degrees(self) -> f64 {
        let within_turn = tidy(self.given % 360.0);
        tidy(match within_turn {
            turn if turn > 180.0 => turn - 360.0,
            turn if turn <= -180.0 => turn + 360.0,
            turn => turn,
        })
    }

    pub fn reversed(self) -> Self {
        Self::from_degrees(-self.given)
    }

    pub fn nudged(self, degrees: f64) -> Self {
        Self::from_degrees(self.given + degrees)
    }

    /// A plain number that reads back as this angle.
    pub fn to_text(self) -> String {
        decimal(self.given, PLACES)
    }

    /// "30° clockwise", the short way round.
    pub fn in_words(self) -> String {
        turn_in_words(self.degrees())
    }

    /// How the angle was read, and what it does to a picture.
    pub fn reading(self) -> (String, String) {
        let degrees = self.degrees();
        let effect = match degrees {
            0.0 => "The picture stays as it is.",
            180.0 => "The picture ends upside down.",
            ..0.0 => "The top turns to the left.",
            _ => "The top turns to the right.",
        };
        let detail = if self.given.abs() > 180.0 {
            format!("Same as {}. {effect}", turn_in_words(self.given))
        } else {
            effect.to_owned()
        };
        (self.in_words(), detail)
    }

    /// The turn that makes a line level or upright, whichever is nearer. `down` grows downwards.
    pub fn to_straighten(across: f64, down: f64) -> Self {
        let tilt = down.atan2(across).to_degrees();
        Self::measured((tilt / 90.0).round() * 90.0 - tilt)
    }
}

fn tidy(degrees: f64) -> f64 {
    let unit = 10f64.powi(PLACES as i32);
    // Adding zero turns −0 into 0.
    (degrees * unit).round() / unit + 0.0
}

fn turn_in_words(degrees: f64) -> String {
    let places = if degrees.abs() < 0.001 { PLACES } else { 4 };
    let direction = match degrees {
        0.0 => "",
        ..0.0 => " anticlockwise",
        _ => " clockwise",
    };
    format!("{}°{direction}", decimal(degrees.abs(), places))
}
