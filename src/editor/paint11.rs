//! Paint of Windows 11. docs/editors.md says what each fact rests on.

use super::{Combining, DialogWords, Editor, Facts, Resizing, paint};
use crate::recipe::Sizing;

const SKEW: DialogWords = DialogWords { opener: "Click Resize and skew", group: "Skew", ..paint::SKEW };

pub const PAINT_11: Editor = Editor(&Facts {
    key: "paint11",
    name: "Windows 11 Paint",
    label: "Paint, Windows 11",
    combining: Combining::OnRequest,
    sizing: Sizing { resize_reach_px: 2.0, ..Sizing::WINDOWS },
    resizing: Resizing::Cubic,
    skew: SKEW,
    resize: DialogWords { group: "Resize", ..SKEW },
    aspect_lock: Some("Chain icon"),
    aspect_lock_aside: Some("(between the fields)"),
    where_size: "Maximised, Paint’s bottom bar shows yours.",
    pastes_transparency: true,
    // The sign that it takes is unknown, so the direction is given in words.
    free_rotation: Some(|turn| {
        format!("Your Paint probably turns freely: try Rotate > Custom rotate, {turn}. If missing, use these steps.")
    }),
    ..paint::FACTS
});
