//! Paint of Windows 7 and later. We have not run it; docs/editors.md says what each fact rests on.

use super::{DialogWords, Editor, Facts};
use crate::recipe::Sizing;

const HOW_TO_OPEN: &str = "In Paint, click the Resize button (or press Ctrl+W there).";

pub const PAINT: Editor = Editor(&Facts {
    key: "paint",
    name: "Paint",
    skew_sign: 1,
    can_pack: true,
    sizing: Sizing::FLOOR,
    blends: true,
    skew: DialogWords { how_to_open: HOW_TO_OPEN, title: "Resize and Skew", group: "Skew (Degrees)" },
    resize: DialogWords { how_to_open: HOW_TO_OPEN, title: "Resize and Skew", group: "Resize" },
    resize_fields: ["Horizontal", "Vertical"],
    resize_mode: Some("Percentage"),
    aspect_lock: Some("Maintain aspect ratio"),
    turn_menu: "Rotate",
    turns: ["Rotate right 90°", "Rotate 180°", "Rotate left 90°"],
    background: "Color 2",
    about_sizes: "If your size differs by a few pixels, that is fine.",
    crop_selection: "then click Crop (Ctrl+Shift+X)",
    autocrop: None,
    turning_a_part: &[
        "Select the part and copy it (Ctrl+C). Paint is reported not to blend a selection, so turn it in a window of its own.",
        "Open a second Paint, paste (Ctrl+V) and click Crop. Type the size that it shows into this page.",
        "Click outside the picture, so that nothing is selected. Follow the steps and crop.",
        "Select all (Ctrl+A) and copy. In the first window, erase the old part and paste.",
        "With Color 2 white, tick Select > Transparent selection. The white corners vanish; drag the part into place.",
    ],
    free_rotation: "On Windows 11, look under Rotate first: Paint is reported to turn freely since 2026.",
});
