//! Values in a link that could not be used.

use crate::{
    catalogue::{Message, Value, msg},
    plan::{MAX_SKEWS, MIN_SKEWS},
    settings::{Allowed, Ignored},
    size::MAX_SIDE,
};

pub fn ignored(Ignored { key, value, allowed }: &Ignored) -> Message {
    let setting = Value::figure(format!("{key}={value}"));
    match allowed {
        Allowed::OneOf(choices) => msg!(link_needs_one_of, setting, choices = choices.join(", ")),
        Allowed::SkewCount => msg!(link_needs_skew_count, setting, least = MIN_SKEWS, most = MAX_SKEWS),
        Allowed::Size => msg!(link_needs_size, setting, most = MAX_SIDE),
        Allowed::NotWithSmooth => msg!(link_needs_no_smoothing, setting),
    }
}
