//! Resamples a picture once by any linear map: the true rotation, and quick drafts of a recipe.
//!
//! The cubic is Keys's, a little sharper than Catmull-Rom. Its result is held within the range of the sixteen pixels it
//! reads, which removes the halo beside an edge and keeps thin strokes dark.

use crate::raster::{
    bitmap::{CLEAR, Patch, Pixel, Rect, Target, flatten},
    simd::Quad,
};
use crate::recipe::{Landing, Point};

/// Keys's `a`. Catmull-Rom is −0.5.
const SHARPNESS: f32 = -0.75;
/// Input pixels that the cubic reaches on each side.
const REACH: i32 = 2;
/// Positions along a row are stepped in fixed point, with this many bits of fraction.
const FRACTION_BITS: u32 = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filter {
    /// Makes no new colour.
    Nearest,
    Cubic,
    /// The cubic, rounded to black or white.
    BlackAndWhite,
}

pub struct Warp {
    landing: Landing,
    filter: Filter,
    is_opaque: bool,
    /// How far the origin moves for each output pixel across, and for each one down.
    per_column: Point,
    per_row: Point,
}

/// A position in the input, with pixel centres at whole numbers.
type Fixed = (i64, i64);

impl Warp {
    pub fn new(landing: Landing, filter: Filter, is_opaque: bool) -> Self {
        let back = landing.matrix.inverse();
        Self { landing, filter, is_opaque, per_column: (back.a, -back.c), per_row: (-back.b, back.d) }
    }

    pub fn needs(&self, rect: Rect) -> Option<Rect> {
        let mut needed = Rect { left: i32::MAX, top: i32::MAX, right: i32::MIN, bottom: i32::MIN };
        for (x, y) in
            [(rect.left, rect.top), (rect.right, rect.top), (rect.left, rect.bottom), (rect.right, rect.bottom)]
        {
            let (x, y) = self.landing.origin_of((x.into(), y.into()));
            let (x, y) = (x as i32, y as i32);
            (needed.left, needed.right) = (needed.left.min(x - REACH - 1), needed.right.max(x + REACH + 1));
            (needed.top, needed.bottom) = (needed.top.min(y - REACH - 1), needed.bottom.max(y + REACH + 1));
        }
        needed.within(self.landing.picture)
    }

    /// `input` is the whole picture.
    pub fn fill(&self, input: Patch, target: &mut Target, background: Pixel) {
        let fixed = |value: f64| (value * (1u64 << FRACTION_BITS) as f64).round() as i64;
        let step = (fixed(self.per_column.0), fixed(self.per_column.1));
        let left = i64::from(target.rect.left);
        for (y, row) in target.rows() {
            // From column 0, so that a pixel does not depend on the tile it is drawn in.
            let origin = self.landing.origin_of((0.5, f64::from(y) + 0.5));
            let start = (fixed(origin.0 - 0.5) + left * step.0, fixed(origin.1 - 0.5) + left * step.1);
            match (self.filter, self.is_opaque) {
                (Filter::Nearest, _) => nearest_row(row, input, start, step, background),
                (_, true) => self.cubic_row::<false>(row, input, start, step, background),
                (_, false) => self.cubic_row::<true>(row, input, start, step, background),
            }
        }
    }

    #[inline(never)]
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    fn cubic_row<const HAS_ALPHA: bool>(
        &self,
        row: &mut [Pixel],
        input: Patch,
        mut at: Fixed,
        step: Fixed,
        background: Pixel,
    ) {
        let width = input.rect.width();
        let (last_left, last_top) = (input.rect.right - 2 * REACH, input.rect.bottom - 2 * REACH);
        for pixel in row {
            let (left, top) = (whole(at.0) + 1 - REACH, whole(at.1) + 1 - REACH);
            *pixel = if (0..=last_left).contains(&left) && (0..=last_top).contains(&top) {
                let block = &input.pixels[top as usize * width + left as usize..][..3 * width + 4];
                let line = |index: usize| *block[index * width..].first_chunk().unwrap_or(&[CLEAR; 4]);
                self.finish(cubic::<HAS_ALPHA>([line(0), line(1), line(2), line(3)], at))
            } else {
                self.edge_pixel(input, at, background)
            };
            at = (at.0 + step.0, at.1 + step.1);
        }
    }

    #[inline(always)]
    fn finish(&self, pixel: Pixel) -> Pixel {
        let level = if pixel[0] < 128 { 0 } else { 255 };
        if self.filter == Filter::BlackAndWhite { [level, level, level, 255] } else { pixel }
    }

    /// Continues the picture's edge outwards for the filter, then covers the background by the picture's share.
    #[inline(never)]
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    fn edge_pixel(&self, input: Patch, at: Fixed, background: Pixel) -> Pixel {
        let Rect { right, bottom, .. } = input.rect;
        let share = |position: i64, length: i32, pace: f64| {
            let centre = position as f64 / (1u64 << FRACTION_BITS) as f64 + 0.5;
            (centre.min(f64::from(length) - centre) / pace + 0.5).clamp(0.0, 1.0)
        };
        let pace = |across: f64, down: f64| (across * across + down * down).sqrt();
        let cover = share(at.0, right, pace(self.per_column.0, self.per_row.0))
            * share(at.1, bottom, pace(self.per_column.1, self.per_row.1));
        let cover = if self.filter == Filter::BlackAndWhite { cover.round() } else { cover };
        if cover == 0.0 {
            return background;
        }
        let line =
            |position: i64, tap: usize, length: i32| (whole(position) + 1 - REACH + tap as i32).clamp(0, length - 1);
        let block = std::array::from_fn(|down| {
            let row = input.row(line(at.1, down, bottom), 0, right);
            std::array::from_fn(|across| row[line(at.0, across, right) as usize])
        });
        let [red, green, blue, alpha] = self.finish(cubic::<true>(block, at));
        let covering = [red, green, blue, (f64::from(alpha) * cover).round() as u8];
        if background == CLEAR { covering } else { flatten(covering, background) }
    }
}

#[inline(never)]
fn nearest_row(row: &mut [Pixel], input: Patch, start: Fixed, step: Fixed, background: Pixel) {
    const HALF: i64 = 1 << (FRACTION_BITS - 1);
    let mut at = (start.0 + HALF, start.1 + HALF);
    for pixel in row {
        let (x, y) = (whole(at.0), whole(at.1));
        let is_inside = (0..input.rect.right).contains(&x) && (0..input.rect.bottom).contains(&y);
        *pixel = if is_inside { input.pixels[y as usize * input.rect.width() + x as usize] } else { background };
        at = (at.0 + step.0, at.1 + step.1);
    }
}

#[inline(always)]
fn whole(position: i64) -> i32 {
    (position >> FRACTION_BITS) as i32
}

/// With `HAS_ALPHA`, colours are weighed by it, so that hidden colours do not bleed in.
#[inline(always)]
fn cubic<const HAS_ALPHA: bool>(block: [[Pixel; 4]; 4], at: Fixed) -> Pixel {
    let (across, down) = (weights(at.0), weights(at.1));
    let across = [across.spread::<0>(), across.spread::<1>(), across.spread::<2>(), across.spread::<3>()];
    let down = [down.spread::<0>(), down.spread::<1>(), down.spread::<2>(), down.spread::<3>()];
    let (mut least, mut most) = if HAS_ALPHA { (Quad::splat(255.0), Quad::splat(0.0)) } else { Quad::range_of(block) };
    let mut sum = Quad::splat(0.0);
    for (pixels, weight) in block.into_iter().zip(down) {
        let mut values = Quad::of_pixels(pixels);
        if HAS_ALPHA {
            for value in &mut values {
                let share = value.last() / 255.0;
                *value = *value * Quad::new([share, share, share, 1.0]);
                (least, most) = (least.min(*value), most.max(*value));
            }
        }
        sum = sum
            + ((values[0] * across[0] + values[1] * across[1]) + (values[2] * across[2] + values[3] * across[3]))
                * weight;
    }
    let held = sum.max(least).min(most);
    match held.last() {
        _ if !HAS_ALPHA => held.to_pixel(),
        ..0.5 => CLEAR,
        alpha => (held * Quad::new([255.0 / alpha, 255.0 / alpha, 255.0 / alpha, 1.0])).to_pixel(),
    }
}

/// The four taps' weights, as a cubic in the distance past the second of them.
#[inline(always)]
fn weights(position: i64) -> Quad {
    const A: f32 = SHARPNESS;
    let past = Quad::splat((position as u32 >> 8) as i32 as f32 / (1 << 24) as f32);
    let cubes = Quad::new([A, A + 2.0, -A - 2.0, -A]);
    let squares = Quad::new([-2.0 * A, -A - 3.0, 2.0 * A + 3.0, A]);
    ((cubes * past + squares) * past + Quad::new([A, 0.0, -A, 0.0])) * past + Quad::new([0.0, 1.0, 0.0, 0.0])
}
