//! Paint of Windows 11, also for those who are not sure. Its filter and signs are assumed to be Windows 10's.

use super::{Combining, DialogWords, Editor, Facts, paint};

const SKEW: DialogWords = DialogWords {
    opener: "Click Resize and skew",
    english_keys: "Ctrl+W",
    title: "Resize and Skew",
    group: "Skew",
    afterwards: None,
};

pub const PAINT_11: Editor = Editor(&Facts {
    key: "paint11",
    name: "Windows 11 Paint",
    label: "Paint, Windows 11 or not sure",
    combining: Combining::OnRequest,
    skew: SKEW,
    resize: DialogWords { group: "Resize", ..SKEW },
    // A toggle button that remembers its state, so a click could as well turn it on.
    aspect_lock: Some("Make sure the aspect lock is"),
    free_rotation: Some(|_| "Newer Paints have Rotate > Custom rotate.".into()),
    ..paint::FACTS
});
