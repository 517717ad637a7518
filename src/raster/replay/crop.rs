//! Finds the smallest rectangle that holds the turned picture, without drawing anything.

use crate::raster::{
    layer::{Footprint, Layer},
    rect::Rect,
};

/// Bisects for each edge of what `layers` leave of the picture on `canvas`.
pub fn picture_bounds(layers: &[Box<dyn Layer>], canvas: Rect) -> Rect {
    let shows = |rect: Rect| shows_picture(layers, rect);
    let mut bounds = canvas;
    bounds.left = first_where(bounds.left, bounds.right, |x| shows(Rect { right: x + 1, ..bounds }));
    bounds.right = first_where(bounds.left + 1, bounds.right, |x| !shows(Rect { left: x, ..bounds }));
    bounds.top = first_where(bounds.top, bounds.bottom, |y| shows(Rect { bottom: y + 1, ..bounds }));
    bounds.bottom = first_where(bounds.top + 1, bounds.bottom, |y| !shows(Rect { top: y, ..bounds }));
    bounds
}

/// The first value from `low` up to `high` for which `holds` does, or else `high`.
fn first_where(mut low: i32, mut high: i32, holds: impl Fn(i32) -> bool) -> i32 {
    while low < high {
        let middle = low.midpoint(high);
        if holds(middle) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    low
}

/// Whether any pixel of the picture ends up in `rect`.
fn shows_picture(layers: &[Box<dyn Layer>], rect: Rect) -> bool {
    let Some((last, earlier)) = layers.split_last() else { return true };
    if last.footprint() == Footprint::Unmoved {
        return shows_picture(earlier, rect);
    }
    if !might_show_picture(layers, rect) {
        return false;
    }
    if rect.area() == 1 || last.footprint() == Footprint::Exact {
        return last.needs(rect).is_some_and(|needed| shows_picture(earlier, needed));
    }
    rect.halves().into_iter().any(|half| shows_picture(layers, half))
}

/// Quick, and never wrong when it says no.
pub fn might_show_picture(layers: &[Box<dyn Layer>], rect: Rect) -> bool {
    layers.iter().rev().try_fold(rect, |rect, layer| layer.needs(rect)).is_some()
}
