//! One region's vote: the slope along which its edges pile up, and how much that counts.

use crate::tilt::{
    facing::{Both, Facing},
    grey::{Region, Views},
    profile::{Mark, Peak, Profile, highest},
    roles::{EDGE_LEVELS, Role},
};

pub const SWEEP_STEP_DEGREES: f64 = 0.6;
const SWEEP_MARKS: usize = 3200;
/// The sweep's rows are this share of a region high, so that its steps cannot miss a peak.
const ROW_SHARE: f32 = 1.0 / 160.0;
/// The faintest edge that is looked at, in a region that has no stronger one.
const FAINT_LEVELS: i32 = 4;
/// In a faint region, edges count from one such part of its strongest.
const CONTRAST_PART: i32 = 3;
/// One line across a region leaves at least one mark for this many pixels of its side.
const PIXELS_PER_MARK: usize = 2;
/// A region has lines if its best slope scores this many times the typical one.
const CLEAR_PEAK: f64 = 3.5;
/// Columns and bar lines also line up, so upright lines must be this many times as clear to count.
const UPRIGHT_FAVOUR: f64 = 1.5;
/// This many long or faint lines side by side are staves, a table or ruled paper, and no frame.
const RULED_LINES: usize = 3;
/// What a vote loses if all its region's edges run one way, as in hatching or a chart, and no text.
const ONE_WAY_DISCOUNT: f64 = 0.7;
/// Near 45° both views see the same edges. Their imbalance is then magnified by no more than the inverse of this.
const LEAST_IMBALANCE: f64 = 0.3;

pub struct Vote {
    /// The turn of the picture, not of the view.
    pub degrees: f64,
    pub clarity: f64,
    pub weight: f64,
    /// From 0 where edges run every way, as in text or a grid, to 1 where all run along the slope.
    pub one_wayness: f64,
    pub facing: Facing,
    pub has_several_lines: bool,
    /// Scaled by the region's contrast, so that a faint region is measured as a strong one is.
    pub marks: Vec<Mark>,
}

/// A region, and how it is looked at.
pub struct Voter<'a> {
    views: &'a Views,
    region: &'a Region,
    /// About how wide and high each region is.
    side: f32,
    contrast: i32,
    /// The faintest edge that counts here.
    least: i32,
}

impl<'a> Voter<'a> {
    pub fn new(views: &'a Views, region: &'a Region, side: f32) -> Self {
        let contrasts = Both::from_fn(|facing| views[facing].contrast(&region.seen(facing)));
        let contrast = contrasts.level.max(contrasts.upright);
        Self { views, region, side, contrast, least: (contrast / CONTRAST_PART).clamp(FAINT_LEVELS, EDGE_LEVELS) }
    }

    /// Long and faint edges vote only where several run side by side. That keeps frames and a scanner's borders out,
    /// and graph paper in.
    pub fn vote(&self) -> Option<Vote> {
        let fewest_marks = self.side as usize / PIXELS_PER_MARK;
        let all = self.marks_up_to(Role::Border);
        if count(&all) < fewest_marks {
            return None;
        }
        // Where nothing at all is clear, there is no long edge that could have hidden the content.
        let by_all = self.vote_by(&all)?;
        if by_all.has_several_lines {
            return Some(by_all);
        }
        let is_faint = self.least < EDGE_LEVELS;
        let content = self.marks_up_to(Role::Content);
        if is_faint || count(&content) < fewest_marks {
            None
        } else if count(&content) == count(&all) {
            Some(by_all)
        } else {
            self.vote_by(&content)
        }
    }

    fn marks_up_to(&self, role: Role) -> Both<Vec<Mark>> {
        Both::from_fn(|facing| self.views[facing].marks(&self.region.seen(facing), self.least, role))
    }

    fn vote_by(&self, marks: &Both<Vec<Mark>>) -> Option<Vote> {
        let row_height = (ROW_SHARE * self.side).max(1.0);
        let profiles = Both::from_fn(|facing| Profile::thinned(&marks[facing], SWEEP_MARKS));
        let peak_of = |profile: &Profile| highest(profile.sweep(SWEEP_STEP_DEGREES, row_height));
        let peaks = Both { level: peak_of(&profiles.level)?, upright: peak_of(&profiles.upright)? };
        let is_upright = peaks.upright.clarity > UPRIGHT_FAVOUR * peaks.level.clarity;
        let facing = if is_upright { Facing::Upright } else { Facing::Level };
        let Peak { degrees: slope, clarity } = peaks[facing];
        if clarity <= CLEAR_PEAK {
            return None;
        }
        let contrast = self.contrast.max(self.least) as f32;
        let one_wayness = one_wayness(marks, slope);
        Some(Vote {
            degrees: facing.convert(slope),
            clarity,
            weight: (1.0 - CLEAR_PEAK / clarity).sqrt() * (1.0 - ONE_WAY_DISCOUNT * one_wayness),
            one_wayness,
            facing,
            has_several_lines: profiles[facing].count_lines(slope, row_height) >= RULED_LINES,
            marks: marks[facing].iter().map(|mark| Mark { weight: mark.weight / contrast, ..*mark }).collect(),
        })
    }
}

fn count(marks: &Both<Vec<Mark>>) -> usize {
    marks.level.len() + marks.upright.len()
}

fn one_wayness(marks: &Both<Vec<Mark>>, slope: f64) -> f64 {
    let Both { level, upright } =
        Both::from_fn(|facing| marks[facing].iter().map(|mark| f64::from(mark.weight.powi(2))).sum::<f64>());
    let imbalance = (level - upright).abs() / (level + upright);
    let imbalance_of_lines = (2.0 * slope).to_radians().cos().max(LEAST_IMBALANCE);
    (imbalance / imbalance_of_lines).min(1.0).powi(2)
}
