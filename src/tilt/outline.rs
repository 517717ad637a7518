//! Measures the tilt of long straight edges: a frame, a print on the scanner's bed, or a horizon.

use super::{
    facing::{Both, Facing},
    finding::{Clue, Finding, RIVAL_SHARE, apart, is_small, wrapped},
    grey::{View, Views},
    profile::{Mark, Peak, Profile},
    refine,
    roles::{EDGE_LEVELS, Role},
};

/// The sweep of all angles uses the picture at about this width, where its steps cannot miss a peak.
const SWEEP_WIDTH_PX: f32 = 400.0;
const MOST_SWEEP_MARKS: usize = 30_000;
const SWEEP_STEP_DEGREES: f64 = 0.2;
/// An edge is straight and stands alone if its slope is this clear.
const LEAST_CLARITY: f64 = 10.0;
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

    fn exact_turn(self, marks: &Both<Vec<Mark>>) -> f64 {
        let profile = Profile::new(marks[self.facing].clone());
        wrapped(self.facing.convert(refine::peak_near(&[profile], self.peak.degrees, 0.0)))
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

/// The small tilt of a long edge inside the rim, however clear any steeper one is.
pub fn small_tilt(views: &Views) -> Option<f64> {
    let marks = Both::from_fn(|facing| views[facing].marks(&views[facing].whole(), EDGE_LEVELS, Role::Long));
    let mut edges = sweep(views, &marks);
    edges.retain(|edge| is_small(edge.turn()));
    let edge = clearest(&edges).filter(|edge| edge.peak.clarity >= LEAST_CLARITY)?;
    Some(edge.exact_turn(&marks))
}

fn measure_by(views: &Views, marks_in: impl Fn(&View) -> Vec<Mark>) -> Option<Finding> {
    let marks = Both::from_fn(|facing| marks_in(&views[facing]));
    let mut edges = sweep(views, &marks);
    let first = clearest(&edges).filter(|edge| edge.peak.clarity >= LEAST_CLARITY)?;
    edges.retain(|edge| apart(edge.turn(), first.turn()).abs() > SAME_PEAK_DEGREES);
    Some(match clearest(&edges).filter(|edge| edge.peak.clarity >= RIVAL_SHARE * first.peak.clarity) {
        Some(second) => Finding::Either([first.exact_turn(&marks), second.exact_turn(&marks)]),
        None => Finding::Found(first.exact_turn(&marks), Clue::Outline),
    })
}

fn sweep(views: &Views, marks: &Both<Vec<Mark>>) -> Vec<Edge> {
    let mut edges = Vec::new();
    for facing in Facing::BOTH {
        let row_height = (views[facing].width as f32 / SWEEP_WIDTH_PX).max(1.0);
        let peaks = Profile::thinned(&marks[facing], MOST_SWEEP_MARKS).sweep(SWEEP_STEP_DEGREES, row_height);
        edges.extend(peaks.into_iter().map(|peak| Edge { facing, peak }));
    }
    edges
}

fn clearest(edges: &[Edge]) -> Option<Edge> {
    edges.iter().copied().max_by(|one, other| one.peak.clarity.total_cmp(&other.peak.clarity))
}
