//! The editors that can follow a recipe. Each has one file of facts, and its labels are in `locales/*/labels.ftl`.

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
    pub family: Family,
    /// The editors whose labels in `labels.ftl` it has, the nearest first.
    pub labelled_like: &'static [&'static str],
    /// −1 where the editor skews the opposite way to Paint.
    pub skew_sign: i8,
    pub combining: Combining,
    pub sizing: Sizing,
    pub resizing: Resizing,
    pub aspect_lock: Option<AspectLock>,
    /// Otherwise what is transparent is pasted as black.
    pub pastes_transparency: bool,
}

/// Editors of one family have their controls in the same places, and so get the same instructions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Windows 7 to 10.
    Ribbon,
    Windows11,
    /// One of those two, so instructions must be true in both.
    RibbonOrWindows11,
    /// Windows 98 to Vista.
    Menus,
    JsPaint,
    KolourPaint,
}

/// The control that ties the two percentages of a resize together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AspectLock {
    TickBox,
    Chain,
    TickBoxOrChain,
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

    /// Otherwise resizing and skewing have a dialog each.
    pub fn has_one_dialog(self) -> bool {
        self.family != Family::KolourPaint
    }

    /// Whether this turn is chosen in a dialog, and so needs an OK.
    pub fn confirms(self, turn: Turn) -> bool {
        match self.family {
            Family::Ribbon | Family::Windows11 | Family::RibbonOrWindows11 => false,
            Family::Menus | Family::JsPaint => true,
            Family::KolourPaint => turn == Turn::Half,
        }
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
