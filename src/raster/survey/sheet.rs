//! Looks for a sheet with ink on it, in a picture that may be unevenly lit and may show the table too.
//!
//! The picture is cut into cells. A cell has a ground if most of it is one colour, and neighbours with nearly the same
//! ground make a patch. A clear sky is a large patch too, but only a sheet has marks well inside it.

use super::grid::{self, distance, middle_colour};
use crate::{
    raster::{bitmap::Bitmap, pixel::Pixel},
    recipe::Point,
};

const CELLS_ALONG_A_SIDE: usize = 24;
const SAMPLES_ALONG_A_CELL: u32 = 10;
/// A cell has a ground if this share of it is within that many levels of one colour.
const GROUND_SHARE: f64 = 0.55;
const GRAIN_LEVELS: u8 = 10;
/// Light and shade change the ground by no more than this from one cell to the next.
const SHADING_LEVELS: u8 = 16;
/// A cell is marked if this many of its samples are that far from its ground.
const INK_SAMPLES: usize = 3;
const INK_LEVELS: u8 = 45;
/// A sheet covers this share of the picture, and marked cells well inside it are that share of the sheet.
const SHEET_SHARE: f64 = 0.3;
const MARKED_SHARE: f64 = 0.08;

#[derive(Clone, Copy)]
struct Cell {
    ground: Pixel,
    is_marked: bool,
}

pub fn shows_a_sheet(picture: &Bitmap) -> bool {
    let mut cells: Vec<Option<Cell>> =
        grid::places(CELLS_ALONG_A_SIDE as u32).map(|middle| cell_around(picture, middle)).collect();
    let marks: Vec<bool> = cells.iter().map(|cell| cell.is_some_and(|cell| cell.is_marked)).collect();
    (0..cells.len()).any(|start| is_a_sheet(&take_patch(&mut cells, start), &marks))
}

/// `None` where there is no ground.
fn cell_around(picture: &Bitmap, middle: Point) -> Option<Cell> {
    let offset = |share: f64| (share - 0.5) / CELLS_ALONG_A_SIDE as f64;
    let samples: Vec<Pixel> = grid::places(SAMPLES_ALONG_A_CELL)
        .map(|(across, down)| grid::pixel_at(picture, (middle.0 + offset(across), middle.1 + offset(down))))
        .collect();
    let ground = middle_colour(&samples);
    let bare = samples.iter().filter(|pixel| distance(**pixel, ground) <= GRAIN_LEVELS).count();
    let inked = samples.iter().filter(|pixel| distance(**pixel, ground) >= INK_LEVELS).count();
    (bare as f64 >= GROUND_SHARE * samples.len() as f64).then_some(Cell { ground, is_marked: inked >= INK_SAMPLES })
}

/// Takes the cells that hang together with `start` out of `cells`, and gives their places.
fn take_patch(cells: &mut [Option<Cell>], start: usize) -> Vec<usize> {
    let mut patch = Vec::new();
    let mut waiting = Vec::from_iter(cells[start].take().map(|cell| (start, cell)));
    while let Some((place, cell)) = waiting.pop() {
        patch.push(place);
        for next in neighbours(place) {
            let joined = cells[next].take_if(|other| distance(other.ground, cell.ground) <= SHADING_LEVELS);
            waiting.extend(joined.map(|other| (next, other)));
        }
    }
    patch
}

fn is_a_sheet(patch: &[usize], marks: &[bool]) -> bool {
    let is_inside = |place: usize| neighbours(place).filter(|next| patch.contains(next)).count() == 4;
    let marked = patch.iter().filter(|place| marks[**place] && is_inside(**place)).count();
    patch.len() as f64 >= SHEET_SHARE * marks.len() as f64 && marked as f64 >= MARKED_SHARE * patch.len() as f64
}

fn neighbours(place: usize) -> impl Iterator<Item = usize> {
    const SIDE: usize = CELLS_ALONG_A_SIDE;
    let (x, y) = (place % SIDE, place / SIDE);
    let around = [(x.wrapping_sub(1), y), (x + 1, y), (x, y.wrapping_sub(1)), (x, y + 1)];
    around.into_iter().filter(|(x, y)| *x < SIDE && *y < SIDE).map(|(x, y)| y * SIDE + x)
}
