//! Paint of Windows 10 or 11, for those who do not know which. Its words are true in both.
//!
//! It is planned and previewed as Windows 10 resizes, because what is clean there is clean in Windows 11 too.

use super::{Combining, DialogWords, Editor, Facts, paint, paint11::PAINT_11};

const SKEW: DialogWords = DialogWords { aside: "(or Resize and skew)", group: "Skew", ..paint::SKEW };

pub const UNSURE: Editor = Editor(&Facts {
    key: "unsure",
    name: "Windows 10 or 11 Paint",
    label: "Paint, not sure which",
    combining: Combining::OnRequest,
    skew: SKEW,
    resize: DialogWords { group: "Resize", ..SKEW },
    aspect_lock: Some("Maintain aspect ratio"),
    aspect_lock_aside: Some("(or chain icon)"),
    where_size: PAINT_11.0.where_size,
    free_rotation: Some(|turn| {
        format!("Newer Paints turn freely: try Rotate > Custom rotate, {turn}. If missing, use these steps.")
    }),
    ..paint::FACTS
});
