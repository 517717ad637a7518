//! Finds a thin frame, such as that of a window or a box that was selected exactly.

use super::palette::{difference, median_colour};
use crate::raster::{Bitmap, Pixel, Rect};

/// A frame is at most this thick, or on a large part this share of its shorter side.
const THICKEST_PX: i32 = 4;
const THICKEST_SHARE: f64 = 0.025;
/// A pixel has the frame's colour if it is within this many levels of it.
const SAME_LEVELS: u8 = 10;
/// That colour fills at least this share of the outermost line, and at most that share of the first line inside.
const OUTER_SHARE: f64 = 0.85;
const INNER_SHARE: f64 = 0.25;
/// A margin that was left by hand differs from side to side. A frame does not, except for a title bar.
const EQUAL_SIDES: usize = 3;

#[derive(Clone, Copy)]
pub enum Side {
    Top,
    Bottom,
    Left,
    Right,
}

impl Side {
    pub const ALL: [Self; 4] = [Self::Top, Self::Bottom, Self::Left, Self::Right];

    /// The places along this side of `rect`, `depth` pixels in.
    pub fn line(self, rect: Rect, depth: i32) -> Vec<(i32, i32)> {
        let row = |y: i32| (rect.left..rect.right).map(|x| (x, y)).collect();
        let column = |x: i32| (rect.top..rect.bottom).map(|y| (x, y)).collect();
        match self {
            Self::Top => row(rect.top + depth),
            Self::Bottom => row(rect.bottom - 1 - depth),
            Self::Left => column(rect.left + depth),
            Self::Right => column(rect.right - 1 - depth),
        }
    }
}

pub fn pixel_at(part: &Bitmap, (x, y): (i32, i32)) -> Pixel {
    part.pixels()[y as usize * part.size().width as usize + x as usize]
}

/// What lies inside the frame, or inside several. That is all of the part if it has none.
pub fn inside_frames(part: &Bitmap) -> Rect {
    let mut inside = Rect::of(part.size());
    while let Some(thickness) = frame_of(part, inside) {
        inside = inside.grown(-thickness, -thickness);
    }
    inside
}

fn frame_of(part: &Bitmap, rect: Rect) -> Option<i32> {
    let thicknesses: Vec<i32> = Side::ALL.into_iter().filter_map(|side| thickness(part, rect, side)).collect();
    let is_shared = |one: &i32| thicknesses.iter().filter(|other| *other == one).count() >= EQUAL_SIDES;
    thicknesses.iter().copied().find(is_shared)
}

/// Of the stripe of one colour along a side, if that is thin and ends in a straight line.
fn thickness(part: &Bitmap, rect: Rect, side: Side) -> Option<i32> {
    let shorter_side = rect.width().min(rect.height()) as i32;
    let thickest = THICKEST_PX.max((THICKEST_SHARE * f64::from(shorter_side)) as i32).min((shorter_side - 1) / 2);
    let line = |depth: i32| side.line(rect, depth).into_iter().map(|place| pixel_at(part, place)).collect::<Vec<_>>();
    let colour = median_colour(&line(0));
    let share_at = |depth: i32| {
        // The two ends cross the frame's other sides.
        let line = &line(depth)[depth as usize..];
        let line = &line[..line.len() - depth as usize];
        line.iter().filter(|pixel| difference(**pixel, colour) <= SAME_LEVELS).count() as f64 / line.len() as f64
    };
    let depth = (0..=thickest).find(|depth| share_at(*depth) < OUTER_SHARE)?;
    (depth > 0 && share_at(depth) <= INNER_SHARE).then_some(depth)
}
