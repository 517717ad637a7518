//! Paint of Windows 11, also for those who are not sure. Its filter and signs are assumed to be Windows 10's.

use super::{Combining, DialogWords, Editor, Facts, paint};

const HOW_TO_OPEN: &str = "Click Resize and skew (in English: Ctrl+W).";

pub const PAINT_11: Editor = Editor(&Facts {
    key: "paint11",
    name: "Windows 11 Paint",
    label: "Paint, Windows 11 or not sure",
    combining: Combining::OnRequest,
    skew: DialogWords { how_to_open: HOW_TO_OPEN, title: "Resize and Skew", group: "Skew" },
    resize: DialogWords { how_to_open: HOW_TO_OPEN, title: "Resize and Skew", group: "Resize" },
    // A toggle button that remembers its state, so a click could as well turn it on.
    aspect_lock: Some("Make sure the aspect lock is"),
    free_rotation: Some("Newer Paints have Rotate > Custom rotate."),
    ..paint::FACTS
});
