//! JS Paint.

use super::{DialogWords, Editor, Facts};

const OPEN_JS_PAINT: &str = "Choose Image > Stretch/Skew (Ctrl+W would close the tab).";
pub const JS_PAINT: Editor = Editor(&Facts {
    key: "jspaint",
    name: "JS Paint",
    skew_sign: -1,
    can_pack: false,
    skew: DialogWords { how_to_open: OPEN_JS_PAINT, title: "Stretch and Skew", group: "Skew" },
    resize: DialogWords { how_to_open: OPEN_JS_PAINT, title: "Stretch and Skew", group: "Stretch" },
    resize_fields: ["Horizontal", "Vertical"],
    resize_mode: None,
    aspect_lock: None,
    turn_menu: "Image > Flip/Rotate",
    turns: ["Rotate by angle 90°", "Rotate by angle 180°", "Rotate by angle 270°"],
    background: "the right-click colour",
    crop: "move it to the top left and drag the canvas edges in",
    free_rotation: "JS Paint also takes any angle under Image > Flip/Rotate.",
});
