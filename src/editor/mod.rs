//! The editors that can follow a recipe. Each has one file, which holds all that we know of it.

mod jspaint;
mod kolourpaint;
mod paint;
#[cfg(test)]
mod tests;
mod xp;

use crate::recipe::{Recipe, Sizing, Step};
use serde::{Deserialize, Serialize};

/// In the order they are offered. The first is the default.
pub const EDITORS: &[Editor] = &[paint::PAINT, xp::XP, jspaint::JS_PAINT, kolourpaint::KOLOURPAINT];

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[serde(into = "usize", from = "usize")]
pub struct Editor(&'static Facts);

#[derive(Debug)]
pub struct Facts {
    /// Its name in links.
    pub key: &'static str,
    pub name: &'static str,
    /// −1 where the editor skews the opposite way to Paint.
    pub skew_sign: i8,
    /// Whether one dialog resizes, then skews horizontally, then vertically. Other editors skew both ways at once,
    /// which distorts.
    pub can_pack: bool,
    pub sizing: Sizing,
    /// Whether shrinking averages pixels, or only drops some.
    pub blends: bool,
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
    /// Where the size is shown, and how far to trust ours.
    pub about_sizes: &'static str,
    /// Goes on from "select the picture,".
    pub crop_selection: &'static str,
    /// Where the editor finds the picture's edges on its own.
    pub autocrop: Option<&'static str>,
    /// How to turn a word, an arrow or a pasted object, and leave the rest.
    pub turning_a_part: &'static [&'static str],
    /// Where the editor turns by any angle on its own, if it does.
    pub free_rotation: &'static str,
}

/// Where a dialog is found and what is written in it.
#[derive(Debug)]
pub struct DialogWords {
    pub how_to_open: &'static str,
    pub title: &'static str,
    pub group: &'static str,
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
    pub fn from_key(key: &str) -> Option<Self> {
        EDITORS.iter().copied().find(|editor| editor.key == key)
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
            (Some(first), Some(second)) => pack && self.can_pack && first < second,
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
