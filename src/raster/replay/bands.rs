//! Covers a slanted area with a stack of rectangles, so that the corners of the box around it need not be drawn.

use super::crop::might_show_picture;
use crate::raster::{layer::Layer, rect::Rect};

/// Bands are multiples of this many rows high, which the kernel takes at once.
const STEP_ROWS: usize = 4;
/// Starting another band costs about as much as drawing this many pixels of one layer.
const BAND_COST_PIXELS: u64 = 600;
/// A tile is searched for the picture in squares of this side.
const CELL_PX: usize = 8;

/// The parts of a layer's output that are wanted. They do not overlap.
pub struct Bands {
    /// These might show some of the picture.
    pub shown: Vec<Rect>,
    /// These are all background.
    pub blank: Vec<Rect>,
}

impl Bands {
    /// The whole of a tile of the last layer's output, with the background at its sides set apart.
    pub fn of_tile(layers: &[Box<dyn Layer>], tile: Rect) -> Self {
        // One layer draws background about as quickly as it can be found.
        if layers.len() == 1 || !might_show_picture(layers, tile) {
            return Self::sorted(layers, vec![tile]);
        }
        let mut shown = Vec::new();
        let mut blank = Vec::new();
        for top in (tile.top..tile.bottom).step_by(CELL_PX) {
            let strip = Rect { top, bottom: tile.bottom.min(top + CELL_PX as i32), ..tile };
            let Some(middle) = trimmed(layers, strip) else {
                blank.push(strip);
                continue;
            };
            let sides = [Rect { right: middle.left, ..strip }, Rect { left: middle.right, ..strip }];
            blank.extend(sides.into_iter().filter(|side| side.area() > 0));
            shown.push(middle);
        }
        Self { shown: joined(shown, 0), blank }
    }

    /// Bands of the last layer's output that hold all of `parts`, and all that lies between them in a row, as far as it
    /// is within `bounds`.
    pub fn around(layers: &[Box<dyn Layer>], parts: &[Rect], bounds: Rect) -> Self {
        let empty = |top: i32| {
            let bottom = bounds.bottom.min(top + STEP_ROWS as i32);
            Rect { left: bounds.right, top, right: bounds.left, bottom }
        };
        let mut steps: Vec<Rect> = (bounds.top..bounds.bottom).step_by(STEP_ROWS).map(empty).collect();
        for part in parts.iter().filter_map(|part| part.intersection(bounds)) {
            let first = (part.top - bounds.top) as usize / STEP_ROWS;
            let end = ((part.bottom - bounds.top) as usize).div_ceil(STEP_ROWS);
            for step in &mut steps[first..end] {
                step.left = step.left.min(part.left);
                step.right = step.right.max(part.right);
            }
        }
        steps.retain(|step| step.left < step.right);
        Self::sorted(layers, joined(steps, BAND_COST_PIXELS))
    }

    /// Their parts that lie in `rect`.
    pub fn within(&self, layers: &[Box<dyn Layer>], rect: Rect) -> Self {
        let clipped = |bands: &[Rect]| bands.iter().filter_map(|band| band.intersection(rect)).collect::<Vec<_>>();
        let mut bands = Self::sorted(layers, clipped(&self.shown));
        bands.blank.extend(clipped(&self.blank));
        bands
    }

    fn sorted(layers: &[Box<dyn Layer>], mut shown: Vec<Rect>) -> Self {
        let blank = shown.extract_if(.., |band| !might_show_picture(layers, *band)).collect();
        Self { shown, blank }
    }
}

/// From the first cell of `strip` that might show the picture to the last.
fn trimmed(layers: &[Box<dyn Layer>], strip: Rect) -> Option<Rect> {
    let cell = |left: i32| Rect { left, right: strip.right.min(left + CELL_PX as i32), ..strip };
    let cells = (strip.left..strip.right).step_by(CELL_PX).map(cell);
    let mut shown = cells.filter(|cell| might_show_picture(layers, *cell));
    let first = shown.next()?;
    Some(first.union(shown.next_back().unwrap_or(first)))
}

/// Joins each step to the band above it, unless the band would then waste more than `most_waste` pixels.
fn joined(steps: Vec<Rect>, most_waste: u64) -> Vec<Rect> {
    let mut bands: Vec<Rect> = Vec::new();
    let mut useful = 0;
    for step in steps {
        useful += step.area();
        match bands.last_mut() {
            Some(band) if band.union(step).area() <= useful + most_waste => *band = band.union(step),
            _ => {
                bands.push(step);
                useful = step.area();
            }
        }
    }
    bands
}
