//! The whole-degree skews with the least drift, however grainy.

use super::{
    method::{Method, MethodId},
    skew_search::{MAX_SKEWS, SkewGoal, SkewSearch},
};
use crate::{recipe::Recipe, size::Size};

pub const MIN_SKEWS: usize = 2;

pub const METHOD: Method = at_most(MAX_SKEWS);

pub const fn at_most(skews: usize) -> Method {
    Method { most_skews: Some(skews), ..Method::of_skews(MethodId::Skews, "skews") }
}

/// The best such recipe for 0° to 45°.
pub fn recipe(degrees: f64, picture: Size, most_skews: usize) -> Recipe {
    search(degrees, picture).finish(most_skews.min(MAX_SKEWS)).clone()
}

/// The same in small pieces. One search finds the best of every length, the shortest first.
pub fn search(degrees: f64, picture: Size) -> SkewSearch {
    SkewSearch::new(degrees, picture, SkewGoal::LEAST_DRIFT)
}
