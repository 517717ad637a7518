//! Paint of Windows 2000, XP and Vista. docs/editors.md says what each fact rests on.

use super::{Combining, DialogWords, Editor, Facts, Resizing};
use crate::recipe::Sizing;

const SKEW: DialogWords = DialogWords {
    opener: "Choose Image > Stretch/Skew",
    aside: "(in English: Ctrl+W)",
    title: "Stretch and Skew",
    group: "Skew",
    afterwards: None,
};

pub const XP: Editor = Editor(&FACTS);

pub(super) const FACTS: Facts = Facts {
    key: "xp",
    name: "Windows XP Paint",
    label: "Paint, Windows 2000 to Vista",
    skew_sign: 1,
    combining: Combining::ByDefault,
    sizing: Sizing::WINDOWS,
    resizing: Resizing::Halftone,
    skew: SKEW,
    resize: DialogWords { group: "Stretch", ..SKEW },
    resize_fields: ["Horizontal", "Vertical"],
    resize_mode: None,
    aspect_lock: None,
    aspect_lock_aside: None,
    turn_menu: "Image > Flip/Rotate",
    turns: ["Rotate by angle 90°", "Rotate by angle 180°", "Rotate by angle 270°"],
    confirms_turn: |_| true,
    background: "the right-click colour",
    preparation: "Save first, as undo is short. Leave nothing selected. Just pasted? Click outside the picture.",
    where_size: "Image > Attributes shows yours.",
    about_sizes: "Image > Attributes shows the size. If it differs by a few pixels, that is fine.",
    crop_selection: "then choose Edit > Cut, set both sides to 1 under Image > Attributes, and choose Edit > Paste",
    autocrop: None,
    hiding_the_background: "Untick Image > Draw Opaque",
    pastes_transparency: false,
    turning_a_part: &[
        "Select the part and choose Edit > Copy.",
        "Open a second Paint, set both sides to 1 under Image > Attributes, and choose Edit > Paste. Type the new size into this page.",
        "Pick another tool, so that nothing is selected. Follow the steps and crop.",
        "Choose Edit > Select All, then Edit > Copy. In the first window, erase the old part and choose Edit > Paste.",
    ],
    free_rotation: None,
};
