//! Resamples a picture once by any linear map: the true rotation of a photo, and quick drafts of a recipe.
//!
//! The cubic is Keys's, a little sharper than Catmull-Rom. Its result is held within the range of the sixteen pixels it
//! reads, which removes the halo beside an edge and keeps thin strokes dark.

use super::origin::origin_of;
use crate::raster::{
    layer::{Input, Layer, Target},
    pixel::{CLEAR, Pixel, flatten},
    rect::Rect,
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
    Cubic,
    /// The cubic B-spline, for dithered tones. It never overshoots and hardly aliases, so they stay even.
    Soft,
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

    #[inline(never)]
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    fn filter_row<const HAS_ALPHA: bool, const IS_SOFT: bool>(
        &self,
        row: &mut [Pixel],
        input: Input,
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
                filtered::<HAS_ALPHA, IS_SOFT>([line(0), line(1), line(2), line(3)], at)
            } else {
                self.edge_pixel::<IS_SOFT>(input, at, background)
            };
            at = (at.0 + step.0, at.1 + step.1);
        }
    }

    /// Continues the picture's edge outwards for the filter, then covers the background by the picture's share.
    #[inline(never)]
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    fn edge_pixel<const IS_SOFT: bool>(&self, input: Input, at: Fixed, background: Pixel) -> Pixel {
        let Rect { right, bottom, .. } = input.rect;
        let share = |position: i64, length: i32, pace: f64| {
            let centre = position as f64 / (1u64 << FRACTION_BITS) as f64 + 0.5;
            (centre.min(f64::from(length) - centre) / pace + 0.5).clamp(0.0, 1.0)
        };
        let pace = |across: f64, down: f64| (across * across + down * down).sqrt();
        let cover = share(at.0, right, pace(self.per_column.0, self.per_row.0))
            * share(at.1, bottom, pace(self.per_column.1, self.per_row.1));
        if cover == 0.0 {
            return background;
        }
        let line =
            |position: i64, tap: usize, length: i32| (whole(position) + 1 - REACH + tap as i32).clamp(0, length - 1);
        let block = std::array::from_fn(|down| {
            let row = input.row(line(at.1, down, bottom), 0, right);
            std::array::from_fn(|across| row[line(at.0, across, right) as usize])
        });
        let [red, green, blue, alpha] = filtered::<true, IS_SOFT>(block, at);
        let covering = [red, green, blue, (f64::from(alpha) * cover).round() as u8];
        if background == CLEAR { covering } else { flatten(covering, background) }
    }
}

impl Layer for Warp {
    fn needs(&self, rect: Rect) -> Option<Rect> {
        origin_of(self.landing, rect, REACH + 1).within(self.landing.picture)
    }

    /// `input` is the whole picture.
    fn fill(&self, input: Input, target: &mut Target, background: Pixel) {
        let fixed = |value: f64| (value * (1u64 << FRACTION_BITS) as f64).round() as i64;
        let step = (fixed(self.per_column.0), fixed(self.per_column.1));
        let left = i64::from(target.rect.left);
        for (y, row) in target.rows() {
            // From column 0, so that a pixel does not depend on the tile it is drawn in.
            let origin = self.landing.origin_of((0.5, f64::from(y) + 0.5));
            let start = (fixed(origin.0 - 0.5) + left * step.0, fixed(origin.1 - 0.5) + left * step.1);
            match (self.filter, self.is_opaque) {
                (Filter::Cubic, true) => self.filter_row::<false, false>(row, input, start, step, background),
                (Filter::Cubic, false) => self.filter_row::<true, false>(row, input, start, step, background),
                (Filter::Soft, true) => self.filter_row::<false, true>(row, input, start, step, background),
                (Filter::Soft, false) => self.filter_row::<true, true>(row, input, start, step, background),
            }
        }
    }
}

#[inline(always)]
fn whole(position: i64) -> i32 {
    (position >> FRACTION_BITS) as i32
}

/// With `HAS_ALPHA`, colours are weighed by it, so that hidden colours do not bleed in.
#[inline(always)]
fn filtered<const HAS_ALPHA: bool, const IS_SOFT: bool>(block: [[Pixel; 4]; 4], at: Fixed) -> Pixel {
    let (across, down) = (weights::<IS_SOFT>(at.0), weights::<IS_SOFT>(at.1));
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
fn weights<const IS_SOFT: bool>(position: i64) -> Quad {
    const A: f32 = SHARPNESS;
    let past = Quad::splat((position as u32 >> 8) as i32 as f32 / (1 << 24) as f32);
    let [cubes, squares, firsts, constants] = match IS_SOFT {
        true => [
            Quad::new([-1.0 / 6.0, 0.5, -0.5, 1.0 / 6.0]),
            Quad::new([0.5, -1.0, 0.5, 0.0]),
            Quad::new([-0.5, 0.0, 0.5, 0.0]),
            Quad::new([1.0 / 6.0, 4.0 / 6.0, 1.0 / 6.0, 0.0]),
        ],
        false => [
            Quad::new([A, A + 2.0, -A - 2.0, -A]),
            Quad::new([-2.0 * A, -A - 3.0, 2.0 * A + 3.0, A]),
            Quad::new([A, 0.0, -A, 0.0]),
            Quad::new([0.0, 1.0, 0.0, 0.0]),
        ],
    };
    ((cubes * past + squares) * past + firsts) * past + constants
}
