//! Measures the tilt of long straight edges: a frame, a print on the scanner's bed, or a horizon.

use super::{
    Clue, Finding, RIVAL_SHARE, apart,
    grey::View,
    profile::{Peak, Profile, highest},
    refine,
    roles::{EDGE_LEVELS, Role},
    wrapped,
};

/// The sweep of all angles uses the picture at about this width, where its steps cannot miss a peak.
const SWEEP_WIDTH: f32 = 400.0;
const SWEEP_MARKS: usize = 30_000;
const SWEEP_STEP_DEGREES: f64 = 0.2;
/// An edge is straight and stands alone if its slope scores this many times the typical one.
const CLEAR_PEAK: f64 = 10.0;
/// Slopes closer than this are one peak.
const SAME_PEAK_DEGREES: f64 = 1.5;

/// What lies along the rim counts only if nothing inside it answers.
pub fn measure(views: &[View; 2]) -> Finding {
    [Role::Long, Role::Border].into_iter().find_map(|role| measure_up_to(views, role)).unwrap_or(Finding::Nothing)
}

fn measure_up_to(views: &[View; 2], role: Role) -> Option<Finding> {
    let marks = views.each_ref().map(|view| view.marks(&view.whole(), EDGE_LEVELS, role));
    let sweeps = [0, 1].map(|view| {
        let row_height = (views[view].width as f32 / SWEEP_WIDTH).max(1.0);
        Profile::thinned(&marks[view], SWEEP_MARKS).sweep(SWEEP_STEP_DEGREES, row_height)
    });
    // The best slope of either view that `is_free`, as a turn of the picture.
    let best_of = |is_free: &dyn Fn(f64) -> bool| {
        let best_in = |view: usize| {
            let free = sweeps[view].iter().copied().filter(|peak| is_free(views[view].sign * peak.degrees));
            Some((view, highest(free)?))
        };
        (0..2).filter_map(best_in).max_by(|one, other| one.1.clarity.total_cmp(&other.1.clarity))
    };
    let refined = |(view, peak): (usize, Peak)| {
        wrapped(views[view].sign * refine::peak_near(&[Profile::new(marks[view].clone())], peak.degrees, 0.0))
    };
    let first = best_of(&|_| true).filter(|(_, peak)| peak.clarity >= CLEAR_PEAK)?;
    let second = best_of(&|degrees| apart(degrees, views[first.0].sign * first.1.degrees).abs() > SAME_PEAK_DEGREES);
    Some(match second.filter(|(_, peak)| peak.clarity >= RIVAL_SHARE * first.1.clarity) {
        Some(second) => Finding::Either([refined(first), refined(second)]),
        None => Finding::Found(refined(first), Clue::Outline),
    })
}
