//! Paint of Windows 2000, XP and Vista. docs/editors.md says what each fact rests on.

use super::{Combining, Editor, Facts, Family, Resizing};
use crate::recipe::Sizing;

pub const XP: Editor = Editor(&FACTS);

pub(super) const FACTS: Facts = Facts {
    key: "xp",
    family: Family::Menus,
    labelled_like: &["xp", "paint"],
    skew_sign: 1,
    combining: Combining::ByDefault,
    sizing: Sizing::WINDOWS,
    resizing: Resizing::Halftone,
    aspect_lock: None,
    pastes_transparency: false,
};
