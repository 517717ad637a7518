//! The table of accuracy and canvas per method that the docs quote.

use super::{Finish, Job, MAX_SKEWS, MIN_SKEWS, Method, Plan, Planner, Plans};
use crate::{angle::Angle, size::Size};

/// A Markdown table over every tenth of a degree from 0.1° to 45°, for an 800 × 600 picture.
pub fn accuracy_table() -> String {
    let planned = |tenths: u16| {
        let angle = Angle::from_degrees(f64::from(tenths) / 10.0);
        Planner::new(Job { angle, picture: Size::DEFAULT, finish: Finish::Plain }).finish()
    };
    let all_plans: Vec<Plans> = (1..=450).map(planned).collect();
    let mut methods = vec![("`classic`".to_owned(), Some(Method::Classic))];
    methods.extend((MIN_SKEWS..=MAX_SKEWS).map(|skews| (format!("`skews={skews}`"), Some(Method::Skews(skews)))));
    methods.extend([
        ("`stretch`".into(), Some(Method::Stretch)),
        ("`single`".into(), Some(Method::Single)),
        ("recommended".into(), None),
    ]);

    let mut table = String::from(
        "| Method | Median drift | Worst drift | Corners within 1 px | Median canvas | Largest canvas | Most steps |\n\
         |---|--:|--:|--:|--:|--:|--:|\n",
    );
    for (name, method) in methods {
        let plans: Vec<&Plan> = all_plans.iter().filter_map(|plans| plans.selected(method)).collect();
        let (median_drift, worst_drift) = median_and_most(plans.iter().map(|plan| plan.drift));
        let (median_canvas, largest_canvas) =
            median_and_most(plans.iter().map(|plan| plan.canvas.pixels() as f64 / Size::DEFAULT.pixels() as f64));
        let accurate = plans.iter().filter(|plan| plan.is_accurate()).count();
        let most_steps = plans.iter().map(|plan| plan.recipe.steps().len()).max().unwrap_or(0);
        table += &format!(
            "| {name} | {median_drift:.2} | {worst_drift:.2} | {accurate} of {} | {median_canvas:.1}× | {largest_canvas:.1}× | {most_steps} |\n",
            plans.len()
        );
    }
    table
}

fn median_and_most(values: impl Iterator<Item = f64>) -> (f64, f64) {
    let mut sorted: Vec<f64> = values.collect();
    sorted.sort_by(f64::total_cmp);
    let last = sorted.len() - 1;
    ((sorted[last / 2] + sorted[last.div_ceil(2)]) / 2.0, sorted[last])
}
