//! Paint of Windows 11. docs/editors.md says what each fact rests on.

use super::{AspectLock, Combining, Editor, Facts, Family, Resizing, paint};
use crate::recipe::Sizing;

pub const PAINT_11: Editor = Editor(&Facts {
    key: "paint11",
    family: Family::Windows11,
    labelled_like: &["paint11", "paint"],
    combining: Combining::OnRequest,
    sizing: Sizing { resize_reach_px: 2.0, ..Sizing::WINDOWS },
    resizing: Resizing::Cubic,
    aspect_lock: Some(AspectLock::Chain),
    pastes_transparency: true,
    ..paint::FACTS
});
