//! From the rough slope that a sweep gives to the exact one.

use super::profile::{Mark, Profile};

/// The exact slope is looked for at least this far to each side of the rough one.
const REACH_DEGREES: f64 = 1.0;
const STEPS_EACH_WAY: i32 = 16;
/// A gutter is at least this share of a band's height wide, and has at most that share of the usual number of marks.
const GUTTER_WIDTH_SHARE: f32 = 0.05;
const GUTTER_MARKS_SHARE: f32 = 0.06;
/// Marks are counted in bins, of which this many make a gutter.
const GUTTER_BINS: i32 = 2;

/// Where the profiles' summed score peaks, for slopes that lie within `spread` of each other. The middle of the peak's
/// upper half is steadier than its highest point, above all on a curved page, whose peak has several summits.
pub fn peak_near(profiles: &[Profile], rough: f64, spread: f64) -> f64 {
    let scan = |middle: f64, reach: f64| {
        let slopes = (-STEPS_EACH_WAY..=STEPS_EACH_WAY)
            .map(|index| middle + reach * f64::from(index) / f64::from(STEPS_EACH_WAY));
        let score = |degrees: f64| profiles.iter().map(|profile| profile.score(degrees, 1.0)).sum::<f64>();
        slopes.map(|degrees| (degrees, score(degrees))).collect::<Vec<_>>()
    };
    let wide = scan(rough, REACH_DEGREES.max(spread));
    let scores = || wide.iter().map(|(_, score)| *score);
    let lowest = scores().fold(f64::INFINITY, f64::min);
    let brim = |most: f64| most.midpoint(lowest);
    let rough_brim = brim(scores().fold(0.0, f64::max));
    let first = scores().position(|score| score >= rough_brim).unwrap_or(0).saturating_sub(1);
    let last = (scores().rposition(|score| score >= rough_brim).unwrap_or(0) + 1).min(wide.len() - 1);
    let close = scan(wide[first].0.midpoint(wide[last].0), (wide[last].0 - wide[first].0) / 2.0);
    let brim = brim(close.iter().map(|(_, score)| *score).fold(0.0, f64::max));
    let above = || close.iter().map(|(degrees, score)| (degrees, (score - brim).max(0.0) + f64::MIN_POSITIVE));
    above().map(|(degrees, weight)| degrees * weight).sum::<f64>() / above().map(|(_, weight)| weight).sum::<f64>()
}

/// Cuts marks into bands along the slope, and those at their gutters, because columns need not share their baselines.
pub fn columns(marks: &[Mark], degrees: f64, band_height: f32) -> Vec<Profile> {
    let (sin, cos) = (degrees as f32).to_radians().sin_cos();
    let bin_width = GUTTER_WIDTH_SHARE * band_height / GUTTER_BINS as f32;
    let place = |mark: &Mark| {
        let (along, across) = (cos * mark.x - sin * mark.y, sin * mark.x + cos * mark.y);
        Placed { band: (across / band_height).floor() as i32, bin: (along / bin_width).floor() as i32, mark: *mark }
    };
    let mut placed: Vec<Placed> = marks.iter().map(place).collect();
    placed.sort_unstable_by_key(|placed| (placed.band, placed.bin));
    let mut profiles = Vec::new();
    for band in placed.chunk_by(|one, other| one.band == other.band) {
        let mut bins: Vec<&[Placed]> = band.chunk_by(|one, other| one.bin == other.bin).collect();
        let usual = band.len() as f32 / bins.len() as f32;
        bins.retain(|bin| bin.len() as f32 > GUTTER_MARKS_SHARE * usual);
        for column in bins.chunk_by(|one, next| next[0].bin - one[0].bin <= GUTTER_BINS) {
            profiles.push(Profile::new(column.iter().copied().flatten().map(|placed| placed.mark).collect()));
        }
    }
    profiles
}

/// A mark, with its band across the slope and its bin along it.
struct Placed {
    band: i32,
    bin: i32,
    mark: Mark,
}
