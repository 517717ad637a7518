//! Sums marks along a slope, and finds the slope along which they pile up most.

use super::finding::MAX_TILT_DEGREES;
use std::sync::LazyLock;

/// Marks are first dropped into this many slots a row.
const SLOTS_PER_ROW: usize = 4;
/// A quadratic spline spreads a mark alike wherever it falls, so whole rows, as at 0°, are not favoured.
static SPLINE: LazyLock<[f32; 3 * SLOTS_PER_ROW]> = LazyLock::new(|| {
    std::array::from_fn(|slot| match ((slot as f32 + 0.5) / SLOTS_PER_ROW as f32 - 1.5).abs() {
        near @ ..0.5 => 0.75 - near * near,
        far => 0.5 * (1.5 - far) * (1.5 - far),
    })
});

/// The sum of the edges in one row of one narrow strip.
#[derive(Clone, Copy)]
pub struct Mark {
    pub x: f32,
    pub y: f32,
    pub weight: f32,
}

/// Marks that are summed together.
pub struct Profile {
    marks: Vec<Mark>,
    /// None is farther than this from their middle, which their places are counted from.
    reach: f32,
}

/// A slope and its clarity, which is its score over the typical slope's.
#[derive(Clone, Copy)]
pub struct Peak {
    pub degrees: f64,
    pub clarity: f64,
}

impl Profile {
    pub fn new(mut marks: Vec<Mark>) -> Self {
        let span = |place: fn(&Mark) -> f32| {
            marks
                .iter()
                .map(place)
                .fold((f32::MAX, f32::MIN), |(least, most), place| (least.min(place), most.max(place)))
        };
        let (left, right) = span(|mark| mark.x);
        let (top, bottom) = span(|mark| mark.y);
        let reach = if marks.is_empty() { 0.0 } else { (right - left).hypot(bottom - top) / 2.0 };
        for mark in &mut marks {
            mark.x -= left.midpoint(right);
            mark.y -= top.midpoint(bottom);
        }
        Self { marks, reach: reach + 1.0 }
    }

    /// About `most` of the marks, from strips picked at random, so that their spacing matches nothing on the page.
    pub fn thinned(marks: &[Mark], most: usize) -> Self {
        let kept = (most as f64 / marks.len() as f64 * f64::from(u32::MAX)) as u32;
        let lot = |mark: &Mark| (mark.x as u32).wrapping_mul(0x9e37_79b1).rotate_left(13).wrapping_mul(0x85eb_ca6b);
        Self::new(marks.iter().filter(|mark| lot(mark) <= kept).copied().collect())
    }

    /// The marks summed along lines that a turn by `degrees` would level.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    pub fn piles(&self, degrees: f64, row_height: f32) -> Vec<f32> {
        let (sin, cos) = (degrees as f32).to_radians().sin_cos();
        let [per_x, per_y, middle] =
            [sin, cos, self.reach + 2.0 * row_height].map(|value| value * SLOTS_PER_ROW as f32 / row_height);
        let mut rows = vec![[0.0; SLOTS_PER_ROW]; (2.0 * middle) as usize / SLOTS_PER_ROW + 2];
        let slots = rows.as_flattened_mut();
        for mark in &self.marks {
            if let Some(slot) = slots.get_mut(nearest(middle + per_x * mark.x + per_y * mark.y)) {
                *slot += mark.weight;
            }
        }
        let spline = *SPLINE;
        let mut piles = vec![0.0; rows.len() - 2];
        for (pile, near) in piles.iter_mut().zip(rows.windows(3)) {
            let by_slot: [f32; SLOTS_PER_ROW] = std::array::from_fn(|slot| {
                (0..3).map(|row| near[row][slot] * spline[SLOTS_PER_ROW * row + slot]).sum()
            });
            *pile = by_slot.iter().sum();
        }
        piles
    }

    pub fn score(&self, degrees: f64, row_height: f32) -> f64 {
        self.piles(degrees, row_height).iter().map(|pile| f64::from(pile * pile)).sum()
    }

    /// Every slope within ±45°, in order.
    pub fn sweep(&self, step: f64, row_height: f32) -> Vec<Peak> {
        let steps = (MAX_TILT_DEGREES / step).ceil() as i32;
        let slopes = (-steps..=steps).map(|index| f64::from(index) * step);
        let scores: Vec<(f64, f64)> = slopes.map(|degrees| (degrees, self.score(degrees, row_height))).collect();
        let mut sorted: Vec<f64> = scores.iter().map(|(_, score)| *score).collect();
        sorted.sort_by(f64::total_cmp);
        // Marks that line up with nothing still score this, so a lone speck is not clear.
        let unaligned = self.marks.iter().map(|mark| f64::from(mark.weight * mark.weight)).sum::<f64>() / 4.0;
        let typical = sorted[sorted.len() / 2].max(unaligned).max(1.0);
        scores.into_iter().map(|(degrees, score)| Peak { degrees, clarity: score / typical }).collect()
    }

    /// The fewer of the darkening and the lightening piles that stand out. A frame has two, and a table more.
    pub fn count_lines(&self, degrees: f64, row_height: f32) -> usize {
        let piles = self.piles(degrees, row_height);
        let high = piles.iter().fold(0.0, |most: f32, pile| most.max(pile.abs())) / 3.0;
        let side = |pile: &f32| i8::from(*pile > high) - i8::from(*pile < -high);
        let count = |wanted: i8| {
            piles.chunk_by(|one, other| side(one) == side(other)).filter(|run| side(&run[0]) == wanted).count()
        };
        count(1).min(count(-1))
    }
}

pub fn highest(peaks: impl IntoIterator<Item = Peak>) -> Option<Peak> {
    peaks.into_iter().max_by(|one, other| one.clarity.total_cmp(&other.clarity))
}

/// Adding 2²³ leaves the rounded number in the low bits, which browsers find much faster than a checked conversion.
#[inline(always)]
fn nearest(place: f32) -> usize {
    const ROUNDER: f32 = 8_388_608.0;
    (place + ROUNDER).to_bits().wrapping_sub(ROUNDER.to_bits()) as usize
}
