//! Fits the likeness estimate to the replayed charts, for each way of resizing, starting from the constants in use.

use super::{
    brief::{Brief, Treatment},
    chart::Chart,
    drift::ROUGHEST_USEFUL_DRIFT,
    look::{Faults, Sensitivities, Sensitivity},
    planner::Planner,
};
use crate::{
    editor::{EDITORS, Editor},
    recipe::Recipe,
    size::Size,
};

const ANGLES: u32 = 24;
/// Each constant is tried this factor up and down at first, and at last.
const FIRST_FACTOR: f64 = 2.0;
const LAST_FACTOR: f64 = 1.001;
/// A change that gains less than this is not made, so a constant that no recipe depends on stays as it is.
const LEAST_GAIN_DB: f64 = 1e-5;

/// A recipe's faults as estimated, and its likeness as measured.
struct Sample {
    faults: Faults,
    measured_db: f64,
}

/// For each way of resizing and each chart: how far the constants in use are off, and the best that a fit finds.
pub fn fit_report() -> String {
    let mut editors: Vec<Editor> = Vec::new();
    for editor in EDITORS {
        if editors.iter().all(|other| other.resizing != editor.resizing) {
            editors.push(*editor);
        }
    }
    editors.into_iter().map(report_for).collect()
}

fn report_for(editor: Editor) -> String {
    let recipes = recipes_for(editor);
    let in_use = Sensitivities::to(editor.resizing);
    let mut report = format!("{:?}, over {} recipes\n", editor.resizing, recipes.len());
    for (name, chart, in_use) in
        [("text", Chart::text(Size::DEFAULT), in_use.text), ("photo", Chart::photo(Size::DEFAULT), in_use.photo)]
    {
        let sample = |recipe: &Recipe| Sample {
            faults: Faults::of(recipe.steps(), editor.resizing),
            measured_db: chart.likeness(recipe, editor),
        };
        let samples: Vec<Sample> = recipes.iter().map(sample).collect();
        let fitted = fit(in_use, &samples);
        let [before, after] = [in_use, fitted].map(|constants| rms_miss_db(&constants, &samples));
        report += &format!("    // {before:.2} dB RMS with those in use, and {after:.2} with these\n");
        report += &format!("    {name}: {:?},\n", rounded(fitted));
    }
    report
}

/// What every method gives at angles up to 45°, the slight ones more densely.
fn recipes_for(editor: Editor) -> Vec<Recipe> {
    let mut recipes = Vec::new();
    for index in 0..ANGLES {
        let degrees = 1.0 + 44.0 * ((f64::from(index) + 0.5) / f64::from(ANGLES)).powi(2);
        for picture in Size::USUAL {
            for treatment in [Treatment::Plain, Treatment::Smooth] {
                for plan in Planner::new(Brief { treatment, editor, ..Brief::plain(degrees, picture) }).finish().all {
                    let is_a_turn = plan.recipe.skew_count() > 1 && plan.drift < ROUGHEST_USEFUL_DRIFT;
                    if is_a_turn && !recipes.contains(&plan.recipe) {
                        recipes.push(plan.recipe);
                    }
                }
            }
        }
    }
    recipes
}

/// A pattern search: each constant in turn is scaled up or down while that helps, by ever smaller factors.
fn fit(mut best: Sensitivity, samples: &[Sample]) -> Sensitivity {
    let mut least_miss = rms_miss_db(&best, samples);
    let mut factor = FIRST_FACTOR;
    while factor > LAST_FACTOR {
        let miss_before = least_miss;
        for index in 0..constants_of(&mut best).len() {
            for change in [factor, 1.0 / factor] {
                let mut trial = best;
                *constants_of(&mut trial)[index] *= change;
                let miss = rms_miss_db(&trial, samples);
                if miss < least_miss - LEAST_GAIN_DB {
                    best = trial;
                    least_miss = miss;
                }
            }
        }
        if least_miss == miss_before {
            factor = factor.sqrt();
        }
    }
    best
}

fn rms_miss_db(constants: &Sensitivity, samples: &[Sample]) -> f64 {
    let squares = samples.iter().map(|sample| (sample.faults.likeness(constants) - sample.measured_db).powi(2));
    (squares.sum::<f64>() / samples.len() as f64).sqrt()
}

fn constants_of(sensitivity: &mut Sensitivity) -> [&mut f64; 7] {
    let Sensitivity { waves: [coarse, fine], sharpening: [both, one], jitter, unevenness, floor } = sensitivity;
    [coarse, fine, both, one, jitter, unevenness, floor]
}

/// To three significant digits.
fn rounded(mut sensitivity: Sensitivity) -> Sensitivity {
    for constant in constants_of(&mut sensitivity) {
        *constant = format!("{constant:.2e}").parse().unwrap_or(*constant);
    }
    sensitivity
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::editor::Resizing;

    #[test]
    fn planted_constants_are_found_again() {
        let planted = Sensitivities::to(Resizing::Halftone).text;
        let plans = [3.0, 12.5, 30.0].map(|degrees| Planner::new(Brief::plain(degrees, Size::DEFAULT)).finish().all);
        let faults = plans.iter().flatten().map(|plan| Faults::of(plan.recipe.steps(), Resizing::Halftone));
        let samples: Vec<Sample> =
            faults.map(|faults| Sample { measured_db: faults.likeness(&planted), faults }).collect();
        let start = Sensitivity { waves: [0.05, 0.03], jitter: 0.2, ..planted };
        let fitted = fit(start, &samples);
        assert!(rms_miss_db(&start, &samples) > 3.0 && rms_miss_db(&fitted, &samples) < 0.1);
        assert!((fitted.jitter / planted.jitter - 1.0).abs() < 0.05, "{fitted:?}");
    }
}
