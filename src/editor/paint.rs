//! Paint of Windows 7 and later.

use super::{DialogWords, Editor, Facts};

const OPEN_PAINT: &str = "In Paint, click the Resize button (or press Ctrl+W there).";
pub const PAINT: Editor = Editor(&Facts {
    key: "paint",
    name: "Paint",
    skew_sign: 1,
    can_pack: true,
    skew: DialogWords { how_to_open: OPEN_PAINT, title: "Resize and Skew", group: "Skew (Degrees)" },
    resize: DialogWords { how_to_open: OPEN_PAINT, title: "Resize and Skew", group: "Resize" },
    resize_fields: ["Horizontal", "Vertical"],
    resize_mode: Some("Percentage"),
    aspect_lock: Some("Maintain aspect ratio"),
    turn_menu: "Rotate",
    turns: ["Rotate right 90°", "Rotate 180°", "Rotate left 90°"],
    background: "Color 2",
    crop: "click Crop",
    free_rotation: "",
});
