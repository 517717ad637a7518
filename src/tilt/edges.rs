//! Finds the level edges of a picture, and which of them belong to frames and borders.

use super::profile::{Mark, Profile};
use crate::{
    raster::{Bitmap, survey::lightness},
    size::Size,
};

/// A larger picture is averaged down to this many pixels or fewer.
const WORKING_PIXELS: f64 = 3e6;
/// A change of lightness over two pixels that is an edge, and not the paper's grain.
const EDGE_LEVELS: i32 = 20;
/// Marks this close in a row are taken as one, which moves none by a pixel's worth at the steepest slope.
const STRIP_PX: usize = 4;

/// From the most to the least likely to share the page's tilt.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Role {
    Content,
    /// Spans much of the picture both ways: a table, or a frame.
    Large,
    /// Runs along the rim, or from one side of it to the other: a frame, or a scanner's border.
    Border,
}

pub struct Grey {
    width: usize,
    levels: Vec<u8>,
}

impl Grey {
    pub fn of(picture: &Bitmap) -> Self {
        let Size { width, height } = picture.size();
        let factor = (picture.size().pixels() as f64 / WORKING_PIXELS).sqrt().ceil() as usize;
        let small_width = width as usize / factor;
        let mut levels = Vec::with_capacity(small_width * (height as usize / factor));
        for rows in picture.pixels().chunks_exact(factor * width as usize) {
            let mut sums = vec![0; small_width];
            for row in rows.chunks_exact(width as usize) {
                for (sum, pixels) in sums.iter_mut().zip(row.chunks_exact(factor)) {
                    *sum += pixels.iter().map(|pixel| lightness(*pixel)).sum::<i32>();
                }
            }
            levels.extend(sums.iter().map(|sum| (sum / (factor * factor) as i32) as u8));
        }
        Self { width: small_width, levels }
    }

    fn height(&self) -> usize {
        self.levels.len() / self.width.max(1)
    }

    pub fn transposed(&self) -> Self {
        let columns = (0..self.width).flat_map(|x| self.levels[x..].iter().step_by(self.width).copied());
        Self { width: self.height(), levels: columns.collect() }
    }

    /// The marks of the edges up to a role. `aspect` is a pixel's height over its width.
    pub fn profile(&self, roles: &[Role], up_to: Role, aspect: f64) -> Profile {
        let marks = self.marks(|index| roles[index] <= up_to);
        Profile {
            marks,
            width: self.width as f64,
            height: self.height() as f64,
            aspect,
            may_be_a_frame: up_to > Role::Content,
        }
    }

    /// The change of lightness over two steps of `stride`, if it is an edge.
    fn edge(&self, index: usize, stride: usize) -> i32 {
        let pair =
            index.checked_sub(stride).and_then(|before| self.levels.get(before).zip(self.levels.get(index + stride)));
        let change = pair.map_or(0, |(before, after)| i32::from(*after) - i32::from(*before));
        if change.abs() >= EDGE_LEVELS { change } else { 0 }
    }

    fn marks(&self, counts: impl Fn(usize) -> bool) -> Vec<Mark> {
        let mut marks = Vec::new();
        for y in 0..self.height() {
            for x in (0..(self.width + 1).saturating_sub(STRIP_PX)).step_by(STRIP_PX) {
                let strip = y * self.width + x..y * self.width + x + STRIP_PX;
                let weight: i32 = strip.filter(|index| counts(*index)).map(|index| self.edge(index, self.width)).sum();
                if weight != 0 {
                    marks.push(Mark { x: x as f32, y: y as f32, weight: weight as f32 });
                }
            }
        }
        marks
    }

    /// Each pixel's role, by the extent of the edges that it hangs together with.
    pub fn roles(&self) -> Vec<Role> {
        let (width, height) = (self.width, self.height());
        let is_edge = |index: usize| {
            self.edge(index, width) != 0 || (1..width - 1).contains(&(index % width)) && self.edge(index, 1) != 0
        };
        let mut unseen: Vec<bool> = (0..self.levels.len()).map(is_edge).collect();
        let mut roles = vec![Role::Content; unseen.len()];
        let mut shape = Vec::new();
        for start in 0..unseen.len() {
            if !std::mem::take(&mut unseen[start]) {
                continue;
            }
            shape.clear();
            shape.push(start);
            let (mut left, mut right, top, mut bottom, mut done) = (width, 0, start / width, 0, 0);
            while let Some(&index) = shape.get(done) {
                let (x, y) = (index % width, index / width);
                (left, right, bottom, done) = (left.min(x), right.max(x), bottom.max(y), done + 1);
                let sides = [
                    (x > 0, index.wrapping_sub(1)),
                    (x + 1 < width, index + 1),
                    (y > 0, index.wrapping_sub(width)),
                    (y + 1 < height, index + width),
                ];
                shape.extend(
                    sides
                        .into_iter()
                        .filter(|(exists, next)| *exists && std::mem::take(&mut unseen[*next]))
                        .map(|side| side.1),
                );
            }
            let (near_top, near_bottom) = (|y: usize| 16 * y < height, |y: usize| 16 * y > 15 * height);
            let role = match (2 * (right - left) > width, 2 * (bottom - top) > height) {
                (true, _) if [top, bottom].iter().all(|y| near_top(*y) || near_bottom(*y)) => Role::Border,
                _ if left == 0 && right == width - 1 => Role::Border,
                (true, true) => Role::Large,
                _ => continue,
            };
            shape.iter().for_each(|index| roles[*index] = role);
        }
        roles
    }
}
