//! From an angle to plans: one recipe per method, what each costs, and which to recommend.

pub mod accuracy;
mod chart;
mod facts;
pub mod fit;
mod look;
pub mod methods;
mod planner;
mod recommend;
mod room;
mod smooth;
#[cfg(test)]
mod tests;
mod title;
mod warning;

pub use facts::{Growth, Miss};
pub use look::Grade;
pub use methods::{METHODS, Method, classic, gentle, improved, skew_search::MAX_SKEWS, skews::MIN_SKEWS};
pub use planner::{Planner, Plans};
pub use room::{MAX_CANVAS_PIXELS, MAX_CANVAS_SIDE, Room};
pub use title::Title;
pub use warning::Warning;

use crate::{
    angle::Angle,
    editor::{Combining, Editor},
    recipe::Recipe,
    size::Size,
};
use look::Look;
use methods::sprite;

/// Drift under which more accuracy is not worth a step or a larger canvas.
const GOOD_DRIFT: f64 = 0.25;
/// Where accuracy costs too much, this drift will do: about a tenth of a degree.
const CLOSE_DRIFT: f64 = 2.0;
/// Drifts closer than this differ only by rounding.
const SAME_DRIFT: f64 = 1e-6;
const MAX_CORNER_ERROR_PX: f64 = 1.0;
/// On a picture so large that 1 px is less, this drift is accurate.
const LARGE_PICTURE_DRIFT: f64 = 1.0;
/// One more visit to a dialog must make the result this much better; half of it where each visit is one step.
const DB_PER_DIALOG: f64 = 2.0;

/// How the picture is to be treated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Treatment {
    /// A photo or text.
    #[default]
    Plain,
    /// The same, with methods that only skew wrapped in an enlargement.
    Smooth,
    /// Recommend only recipes that keep every pixel.
    PixelArt,
}

/// Everything that the plans depend on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Brief {
    pub angle: Angle,
    pub picture: Size,
    /// Otherwise `picture` is only assumed, and no size that follows from it may be shown.
    pub is_size_known: bool,
    pub treatment: Treatment,
    pub editor: Editor,
}

impl Brief {
    /// A photo or text of a known size, in Paint.
    pub fn plain(degrees: f64, picture: Size) -> Self {
        let angle = Angle::from_degrees(degrees);
        Self { angle, picture, is_size_known: true, treatment: Treatment::Plain, editor: Editor::default() }
    }

    /// Whether the recommendation is made for a sprite, and not for `picture`.
    fn assumes_a_sprite(self) -> bool {
        self.treatment == Treatment::PixelArt && !self.is_size_known
    }

    /// Whether only recipes that move whole pixels may be recommended.
    pub fn keeps_pixels(self) -> bool {
        self.treatment == Treatment::PixelArt || !self.editor.resizing.blends()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    pub method: Method,
    pub recipe: Recipe,
    pub drift: f64,
    /// Before any rounding to whole pixels.
    pub corner_error_px: f64,
    pub is_accurate: bool,
    pub room: Room,
    pub look: Look,
    /// Planned for another size, and kept because the user has begun it.
    pub is_kept: bool,
}

impl Plan {
    fn new(method: Method, recipe: Recipe, brief: Brief) -> Self {
        // Where the editor cannot blend, the gentle skews are the recommendation and stay as they are.
        let smoothed = brief.treatment == Treatment::Smooth
            && !method.resizes
            && (brief.editor.resizing.blends() || method != gentle::METHOD);
        let recipe = if smoothed { smooth::wrap(&recipe, brief.picture) } else { recipe };
        Self::judged(method, recipe, brief)
    }

    fn judged(method: Method, recipe: Recipe, brief: Brief) -> Self {
        let drift = recipe.drift(brief.angle.degrees());
        let corner_error_px = corner_error(drift, brief.picture);
        let lands_as_pixel_art = brief.treatment == Treatment::PixelArt && corner_error_px <= sprite::LANDS_WITHIN_PX;
        Self {
            method,
            drift,
            corner_error_px,
            is_accurate: drift <= accurate_drift(brief.picture) || lands_as_pixel_art,
            room: Room::of(&recipe, brief.picture),
            look: Look::of(recipe.steps(), brief.editor.resizing),
            is_kept: false,
            recipe,
        }
    }

    pub fn is_clean(&self) -> bool {
        self.look.grade == Grade::Clean
    }
}

/// The drift up to which a recipe is accurate. On a tiny picture it must still be the same turn.
fn accurate_drift(picture: Size) -> f64 {
    (MAX_CORNER_ERROR_PX / corner_error(1.0, picture)).clamp(LARGE_PICTURE_DRIFT, recommend::ROUGHEST_USEFUL_DRIFT)
}

fn corner_error(drift: f64, picture: Size) -> f64 {
    drift * picture.radius() / 1000.0
}

/// The work of following a recipe, as the likeness that it must gain.
fn effort_db(recipe: &Recipe, editor: Editor) -> f64 {
    let per_dialog = if editor.combining == Combining::Never { DB_PER_DIALOG / 2.0 } else { DB_PER_DIALOG };
    per_dialog * editor.dialogs(recipe, true).len() as f64
}
