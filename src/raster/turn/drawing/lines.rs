//! Draws a sheet's thin lines and dots afresh where the turn puts them.
//!
//! Wherever a line crosses the way between two neighbouring pixels of the result, the nearer of them takes its colour.
//! So no fill can pass it, and it is as thin as a line can be.

use super::sheet::{AROUND, Colour, Kind, Sheet};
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
        let place = |index: usize, (across, down): Point| {
            let (x, y) = (sheet.rect.left + (index % width) as i32, sheet.rect.top + (index / width) as i32);
            let (x, y) = landing.place_of((f64::from(x) + 0.5 + across, f64::from(y) + 0.5 + down));
            (x - 0.5, y - 0.5)
        };
        let rows = rim..sheet.rect.height() - rim;
        for index in rows.flat_map(|y| y * width + rim..(y + 1) * width - rim).filter(|index| may_link(sheet, *index)) {
            let (colour, centre) = (sheet.colours[index], place(index, (0.0, 0.0)));
            if !marks.is_near(centre) {
                continue;
            }
            let (links, ink) = (sheet.links(index), (sheet.rank(colour), colour));
            let start = place(index, easing(links));
            for way in (0..8).filter(|way| links >> way & 1 == 1) {
                let other = sheet.beside(index, way);
                let end = place(other, easing(sheet.links(other)));
                marks.cross(start, (start.0.midpoint(end.0), start.1.midpoint(end.1)), ink);
            }
            match (sheet.kinds[index], sheet.alike(index).count_ones(), links.count_ones()) {
                (Kind::Thin, 0, _) | (Kind::Thin, 1, 0) => dots.push((centre, colour)),
                (Kind::Thin, _, 0) => marks.put(start.0.round(), start.1.round(), ink),
                (Kind::Thin, _, 1) => {
                    let (across, down) = AROUND[links.trailing_zeros() as usize];
                    marks.cross(
                        start,
                        place(index, (-END_REACH * f64::from(across), -END_REACH * f64::from(down))),
                        ink,
                    );
                }
                _ => {}
            }
        }
        marks.place_dots(&dots);
        marks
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
            match self.cell(x.round(), y.round()) {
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

/// Quick, and never wrong when it says no. Inside an area, and along most edges, no line starts.
#[inline(always)]
fn may_link(sheet: &Sheet, index: usize) -> bool {
    let (colours, width) = (&sheet.colours, sheet.rect.width());
    let differs = |other: usize| colours[other] != colours[index];
    match sheet.kinds[index] {
        Kind::Thin => true,
        Kind::Checker => false,
        Kind::Area => {
            differs(index - 1) | differs(index + 1) | differs(index - width) | differs(index + width)
                || is_forked(sheet, index)
        }
    }
}

fn is_forked(sheet: &Sheet, index: usize) -> bool {
    let differs = |way: usize| sheet.colours[sheet.beside(index, way)] != sheet.colours[index];
    differs(1) | differs(3) | differs(5) | differs(7)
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
    (first..=last).map(f64::from).map(move |along| (along, (from.1 + (along - from.0) * slope).round()))
}
