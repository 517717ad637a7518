//! Why pasted text could not be read as steps.

use super::{MAX_CHARS, MAX_STEPS};
use crate::recipe::{MAX_RESIZE_PERCENT, MAX_SKEW_DEGREES};

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Problem {
    #[error("That is too long: at most {MAX_CHARS} characters can be checked.")]
    TooLong,
    #[error("That is too long: at most {MAX_STEPS} steps can be checked.")]
    TooManySteps,
    #[error("There are no steps here. Write them like H15; V-27; H15.")]
    NoSteps,
    #[error("Step {number}{fault}{}", so_far(read_as))]
    InStep { number: usize, fault: Fault, read_as: String },
}

/// Goes on from "Step 3".
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Fault {
    #[error(": “{0}” was not understood. Write steps like H15; V-27; H15.")]
    Unknown(String),
    #[error(": “{0}” could change the steps. Write each one out, like H15; V-27; H15.")]
    CouldChange(String),
    #[error(": “{0}” needs a number after it.")]
    NoNumber(String),
    #[error(": a number needs H or V, horizontal or vertical, beside it.")]
    NoAxis,
    #[error(": it could be a skew or a resize. Say which, or write it like H15 or S200x100.")]
    SkewOrResize,
    #[error(": “{0}” can be meant two ways. Give the percentage to end at, like “resize to 25%”.")]
    ByOrTo(String),
    #[error(": the dash could be a bullet or a minus sign. Put a minus right before its number.")]
    BulletOrMinus,
    #[error(": its direction could be meant two ways. Give a skew its axis and sign, like H-15.")]
    SideOfSkew,
    #[error(", {0}: Paint would refuse it. Skews are whole degrees from -{MAX_SKEW_DEGREES} to {MAX_SKEW_DEGREES}.")]
    Skew(String),
    #[error(", {0}: Paint would refuse it. Resizes are whole percentages from 1 to {MAX_RESIZE_PERCENT}.")]
    Resize(String),
    #[error(", {0}: Paint would refuse it. It turns by 90, 180 or 270 only.")]
    Turn(String),
}

fn so_far(read_as: &str) -> String {
    if read_as.is_empty() { String::new() } else { format!(" Read so far: {read_as}.") }
}
