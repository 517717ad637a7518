//! Why typed text is not an angle.

pub const MAX_CHARS: usize = 100;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum AngleError {
    #[error("That is over {MAX_CHARS} characters, too long for an angle.")]
    TooLong,
    #[error("That number is too large for an angle. A full turn is 360.")]
    TooLarge,
    #[error("Write the number out in full, without the letter e.")]
    Exponent,
    #[error("The decimal point needs a digit beside it, like 0.5.")]
    BarePoint { is_last: bool },
    #[error("“{0}” has more than one decimal point or comma.")]
    TwoPoints(String),
    #[error("An angle cannot be infinite. Type a number, like 30.")]
    Infinite,
    #[error("“NaN” means “not a number”. Type a number, like 30.")]
    NotANumber,
    #[error("“{word}” is not part of an angle. Type a number, like 30 or -1.5.")]
    Unknown { word: String, could_go_on: bool },
    #[error("Type a number for the angle, like 30.")]
    NoNumber,
    #[error("Give one direction, after the number, like 30 ccw.")]
    Directions,
    #[error("Use one plus or minus sign, in front of the number.")]
    Signs,
    #[error("Give one unit, after the number, like 30°.")]
    Units,
    #[error("That is two numbers or more. Type just one angle.")]
    Numbers { could_go_on: bool },
    #[error("That is two numbers. For minutes or seconds, add the mark: 12°30'15\".")]
    NoMark,
    #[error("Minutes and seconds must be under 60.")]
    Sixty,
    #[error("Nothing can be divided by zero.")]
    ByZero,
    #[error("That fraction is unclear. Write it like 1/2, 22 1/2 or pi/6.")]
    Fraction { could_go_on: bool },
    #[error("π belongs to radians. Leave the unit out, as in pi/6.")]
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
