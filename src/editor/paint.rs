//! Paint of Windows 7 to 10. docs/editors.md says what each fact rests on.

use super::{Combining, DialogWords, Editor, Facts, Resizing};
use crate::recipe::Sizing;

pub(super) const SKEW: DialogWords = DialogWords {
    opener: "Click Resize",
    aside: "(in English: Ctrl+W)",
    title: "Resize and Skew",
    group: "Skew (Degrees)",
    afterwards: None,
};

pub const PAINT: Editor = Editor(&FACTS);

pub(super) const FACTS: Facts = Facts {
    key: "paint",
    name: "Paint",
    label: "Paint, Windows 7 to 10",
    skew_sign: 1,
    combining: Combining::ByDefault,
    sizing: Sizing::WINDOWS,
    resizing: Resizing::Halftone,
    skew: SKEW,
    resize: DialogWords { group: "Resize", ..SKEW },
    resize_fields: ["Horizontal", "Vertical"],
    resize_mode: Some("Percentage"),
    aspect_lock: Some("Maintain aspect ratio"),
    aspect_lock_aside: None,
    turn_menu: "Rotate",
    turns: ["Rotate right 90°", "Rotate 180°", "Rotate left 90°"],
    confirms_turn: |_| false,
    background: "Color 2",
    preparation: "Leave nothing selected. Just pasted? Click outside the picture; Esc can discard it.",
    where_size: "Paint’s bottom bar shows yours.",
    about_sizes: "If your size differs by a few pixels, that is fine.",
    crop_selection: "then click Crop",
    autocrop: None,
    hiding_the_background: "Turn on Select > Transparent selection",
    pastes_transparency: false,
    turning_a_part: &[
        "Select the part and click Copy. Paint does not blend a selection, so turn it in a window of its own.",
        "Open a second Paint, click Paste and then Crop. Type the size that it shows into this page.",
        "Click outside the picture, so that nothing is selected. Follow the steps and crop.",
        "Choose Select > Select all, and click Copy. In the first window, erase the old part and click Paste.",
    ],
    free_rotation: None,
};
