//! Why typed text is not an angle.

pub const MAX_CHARS: usize = 100;

#[derive(Clone, Debug, PartialEq)]
pub enum AngleError {
    /// Over `MAX_CHARS` characters.
    TooLong,
    TooLarge,
    /// `1e2`.
    Exponent,
    /// A decimal point with no digit beside it.
    BarePoint {
        is_last: bool,
    },
    /// These digits hold more than one decimal point or comma.
    TwoPoints(String),
    Infinite,
    /// `NaN`.
    NotANumber,
    Unknown {
        word: String,
        could_go_on: bool,
    },
    NoNumber,
    /// More than one direction, or one in the middle of the number.
    Directions,
    /// More than one sign, or one after the number.
    Signs,
    /// More than one unit, one before the number, or a word that may or may not be one.
    Units,
    /// Two numbers or more.
    Numbers {
        could_go_on: bool,
    },
    /// Minutes or seconds without their mark, as in `12°30`.
    NoMark,
    /// Sixty minutes or seconds, or more.
    Sixty,
    ByZero,
    /// A fraction that is unclear, such as `1/2/3`.
    Fraction {
        could_go_on: bool,
    },
    /// π with a unit other than radians.
    PiWithUnit,
}

impl AngleError {
    /// More typing could still make this an angle, so the message should wait.
    pub fn is_unfinished(&self) -> bool {
        match self {
            Self::NoNumber | Self::NoMark => true,
            Self::BarePoint { is_last } => *is_last,
            Self::Unknown { could_go_on, .. } | Self::Numbers { could_go_on } | Self::Fraction { could_go_on } => {
                *could_go_on
            }
            _ => false,
        }
    }
}
