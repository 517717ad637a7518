//! The PSNR of a result against an ideal warp by the same map.
//!
//! Two waves, a coarse and a fine one, are followed along each axis. Resizing weakens them and sharpening strengthens
//! them, so the two can cancel. Rounding to whole pixels adds noise that nothing cancels.

use super::sensitivity::{Sensitivities, Sensitivity};
use crate::{
    editor::Resizing,
    recipe::{Matrix, Step, tangent},
};
use std::f64::consts::PI;

/// Given to a result that is the picture itself.
pub const PERFECT_DB: f64 = 99.0;
/// The variance, in square pixels, of rounding to a whole pixel and of spreading over one.
pub const PIXEL_VARIANCE: f64 = 1.0 / 12.0;
/// In radians per pixel of the result.
const WAVES: [f64; 2] = [0.25 * PI, 0.8 * PI];
/// Repeating pixels a whole number of times misplaces nothing, but their blocks still meet a later shrink unevenly.
const WHOLE_FACTOR_JITTER: f64 = 0.2;
/// How quickly averaging across a skew's stairs turns them into blur. `magnify` and `twopass` choose by it.
const STAIR_SMOOTHING: f64 = 20.0;
/// Places in a `sharpening`.
const ON_BOTH_AXES: usize = 0;
const ON_ONE_AXIS: usize = 1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Likeness {
    pub text_db: f64,
    pub photo_db: f64,
}

impl Likeness {
    pub fn of(steps: &[Step], resizing: Resizing) -> Self {
        let faults = Faults::of(steps, resizing);
        let Sensitivities { text, photo } = Sensitivities::to(resizing);
        Self { text_db: faults.likeness(text), photo_db: faults.likeness(photo) }
    }

    pub fn mean_db(self) -> f64 {
        self.text_db.midpoint(self.photo_db)
    }
}

/// What the steps have multiplied one wave by.
#[derive(Clone, Copy)]
struct Gain {
    softening: f64,
    sharpening: [f64; 2],
}

pub struct Faults {
    /// By axis, then by wave.
    gains: [[Gain; 2]; 2],
    /// The variance of the skews' rounding, in square pixels of the result.
    jitter: f64,
    /// The same for enlarged pixels that come out in two sizes.
    unevenness: f64,
    is_blended: bool,
}

impl Faults {
    pub fn of(steps: &[Step], resizing: Resizing) -> Self {
        let gains = [[Gain { softening: 1.0, sharpening: [1.0; 2] }; 2]; 2];
        let mut faults = Self { gains, jitter: 0.0, unevenness: 0.0, is_blended: false };
        let mut to_result = Matrix::IDENTITY;
        for step in steps.iter().rev() {
            let sides = pixel_sides(to_result);
            match *step {
                Step::Skew(_, 0 | 45 | -45) | Step::Turn(_) => {}
                Step::Skew(axis, degrees) => {
                    let variance = sides[axis as usize].powi(2) * PIXEL_VARIANCE;
                    let left =
                        if resizing.blends() { unblended_share(degrees, sides[axis.other() as usize]) } else { 1.0 };
                    faults.jitter += variance * left;
                    faults.soften(axis as usize, |wave| 1.0 - 0.5 * variance * (1.0 - left) * wave * wave);
                }
                Step::Resize(across, down) => {
                    let is_on_both = across.cmp(&100) == down.cmp(&100);
                    for (axis, percent) in [across, down].into_iter().enumerate().filter(|(_, percent)| *percent != 100)
                    {
                        faults.resize(axis, percent, sides[axis], resizing, is_on_both);
                    }
                }
            }
            to_result = step.matrix().then(to_result);
        }
        faults
    }

    /// `after` is the side of a resized pixel, in pixels of the result.
    fn resize(&mut self, axis: usize, percent: u16, after: f64, resizing: Resizing, is_on_both: bool) {
        let before = after * f64::from(percent) / 100.0;
        let rounding = after * after * PIXEL_VARIANCE;
        let is_even = percent.is_multiple_of(100);
        let boxed = |side: f64, wave: f64| sinc(wave * side / 2.0);
        match (resizing, percent > 100) {
            (Resizing::Nearest, false) => self.jitter += rounding,
            (Resizing::Nearest, true) => {
                self.jitter += rounding * if is_even { WHOLE_FACTOR_JITTER } else { 1.0 };
                self.soften(axis, |wave| boxed(before, wave));
            }
            (Resizing::Cubic, _) => self.soften(axis, |wave| boxed(before, wave)),
            (_, false) => self.soften(axis, |wave| boxed(before, wave) * boxed(after, wave)),
            (Resizing::Smooth, true) => self.soften(axis, |wave| boxed(before, wave).powi(2)),
            (Resizing::Halftone, true) => {
                self.soften(axis, |wave| boxed(before, wave).powi(if is_on_both { 2 } else { 3 }));
                self.unevenness += if is_on_both && !is_even { rounding } else { 0.0 };
            }
        }
        let coarser = before.max(after);
        match resizing {
            Resizing::Halftone if is_on_both => {
                self.sharpen(axis, ON_BOTH_AXES, |wave| halftone_gain(0.25, wave * coarser))
            }
            Resizing::Halftone => self.sharpen(axis, ON_ONE_AXIS, |wave| halftone_gain(0.5, wave * coarser)),
            Resizing::Cubic => {
                self.sharpen(axis, if is_on_both { ON_BOTH_AXES } else { ON_ONE_AXIS }, |wave| {
                    cubic_gain(wave * coarser)
                });
            }
            Resizing::Nearest | Resizing::Smooth => {}
        }
        self.is_blended |= resizing.blends();
    }

    fn sharpen(&mut self, axis: usize, extent: usize, factor_for: impl Fn(f64) -> f64) {
        for (gain, wave) in self.gains[axis].iter_mut().zip(WAVES) {
            gain.sharpening[extent] *= factor_for(wave);
        }
    }

    fn soften(&mut self, axis: usize, factor_for: impl Fn(f64) -> f64) {
        for (gain, wave) in self.gains[axis].iter_mut().zip(WAVES) {
            gain.softening *= factor_for(wave);
        }
    }

    pub fn likeness(&self, chart: &Sensitivity) -> f64 {
        let net = |Gain { softening, sharpening: [both, one] }| {
            softening * both.powf(chart.sharpening[0]) * one.powf(chart.sharpening[1])
        };
        let error_on_axis = |gains: [Gain; 2]| {
            let [coarse, fine] = gains.map(net);
            chart.waves[0] * (1.0 - coarse).powi(2)
                + chart.waves[1] * (1.0 - fine).powi(2)
                + chart.jitter * self.jitter * coarse * coarse
        };
        let error = error_on_axis(self.gains[0]).midpoint(error_on_axis(self.gains[1]))
            + chart.unevenness * self.unevenness
            + if self.is_blended { chart.floor } else { 0.0 };
        (-10.0 * error.log10()).min(PERFECT_DB)
    }
}

/// What Windows' sharpening multiplies a wave by. It is in radians per pixel of the coarser canvas.
fn halftone_gain(strength: f64, wave: f64) -> f64 {
    1.0 + strength * (1.0 - wave.cos())
}

/// The same for Keys's cubic with `a = −1`, by Park and Schowengerdt's formula (1983).
fn cubic_gain(wave: f64) -> f64 {
    let plain = 12.0 * (sinc(wave / 2.0).powi(2) - sinc(wave));
    let per_a = 8.0 * (3.0 * sinc(wave).powi(2) - 2.0 * sinc(wave) - sinc(2.0 * wave));
    ((plain - per_a) / (wave * wave)).abs()
}

fn sinc(radians: f64) -> f64 {
    radians.sin() / radians
}

/// The width and the height of a canvas's pixel, in pixels of the result that `to_result` makes of that canvas.
pub fn pixel_sides(to_result: Matrix) -> [f64; 2] {
    let Matrix { a, b, c, d } = to_result;
    [(a * a + c * c).sqrt(), (b * b + d * d).sqrt()]
}

/// A later shrink across a skew's stairs turns them into blur, the more so the closer they stand. This much is left.
pub fn unblended_share(degrees: i8, line_side: f64) -> f64 {
    let stairs_per_line = (tangent(degrees) - tangent(degrees).round()).abs();
    let lines_averaged = (line_side.powi(-2) - 1.0).max(0.0);
    1.0 / (1.0 + STAIR_SMOOTHING * stairs_per_line.powi(2) * lines_averaged)
}
