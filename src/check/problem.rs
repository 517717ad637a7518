//! Why pasted text could not be read as steps.

use crate::recipe::{MAX_RESIZE_PERCENT, MAX_SKEW_DEGREES};

pub const MAX_CHARS: usize = 4000;
pub const MAX_STEPS: usize = 40;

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
    #[error(
        "Are these typed into one dialog, which does “{together}”, or one by one, as “{apart}”? Write the one that you mean."
    )]
    OneDialogOrSeveral { together: String, apart: String },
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
    #[error(": {cause}. Is it {one}, or {other}? Write the one that you mean.")]
    TwoReadings { cause: Ambiguity, one: String, other: String },
    #[error(": is “{clause}” a step, {step}, or only talk? Write it as {step}, or leave it out.")]
    StepOrTalk { clause: String, step: String },
    #[error(", {0}: Paint would refuse it. Skews are whole degrees from -{MAX_SKEW_DEGREES} to {MAX_SKEW_DEGREES}.")]
    Skew(String),
    #[error(", {0}: Paint would refuse it. Resizes are whole percentages from 1 to {MAX_RESIZE_PERCENT}.")]
    Resize(String),
    #[error(", {0}: Paint would refuse it. It turns by 90, 180 or 270 only.")]
    Turn(String),
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum Ambiguity {
    #[error("it could be a skew or a resize")]
    SkewOrResize,
    #[error("a resize “by” a percentage can be meant two ways")]
    ByOrTo,
    #[error("the dash could be a bullet or a minus sign")]
    Dash,
    #[error("its direction could be meant two ways")]
    Direction,
}

fn so_far(read_as: &str) -> String {
    if read_as.is_empty() { String::new() } else { format!(" Read so far: {read_as}.") }
}
