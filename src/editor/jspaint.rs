//! JS Paint. docs/editors.md says what each fact rests on.

use super::{Combining, Editor, Facts, Family, Resizing};
use crate::recipe::Sizing;
use std::f64::consts::TAU;

pub const JS_PAINT: Editor = Editor(&Facts {
    key: "jspaint",
    family: Family::JsPaint,
    labelled_like: &["jspaint", "xp", "paint"],
    skew_sign: -1,
    combining: Combining::Never,
    // It works in floats and drops the fraction, so a whole size can fall one short. The order of operations matters.
    sizing: Sizing {
        skewed: |side, other, degrees| {
            ((f64::from(degrees.abs()) / 360.0 * TAU).tan() * f64::from(other) + f64::from(side)) as u32
        },
        resized: |side, percent| (f64::from(side) * (f64::from(percent) / 100.0)) as u32,
        ..Sizing::FLOOR
    },
    resizing: Resizing::Nearest,
    aspect_lock: None,
    pastes_transparency: true,
});
