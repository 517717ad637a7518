//! Chooses the shape of the pieces in which a replay is drawn.
//!
//! Neighbouring pieces need some of the same input, which is then drawn twice. A horizontal skew wastes least on a wide
//! piece, and a vertical skew on a tall one.

use crate::{
    raster::{layer::Layer, rect::Rect},
    size::Size,
};

const WIDE_TILE: Size = Size::new(192, 96);
/// A tall tile has shorter rows, so it is taken only if it leaves at most this share of the work.
const TALL_TILE_WORK: f64 = 0.9;
/// Rows shorter than this cost more to start than to fill.
const NARROWEST_PX: usize = 32;

/// The size of the tiles for drawing `frame` of the last layer's output.
pub fn thriftiest_tile(layers: &[Box<dyn Layer>], frame: Rect) -> Size {
    let tall_tile = WIDE_TILE.transposed();
    let middle = (f64::from(frame.left + frame.right) / 2.0, f64::from(frame.top + frame.bottom) / 2.0);
    let work_of = |tile: Size| work(layers, Rect::around(middle, tile)) as f64;
    let has_room = frame.width().min(frame.height()) > WIDE_TILE.width as usize;
    if has_room && work_of(tall_tile) < TALL_TILE_WORK * work_of(WIDE_TILE) { tall_tile } else { WIDE_TILE }
}

/// The cut of `rect` that makes the least work.
pub fn thriftiest_halves(layers: &[Box<dyn Layer>], rect: Rect) -> [Rect; 2] {
    let work_of = |halves: &[Rect; 2]| halves.iter().map(|half| work(layers, *half)).sum::<u64>();
    let cuts = [rect.halves(), rect.left_and_right(), rect.top_and_bottom()];
    let is_stout = |[half, _]: &[Rect; 2]| half.width().min(half.height()) >= NARROWEST_PX;
    cuts.into_iter().filter(is_stout).min_by_key(work_of).unwrap_or(cuts[0])
}

/// How many pixels all the layers draw between them for `rect` of the last one's output.
fn work(layers: &[Box<dyn Layer>], rect: Rect) -> u64 {
    let [earlier @ .., layer] = layers else { return 0 };
    rect.area() + layer.needs(rect).map_or(0, |needed| work(earlier, needed))
}
