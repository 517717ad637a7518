//! Measures the tilt of long straight edges: a frame, a print on the scanner's bed, or a horizon.

use super::{
    facing::{Both, Facing},
    finding::{Clue, Finding, RIVAL_SHARE, apart, wrapped},
    grey::{View, Views},
    profile::{Mark, Peak, Profile},
    refine,
    roles::{EDGE_LEVELS, Role},
};

/// The sweep of all angles uses the picture at about this width, where its steps cannot miss a peak.
const SWEEP_WIDTH: f32 = 400.0;
const SWEEP_MARKS: usize = 30_000;
const SWEEP_STEP_DEGREES: f64 = 0.2;
/// An edge is straight and stands alone if its slope scores this many times the typical one.
const CLEAR_PEAK: f64 = 10.0;
/// Slopes closer than this are one peak.
const SAME_PEAK_DEGREES: f64 = 1.5;

/// A peak of one view's sweep.
#[derive(Clone, Copy)]
struct Edge {
    facing: Facing,
    peak: Peak,
}

impl Edge {
    fn turn(self) -> f64 {
        self.facing.convert(self.peak.degrees)
    }
}

/// What lies along the rim counts only if nothing inside it answers. After that, a busy picture on a bare ground is
/// left out, for the short edges of its caption or for its silhouette.
pub fn measure(views: &Views) -> Option<Finding> {
    let up_to = |role: Role| measure_by(views, |view| view.marks(&view.whole(), EDGE_LEVELS, role));
    let along_the_rim = || views.level.has_border().then(|| up_to(Role::Border))?;
    let caption = || match views.level.ground().and_then(|_| up_to(Role::Content))? {
        Finding::Found(degrees, _) => Some(Finding::Found(degrees, Clue::Lines)),
        _ => None,
    };
    up_to(Role::Long).or_else(along_the_rim).or_else(caption).or_else(|| silhouette(views))
}

/// The edge of whatever lies on a bare ground, however busy its inside is.
pub fn silhouette(views: &Views) -> Option<Finding> {
    let ground = views.level.ground()?;
    measure_by(views, |view| view.marks_beside(ground))
}

fn measure_by(views: &Views, marks_in: impl Fn(&View) -> Vec<Mark>) -> Option<Finding> {
    let marks = Both::from_fn(|facing| marks_in(&views[facing]));
    let mut edges = Vec::new();
    for facing in Facing::BOTH {
        let row_height = (views[facing].width as f32 / SWEEP_WIDTH).max(1.0);
        let peaks = Profile::thinned(&marks[facing], SWEEP_MARKS).sweep(SWEEP_STEP_DEGREES, row_height);
        edges.extend(peaks.into_iter().map(|peak| Edge { facing, peak }));
    }
    let refined = |Edge { facing, peak }: Edge| {
        wrapped(facing.convert(refine::peak_near(&[Profile::new(marks[facing].clone())], peak.degrees, 0.0)))
    };
    let first = clearest(&edges).filter(|edge| edge.peak.clarity >= CLEAR_PEAK)?;
    edges.retain(|edge| apart(edge.turn(), first.turn()).abs() > SAME_PEAK_DEGREES);
    Some(match clearest(&edges).filter(|edge| edge.peak.clarity >= RIVAL_SHARE * first.peak.clarity) {
        Some(second) => Finding::Either([refined(first), refined(second)]),
        None => Finding::Found(refined(first), Clue::Outline),
    })
}

fn clearest(edges: &[Edge]) -> Option<Edge> {
    edges.iter().copied().max_by(|one, other| one.peak.clarity.total_cmp(&other.peak.clarity))
}
