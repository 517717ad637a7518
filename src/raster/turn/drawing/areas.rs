//! The colour under the lines, at any point of a sheet.

use super::{
    Course,
    sheet::{Colour, Kind, Sheet},
};
use crate::{raster::bitmap::Rect, recipe::Point};

/// The four pixels around the point vote by their nearness, which straightens stairs into slopes. Only those in
/// `voters` do. Thin lines are drawn afterwards, so they have no vote.
#[inline(always)]
pub fn colour_at(sheet: &Sheet, point: Point, course: Course, voters: &Rect) -> Colour {
    let width = sheet.rect.width();
    let first = point.1 as i32 as usize * width + point.0 as i32 as usize;
    let colours = [first, first + 1, first + width, first + width + 1].map(|index| sheet.colours[index]);
    if (colours[0] == colours[1]) & (colours[0] == colours[2]) & (colours[0] == colours[3]) {
        return colours[0];
    }
    vote(sheet, point, course, voters)
}

#[inline(never)]
fn vote(sheet: &Sheet, (x, y): Point, course: Course, voters: &Rect) -> Colour {
    let (column, row) = (x as i32, y as i32);
    let (across, down) = (x - f64::from(column), y - f64::from(row));
    let index_of = |(right, below): (i32, i32)| {
        let (x, y) =
            ((column + right).clamp(voters.left, voters.right - 1), (row + below).clamp(voters.top, voters.bottom - 1));
        y as usize * sheet.rect.width() + x as usize
    };
    let corners = [(0, 0), (1, 0), (0, 1), (1, 1)].map(index_of);
    let nearest = corners[usize::from(across > 0.5) + 2 * usize::from(down > 0.5)];
    if sheet.kinds[nearest] == Kind::Checker || course != Course::Steep && is_square_corner(sheet, nearest) {
        return sheet.colours[nearest];
    }
    let colours = corners.map(|index| sheet.colours[index]);
    let keeps_thin = matches!(course, Course::Exact | Course::Stretched);
    // A line across the square hides the far corner, however thin the near one is.
    for (ends, way, near) in
        [([0, 3], 1, if across > down { 1 } else { 2 }), ([1, 2], 3, if across + down < 1.0 { 0 } else { 3 })]
    {
        let is_line =
            colours[ends[0]] == colours[ends[1]] && ends.iter().any(|end| sheet.kinds[corners[*end]] == Kind::Thin);
        if is_line && !keeps_thin && sheet.links[corners[ends[0]]] >> way & 1 == 1 {
            return colours[near];
        }
    }
    let nearness = [(1.0 - across) * (1.0 - down), across * (1.0 - down), (1.0 - across) * down, across * down];
    let has_vote = |at: &usize| keeps_thin || sheet.kinds[corners[*at]] != Kind::Thin;
    let votes = |colour: Colour| {
        (0..4).filter(has_vote).filter(|at| colours[*at] == colour).map(|at| nearness[at]).sum::<f64>()
    };
    let candidates = (0..4).filter(has_vote).map(|at| (colours[at], votes(colours[at])));
    let winner = candidates.max_by(|one, other| one.1.total_cmp(&other.1)).map(|(colour, _)| colour);
    // Between thin lines, the weakest of them is the ground.
    winner.or_else(|| colours.into_iter().min_by_key(|colour| sheet.rank(*colour))).unwrap_or(colours[0])
}

/// Whether both edges of an area run on straight from this pixel, so that it is no stair to be cut.
fn is_square_corner(sheet: &Sheet, index: usize) -> bool {
    let alike = sheet.alike(index);
    [0, 2, 4, 6].into_iter().any(|way| alike == 0b111u8.rotate_left(way))
}
