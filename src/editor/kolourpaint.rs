//! KolourPaint. A browser test follows the page's steps in the real one.

use super::{Combining, DialogWords, Editor, Facts, Resizing};
use crate::recipe::{Sizing, Turn, tangent};

pub const KOLOURPAINT: Editor = Editor(&Facts {
    key: "kolourpaint",
    name: "KolourPaint",
    label: "KolourPaint",
    skew_sign: 1,
    combining: Combining::Never,
    sizing: Sizing {
        skewed: |side, other, degrees| (f64::from(side) + f64::from(other) * tangent(degrees).abs()).round() as u32,
        resized: |side, percent| (f64::from(side) * f64::from(percent) / 100.0).round() as u32,
        ..Sizing::FLOOR
    },
    resizing: Resizing::Smooth,
    skew: DialogWords {
        opener: "Choose Image > Skew",
        aside: "(in English: Ctrl+K)",
        title: "Skew",
        group: "Angle",
        afterwards: None,
    },
    resize: DialogWords {
        opener: "Choose Image > Resize / Scale",
        aside: "(in English: Ctrl+E)",
        title: "Resize / Scale",
        group: "Percent",
        afterwards: Some("Confirm if it asks about a large picture."),
    },
    resize_fields: ["Width", "Height"],
    resize_mode: Some("Smooth Scale"),
    aspect_lock: Some("Keep aspect ratio"),
    aspect_lock_aside: None,
    turn_menu: "Image",
    turns: ["Rotate Right", "Rotate > 180 degrees", "Rotate Left"],
    confirms_turn: |turn| turn == Turn::Half,
    background: "the right-click colour",
    preparation: "Leave nothing selected. Just pasted? Choose Edit > Deselect.",
    where_size: "KolourPaint’s bottom bar shows yours.",
    about_sizes: "If your size differs, undo and check the number.",
    crop_selection: "then choose Selection > Set as Image (in English: Ctrl+T)",
    autocrop: Some("with nothing selected, choose Image > Autocrop (in English: Ctrl+U). It trims a plain margin too"),
    hiding_the_background: "Untick Selection > Draw Opaque",
    pastes_transparency: true,
    turning_a_part: &[
        "Select the part and choose Edit > Copy. Type its size into this page.",
        "Choose Edit > Paste in New Window, then Edit > Deselect. While something is selected, the Image menu is called Selection.",
        "Follow the steps and crop.",
        "Choose Edit > Select All, then Edit > Copy. In the first window, erase the old part and choose Edit > Paste.",
    ],
    free_rotation: Some(|_| "KolourPaint itself takes any whole angle under Image > Rotate.".into()),
});
