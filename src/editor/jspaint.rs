//! JS Paint. docs/editors.md says what each fact rests on.

use super::{Combining, DialogWords, Editor, Facts, Resizing};
use crate::recipe::Sizing;
use std::f64::consts::TAU;

const SKEW: DialogWords = DialogWords {
    opener: "Choose Image > Stretch/Skew",
    aside: "(in English: Ctrl+Alt+W)",
    title: "Stretch and Skew",
    group: "Skew",
    afterwards: None,
};

pub const JS_PAINT: Editor = Editor(&Facts {
    key: "jspaint",
    name: "JS Paint",
    label: "JS Paint",
    skew_sign: -1,
    combining: Combining::Never,
    // It works in floats and drops the fraction, so a whole size can fall one short. The order of operations matters.
    sizing: Sizing {
        skewed: |side, other, degrees| {
            ((f64::from(degrees.abs()) / 360.0 * TAU).tan() * f64::from(other) + f64::from(side)) as u32
        },
        resized: |side, percent| (f64::from(side) * (f64::from(percent) / 100.0)) as u32,
        ..Sizing::FLOOR
    },
    resizing: Resizing::Nearest,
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
    preparation: "To turn the whole picture, leave nothing selected. Just pasted? Click outside the picture.",
    where_size: "Image > Attributes shows yours.",
    about_sizes: "Image > Attributes shows the size. If it differs, undo and check the number.",
    crop_selection: "holding Ctrl as you drag, which crops at once",
    autocrop: None,
    hiding_the_background: "Untick Image > Draw Opaque",
    pastes_transparency: true,
    turning_a_part: &[
        "Pick the Select tool and untick Image > Draw Opaque. Otherwise a white box covers the surroundings.",
        "With the colour around the part as the right-click colour, select the part. Type its size into this page.",
        "Follow the steps without letting go of the selection. It stays centred, and needs no crop.",
    ],
    free_rotation: Some(|_| "JS Paint itself takes any angle under Image > Flip/Rotate.".into()),
});
