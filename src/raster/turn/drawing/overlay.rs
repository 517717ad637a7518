//! The strokes and dots drawn over one tile of the result. Pixel centres lie at whole numbers.

use super::sheet::{Colour, Rank};
use crate::{raster::rect::Rect, recipe::Point};

/// What is drawn is kept this far outside the tile, so that neighbouring tiles agree.
pub const OVERLAY_RIM: i32 = 2;
/// A dot that gives way moves this many pixels at most. Any farther, and it might have jumped a line.
const DOT_LEEWAY: f64 = 1.0;

/// The greater of two takes a pixel.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Ink {
    pub rank: Rank,
    pub colour: Colour,
}

#[derive(Clone, Copy)]
pub struct Dot {
    pub place: Point,
    pub colour: Colour,
}

pub struct Overlay {
    rect: Rect,
    cells: Vec<Ink>,
}

impl Overlay {
    pub fn over(tile: Rect) -> Self {
        let rect = tile.grown(OVERLAY_RIM, OVERLAY_RIM);
        Self { rect, cells: vec![Ink { rank: Rank::Empty, colour: 0 }; rect.area() as usize] }
    }

    /// For a pixel of the tile.
    pub fn at(&self, x: i32, y: i32) -> Option<Colour> {
        let ink = self.cells[(y - self.rect.top) as usize * self.rect.width() + (x - self.rect.left) as usize];
        (!matches!(ink.rank, Rank::Empty)).then_some(ink.colour)
    }

    /// Whether a stroke that starts here could reach the overlay.
    pub fn is_near(&self, (x, y): Point) -> bool {
        let Rect { left, top, right, bottom } = self.rect.grown(OVERLAY_RIM, OVERLAY_RIM);
        (left..right).contains(&(x as i32)) && (top..bottom).contains(&(y as i32))
    }

    /// Inks the pixel nearest to a point.
    pub fn put(&mut self, point: Point, ink: Ink) {
        if let Some(cell) = self.cell_near(point) {
            *cell = ink.max(*cell);
        }
    }

    /// Wherever the stroke passes between two neighbouring pixels, the nearer one is inked. So no fill can pass it,
    /// and it is as thin as a line can be.
    ///
    /// ```text
    ///   ·     #
    ///   |    /|      The stroke crosses the way between the two left pixels near
    ///   |  /  |      the lower one, and between the two right ones near the upper.
    ///   #/    ·
    /// ```
    pub fn stroke(&mut self, from: Point, to: Point, ink: Ink) {
        for (x, y) in crossings(from, to) {
            self.put((x, y), ink);
        }
        for (y, x) in crossings((from.1, from.0), (to.1, to.0)) {
            self.put((x, y), ink);
        }
    }

    /// Each takes the nearest pixel, or the next nearest where a line or another dot has that.
    pub fn place_dots(&mut self, dots: &[Dot]) {
        let mut crowded = Vec::new();
        for &dot in dots {
            match self.cell_near(dot.place) {
                Some(cell) if cell.is_free() => *cell = Ink { rank: Rank::Dot, colour: dot.colour },
                Some(cell) if cell.colour == dot.colour => {}
                _ => crowded.push(dot),
            }
        }
        // All choose before any moves, so that the outcome does not depend on which of them this tile sees.
        let moved: Vec<Dot> = crowded.into_iter().filter_map(|dot| self.moved_aside(dot)).collect();
        for Dot { place, colour } in moved {
            self.put(place, Ink { rank: Rank::Dot, colour });
        }
    }

    fn moved_aside(&mut self, dot: Dot) -> Option<Dot> {
        let (x, y) = dot.place;
        let (left, top) = (x.floor(), y.floor());
        let mut around = [(left, top), (left + 1.0, top), (left, top + 1.0), (left + 1.0, top + 1.0)];
        let squared_distance = |&(column, row): &Point| (column - x).powi(2) + (row - y).powi(2);
        around.sort_by(|one, other| squared_distance(one).total_cmp(&squared_distance(other)));
        let mut within_reach = around.into_iter().filter(|place| squared_distance(place) <= DOT_LEEWAY * DOT_LEEWAY);
        let place = within_reach.find(|place| self.cell_near(*place).is_some_and(|cell| cell.is_free()))?;
        Some(Dot { place, ..dot })
    }

    fn cell_near(&mut self, (x, y): Point) -> Option<&mut Ink> {
        let width = self.rect.width();
        let column = usize::try_from(nearest(x) - self.rect.left).ok().filter(|column| *column < width)?;
        let row = usize::try_from(nearest(y) - self.rect.top).ok()?;
        self.cells.get_mut(row * width + column)
    }
}

impl Ink {
    fn is_free(self) -> bool {
        self.rank <= Rank::Paper
    }
}

/// `f64::round` is a slow call in WebAssembly.
fn nearest(value: f64) -> i32 {
    (value + 0.5).floor() as i32
}

/// The points at which a stroke crosses whole values of its first coordinate.
fn crossings(from: Point, to: Point) -> impl Iterator<Item = Point> {
    let first = from.0.min(to.0).ceil() as i32;
    let last = from.0.max(to.0).floor() as i32;
    let slope = if to.0 == from.0 { 0.0 } else { (to.1 - from.1) / (to.0 - from.0) };
    (first..last + 1).map(f64::from).map(move |along| (along, from.1 + (along - from.0) * slope))
}
