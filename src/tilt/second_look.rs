//! Doubts a large tilt, which may be a watermark's that covers more of the page than the text does.

use super::{
    finding::{Clue, Finding, apart, is_small},
    grey::Views,
    outline,
    regions::{Lines, Regions},
};

/// A watermark is at least this far off the page. Anything nearer may be the flank of the same peak.
const WATERMARK_DEGREES: f64 = 10.0;

/// `first` itself, unless it holds a large tilt that the strongest ink or a few regions speak against.
pub fn check(first: Finding, views: &Views, regions: &Regions) -> Finding {
    let (large, offered) = match first {
        Finding::Found(degrees, _) if !is_small(degrees) => (degrees, None),
        Finding::Either([one, other]) if !is_small(one) => (one, Some(other)),
        Finding::Either([one, other]) if !is_small(other) => (other, Some(one)),
        _ => return first,
    };
    let differs = |degrees: &f64| apart(*degrees, large).abs() >= WATERMARK_DEGREES;
    let strong_ink = views.strong_ink();
    let strong_regions = Regions::of(&strong_ink);
    let strong_lines = strong_regions.lines();
    let lines = regions.lines();

    if let Some(text) = tilt_of_text(&strong_lines).filter(differs) {
        if is_small(text) {
            return Finding::Found(text, Clue::Lines);
        }
        // Without paler text to explain the large tilt, these may be the strokes of a drawing inside a clear outline.
        if tilt_of_text(&lines).is_some_and(|pale_text| !differs(&pale_text)) {
            return Finding::Either([text, large]);
        }
    }

    // A picture without lines has no watermark, and a few regions of a photo agree by chance.
    let has_lines = lines.is_some() || strong_lines.is_some();
    let shown_by = |regions: &Regions| if has_lines { regions.small_tilt().filter(differs) } else { None };
    let small = offered
        .filter(|degrees| is_small(*degrees))
        .or_else(|| shown_by(&strong_regions))
        .or_else(|| shown_by(regions))
        .or_else(|| outline::small_tilt(&strong_ink).filter(differs));
    small.map_or(first, |small| Finding::Either([small, large]))
}

fn tilt_of_text(lines: &Option<Lines>) -> Option<f64> {
    match lines {
        Some(Lines { finding: Finding::Found(degrees, _), run_one_way: false }) => Some(*degrees),
        _ => None,
    }
}
