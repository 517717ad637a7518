//! The colour under the lines, at any point of a sheet.
//!
//! A point lies among four pixel centres. They vote by their nearness, which straightens stairs into slopes.

use super::{
    compass::{Bearing, Directions},
    course::Course,
    sheet::{Colour, Sheet, Texture},
};
use crate::{raster::rect::Rect, recipe::Point};

pub struct Areas<'a> {
    pub sheet: &'a Sheet,
    pub links: &'a [Directions],
    pub course: Course,
}

/// The indices of the four pixels around a point, and how far past the top left one the point lies, from 0 to 1.
///
/// ```text
///   top_left ──────── top_right
///      │    across       │
///      │ down  ·         │
///   bottom_left ───── bottom_right
/// ```
struct Square {
    top_left: usize,
    top_right: usize,
    bottom_left: usize,
    bottom_right: usize,
    across: f64,
    down: f64,
}

impl Areas<'_> {
    /// Only pixels in `voters` have a say.
    #[inline(always)]
    pub fn colour_at(&self, (x, y): Point, voters: &Rect) -> Colour {
        let width = self.sheet.rect.width();
        let first = y as i32 as usize * width + x as i32 as usize;
        let colours = [first, first + 1, first + width, first + width + 1].map(|index| self.sheet.colours[index]);
        if (colours[0] == colours[1]) & (colours[0] == colours[2]) & (colours[0] == colours[3]) {
            return colours[0];
        }
        self.colour_on_an_edge((x, y), voters)
    }

    #[inline(never)]
    fn colour_on_an_edge(&self, point: Point, voters: &Rect) -> Colour {
        let square = Square::around(point, voters, self.sheet.rect.width());
        let nearest = square.nearest();
        // A vote would flatten a checkerboard, and round a corner off.
        let keeps_corner = self.course != Course::Steep && self.is_square_corner(nearest);
        if self.sheet.textures[nearest] == Texture::Checker || keeps_corner {
            return self.sheet.colours[nearest];
        }
        match self.corner_beside_a_line(&square) {
            Some(corner) => self.sheet.colours[corner],
            None => self.vote(&square),
        }
    }

    /// Whether both edges of an area run on straight from this pixel (`A`), so that it is no stair to be cut.
    ///
    /// ```text
    ///   . . .
    ///   . A #
    ///   . # #
    /// ```
    fn is_square_corner(&self, index: usize) -> bool {
        let alike = self.sheet.alike(index);
        let quarter_from =
            |side: Bearing| Directions::of(side) | Directions::of(side.turned(1)) | Directions::of(side.turned(2));
        Bearing::SIDES.into_iter().any(|side| alike == quarter_from(side))
    }

    /// A line across the square hides the far corner, so the point takes the one on its own side, however thin.
    fn corner_beside_a_line(&self, square: &Square) -> Option<usize> {
        if self.course.picks_thin_pixels() {
            None
        } else if self.is_line(square.top_left, Bearing::DownRight, square.bottom_right) {
            Some(if square.across > square.down { square.top_right } else { square.bottom_left })
        } else if self.is_line(square.top_right, Bearing::DownLeft, square.bottom_left) {
            Some(if square.across + square.down < 1.0 { square.top_left } else { square.bottom_right })
        } else {
            None
        }
    }

    fn is_line(&self, start: usize, direction: Bearing, end: usize) -> bool {
        let Sheet { colours, textures, .. } = self.sheet;
        colours[start] == colours[end]
            && (textures[start] == Texture::Thin || textures[end] == Texture::Thin)
            && self.links[start].contains(direction)
    }

    /// Thin lines are drawn afterwards, so they have no vote.
    fn vote(&self, square: &Square) -> Colour {
        let Sheet { colours, textures, .. } = self.sheet;
        let corners = square.corners_by_nearness();
        let has_vote = |index: usize| self.course.picks_thin_pixels() || textures[index] != Texture::Thin;
        let ballots =
            || corners.iter().filter(|(index, _)| has_vote(*index)).map(|(index, weight)| (colours[*index], *weight));
        let total =
            |colour: Colour| ballots().filter(|(other, _)| *other == colour).map(|(_, weight)| weight).sum::<f64>();
        let totals = ballots().map(|(colour, _)| (colour, total(colour)));
        if let Some((winner, _)) = totals.max_by(|(_, one), (_, other)| one.total_cmp(other)) {
            return winner;
        }
        // Between thin lines, the weakest of them is the ground.
        let weakest = corners.iter().map(|(index, _)| colours[*index]).min_by_key(|colour| self.sheet.rank(*colour));
        weakest.unwrap_or(self.sheet.paper)
    }
}

impl Square {
    /// A corner outside `voters` gives way to the nearest pixel inside.
    fn around((x, y): Point, voters: &Rect, sheet_width: usize) -> Self {
        let (column, row) = (x as i32, y as i32);
        let index_of = |x: i32, y: i32| {
            y.clamp(voters.top, voters.bottom - 1) as usize * sheet_width
                + x.clamp(voters.left, voters.right - 1) as usize
        };
        Self {
            top_left: index_of(column, row),
            top_right: index_of(column + 1, row),
            bottom_left: index_of(column, row + 1),
            bottom_right: index_of(column + 1, row + 1),
            across: x - f64::from(column),
            down: y - f64::from(row),
        }
    }

    fn nearest(&self) -> usize {
        match (self.across > 0.5, self.down > 0.5) {
            (false, false) => self.top_left,
            (true, false) => self.top_right,
            (false, true) => self.bottom_left,
            (true, true) => self.bottom_right,
        }
    }

    /// Each corner with its bilinear weight.
    fn corners_by_nearness(&self) -> [(usize, f64); 4] {
        let Self { across, down, .. } = *self;
        [
            (self.top_left, (1.0 - across) * (1.0 - down)),
            (self.top_right, across * (1.0 - down)),
            (self.bottom_left, (1.0 - across) * down),
            (self.bottom_right, across * down),
        ]
    }
}
