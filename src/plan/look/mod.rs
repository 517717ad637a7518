//! How a recipe's result will look, estimated from its steps alone. Tests hold each figure to the replayed charts.

mod grain;
mod likeness;
mod sensitivity;

pub use grain::{grain, grain_squared_of};
pub use likeness::{Faults, Likeness, PERFECT_DB, PIXEL_VARIANCE, pixel_sides, unblended_share};
pub use sensitivity::{Sensitivities, Sensitivity};

use crate::{editor::Resizing, recipe::Step};

/// From these up, small text and a photo look clean at 200%.
const CLEAN_TEXT_DB: f64 = 23.0;
const CLEAN_PHOTO_DB: f64 = 31.0;
/// Below this, uneven strokes show more than blur or halos do.
const SOFT_TEXT_DB: f64 = 21.5;
/// Grain under which steps show only here and there, and over which letters break up.
const SLIGHT_GRAIN_PX: f64 = 0.25;
const HEAVY_GRAIN_PX: f64 = 0.72;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Look {
    pub likeness: Likeness,
    pub grain_px: f64,
    pub grade: Grade,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grade {
    Clean,
    Soft,
    /// Sharpened so much that edges get a light and a dark rim.
    Haloed,
    SlightlyGrainy,
    Grainy,
    VeryGrainy,
}

impl Look {
    pub fn of(steps: &[Step], resizing: Resizing) -> Self {
        let likeness = Likeness::of(steps, resizing);
        let grain_px = grain(steps);
        let grade = match (likeness.text_db, likeness.photo_db, grain_px) {
            (CLEAN_TEXT_DB.., CLEAN_PHOTO_DB.., _) => Grade::Clean,
            (SOFT_TEXT_DB.., ..CLEAN_PHOTO_DB, _) if resizing == Resizing::Halftone => Grade::Haloed,
            (SOFT_TEXT_DB.., ..) => Grade::Soft,
            (.., ..SLIGHT_GRAIN_PX) => Grade::SlightlyGrainy,
            (.., ..HEAVY_GRAIN_PX) => Grade::Grainy,
            _ => Grade::VeryGrainy,
        };
        Self { likeness, grain_px, grade }
    }
}
