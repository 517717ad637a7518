//! Turns pixel art and black-and-white pictures with no new colour.
//!
//! Picking the nearest pixel breaks thin lines and loses dots. RotSprite and cleanEdge pick from a smoothed picture,
//! which gives better edges, but can break and lose them too. So only areas are picked that way here. Lines and dots
//! are taken out, turned as strokes and points, and drawn again.
//!
//! Each tile of the result goes through four steps:
//!
//! 1. `sheet` copies the part of the picture that lands there, and tells areas from thin pixels.
//! 2. `links` finds which pixels a thin line joins.
//! 3. `lines` draws those joins, and the dots, onto an `overlay`.
//! 4. `areas` gives the colour wherever the overlay is empty.

mod areas;
mod compass;
mod course;
mod lines;
mod links;
mod overlay;
mod sheet;
#[cfg(test)]
mod tests;

use super::origin::origin_of;
use crate::{
    raster::{
        bitmap::Bitmap,
        layer::{Input, Layer, Target},
        pixel::{CLEAR, Pixel},
        rect::Rect,
    },
    recipe::Landing,
};
use areas::Areas;
use course::Course;
use lines::SHEET_RIM;
use links::find_links;
use overlay::{OVERLAY_RIM, Overlay};
use sheet::{Colour, Sheet, colour_of};

/// A tile takes up to 60 bytes a pixel while it is drawn.
const MOST_TILE_PIXELS: u64 = 1 << 14;
const PAPER_SAMPLES: usize = 2048;
/// Pixels of the picture that a line's pixel can lie from the tile that it inks.
const LINE_REACH: i32 = 2;

pub struct Drawing {
    landing: Landing,
    paper: Colour,
    is_opaque: bool,
    course: Course,
}

impl Drawing {
    pub fn new(picture: &Bitmap, landing: Landing) -> Self {
        let paper = if picture.is_opaque() { commonest_colour(picture.pixels()) } else { colour_of(CLEAR) };
        Self { landing, paper, is_opaque: picture.is_opaque(), course: Course::of(landing.matrix) }
    }

    fn fill_tile(&self, picture: Input, target: &mut Target, outside: Colour) {
        let origin = origin_of(self.landing, target.rect.grown(OVERLAY_RIM, OVERLAY_RIM), LINE_REACH + SHEET_RIM);
        let sheet = Sheet::new(picture, origin, self.paper, outside);
        let links = find_links(&sheet);
        let overlay = match self.course {
            Course::Exact => Overlay::over(target.rect),
            _ => lines::draw(&sheet, &links, self.landing, target.rect),
        };
        self.compose(&Areas { sheet: &sheet, links: &links, course: self.course }, &overlay, outside, target);
    }

    fn compose(&self, areas: &Areas, overlay: &Overlay, outside: Colour, target: &mut Target) {
        let origin = areas.sheet.rect;
        let whole_sheet = Rect::of(origin.size());
        // A background of another colour may not eat into the picture, or a crop inside it would show specks.
        let voters_inside = match outside == self.paper {
            true => whole_sheet,
            false => Rect::of(self.landing.picture).moved(-origin.left, -origin.top),
        };
        let (width, height) = self.landing.picture.sides();
        let back = self.landing.matrix.inverse();
        let left = target.rect.left;
        for (y, row) in target.rows() {
            // From column 0, so that a pixel does not depend on the tile it is drawn in.
            let start = self.landing.origin_of((0.5, f64::from(y) + 0.5));
            for (x, pixel) in (left..).zip(row) {
                let across = start.0 + f64::from(x) * back.a;
                let down = start.1 - f64::from(x) * back.c;
                let is_inside = across > 0.0 && down > 0.0 && across < width && down < height;
                let voters = if is_inside { &voters_inside } else { &whole_sheet };
                let on_sheet = (across - 0.5 - f64::from(origin.left), down - 0.5 - f64::from(origin.top));
                *pixel = overlay.at(x, y).unwrap_or_else(|| areas.colour_at(on_sheet, voters)).to_le_bytes();
            }
        }
    }
}

impl Layer for Drawing {
    fn needs(&self, rect: Rect) -> Option<Rect> {
        origin_of(self.landing, rect, LINE_REACH).within(self.landing.picture)
    }

    /// `input` is the whole picture.
    fn fill(&self, input: Input, target: &mut Target, background: Pixel) {
        if target.rect.area() <= MOST_TILE_PIXELS {
            return self.fill_tile(input, target, colour_of(if self.is_opaque { background } else { CLEAR }));
        }
        for half in target.rect.halves() {
            self.fill(input, &mut target.part(half), background);
        }
    }
}

fn commonest_colour(pixels: &[Pixel]) -> Colour {
    let mut samples: Vec<Colour> =
        pixels.iter().step_by((pixels.len() / PAPER_SAMPLES) | 1).copied().map(colour_of).collect();
    samples.sort_unstable();
    samples.chunk_by(Colour::eq).max_by_key(|run| run.len()).map_or(0, |run| run[0])
}
