//! Paint of Windows 98 and XP. We have not run it; docs/editors.md says what each fact rests on.

use super::{DialogWords, Editor, Facts};
use crate::recipe::Sizing;

const HOW_TO_OPEN: &str = "Choose Image > Stretch/Skew (Ctrl+W). Save first: only three steps can be undone.";

pub const XP: Editor = Editor(&Facts {
    key: "xp",
    name: "Paint 98/XP",
    skew_sign: 1,
    can_pack: true,
    sizing: Sizing::FLOOR,
    blends: false,
    skew: DialogWords { how_to_open: HOW_TO_OPEN, title: "Stretch and Skew", group: "Skew" },
    resize: DialogWords { how_to_open: HOW_TO_OPEN, title: "Stretch and Skew", group: "Stretch" },
    resize_fields: ["Horizontal", "Vertical"],
    resize_mode: None,
    aspect_lock: None,
    turn_menu: "Image > Flip/Rotate",
    turns: ["Rotate by angle 90°", "Rotate by angle 180°", "Rotate by angle 270°"],
    background: "the right-click colour",
    about_sizes: "Image > Attributes (Ctrl+E) shows the size. If it differs by a few pixels, that is fine.",
    crop_selection: "then cut it (Ctrl+X), set both sides to 1 under Image > Attributes (Ctrl+E), and paste (Ctrl+V)",
    autocrop: None,
    turning_a_part: &[
        "Select the part and copy it (Ctrl+C).",
        "Open a second Paint, set both sides to 1 under Image > Attributes, and paste (Ctrl+V). Type the new size into this page.",
        "Pick another tool, so that nothing is selected. Follow the steps and crop.",
        "Select all (Ctrl+A) and copy. In the first window, erase the old part and paste.",
        "With white as the right-click colour, untick Image > Draw Opaque. The white corners vanish; drag the part into place.",
    ],
    free_rotation: "",
});
