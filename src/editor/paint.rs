//! Paint of Windows 7 to 10. docs/editors.md says what each fact rests on.

use super::{AspectLock, Combining, Editor, Facts, Family, Resizing};
use crate::recipe::Sizing;

pub const PAINT: Editor = Editor(&FACTS);

pub(super) const FACTS: Facts = Facts {
    key: "paint",
    family: Family::Ribbon,
    labelled_like: &["paint"],
    skew_sign: 1,
    combining: Combining::ByDefault,
    sizing: Sizing::WINDOWS,
    resizing: Resizing::Halftone,
    aspect_lock: Some(AspectLock::TickBox),
    pastes_transparency: false,
};
