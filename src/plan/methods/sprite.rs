//! The fewest skews that land a picture's corners within half a pixel, for pixel art.
//!
//! On a large picture only skews that nearly cancel may do that, and they shred it. It then gets the gentle ones.

use super::{
    classic, gentle,
    method::{Method, MethodId},
    skew_search::SkewSearch,
};
use crate::{plan::drift::corner_error, recipe::Recipe, size::Size};

pub const METHOD: Method = Method::of_skews(MethodId::Sprite, "sprite");

/// What pixel art of no known size is taken to be.
pub const USUAL_SIZE: Size = Size::new(40, 30);
pub const LANDS_WITHIN_PX: f64 = 0.5;
/// How much grainier than the classic recipe landing is worth.
const ALLOWANCE: f64 = 1.3;

/// The best such recipe for 0° to 45°.
pub fn recipe(degrees: f64, picture: Size) -> Recipe {
    let landing_drift = LANDS_WITHIN_PX / corner_error(1.0, picture);
    let classic = classic::recipe(degrees).unwrap_or_default();
    let gentle = gentle::recipe(degrees, picture);
    let goal = gentle::goal(&classic, picture, landing_drift, landing_drift, ALLOWANCE);
    let fewest = SkewSearch::new(degrees, picture, goal).finish(gentle::MOST_SKEWS).clone();
    let landing = [&gentle, &classic, &fewest].into_iter().filter(|recipe| recipe.drift(degrees) <= landing_drift);
    landing.min_by_key(|recipe| recipe.skew_count()).unwrap_or(&gentle).clone()
}
