//! KolourPaint. A browser test follows the page's steps in the real one.

use super::{DialogWords, Editor, Facts};
use crate::recipe::{Sizing, tangent};

pub const KOLOURPAINT: Editor = Editor(&Facts {
    key: "kolourpaint",
    name: "KolourPaint",
    skew_sign: 1,
    can_pack: false,
    sizing: Sizing {
        skewed: |side, other, degrees| (f64::from(side) + f64::from(other) * tangent(degrees).abs()).round() as u32,
        resized: |side, percent| (f64::from(side) * f64::from(percent) / 100.0).round() as u32,
    },
    blends: true,
    skew: DialogWords { how_to_open: "Choose Image > Skew (Ctrl+K).", title: "Skew", group: "Angle" },
    resize: DialogWords {
        how_to_open: "Choose Image > Resize / Scale (Ctrl+E). Confirm if it asks about a large picture.",
        title: "Resize / Scale",
        group: "Percent",
    },
    resize_fields: ["Width", "Height"],
    resize_mode: Some("Smooth Scale"),
    aspect_lock: Some("Keep aspect ratio"),
    turn_menu: "Image",
    turns: ["Rotate Right", "Rotate > 180 degrees", "Rotate Left"],
    background: "the right-click colour",
    about_sizes: "If your size differs, undo and check the number.",
    crop_selection: "then choose Selection > Set as Image (Ctrl+T)",
    autocrop: Some("with nothing selected, choose Image > Autocrop (Ctrl+U). It trims a plain margin too"),
    turning_a_part: &[
        "Select the part and copy it (Ctrl+C). Type its size into this page.",
        "Choose Edit > Paste in New Window (Ctrl+Shift+V), then Edit > Deselect (Ctrl+Shift+A). While something is selected, the Image menu is called Selection.",
        "Follow the steps and crop.",
        "Select all (Ctrl+A) and copy. In the first window, erase the old part and paste.",
        "With white as the right-click colour, untick Selection > Draw Opaque. The white corners vanish; drag the part into place.",
    ],
    free_rotation: "KolourPaint also takes any whole angle under Image > Rotate (Ctrl+R).",
});
