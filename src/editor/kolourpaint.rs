//! KolourPaint. A browser test follows the page's steps in the real one.

use super::{AspectLock, Combining, Editor, Facts, Family, Resizing};
use crate::recipe::{Sizing, tangent};

pub const KOLOURPAINT: Editor = Editor(&Facts {
    key: "kolourpaint",
    family: Family::KolourPaint,
    labelled_like: &["kolourpaint", "xp", "paint"],
    skew_sign: 1,
    combining: Combining::Never,
    sizing: Sizing {
        skewed: |side, other, degrees| (f64::from(side) + f64::from(other) * tangent(degrees).abs()).round() as u32,
        resized: |side, percent| (f64::from(side) * f64::from(percent) / 100.0).round() as u32,
        ..Sizing::FLOOR
    },
    resizing: Resizing::Smooth,
    aspect_lock: Some(AspectLock::TickBox),
    pastes_transparency: true,
});
