//! Enlarge, skew two or three times, shrink. The two resizes are unequal on purpose: their ratio scales whole-degree
//! skews to any fraction, and their product supplies what the skews lack of a rotation.
//!
//! With scales `p × q` first and `p' × q'` last, and the tangents `h₁`, `v`, `h₂` between them:
//!
//! ```text
//! M = [[p'·p·(1 + h₂·v), p'·q·(h₁ + h₂ + h₁·h₂·v)], [q'·p·v, q'·q·(1 + h₁·v)]]
//! ```
//!
//! Few whole percentages have the right products, so those are listed and the skews are solved for.

use super::{
    best::{Best, SHRINKS},
    evenness,
    method::{Method, MethodId},
};
use crate::{
    recipe::{Axis, MAX_RESIZE_PERCENT, MAX_SKEW_DEGREES, Matrix, Recipe, Step, nearest_skew, tangent},
    size::Size,
};
use std::{cell::RefCell, ops::RangeInclusive};

pub const METHOD: Method = Method::with_resizes(MethodId::Magnify, "magnify");

/// Enlarging less than this adds more unevenness than it hides.
const LEAST_PERCENT: u16 = 150;
/// Three skews are never clean with an axis enlarged less than this.
const LEAST_CLEAN_PERCENT: u16 = 300;
/// The steepest outer skew of three. Steeper ones only trade canvas for nothing.
const MAX_OUTER_DEGREES: i8 = 50;

/// The best such recipe for 0° to 45°.
pub fn recipe(degrees: f64, picture: Size) -> Recipe {
    thread_local! {
        /// `crisp` asks for the same one within a keystroke.
        static LAST: RefCell<Option<((f64, Size), Recipe)>> = const { RefCell::new(None) };
    }
    LAST.with_borrow_mut(|last| {
        last.take_if(|(asked, _)| *asked != (degrees, picture));
        let search = || Best::search(degrees, picture, &evenness::judge, &[&try_two_skews, &try_three_skews]);
        last.get_or_insert_with(|| ((degrees, picture), search())).1.clone()
    })
}

/// Without `h₂`, a rotation needs `p'·p = cos φ` and `q'·q = 1/cos φ`.
pub(super) fn try_two_skews(best: &mut Best) {
    let cos = best.target.a;
    let sin = best.target.b;
    let slack = best.tolerance / 1000.0;
    let pairs = |product: f64, slack: f64| {
        SHRINKS.flat_map(move |last| enlargements(product, slack, scale(last)).map(move |first| (first, last)))
    };
    let downs: Vec<(u16, u16)> = pairs(1.0 / cos, slack / (cos * cos)).collect();
    for (p, last_p) in pairs(cos, slack) {
        for &(q, last_q) in &downs {
            let Some(horizontal) = skew_within(sin, slack, scale(last_p) * scale(q)) else { continue };
            let Some(vertical) = skew_within(-sin, slack, scale(last_q) * scale(p)) else { continue };
            best.offer_both_ways([
                Step::Resize(p, q),
                Step::Skew(Axis::Horizontal, horizontal),
                Step::Skew(Axis::Vertical, vertical),
                Step::Resize(last_p, last_q),
            ]);
        }
    }
}

/// The bottom left entry fixes `v`, and the four scales must multiply to 1, as skews keep areas.
pub(super) fn try_three_skews(best: &mut Best) {
    let cos = best.target.a;
    let sin = best.target.b;
    let slack = best.tolerance / 1000.0;
    let steepest = tangent(MAX_OUTER_DEGREES);
    // Small canvases first, which then rule out the large ones.
    for last_q in SHRINKS.rev() {
        for vertical in -MAX_SKEW_DEGREES..0 {
            let room = -tangent(vertical) * steepest + slack;
            for p in enlargements(sin, slack, -scale(last_q) * tangent(vertical)) {
                for last_p in percents(cos / (1.0 + room), cos / (1.0 - room).max(0.0), scale(p), SHRINKS).rev() {
                    if best.rules_out(last_p, last_q) {
                        break;
                    }
                    for q in enlargements(1.0, 2.0 * slack, scale(p) * scale(last_p) * scale(last_q)) {
                        if !best.is_satisfied() || p.min(q) >= LEAST_CLEAN_PERCENT {
                            try_outer_skews(best, [p, q, last_p, last_q], vertical);
                        }
                    }
                }
            }
        }
    }
}

/// The bottom right entry leaves a window for `h₁`, and the top row then fixes `h₂`.
fn try_outer_skews(best: &mut Best, [p, q, last_p, last_q]: [u16; 4], vertical: i8) {
    let cos = best.target.a;
    let sin = best.target.b;
    let slack = best.tolerance / 1000.0;
    let first_for = |entry: f64| nearest_skew((entry / (scale(q) * scale(last_q)) - 1.0) / tangent(vertical));
    for first in first_for(cos + slack).max(-MAX_OUTER_DEGREES)..=first_for(cos - slack).min(MAX_OUTER_DEGREES) {
        let so_far = Matrix::new(scale(p), 0.0, 0.0, scale(q))
            .then_shear(Axis::Horizontal, tangent(first))
            .then_shear(Axis::Vertical, tangent(vertical));
        let missing = (cos / scale(last_p) - so_far.a, sin / scale(last_p) - so_far.b);
        let last = nearest_skew((missing.0 * so_far.c + missing.1 * so_far.d) / (so_far.c.powi(2) + so_far.d.powi(2)));
        let shrink = Step::Resize(last_p, last_q);
        let drift = so_far.then_shear(Axis::Horizontal, tangent(last)).then(shrink.matrix()).drift_from(best.target);
        if drift <= best.tolerance {
            let [first, last] = [first, last].map(|degrees| Step::Skew(Axis::Horizontal, degrees));
            best.offer(&[Step::Resize(p, q), first, Step::Skew(Axis::Vertical, vertical), last, shrink]);
        }
    }
}

fn scale(percent: u16) -> f64 {
    f64::from(percent) / 100.0
}

/// The enlargements that, times `factor`, come within `slack` of `product`.
fn enlargements(product: f64, slack: f64, factor: f64) -> RangeInclusive<u16> {
    percents(product - slack, product + slack, factor, LEAST_PERCENT..=MAX_RESIZE_PERCENT)
}

/// Those of `allowed` that, times `factor`, lie from `low` to `high`.
fn percents(low: f64, high: f64, factor: f64, allowed: RangeInclusive<u16>) -> RangeInclusive<u16> {
    ((100.0 * low / factor).ceil() as u16).max(*allowed.start())..=((100.0 * high / factor) as u16).min(*allowed.end())
}

/// The skew whose tangent, times `factor`, comes within `slack` of `entry`.
fn skew_within(entry: f64, slack: f64, factor: f64) -> Option<i8> {
    let degrees = nearest_skew(entry / factor);
    (degrees != 0 && (factor * tangent(degrees) - entry).abs() <= slack).then_some(degrees)
}
