//! Draws a sheet's thin lines and dots afresh where the turn puts them.
//!
//! Wherever a line crosses the way between two neighbouring pixels of the result, the nearer of them takes its colour.
//! So no fill can pass it, and it is as thin as a line can be.

use super::sheet::{AROUND, Colour, Kind, Sheet, ways};
use crate::{
    raster::bitmap::Rect,
    recipe::{Landing, Point},
};

/// Links are read this far inside a sheet, and marks are kept this far outside the tile, so that tiles agree.
pub const SHEET_RIM: i32 = 4;
pub const MARKS_RIM: i32 = 2;

/// A line goes on this share of a pixel past its last centre, so that it keeps its length.
const END_REACH: f64 = 0.45;

/// What has been drawn in a rectangle of the result. Pixel centres lie at whole numbers.
pub struct Marks {
    rect: Rect,
    /// A colour with its rank, which is zero where nothing is drawn.
    cells: Vec<(u16, Colour)>,
}

impl Marks {
    pub fn of(sheet: &Sheet, landing: Landing, tile: Rect) -> Self {
        let rect = tile.grown(MARKS_RIM, MARKS_RIM);
        let mut marks = Self { rect, cells: vec![(0, 0); rect.area() as usize] };
        let (width, rim, mut dots) = (sheet.rect.width(), SHEET_RIM as usize, Vec::new());
        for row in rim..sheet.rect.height() - rim {
            for column in rim..width - rim {
                let index = row * width + column;
                if sheet.links[index] != 0 || sheet.kinds[index] == Kind::Thin {
                    dots.extend(marks.draw_from(sheet, landing, (column, row)));
                }
            }
        }
        marks.place_dots(&dots);
        marks
    }

    /// Draws the strokes that start at a pixel of the sheet. If it is a dot instead, gives its place and colour.
    fn draw_from(&mut self, sheet: &Sheet, landing: Landing, (column, row): (usize, usize)) -> Option<(Point, Colour)> {
        let place = |(x, y): (i32, i32), (across, down): Point| {
            let (x, y) = landing.place_of((f64::from(x) + 0.5 + across, f64::from(y) + 0.5 + down));
            (x - 0.5, y - 0.5)
        };
        let index = row * sheet.rect.width() + column;
        let links = sheet.links[index];
        let here = (sheet.rect.left + column as i32, sheet.rect.top + row as i32);
        let (start, colour) = (place(here, easing(links)), sheet.colours[index]);
        if !self.is_near(start) {
            return None;
        }
        let ink = (sheet.rank(colour), colour);
        for way in ways(links) {
            let other = sheet.beside(index, way);
            let end = || place((here.0 + AROUND[way].0, here.1 + AROUND[way].1), easing(sheet.links[other]));
            // A stroke of one colour is drawn from its upper end, and one of two by halves.
            if sheet.colours[other] != colour {
                self.cross(start, (start.0.midpoint(end().0), start.1.midpoint(end().1)), ink);
            } else if way < 4 {
                self.cross(start, end(), ink);
            }
        }
        if sheet.kinds[index] == Kind::Thin && links.count_ones() <= 2 {
            match (sheet.alike(index).count_ones(), links.count_ones()) {
                (0, _) | (1, 0) => return Some((start, colour)),
                (_, 0) => self.put(nearest(start.0), nearest(start.1), ink),
                (_, 1) => {
                    let (across, down) = AROUND[links.trailing_zeros() as usize];
                    self.cross(start, place(here, (-END_REACH * f64::from(across), -END_REACH * f64::from(down))), ink);
                }
                _ => {}
            }
        }
        None
    }

    pub fn at(&self, x: i32, y: i32) -> Option<Colour> {
        let (rank, colour) =
            self.cells[(y - self.rect.top) as usize * self.rect.width() + (x - self.rect.left) as usize];
        (rank > 0).then_some(colour)
    }

    fn is_near(&self, (x, y): Point) -> bool {
        let Rect { left, top, right, bottom } = self.rect.grown(MARKS_RIM, MARKS_RIM);
        (left..right).contains(&(x as i32)) && (top..bottom).contains(&(y as i32))
    }

    fn cell(&mut self, x: f64, y: f64) -> Option<&mut (u16, Colour)> {
        let (x, y) =
            (usize::try_from(x as i32 - self.rect.left).ok()?, usize::try_from(y as i32 - self.rect.top).ok()?);
        let width = self.rect.width();
        self.cells.get_mut(y * width + x).filter(|_| x < width)
    }

    fn put(&mut self, x: f64, y: f64, ink: (u16, Colour)) {
        if let Some(cell) = self.cell(x, y) {
            *cell = ink.max(*cell);
        }
    }

    fn cross(&mut self, from: Point, to: Point, ink: (u16, Colour)) {
        for (x, y) in crossings(from, to) {
            self.put(x, y, ink);
        }
        for (y, x) in crossings((from.1, from.0), (to.1, to.0)) {
            self.put(x, y, ink);
        }
    }

    /// Each takes the nearest pixel, or the next nearest where a line or another dot has that.
    fn place_dots(&mut self, dots: &[(Point, Colour)]) {
        let mut crowded = Vec::new();
        for &((x, y), colour) in dots {
            match self.cell(nearest(x), nearest(y)) {
                Some(cell @ (..=1, _)) => *cell = (u16::MAX, colour),
                Some((_, there)) if *there == colour => {}
                _ => crowded.push(((x, y), colour)),
            }
        }
        let moved: Vec<(Point, Colour)> =
            crowded.into_iter().filter_map(|(dot, colour)| Some((self.free_near(dot)?, colour))).collect();
        moved.into_iter().for_each(|((x, y), colour)| self.put(x, y, (u16::MAX, colour)));
    }

    fn free_near(&mut self, (x, y): Point) -> Option<Point> {
        let mut corners =
            [(0.0, 0.0), (1.0, 0.0), (0.0, 1.0), (1.0, 1.0)].map(|(right, down)| (x.floor() + right, y.floor() + down));
        let distance = |corner: &Point| (corner.0 - x).powi(2) + (corner.1 - y).powi(2);
        corners.sort_by(|one, other| distance(one).total_cmp(&distance(other)));
        // Any farther, and it might have jumped a line.
        corners
            .into_iter()
            .take_while(|corner| distance(corner) <= 1.0)
            .find(|(x, y)| self.cell(*x, *y).is_some_and(|(rank, _)| *rank <= 1))
    }
}

/// `f64::round` is a slow call in WebAssembly.
fn nearest(value: f64) -> f64 {
    (value + 0.5).floor()
}

/// How far a line's pixel moves off its centre. A stair is eased towards its neighbours, and a corner stays.
fn easing(links: u8) -> Point {
    let (first, last) = (links.trailing_zeros() as usize, 7usize.saturating_sub(links.leading_zeros() as usize));
    if links.count_ones() != 2 || !matches!(last - first, 3 | 5) {
        return (0.0, 0.0);
    }
    (f64::from(AROUND[first].0 + AROUND[last].0) / 4.0, f64::from(AROUND[first].1 + AROUND[last].1) / 4.0)
}

/// Where a stroke crosses whole values of its first coordinate, with the second rounded.
fn crossings(from: Point, to: Point) -> impl Iterator<Item = Point> {
    let (first, last) = (from.0.min(to.0).ceil() as i32, from.0.max(to.0).floor() as i32);
    let slope = if to.0 == from.0 { 0.0 } else { (to.1 - from.1) / (to.0 - from.0) };
    (first..last + 1).map(f64::from).map(move |along| (along, nearest(from.1 + (along - from.0) * slope)))
}
