//! The editors that can follow a recipe: their signs, their dialogs and their words.

use super::{Axis, Recipe, Step};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Editor {
    #[default]
    Paint,
    JsPaint,
    KolourPaint,
}

/// Where a dialog is found and what is written in it.
pub struct DialogWords {
    pub how_to_open: &'static str,
    pub title: &'static str,
    pub group: &'static str,
}

pub struct Words {
    pub key: &'static str,
    pub name: &'static str,
    pub skew: DialogWords,
    pub resize: DialogWords,
    pub resize_fields: [&'static str; 2],
    /// What to set before typing percentages.
    pub resize_mode: Option<&'static str>,
    pub aspect_lock: Option<&'static str>,
    pub turn_menu: &'static str,
    /// Right, half and left turn.
    pub turns: [&'static str; 3],
    pub background: &'static str,
    pub crop: &'static str,
    /// Where the editor turns by any angle on its own. Paint's line heads the page instead.
    pub free_rotation: &'static str,
}

const OPEN_PAINT: &str = "In Paint, click the Resize button (or press Ctrl+W there).";
const PAINT: Words = Words {
    key: "paint",
    name: "Paint",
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
};

const OPEN_JS_PAINT: &str = "Choose Image > Stretch/Skew (Ctrl+W would close the tab).";
const JS_PAINT: Words = Words {
    key: "jspaint",
    name: "JS Paint",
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
};

const KOLOURPAINT: Words = Words {
    key: "kolourpaint",
    name: "KolourPaint",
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
};

impl Editor {
    pub const ALL: [Self; 3] = [Self::Paint, Self::JsPaint, Self::KolourPaint];

    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|editor| editor.words().key == key)
    }

    pub fn words(self) -> &'static Words {
        match self {
            Self::Paint => &PAINT,
            Self::JsPaint => &JS_PAINT,
            Self::KolourPaint => &KOLOURPAINT,
        }
    }

    /// −1 where the editor skews the opposite way to Paint.
    pub fn skew_sign(self) -> i8 {
        if self == Self::JsPaint { -1 } else { 1 }
    }

    /// Converts between Paint's signs and this editor's, in either direction.
    pub fn translate(self, step: Step) -> Step {
        match step {
            Step::Skew(axis, degrees) => Step::Skew(axis, degrees * self.skew_sign()),
            _ => step,
        }
    }

    /// Whether one dialog resizes, then skews horizontally, then vertically. The others skew both
    /// ways at once, which distorts.
    pub fn can_pack(self) -> bool {
        self == Self::Paint
    }

    /// The recipe's steps, still with Paint's signs, grouped by the dialog they are typed into.
    pub fn dialogs(self, recipe: &Recipe, pack: bool) -> Vec<&[Step]> {
        let shares_dialog = |first: &Step, second: &Step| match (place_in_dialog(*first), place_in_dialog(*second)) {
            (Some(first), Some(second)) => pack && self.can_pack() && first < second,
            _ => false,
        };
        recipe.steps().chunk_by(shares_dialog).collect()
    }

    /// The recipe in the notation, as typed into this editor.
    pub fn notation(self, recipe: &Recipe, pack: bool) -> String {
        let written =
            |dialog: &[Step]| dialog.iter().map(|step| self.translate(*step).to_string()).collect::<Vec<_>>().join(" ");
        self.dialogs(recipe, pack).into_iter().map(written).collect::<Vec<_>>().join("; ")
    }
}

/// When Paint gets to this step within one dialog. Turns are not in the dialog.
pub fn place_in_dialog(step: Step) -> Option<u8> {
    match step {
        Step::Resize(..) => Some(0),
        Step::Skew(Axis::Horizontal, _) => Some(1),
        Step::Skew(Axis::Vertical, _) => Some(2),
        Step::Turn(_) => None,
    }
}
