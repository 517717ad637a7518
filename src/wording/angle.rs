//! Angles, and why text is not one.

use crate::{
    angle::{Angle, AngleError, Direction, MAX_CHARS, Turning},
    catalogue::{Message, Value, msg},
};

pub fn turn(Turning { figure: degrees, direction }: Turning) -> Message {
    match direction {
        Direction::None => msg!(turn_without_direction, degrees),
        Direction::Clockwise => msg!(turn_clockwise, degrees),
        Direction::Anticlockwise => msg!(turn_anticlockwise, degrees),
    }
}

/// Inside a sentence, an angle is its turn the short way round.
impl From<Angle> for Value {
    fn from(angle: Angle) -> Self {
        turn(angle.short_way()).into()
    }
}

/// What the angle does to a picture, or why its short way is not what was typed.
pub fn effect(angle: Angle) -> Message {
    if let Some(long_way) = angle.long_way() {
        return msg!(angle_same_as, turn = turn(long_way));
    }
    match angle.degrees() {
        0.0 => msg!(angle_stays),
        180.0 => msg!(angle_upside_down),
        ..0.0 => msg!(angle_top_left),
        _ => msg!(angle_top_right),
    }
}

pub fn error(error: AngleError) -> Message {
    match error {
        AngleError::TooLong => msg!(angle_too_long, most = MAX_CHARS),
        AngleError::TooLarge => msg!(angle_too_large),
        AngleError::Exponent => msg!(angle_exponent),
        AngleError::BarePoint { .. } => msg!(angle_bare_point),
        AngleError::TwoPoints(text) => msg!(angle_two_points, text),
        AngleError::Infinite => msg!(angle_infinite),
        AngleError::NotANumber => msg!(angle_not_a_number),
        AngleError::Unknown { word, .. } => msg!(angle_unknown_word, word, negative = Value::figure("-1.5")),
        AngleError::NoNumber => msg!(angle_no_number),
        AngleError::Directions => msg!(angle_directions),
        AngleError::Signs => msg!(angle_signs),
        AngleError::Units => msg!(angle_units),
        AngleError::Numbers { .. } => msg!(angle_numbers),
        AngleError::NoMark => msg!(angle_no_mark, example = Value::figure("12°30'15\"")),
        AngleError::Sixty => msg!(angle_sixty),
        AngleError::ByZero => msg!(angle_by_zero),
        AngleError::Fraction { .. } => msg!(angle_fraction, mixed = Value::figure("22 1/2")),
        AngleError::PiWithUnit => msg!(angle_pi_with_unit),
    }
}
