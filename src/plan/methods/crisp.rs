//! The cleanest recipe in two or three of Paint's dialogs, as Windows 10 resizes.
//!
//! Windows' sharpening about cancels the blur of one enlargement and one shrink. What spoils the result is an
//! enlargement that makes pixels of two sizes, so whole hundreds are best. Two dialogs (`magnify`'s shape) seldom allow
//! them. In three, a slight shrink, which is exact, supplies the odd scales. With the scales `xᵢ`, `yᵢ` after each resize:
//!
//! ```text
//! S x₁ y₁  H h₁;   S  H h₂  V v;   S x₃ y₃
//! x₃ = cos φ     y₃ = 1/cos φ     h₁·y₁/x₁ + h₂·y₂/x₂ = sin φ/x₃     v·x₂/y₂ = −sin φ/y₃
//! ```

use super::{
    best::{Best, Rating, SHRINKS},
    chain::Chain,
    magnify,
    method::{Method, MethodId},
};
use crate::{
    editor::Editor,
    plan::{
        look::Likeness,
        room::{MAX_CANVAS_PIXELS, Room},
    },
    recipe::{Axis, Matrix, Recipe, Step, nearest_skew, tangent},
    size::Size,
};
use std::ops::RangeInclusive;

pub const METHOD: Method = Method::with_resizes(MethodId::Crisp, "crisp");

const WHOLE_HUNDREDS: [u16; 4] = [200, 300, 400, 500];
const SLIGHT_SHRINKS: RangeInclusive<u16> = 50..=100;
/// Where those leave a large picture under `ENOUGH_DB`, every tenth of these is tried, with a freer middle resize.
const ANY_ENLARGEMENTS: RangeInclusive<u16> = 120..=300;
const ANY_MIDDLES: RangeInclusive<u16> = 35..=150;
const ENOUGH_DB: f64 = 31.5;
/// A canvas under this share of the limit cannot be the best of those.
const LEAST_SHARE_OF_LIMIT: f64 = 0.6;
/// The steepest second horizontal skew, which trims the first.
const MOST_TRIM_DEGREES: i8 = 12;
/// Vertical skews for the first dialog, which trim the main one. They also reach turns finer than 1°.
const EARLY_VERTICALS: RangeInclusive<i8> = -2..=2;
/// A shorter or smaller recipe must not cost the picture what `magnify` gives it, so a shortfall counts this many times.
const SHORTFALL_WEIGHT: f64 = 10.0;
/// The estimate for a photo is less sure where there is a middle resize, by this much for each skew but the first.
const DOUBT_DB: f64 = 1.2;
/// What a third dialog must gain. It is part of this method's released numbers, whatever the recommendation weighs.
const DB_PER_DIALOG: f64 = 2.0;

/// Windows 10's Paint.
pub fn tuned_to() -> Editor {
    Editor::from_key("paint").expect("a key that links use")
}

/// The best such recipe for 0° to 45°.
pub fn recipe(degrees: f64, picture: Size) -> Recipe {
    let paint = tuned_to();
    let rival = magnify::recipe(degrees, picture);
    let is_a_floor = rival.skew_count() > 0 && Room::of(&rival, picture).fits();
    let floor = is_a_floor.then(|| Likeness::of(rival.steps(), paint.resizing));
    let judge = |recipe: &Recipe| {
        let own = Likeness::of(recipe.steps(), paint.resizing);
        let has_middle = recipe.steps().len() - recipe.skew_count() > 2;
        let doubt = if has_middle { DOUBT_DB * (recipe.skew_count() as f64 - 1.0) } else { 0.0 };
        let shortfall =
            floor.map_or(0.0, |floor| (floor.text_db - own.text_db).max(floor.photo_db + doubt - own.photo_db));
        let effort_db = DB_PER_DIALOG * paint.dialogs(recipe, true).len() as f64;
        let merit_db = own.mean_db() - SHORTFALL_WEIGHT * shortfall.max(0.0) - effort_db;
        Rating { merit_db, is_good_enough: false }
    };
    let offer_rival = |best: &mut Best| best.offer(rival.steps());
    Best::search(
        degrees,
        picture,
        &judge,
        &[&offer_rival, &magnify::try_two_skews, &try_whole_hundreds, &try_any_scales],
    )
}

fn try_whole_hundreds(best: &mut Best) {
    let [acrosses, downs] = chains(best, &WHOLE_HUNDREDS, SLIGHT_SHRINKS, SHRINKS);
    for across in acrosses {
        for down in &downs {
            if !best.rules_out(across.percents[2], down.percents[2]) {
                for early in EARLY_VERTICALS {
                    try_skews(best, across, *down, early);
                }
            }
        }
    }
}

fn try_any_scales(best: &mut Best) {
    let is_enough = |leader: &Recipe| Likeness::of(leader.steps(), tuned_to().resizing).mean_db() >= ENOUGH_DB;
    if best.fitting_leader().is_some_and(is_enough) {
        return;
    }
    let Matrix { a: cos, b: sin, .. } = best.target;
    let (width, height) = best.picture.sides();
    let slanted = width + height * sin / cos;
    let [slanted_share, turned_share] =
        [height, height + slanted * sin * cos].map(|tall| slanted * tall / MAX_CANVAS_PIXELS as f64);
    let firsts: Vec<u16> = ANY_ENLARGEMENTS.step_by(10).collect();
    let [acrosses, downs] = chains(best, &firsts, ANY_MIDDLES, *SHRINKS.start()..=100);
    for across in acrosses {
        for down in &downs {
            let early = across.scales[0] * down.scales[0];
            let late = across.scales[1] * down.scales[1];
            if early * slanted_share < 1.0 && (LEAST_SHARE_OF_LIMIT..1.0).contains(&(late * turned_share)) {
                try_skews(best, across, *down, 0);
            }
        }
    }
}

/// For each axis, those that end at its scale.
fn chains(best: &Best, firsts: &[u16], middles: RangeInclusive<u16>, lasts: RangeInclusive<u16>) -> [Vec<Chain>; 2] {
    let cos = best.target.a;
    let slack = best.tolerance / 1000.0;
    [(cos, slack), (1.0 / cos, slack / (cos * cos))].map(|(product, slack)| {
        let chain =
            |first: u16, last: u16| chain_of(first, (1e6 * product / f64::from(first * last)).round() as u16, last);
        let all = firsts.iter().flat_map(|first| lasts.clone().map(move |last| chain(*first, last)));
        all.filter(|chain| middles.contains(&chain.percents[1]) && (chain.scales[2] - product).abs() <= slack).collect()
    })
}

fn chain_of(first: u16, middle: u16, last: u16) -> Chain {
    let early = f64::from(first) / 100.0;
    let late = early * (f64::from(middle) / 100.0);
    Chain { percents: [first, middle, last], scales: [early, late, late * (f64::from(last) / 100.0)] }
}

fn try_skews(best: &mut Best, across: Chain, down: Chain, early_vertical: i8) {
    let sin = best.target.b;
    let slack = best.tolerance / 1000.0;
    let early = down.scales[0] / across.scales[0];
    let late = down.scales[1] / across.scales[1];
    let lift = -sin / down.scales[2] - tangent(early_vertical) / early;
    let vertical = nearest_skew(lift * late);
    if (tangent(vertical) / late - lift).abs() > slack {
        return;
    }
    let slant = sin / across.scales[2];
    let trims = std::iter::once(0).chain((1..=MOST_TRIM_DEGREES).flat_map(|trim| [trim, -trim]));
    let trimmed = trims.map(|trim| [nearest_skew((slant - tangent(trim) * late) / early), trim]);
    let lands = |[first, second]: &[i8; 2]| (tangent(*first) * early + tangent(*second) * late - slant).abs() <= slack;
    let all_late = Some([0, nearest_skew(slant / late)]).filter(lands);
    for [first, second] in trimmed.filter(lands).take(1).chain(all_late) {
        let resize = |index: usize| Step::Resize(across.percents[index], down.percents[index]);
        best.offer(&[
            resize(0),
            Step::Skew(Axis::Horizontal, first),
            Step::Skew(Axis::Vertical, early_vertical),
            resize(1),
            Step::Skew(Axis::Horizontal, second),
            Step::Skew(Axis::Vertical, vertical),
            resize(2),
        ]);
    }
}
