//! Lets each region of the picture find its own slope, and counts their votes.

mod group;
mod slope;

use super::{
    finding::{Clue, Finding, RIVAL_SHARE, apart},
    grey::{Region, View, Views},
    roles::{EDGE_LEVELS, Role},
};
use group::{AGREEING_DEGREES, Party};
use slope::{Vote, Voter};
use std::ops::Range;

const REGIONS: f64 = 36.0;
const LEAST_SIDE_PX: f64 = 128.0;
/// A region has content from this many marks for each pixel of its side. A frame alone has fewer.
const BUSY_MARKS: usize = 8;
/// The same, counting only short edges.
const CONTENT_MARKS: usize = 2;
/// An answer needs one region that is this clear.
const FIRM_PEAK: f64 = 6.0;
/// An answer needs the first share of the regions that have any content, or the second with several lines in each.
const LEAST_SHARE: f64 = 0.7;
const LEAST_SHARE_WITH_LINES: f64 = 0.18;
/// Lines run one way from this mean one-wayness up.
const ONE_WAY: f64 = 0.4;

struct Poll {
    votes: Vec<Vote>,
    /// Those that voted, and those that show something but no slope.
    regions_with_content: u32,
}

pub struct Lines {
    pub finding: Finding,
    /// As in staves or hatching, and unlike in text or a grid.
    pub run_one_way: bool,
}

pub fn measure(views: &Views) -> Option<Lines> {
    let side = ((views.level.width * views.level.height) as f64 / REGIONS).sqrt().max(LEAST_SIDE_PX);
    let Poll { mut votes, regions_with_content } = poll(views, side);
    let mut first = Party::take_largest(&mut votes, side as f32)?;
    let rival =
        Party::take_largest(&mut votes, side as f32).filter(|rival| rival.weight() >= RIVAL_SHARE * first.weight());
    let finding = match &rival {
        Some(rival) => run_off(&first, rival),
        None => Finding::Found(first.measure(), Clue::Lines),
    };
    if let Some(rival) = rival {
        first.votes.extend(rival.votes);
    }
    let one_wayness = first.votes.iter().map(|vote| vote.one_wayness).sum::<f64>() / first.votes.len() as f64;
    is_convincing(&first.votes, regions_with_content).then_some(Lines { finding, run_one_way: one_wayness >= ONE_WAY })
}

fn poll(views: &Views, side: f64) -> Poll {
    let mut poll = Poll { votes: Vec::new(), regions_with_content: 0 };
    for rows in cuts(views.level.height, side) {
        for columns in cuts(views.level.width, side) {
            let region = Region { columns, rows: rows.clone() };
            let vote = Voter::new(views, &region, side as f32).vote();
            if vote.is_some() || has_content(&views.level, &region, side as usize) {
                poll.regions_with_content += 1;
            }
            poll.votes.extend(vote);
        }
    }
    poll
}

/// Equal parts of a length, each about `side` long.
fn cuts(length: usize, side: f64) -> impl Iterator<Item = Range<usize>> {
    let count = ((length as f64 / side).round() as usize).max(1);
    (0..count).map(move |index| index * length / count..(index + 1) * length / count)
}

fn has_content(view: &View, region: &Region, side: usize) -> bool {
    let marks_per_pixel = |up_to: Role| view.marks(region, EDGE_LEVELS, up_to).len() / side;
    marks_per_pixel(Role::Border) >= BUSY_MARKS || marks_per_pixel(Role::Content) >= CONTENT_MARKS
}

/// Regions that straddle a gutter can agree on a slope that joins one column's lines to the next ones of the other.
/// Cut at the gutter they fit the true slope better, and give theirs up.
///
/// ```text
///   ────────
///   ────────  ────────     the false slope runs from a line on the
///             ────────     left to the one below it on the right
/// ```
fn run_off(first: &Party, second: &Party) -> Finding {
    let firsts = first.measure();
    let seconds = second.measure();
    if apart(firsts, seconds).abs() < AGREEING_DEGREES || second.fit(firsts) > second.fit(seconds) {
        Finding::Found(firsts, Clue::Lines)
    } else if first.fit(seconds) > first.fit(firsts) {
        Finding::Found(seconds, Clue::Lines)
    } else {
        Finding::Either([firsts, seconds])
    }
}

/// A photo has a few regions that agree by chance, but none of them is firm, or they are few among the rest.
fn is_convincing(supporters: &[Vote], regions_with_content: u32) -> bool {
    let regions = f64::from(regions_with_content);
    let is_firm = supporters.iter().any(|vote| vote.clarity >= FIRM_PEAK);
    let is_majority = supporters.len() as f64 >= LEAST_SHARE * regions;
    let with_lines: f64 = supporters.iter().filter(|vote| vote.has_several_lines).map(|vote| vote.weight).sum();
    is_firm && (is_majority || with_lines >= (LEAST_SHARE_WITH_LINES * regions).max(1.0))
}
