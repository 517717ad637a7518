//! The editors that can follow a recipe. Each has one file, which holds all that we know of it.

mod jspaint;
mod kolourpaint;
mod paint;
mod paint11;
#[cfg(test)]
mod tests;
mod unsure;
mod win98;
mod xp;

use crate::recipe::{Recipe, Sizing, Step, Turn};
use serde::{Deserialize, Serialize};

/// In the order they are offered. The first is the default.
pub const EDITORS: &[Editor] = &[
    paint::PAINT,
    paint11::PAINT_11,
    unsure::UNSURE,
    xp::XP,
    win98::WINDOWS_98,
    jspaint::JS_PAINT,
    kolourpaint::KOLOURPAINT,
];

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[serde(into = "usize", from = "usize")]
pub struct Editor(&'static Facts);

#[derive(Debug)]
pub struct Facts {
    /// Its name in links.
    pub key: &'static str,
    /// Its name in sentences.
    pub name: &'static str,
    /// Its name in the list of editors.
    pub label: &'static str,
    /// −1 where the editor skews the opposite way to Paint.
    pub skew_sign: i8,
    pub combining: Combining,
    pub sizing: Sizing,
    pub resizing: Resizing,
    pub skew: DialogWords,
    pub resize: DialogWords,
    pub resize_fields: [&'static str; 2],
    /// What to set before typing percentages.
    pub resize_mode: Option<&'static str>,
    pub aspect_lock: Option<&'static str>,
    /// How to know the lock. It is said once in a list, and on the current step.
    pub aspect_lock_aside: Option<&'static str>,
    pub turn_menu: &'static str,
    /// Right, half and left turn.
    pub turns: [&'static str; 3],
    /// Whether that turn is chosen in a dialog, and so needs an OK.
    pub confirms_turn: fn(Turn) -> bool,
    pub background: &'static str,
    /// What to do before the first step, above all how to leave nothing selected.
    pub preparation: &'static str,
    /// Where the picture's size is shown.
    pub where_size: &'static str,
    /// How far to trust our sizes.
    pub about_sizes: &'static str,
    /// Goes on from "select the picture,".
    pub crop_selection: &'static str,
    /// Where the editor finds the picture's edges on its own.
    pub autocrop: Option<&'static str>,
    /// How to make a paste leave out the background colour, without a full stop.
    pub hiding_the_background: &'static str,
    /// Otherwise what is transparent is pasted as black.
    pub pastes_transparency: bool,
    /// How to turn a part with the steps, and leave the rest.
    pub turning_a_part: &'static [&'static str],
    /// Where the editor turns by any angle on its own, if it does. It is given the turn in words.
    pub free_rotation: Option<fn(&str) -> String>,
}

/// Whether a resize and two skews may share one visit to the dialog.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Combining {
    /// It would do both skews at once, which distorts.
    Never,
    /// It is thought to resize, then skew horizontally, then vertically.
    OnRequest,
    /// It is known to, so the recommendation is combined.
    ByDefault,
}

/// What a resize does to the pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Resizing {
    /// Drops and repeats pixels, and never blends.
    Nearest,
    /// Shrinks by averaging, and enlarges bilinearly.
    Smooth,
    /// Windows' HALFTONE stretch, which blends and also sharpens.
    Halftone,
    /// Windows 11's cubic filter, which sharpens less.
    Cubic,
}

impl Resizing {
    pub fn blends(self) -> bool {
        self != Self::Nearest
    }
}

/// Where a dialog is found and what is written in it. Keys differ by language, and some then do harm, so every
/// instruction names buttons and menus, and gives the English keys only as an aside.
#[derive(Debug, PartialEq)]
pub struct DialogWords {
    /// What to click, without a full stop.
    pub opener: &'static str,
    /// Other ways to open it. It is said once in a list, and on the current step.
    pub aside: &'static str,
    pub title: &'static str,
    pub group: &'static str,
    /// What the editor may ask after OK.
    pub afterwards: Option<&'static str>,
}

impl std::ops::Deref for Editor {
    type Target = Facts;

    fn deref(&self) -> &Facts {
        self.0
    }
}

impl PartialEq for Editor {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

/// Its place in the list.
impl From<Editor> for usize {
    fn from(editor: Editor) -> Self {
        EDITORS.iter().position(|other| *other == editor).unwrap_or(0)
    }
}

impl From<usize> for Editor {
    fn from(place: usize) -> Self {
        EDITORS.get(place).copied().unwrap_or_default()
    }
}

impl Default for Editor {
    fn default() -> Self {
        EDITORS[0]
    }
}

impl Editor {
    pub fn facts(self) -> &'static Facts {
        self.0
    }

    pub fn from_key(key: &str) -> Option<Self> {
        EDITORS.iter().copied().find(|editor| editor.key == key)
    }

    /// The Paint that comes with a browser's system. `platform_version` is the client hint, which tells 11 from 10.
    pub fn likely_on(user_agent: &str, platform_version: Option<&str>) -> Self {
        const FIRST_OF_WINDOWS_11: u32 = 13;
        let major = platform_version.and_then(|version| version.split('.').next()?.parse::<u32>().ok());
        let is_before_10 = ["Windows NT 5", "Windows NT 6"].iter().any(|name| user_agent.contains(name));
        if !user_agent.contains("Windows") || is_before_10 {
            return Self::default();
        }
        match major {
            None => unsure::UNSURE,
            Some(FIRST_OF_WINDOWS_11..) => paint11::PAINT_11,
            Some(_) => paint::PAINT,
        }
    }

    pub fn can_combine(self) -> bool {
        self.combining != Combining::Never
    }

    /// Converts between Paint's signs and this editor's, in either direction.
    pub fn translate(self, step: Step) -> Step {
        match step {
            Step::Skew(axis, degrees) => Step::Skew(axis, degrees * self.skew_sign),
            _ => step,
        }
    }

    /// The recipe's steps, still with Paint's signs, grouped by the dialog they are typed into.
    pub fn dialogs(self, recipe: &Recipe, pack: bool) -> Vec<&[Step]> {
        let shares_dialog = |first: &Step, second: &Step| match (first.place_in_dialog(), second.place_in_dialog()) {
            (Some(first), Some(second)) => pack && self.can_combine() && first < second,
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
