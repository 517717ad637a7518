//! Turns pixel art and black-and-white pictures with no new colour.
//!
//! Picking the nearest pixel breaks thin lines and loses dots. RotSprite and cleanEdge pick from a smoothed picture,
//! which gives better edges, but can break and lose them too. So only areas are picked that way here. Lines and dots
//! are taken out, turned as strokes and points, and drawn again.

mod areas;
mod lines;
mod sheet;
#[cfg(test)]
mod tests;

use super::origin_of;
use crate::{
    raster::bitmap::{Bitmap, CLEAR, Patch, Pixel, Rect, Target},
    recipe::{Landing, Matrix},
};
use lines::{MARKS_RIM, Marks, SHEET_RIM};
use sheet::{Colour, Sheet, colour_of};

const SLIGHT_SINE: f64 = 0.1;
/// A tile takes up to 60 bytes a pixel while it is drawn.
const MOST_TILE_PIXELS: u64 = 1 << 14;
const PAPER_SAMPLES: usize = 2048;
/// Pixels of the picture that a line's pixel can lie from the tile that it marks.
const LINE_REACH: i32 = 2;

pub struct Drawing {
    landing: Landing,
    paper: Colour,
    is_opaque: bool,
    course: Course,
}

#[derive(Clone, Copy, PartialEq)]
enum Course {
    /// A quarter turn, which only moves pixels.
    Exact,
    /// Near a quarter turn, where square corners can stay square.
    Slight,
    Steep,
    /// A fax's thin lines must thicken with the rest.
    Stretched,
}

impl Drawing {
    pub fn new(picture: &Bitmap, landing: Landing) -> Self {
        let Matrix { a, b, c, d } = landing.matrix;
        let course = match landing.matrix.stretches().0 {
            1.01.. => Course::Stretched,
            _ if [a, b, c, d].iter().all(|entry| entry.fract() == 0.0) => Course::Exact,
            _ if a.abs().min(b.abs()) < SLIGHT_SINE => Course::Slight,
            _ => Course::Steep,
        };
        let paper = if picture.is_opaque() { commonest_colour(picture.pixels()) } else { colour_of(CLEAR) };
        Self { landing, paper, is_opaque: picture.is_opaque(), course }
    }

    pub fn needs(&self, rect: Rect) -> Option<Rect> {
        origin_of(self.landing, rect, LINE_REACH).within(self.landing.picture)
    }

    /// `input` is the whole picture.
    pub fn fill(&self, input: Patch, target: &mut Target, background: Pixel) {
        if target.rect.area() > MOST_TILE_PIXELS {
            let halves = target.rect.halves();
            return halves.into_iter().for_each(|half| self.fill(input, &mut target.part(half), background));
        }
        let outside = colour_of(if self.is_opaque { background } else { CLEAR });
        let rect = origin_of(self.landing, target.rect.grown(MARKS_RIM, MARKS_RIM), LINE_REACH + SHEET_RIM);
        let sheet = Sheet::new(input, rect, self.paper, outside);
        let marks = (self.course != Course::Exact).then(|| Marks::of(&sheet, self.landing, target.rect));
        let (back, left) = (self.landing.matrix.inverse(), target.rect.left);
        let (width, height) = self.landing.picture.sides();
        let (picture, everywhere) = (input.rect.moved(-rect.left, -rect.top), Rect::of(rect.size()));
        for (y, row) in target.rows() {
            // From column 0, so that a pixel does not depend on the tile it is drawn in.
            let start = self.landing.origin_of((0.5, f64::from(y) + 0.5));
            for (x, pixel) in (left..).zip(row) {
                let (across, down) = (start.0 + f64::from(x) * back.a, start.1 - f64::from(x) * back.c);
                let on_sheet = (across - 0.5 - f64::from(rect.left), down - 0.5 - f64::from(rect.top));
                // The background may not eat into the picture, or a crop inside it would show specks.
                let is_inside = across > 0.0 && down > 0.0 && across < width && down < height;
                let voters = if is_inside && outside != self.paper { &picture } else { &everywhere };
                let area = || areas::colour_at(&sheet, on_sheet, self.course, voters);
                *pixel = marks.as_ref().and_then(|marks| marks.at(x, y)).unwrap_or_else(area).to_le_bytes();
            }
        }
    }
}

fn commonest_colour(pixels: &[Pixel]) -> Colour {
    let mut samples: Vec<Colour> =
        pixels.iter().step_by((pixels.len() / PAPER_SAMPLES) | 1).copied().map(colour_of).collect();
    samples.sort_unstable();
    samples.chunk_by(Colour::eq).max_by_key(|run| run.len()).map_or(0, |run| run[0])
}
