//! Runs: skews in a row on one axis, which act as one shear by the sum of their tangents.

use crate::{plan::look::grain_squared_of, recipe::tangent};
use std::sync::LazyLock;

pub const MAX_SKEWS: usize = 6;
pub const STEEPEST_DEGREES: i8 = 45;
const MAX_LENGTH: usize = MAX_SKEWS - 1;
/// Sums of two tangents lie within ±2; this many buckets cover each unit.
const BUCKETS_PER_UNIT: f64 = 512.0;
const BUCKETS: usize = 4 * BUCKETS_PER_UNIT as usize + 1;

#[derive(Clone, Copy)]
pub struct SkewRun {
    pub tangent: f64,
    /// The sum of the tangents' sizes, which is what the canvas grows by.
    pub spread: f64,
    /// About what the run adds to the square of the grain.
    pub grit: f64,
    /// In rising order, the newest last, after zeros for the unused places.
    pub degrees: [i8; MAX_LENGTH],
}

impl SkewRun {
    pub const EMPTY: Self = Self { tangent: 0.0, spread: 0.0, grit: 0.0, degrees: [0; MAX_LENGTH] };

    fn and(self, degrees: i8) -> Self {
        let [_, second, third, fourth, fifth] = self.degrees;
        let added = tangent(degrees);
        Self {
            tangent: self.tangent + added,
            spread: self.spread + added.abs(),
            // At 45° the model rounds nothing, but real editors round ties and lose pixels.
            grit: self.grit + if degrees.abs() == 45 { 1.0 } else { grain_squared_of(added) },
            degrees: [second, third, fourth, fifth, degrees],
        }
    }

    /// The skew that a later one may not be below, so that each set is listed once.
    fn floor(&self) -> i8 {
        match self.degrees[MAX_LENGTH - 1] {
            0 => -STEEPEST_DEGREES,
            newest => newest,
        }
    }
}

/// The tangents from `low` to `high`, both included.
#[derive(Clone, Copy)]
pub struct Interval {
    pub low: f64,
    pub high: f64,
}

impl Interval {
    pub const ALL: Self = Self { low: f64::NEG_INFINITY, high: f64::INFINITY };

    #[inline(always)]
    pub fn around(centre: f64, reach: f64) -> Self {
        Self { low: centre - reach, high: centre + reach }
    }
}

/// Runs sorted by tangent, with an index that finds an interval without a search.
struct Sorted {
    runs: Vec<SkewRun>,
    first_in_bucket: Vec<u16>,
}

impl Sorted {
    fn new(mut runs: Vec<SkewRun>) -> Self {
        runs.sort_unstable_by(|one, other| one.tangent.total_cmp(&other.tangent));
        let first_in_bucket =
            (0..BUCKETS).map(|index| runs.partition_point(|run| bucket(run.tangent) < index) as u16).collect();
        Self { runs, first_in_bucket }
    }

    #[inline(always)]
    fn visit(&self, interval: Interval, visit: &mut dyn FnMut(&SkewRun)) {
        let mut index = usize::from(self.first_in_bucket[bucket(interval.low)]);
        while index < self.runs.len() && self.runs[index].tangent <= interval.high {
            if self.runs[index].tangent >= interval.low {
                visit(&self.runs[index]);
            }
            index += 1;
        }
    }
}

#[inline(always)]
fn bucket(tangent: f64) -> usize {
    let index = ((tangent + 2.0) * BUCKETS_PER_UNIT) as usize;
    if index < BUCKETS { index } else { BUCKETS - 1 }
}

pub struct RunTable {
    singles: Sorted,
    pairs: Sorted,
}

impl RunTable {
    pub fn shared() -> &'static Self {
        static RUNS: LazyLock<RunTable> = LazyLock::new(|| {
            let singles: Vec<SkewRun> =
                skews_from(-STEEPEST_DEGREES).map(|degrees| SkewRun::EMPTY.and(degrees)).collect();
            let pairs = singles.iter().flat_map(|first| skews_from(first.floor()).map(|second| first.and(second)));
            // A pair that cancels is a shorter recipe with two wasted steps.
            let pairs = Sorted::new(pairs.filter(|pair| pair.tangent != 0.0).collect());
            RunTable { singles: Sorted::new(singles), pairs }
        });
        &RUNS
    }

    /// Visits each run of `length` skews whose tangent is in `interval`.
    #[inline(always)]
    pub fn visit(&self, length: usize, interval: Interval, visit: &mut dyn FnMut(&SkewRun)) {
        match length {
            0 if interval.low <= 0.0 && 0.0 <= interval.high => visit(&SkewRun::EMPTY),
            0 => {}
            1 => self.singles.visit(interval, visit),
            2 => self.pairs.visit(interval, visit),
            _ => self.extend(SkewRun::EMPTY, length, interval, visit),
        }
    }

    /// Tries every way to start a long run, and looks its last two skews up.
    fn extend(&self, start: SkewRun, missing: usize, interval: Interval, visit: &mut dyn FnMut(&SkewRun)) {
        if missing == 2 {
            let rest = Interval { low: interval.low - start.tangent, high: interval.high - start.tangent };
            return self.pairs.visit(rest, &mut |pair| {
                let [.., lower, higher] = pair.degrees;
                if lower >= start.floor() {
                    visit(&start.and(lower).and(higher));
                }
            });
        }
        for degrees in skews_from(start.floor()) {
            if start.tangent + missing as f64 * tangent(degrees) > interval.high {
                break;
            }
            self.extend(start.and(degrees), missing - 1, interval, visit);
        }
    }
}

pub fn skews_from(lowest: i8) -> impl Iterator<Item = i8> {
    (lowest..STEEPEST_DEGREES + 1).filter(|degrees| *degrees != 0)
}
