//! Which neighbours a thin line runs on to. In the drawings, `A` is the pixel, `B` that neighbour, `#` their colour.

use super::{
    compass::{Bearing, Directions},
    sheet::{Colour, Sheet, Texture},
};

/// Telling a pixel's links reads this far from it, so those along the rim have none.
const REACH: usize = 3;
/// In a square of 4 × 4, a lone line has at most this many pixels.
const LONE_LINE_PIXELS: usize = 5;

/// For each pixel of the sheet.
pub fn find_links(sheet: &Sheet) -> Vec<Directions> {
    let width = sheet.rect.width();
    let row = |y: usize| &sheet.colours[y * width..][..width];
    let mut links = vec![Directions::NONE; sheet.colours.len()];
    for y in REACH..sheet.rect.height() - REACH {
        // Most rows of a drawing are blank.
        if row(y - 1) == row(y) && row(y + 1) == row(y) && row(y)[1..] == row(y)[..width - 1] {
            continue;
        }
        let first = y * width + REACH;
        for (index, link) in (first..).zip(&mut links[first..(y + 1) * width - REACH]) {
            *link = links_of(sheet, index);
        }
    }
    links
}

#[inline(always)]
fn links_of(sheet: &Sheet, index: usize) -> Directions {
    let alike = sheet.alike(index);
    if alike == Directions::ALL || sheet.textures[index] == Texture::Checker {
        return Directions::NONE;
    }
    let straight = straight_links(alike);
    let slanting = slanting_links(alike);
    let other_inks = match sheet.colours[index] == sheet.paper {
        true => Directions::NONE,
        false => !alike & !sheet.neighbours_in(sheet.paper, index),
    };
    let mut links = Directions::NONE;
    for direction in (straight | slanting | other_inks).iter() {
        let neighbour = sheet.beside(index, direction);
        let holds = if other_inks.contains(direction) {
            bars_paper(sheet, index, direction) || bars_paper(sheet, neighbour, direction.opposite())
        } else {
            straight.contains(direction) || wins_crossing(sheet, index, direction)
        };
        if holds && sheet.textures[neighbour] != Texture::Checker {
            links = links | Directions::of(direction);
        }
    }
    links
}

/// Side by side, unless the two lie along an area's edge.
///
/// ```text
///   . .            # #
///   A B   a line   A B   an edge
///   . .            . .
/// ```
#[inline(always)]
fn straight_links(alike: Directions) -> Directions {
    let area_on_the_left = alike.seen_at(-1) & alike.seen_at(-2);
    let area_on_the_right = alike.seen_at(1) & alike.seen_at(2);
    alike & Directions::SIDES & !area_on_the_left & !area_on_the_right
}

/// Corner to corner, unless the line goes round that corner.
///
/// ```text
///   . B            # B
///   A .   a line   A .   round the corner
/// ```
#[inline(always)]
fn slanting_links(alike: Directions) -> Directions {
    alike & Directions::CORNERS & !alike.seen_at(-1) & !alike.seen_at(1)
}

/// Whether an outline changes its colour here, with paper (`.`) on both sides. Fill must not pass there either.
///
/// ```text
///   .           . B
///   A B   or    A .
///   .
/// ```
fn bars_paper(sheet: &Sheet, index: usize, direction: Bearing) -> bool {
    let is_paper = |eighths: i32| sheet.colour_beside(index, direction.turned(eighths)) == sheet.paper;
    let to_the_flank = if direction.is_side() { 2 } else { 1 };
    sheet.colours[index] != sheet.paper && !is_paper(0) && is_paper(to_the_flank) && is_paper(-to_the_flank)
}

/// Where a rival colour (`o`) crosses a slanting link, only one of the two can be a line. The rarer one around them
/// is, and failing that the higher ranked.
///
/// ```text
///   o B
///   A o
/// ```
fn wins_crossing(sheet: &Sheet, index: usize, direction: Bearing) -> bool {
    let rival = sheet.colour_beside(index, direction.turned(1));
    if rival != sheet.colour_beside(index, direction.turned(-1)) {
        return true;
    }
    let width = sheet.rect.width();
    let crossing = [-1, 0, 1].map(|eighths| sheet.beside(index, direction.turned(eighths)));
    let square_start = sheet.beside(crossing.into_iter().fold(index, usize::min), Bearing::UpLeft);
    let claim = |colour: Colour| {
        let rows = (0..4).map(|row| &sheet.colours[square_start + row * width..][..4]);
        let is_lone = rows.flatten().filter(|found| **found == colour).count() <= LONE_LINE_PIXELS;
        (is_lone, sheet.rank(colour), colour)
    };
    claim(sheet.colours[index]) > claim(rival)
}
