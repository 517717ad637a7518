//! KolourPaint.

use super::{DialogWords, Editor, Facts};

pub const KOLOURPAINT: Editor = Editor(&Facts {
    key: "kolourpaint",
    name: "KolourPaint",
    skew_sign: 1,
    can_pack: false,
    skew: DialogWords { how_to_open: "Choose Image > Skew (Ctrl+K).", title: "Skew", group: "Angle" },
    resize: DialogWords {
        how_to_open: "Choose Image > Resize / Scale (Ctrl+E).",
        title: "Resize / Scale",
        group: "Percent",
    },
    resize_fields: ["Width", "Height"],
    resize_mode: Some("Smooth Scale"),
    aspect_lock: Some("Keep aspect ratio"),
    turn_menu: "Image",
    turns: ["Rotate Right", "Rotate > 180 degrees", "Rotate Left"],
    background: "the right-click colour",
    crop: "choose Image > Set as Image (Crop)",
    free_rotation: "KolourPaint also takes any whole angle under Image > Rotate.",
});
