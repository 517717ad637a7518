//! An exact rotation with bicubic (Catmull-Rom) resampling, to compare a replay against.

use super::bitmap::{CLEAR, Patch, Pixel, Rect, Target};
use crate::size::Size;

/// Input pixels that the filter reaches on each side.
const REACH: i32 = 2;

pub struct TrueTurn {
    input: Size,
    /// Where the picture's centre lies in the output.
    centre: (f64, f64),
    sin: f64,
    cos: f64,
}

impl TrueTurn {
    pub fn new(input: Size, degrees_clockwise: f64, centre: (f64, f64)) -> Self {
        let (sin, cos) = degrees_clockwise.to_radians().sin_cos();
        Self { input, centre, sin, cos }
    }

    /// Where an output pixel comes from, with input pixel centres at whole numbers.
    #[inline(always)]
    fn origin_of(&self, x: i32, y: i32) -> (f64, f64) {
        let (across, down) = (f64::from(x) + 0.5 - self.centre.0, f64::from(y) + 0.5 - self.centre.1);
        (
            self.cos * across + self.sin * down + f64::from(self.input.width - 1) / 2.0,
            self.cos * down - self.sin * across + f64::from(self.input.height - 1) / 2.0,
        )
    }

    pub fn needs(&self, rect: Rect) -> Option<Rect> {
        let mut needed = Rect { left: i32::MAX, top: i32::MAX, right: i32::MIN, bottom: i32::MIN };
        for (x, y) in
            [(rect.left, rect.top), (rect.right, rect.top), (rect.left, rect.bottom), (rect.right, rect.bottom)]
        {
            let (x, y) = self.origin_of(x, y);
            (needed.left, needed.right) =
                (needed.left.min(x as i32 - REACH - 1), needed.right.max(x as i32 + REACH + 1));
            (needed.top, needed.bottom) =
                (needed.top.min(y as i32 - REACH - 1), needed.bottom.max(y as i32 + REACH + 1));
        }
        needed.within(self.input)
    }

    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    pub fn fill(&self, input: Patch, target: &mut Target, background: Pixel) {
        let inside = input.rect;
        let left = target.rect.left;
        for (y, row) in target.rows() {
            for (x, pixel) in (left..).zip(row) {
                let (from_x, from_y) = self.origin_of(x, y);
                let (first_x, first_y) = (from_x.floor() as i32 + 1 - REACH, from_y.floor() as i32 + 1 - REACH);
                let mut sums = [0.0; 4];
                let across = weights(from_x);
                for (tap_y, down_weight) in (first_y..).zip(weights(from_y)) {
                    let line = if (inside.top..inside.bottom).contains(&tap_y) {
                        input.row(tap_y, inside.left, inside.right)
                    } else {
                        &[]
                    };
                    for (tap_x, across_weight) in (first_x..).zip(across) {
                        let [red, green, blue, alpha] =
                            *line.get((tap_x - inside.left) as usize).unwrap_or(&background);
                        let weight = down_weight * across_weight * f32::from(alpha);
                        for (sum, value) in sums.iter_mut().zip([red, green, blue, 1]) {
                            *sum += weight * f32::from(value);
                        }
                    }
                }
                let colour = |sum: f32| (sum / sums[3] + 0.5) as u8;
                *pixel = if sums[3] < 0.5 {
                    CLEAR
                } else {
                    [colour(sums[0]), colour(sums[1]), colour(sums[2]), (sums[3] + 0.5) as u8]
                };
            }
        }
    }
}

#[inline(always)]
fn weights(position: f64) -> [f32; 4] {
    let past = (position - position.floor()) as f32;
    let short = 1.0 - past;
    let near = |distance: f32| 1.0 + distance * distance * (1.5 * distance - 2.5);
    [-0.5 * past * short * short, near(past), near(short), -0.5 * short * past * past]
}
