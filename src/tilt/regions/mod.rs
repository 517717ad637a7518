//! Lets each region of the picture find its own slope, and counts their votes.

use super::{
    Clue, Finding, RIVAL_SHARE, apart,
    grey::{View, Window},
    profile::{Mark, Peak, Profile, highest},
    refine,
    roles::{EDGE_LEVELS, Role},
    wrapped,
};

const REGIONS: f64 = 36.0;
const LEAST_SIDE_PX: f64 = 128.0;
const SWEEP_MARKS: usize = 3200;
const SWEEP_STEP_DEGREES: f64 = 0.6;
/// The sweep's rows are this share of a region high, so that its steps cannot miss a peak.
const ROW_SHARE: f32 = 1.0 / 160.0;
/// The faintest edge that is looked at, in a region that has no stronger one.
const FAINT_LEVELS: i32 = 4;
/// A region has lines if its best slope scores this many times the typical one.
const CLEAR_PEAK: f64 = 3.5;
/// An answer needs one region that is this clear.
const FIRM_PEAK: f64 = 6.0;
/// Columns and bar lines also line up, so upright lines must be this many times as clear to count.
const UPRIGHT_FAVOUR: f64 = 1.5;
/// This many long or faint lines side by side are staves, a table or ruled paper, and no frame.
const RULED_LINES: usize = 3;
/// What the vote of a region loses if all its edges run one way, as in hatching or a chart, and no text.
const ONE_WAY_DISCOUNT: f64 = 0.7;
const AGREEING_DEGREES: f64 = 1.0;
/// On a curved page the slopes change little by little, and are all one answer up to this far from the commonest.
const CURVED_DEGREES: f64 = 4.0;
/// An answer needs the first share of the regions that have any content, or the second with several lines in each.
const LEAST_SHARE: f64 = 0.7;
const LEAST_SHARE_WITH_LINES: f64 = 0.18;

struct Vote {
    /// The turn of the picture, not of the view.
    degrees: f64,
    clarity: f64,
    weight: f64,
    view: usize,
    has_several_lines: bool,
    marks: Vec<Mark>,
}

pub fn vote(views: &[View; 2]) -> Finding {
    let View { width, height, .. } = views[0];
    let side = ((width * height) as f64 / REGIONS).sqrt().max(LEAST_SIDE_PX);
    let cuts = |length: usize| {
        let count = ((length as f64 / side).round() as usize).max(1);
        (0..count).map(move |index| index * length / count..(index + 1) * length / count)
    };
    let (mut votes, mut with_content) = (Vec::new(), 0.0);
    for (columns, rows) in cuts(height).flat_map(|rows| cuts(width).map(move |columns| (columns, rows.clone()))) {
        let windows = [[columns.clone(), rows.clone()], [rows, columns]];
        let vote = vote_of(views, &windows, side as f32);
        // A frame alone has fewer marks than this.
        let has_content = || {
            let per_column = |role: Role| views[0].marks(&windows[0], EDGE_LEVELS, role).len() / side as usize;
            per_column(Role::Border) >= 8 || per_column(Role::Content) >= 2
        };
        with_content += f64::from(u8::from(vote.is_some() || has_content()));
        votes.extend(vote);
    }
    let [mut first, mut second] = [(); 2].map(|()| take_largest_party(&mut votes));
    if first.is_empty() {
        return Finding::Nothing;
    }
    let mut degrees = measure(&first, views, side as f32);
    let mut rival = (weight(&second) >= RIVAL_SHARE * weight(&first)).then(|| measure(&second, views, side as f32));
    // Regions that straddle a gutter can agree on a slope that joins two columns' lines. Cut there, they give it up.
    if let Some(other) = rival {
        let prefers = |party: &[Vote], new: f64, own: f64| {
            fit(party, new, views, side as f32) > fit(party, own, views, side as f32)
        };
        let winner = [(&second, degrees, other), (&first, other, degrees)]
            .into_iter()
            .find(|(party, new, own)| apart(*new, *own).abs() < AGREEING_DEGREES || prefers(party, *new, *own));
        if let Some((_, winner, _)) = winner {
            (degrees, rival) = (winner, None);
            first.append(&mut second);
        }
    }
    let supporters = || first.iter().chain(second.iter().filter(|_| rival.is_some()));
    let with_lines: f64 = supporters().filter(|vote| vote.has_several_lines).map(|vote| vote.weight).sum();
    let is_firm = supporters().any(|vote| vote.clarity >= FIRM_PEAK);
    let is_convincing = is_firm
        && (supporters().count() as f64 >= LEAST_SHARE * with_content
            || with_lines >= (LEAST_SHARE_WITH_LINES * with_content).max(1.0));
    match (is_convincing, rival) {
        (false, _) => Finding::Nothing,
        (true, Some(rival)) => Finding::Either([degrees, rival]),
        (true, None) => Finding::Found(degrees, Clue::Lines),
    }
}

fn vote_of(views: &[View; 2], windows: &[Window; 2], side: f32) -> Option<Vote> {
    let contrast = views[0].contrast(&windows[0]).max(views[1].contrast(&windows[1]));
    let (least, row_height) = ((contrast / 3).clamp(FAINT_LEVELS, EDGE_LEVELS), (ROW_SHARE * side).max(1.0));
    let marks_up_to = |role: Role| [0, 1].map(|view| views[view].marks(&windows[view], least, role));
    let vote_by = |mut marks: [Vec<Mark>; 2]| {
        let profiles = marks.each_ref().map(|marks| Profile::thinned(marks, SWEEP_MARKS));
        let [Some(level), Some(upright)] =
            profiles.each_ref().map(|all| highest(all.sweep(SWEEP_STEP_DEGREES, row_height)))
        else {
            return None;
        };
        let view = usize::from(upright.clarity > UPRIGHT_FAVOUR * level.clarity);
        let Peak { degrees, clarity } = [level, upright][view];
        let lines = profiles[view].count_lines(degrees, row_height);
        let weight = (1.0 - CLEAR_PEAK / clarity).sqrt() * (1.0 - ONE_WAY_DISCOUNT * one_wayness(&marks, degrees));
        let mut marks = std::mem::take(&mut marks[view]);
        marks.iter_mut().for_each(|mark| mark.weight /= contrast.max(least) as f32);
        let degrees = views[view].sign * degrees;
        (clarity > CLEAR_PEAK).then_some(Vote {
            degrees,
            clarity,
            weight,
            view,
            has_several_lines: lines >= RULED_LINES,
            marks,
        })
    };
    let (all, content) = (marks_up_to(Role::Border), marks_up_to(Role::Content));
    let count = |marks: &[Vec<Mark>; 2]| marks[0].len() + marks[1].len();
    let is_plain_content = least == EDGE_LEVELS && count(&all) == count(&content);
    if count(&all) < side as usize / 2 {
        return None;
    }
    match vote_by(all) {
        vote if is_plain_content || vote.as_ref().is_some_and(|vote| vote.has_several_lines) => vote,
        // Where nothing at all is clear, there is no long edge that could have hidden the content.
        Some(_) if least == EDGE_LEVELS && count(&content) >= side as usize / 2 => vote_by(content),
        _ => None,
    }
}

/// From 0 where edges run every way, as in text or a grid, to 1 where all run along the slope.
fn one_wayness(marks: &[Vec<Mark>; 2], degrees: f64) -> f64 {
    let [level, upright] =
        marks.each_ref().map(|marks| marks.iter().map(|mark| f64::from(mark.weight.powi(2))).sum::<f64>());
    // Near 45° both views see the same edges, and nothing can be told.
    ((level - upright).abs() / (level + upright) / (2.0 * degrees).to_radians().cos().max(0.3)).min(1.0).powi(2)
}

fn weight(votes: &[Vote]) -> f64 {
    votes.iter().map(|vote| vote.weight).sum()
}

fn take_largest_party(votes: &mut Vec<Vote>) -> Vec<Vote> {
    let agrees = |vote: &Vote, degrees: f64| apart(vote.degrees, degrees).abs() <= AGREEING_DEGREES;
    let support = |degrees: f64| {
        let closeness = |vote: &Vote| 1.0 - 0.2 * apart(vote.degrees, degrees).abs();
        votes.iter().filter(|vote| agrees(vote, degrees)).map(|vote| vote.weight * closeness(vote)).sum::<f64>()
    };
    let leader = votes.iter().map(|vote| vote.degrees).max_by(|one, other| support(*one).total_cmp(&support(*other)));
    let Some(leader) = leader else { return Vec::new() };
    // It ends at the first step of the sweep that has no vote.
    let reach = |side: f64| {
        let is_taken = |distance: f64| {
            votes.iter().any(|vote| apart(vote.degrees, leader + side * distance).abs() < SWEEP_STEP_DEGREES / 2.0)
        };
        let distances = (2..).map(|steps| f64::from(steps) * SWEEP_STEP_DEGREES);
        let last = distances
            .take_while(|distance| *distance < CURVED_DEGREES && is_taken(distance - SWEEP_STEP_DEGREES))
            .last();
        last.unwrap_or(0.0).max(AGREEING_DEGREES) + SWEEP_STEP_DEGREES / 10.0
    };
    let spread = -reach(-1.0)..=reach(1.0);
    votes.extract_if(.., |vote| spread.contains(&apart(vote.degrees, leader))).collect()
}

/// The view that most of the party voted in, and those votes.
fn majority(party: &[Vote]) -> (usize, Vec<&Vote>) {
    let in_view = |view: usize| party.iter().filter(move |vote| vote.view == view);
    let weight_in = |view: usize| in_view(view).map(|vote| vote.weight).sum::<f64>();
    let view = usize::from(weight_in(1) > weight_in(0));
    (view, in_view(view).collect())
}

fn columns_of(votes: &[&Vote], slope: f64, side: f32) -> Vec<Profile> {
    refine::columns(&votes.iter().flat_map(|vote| &vote.marks).copied().collect::<Vec<Mark>>(), slope, side)
}

fn fit(party: &[Vote], degrees: f64, views: &[View; 2], side: f32) -> f64 {
    let (view, votes) = majority(party);
    let slope = views[view].sign * degrees;
    columns_of(&votes, slope, side).iter().map(|profile| profile.score(slope, 1.0)).sum()
}

fn measure(party: &[Vote], views: &[View; 2], side: f32) -> f64 {
    let (view, votes) = majority(party);
    let mut slopes: Vec<f64> = votes.iter().map(|vote| views[view].sign * vote.degrees).collect();
    slopes.sort_by(f64::total_cmp);
    let (rough, spread) = (slopes[slopes.len() / 2], slopes[slopes.len() * 9 / 10] - slopes[slopes.len() / 10]);
    wrapped(views[view].sign * refine::peak_near(&columns_of(&votes, rough, side), rough, spread))
}
