//! The shortest recipe that is good enough as Windows 11 resizes, in `magnify`'s shape or `twopass`'s.
//!
//! Its cubic filter sharpens too little to leave halos, so `twopass` is as clean there, on far less canvas. Each step
//! is a visit to the dialog, so `magnify`'s four steps still win wherever their canvas stays modest.

use super::{
    best::{Best, Rating},
    magnify,
    method::{Method, MethodId},
    two_pass,
};
use crate::{editor::Editor, plan::look::Likeness, recipe::Recipe, size::Size};

pub const METHOD: Method = Method::with_resizes(MethodId::Cubic, "cubic");

/// About a decibel under the most that the filter allows. Text is what suffers first.
const GOOD_TEXT_DB: f64 = 26.2;
const MOST_GOOD_STEPS: usize = 5;
/// A canvas is modest up to this many pixels, or this many times the picture's.
const MODEST_PIXELS: u64 = 15_000_000;
const MODEST_GROWTH: u64 = 12;
/// Among recipes that are not good enough, one more step must gain this much.
const DB_PER_STEP: f64 = 1.2;
/// And going past the most good steps, this much more.
const DB_FOR_TOO_MANY: f64 = 3.0;

/// Windows 11's Paint.
pub fn tuned_to() -> Editor {
    Editor::from_key("paint11").expect("a key that links use")
}

/// The best such recipe for 0° to 45°.
pub fn recipe(degrees: f64, picture: Size) -> Recipe {
    let resizing = tuned_to().resizing;
    let modest_pixels = MODEST_PIXELS.max(MODEST_GROWTH * picture.pixels());
    let judge = |recipe: &Recipe| {
        let likeness = Likeness::of(recipe.steps(), resizing);
        let steps = recipe.steps().len();
        let is_modest = recipe.working_canvas(picture).pixels() <= modest_pixels;
        let effort_db = DB_PER_STEP * steps as f64 + if steps > MOST_GOOD_STEPS { DB_FOR_TOO_MANY } else { 0.0 };
        Rating {
            merit_db: likeness.mean_db() - effort_db,
            is_good_enough: likeness.text_db >= GOOD_TEXT_DB && steps <= MOST_GOOD_STEPS && is_modest,
        }
    };
    let shapes: [&dyn Fn(&mut Best); 4] =
        [&magnify::try_two_skews, &two_pass::try_two_skews, &magnify::try_three_skews, &two_pass::try_four_skews];
    Best::search(degrees, picture, &judge, &shapes)
}
