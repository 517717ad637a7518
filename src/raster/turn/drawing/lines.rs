//! Draws a sheet's thin lines and dots afresh where the turn puts them.

use super::{
    compass::{Bearing, Directions},
    overlay::{Dot, Ink, Overlay},
    sheet::{Sheet, Texture},
};
use crate::{
    raster::rect::Rect,
    recipe::{Landing, Point},
};

/// Lines are followed only this far inside a sheet, where their neighbours' links are known too.
pub const SHEET_RIM: i32 = 4;

/// A line goes on this share of a pixel past its last centre, so that it keeps its length.
const END_REACH: f64 = 0.45;
/// A stair's pixel moves this share of the way towards each of its two neighbours.
const EASING: f64 = 0.25;

struct Pen<'a> {
    sheet: &'a Sheet,
    links: &'a [Directions],
    landing: Landing,
    overlay: Overlay,
    /// They are placed last, around the lines.
    dots: Vec<Dot>,
}

/// A pixel of the sheet: its index there, and its column and row in the picture.
#[derive(Clone, Copy)]
struct Spot {
    index: usize,
    x: i32,
    y: i32,
}

pub fn draw(sheet: &Sheet, links: &[Directions], landing: Landing, tile: Rect) -> Overlay {
    let mut pen = Pen { sheet, links, landing, overlay: Overlay::over(tile), dots: Vec::new() };
    let inside = sheet.rect.grown(-SHEET_RIM, -SHEET_RIM);
    for y in inside.top..inside.bottom {
        let first = (y - sheet.rect.top) as usize * sheet.rect.width() + SHEET_RIM as usize;
        for (index, x) in (first..).zip(inside.left..inside.right) {
            if links[index] != Directions::NONE || sheet.textures[index] == Texture::Thin {
                pen.draw_from(Spot { index, x, y });
            }
        }
    }
    pen.overlay.place_dots(&pen.dots);
    pen.overlay
}

impl Pen<'_> {
    fn draw_from(&mut self, spot: Spot) {
        let start = self.eased_place_of(spot);
        if !self.overlay.is_near(start) {
            return;
        }
        let colour = self.sheet.colours[spot.index];
        let ink = Ink { rank: self.sheet.rank(colour), colour };
        for direction in self.links[spot.index].iter() {
            self.draw_link(spot, direction, start, ink);
        }
        if self.sheet.textures[spot.index] == Texture::Thin {
            self.draw_loose_end(spot, start, ink);
        }
    }

    /// A stroke of one colour is drawn once, from its earlier end. Of one in two colours, each end draws its half.
    fn draw_link(&mut self, spot: Spot, direction: Bearing, start: Point, ink: Ink) {
        let (across, down) = direction.offset();
        let neighbour = Spot { index: self.sheet.beside(spot.index, direction), x: spot.x + across, y: spot.y + down };
        if self.sheet.colours[neighbour.index] != ink.colour {
            let end = self.eased_place_of(neighbour);
            self.overlay.stroke(start, (start.0.midpoint(end.0), start.1.midpoint(end.1)), ink);
        } else if direction.leads_on() {
            self.overlay.stroke(start, self.eased_place_of(neighbour), ink);
        }
    }

    /// A thin pixel that no stroke is sure to ink: a dot, a bump on an area, or the last of a line.
    fn draw_loose_end(&mut self, spot: Spot, start: Point, ink: Ink) {
        let links = self.links[spot.index];
        if links.count() > 2 {
            return;
        }
        let alike = self.sheet.alike(spot.index).count();
        let is_dot = alike == 0 || alike == 1 && links == Directions::NONE;
        match links.iter().next() {
            _ if is_dot => self.dots.push(Dot { place: start, colour: ink.colour }),
            None => self.overlay.put(start, ink),
            Some(only) if links.count() == 1 => {
                let (across, down) = only.opposite().offset();
                let tip = self.place_of(spot, (END_REACH * f64::from(across), END_REACH * f64::from(down)));
                self.overlay.stroke(start, tip, ink);
            }
            Some(_) => {}
        }
    }

    /// A stair (`A`) is eased towards its neighbours, which straightens the line. A corner stays where it is.
    ///
    /// ```text
    ///       #
    ///   # A       a stair      # A    a corner
    ///                            #
    /// ```
    fn eased_place_of(&self, spot: Spot) -> Point {
        let mut links = self.links[spot.index].iter();
        let easing = match [links.next(), links.next(), links.next()] {
            [Some(one), Some(other), None] if one.bends_slightly_from(other) => {
                let (one, other) = (one.offset(), other.offset());
                (EASING * f64::from(one.0 + other.0), EASING * f64::from(one.1 + other.1))
            }
            _ => (0.0, 0.0),
        };
        self.place_of(spot, easing)
    }

    /// Where a point this far from the spot's centre lands in the overlay.
    fn place_of(&self, spot: Spot, (across, down): Point) -> Point {
        let (x, y) = self.landing.place_of((f64::from(spot.x) + 0.5 + across, f64::from(spot.y) + 0.5 + down));
        (x - 0.5, y - 0.5)
    }
}
