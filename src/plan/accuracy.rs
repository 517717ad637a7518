//! The table of accuracy, look and canvas per method that the docs quote.

use super::{
    brief::Brief,
    chart::{Chart, grain},
    methods::Method,
    planner::Planner,
    plans::{Plan, Plans},
};
use crate::{editor::Editor, size::Size};

/// Replaying is slow, so the look is measured at one angle in this many.
const MEASURED_EVERY: usize = 45;

/// A Markdown table over every tenth of a degree from 0.1° to 45°, for an 800 × 600 picture in Paint.
pub fn accuracy_table() -> String {
    let planned = |tenths: u16| Planner::new(Brief::plain(f64::from(tenths) / 10.0, Size::DEFAULT)).finish();
    let all_plans: Vec<Plans> = (1..=450).map(planned).collect();
    let methods = all_plans[0].all.iter().map(|plan| plan.method);

    let charts = [Chart::text(Size::DEFAULT), Chart::photo(Size::DEFAULT)];
    let mut table = String::from(
        "| Method | Median drift | Worst drift | Accurate | Text, dB | Photo, dB | Grain, px | Median canvas | Largest canvas | Most dialogs |\n\
         |---|--:|--:|--:|--:|--:|--:|--:|--:|--:|\n",
    );
    for method in std::iter::once(None).chain(methods.map(Some)) {
        let plans: Vec<&Plan> = all_plans.iter().filter_map(|plans| plans.selected(method)).collect();
        table += &row(method, &plans, &charts);
    }
    table
}

fn row(method: Option<Method>, plans: &[&Plan], charts: &[Chart; 2]) -> String {
    let paint = Editor::default();
    let name = match method {
        None => "recommended".into(),
        Some(Method { most_skews: Some(skews), .. }) => format!("`skews={skews}`"),
        Some(method) => format!("`{}`", method.key),
    };
    let (median_drift, worst_drift) = median_and_most(plans.iter().map(|plan| plan.drift));
    let (median_canvas, largest_canvas) =
        median_and_most(plans.iter().map(|plan| plan.room.canvas.pixels() as f64 / Size::DEFAULT.pixels() as f64));
    let measured = || plans.iter().skip(MEASURED_EVERY / 2).step_by(MEASURED_EVERY).map(|plan| &plan.recipe);
    let [text, photo] =
        charts.each_ref().map(|chart| median_and_most(measured().map(|recipe| chart.likeness(recipe, paint))).0);
    let grain = match method.is_none_or(|method| method.resizes) {
        true => "–".into(),
        false => format!("{:.2}", median_and_most(measured().map(grain)).0),
    };
    let accurate = plans.iter().filter(|plan| plan.is_accurate).count();
    let most_dialogs = plans.iter().map(|plan| paint.dialogs(&plan.recipe, true).len()).max().unwrap_or(0);
    format!(
        "| {name} | {median_drift:.2} | {worst_drift:.2} | {accurate} of {} | {text:.1} | {photo:.1} | {grain} | {median_canvas:.1}× | {largest_canvas:.1}× | {most_dialogs} |\n",
        plans.len()
    )
}

fn median_and_most(values: impl Iterator<Item = f64>) -> (f64, f64) {
    let mut sorted: Vec<f64> = values.collect();
    sorted.sort_by(f64::total_cmp);
    let last = sorted.len() - 1;
    ((sorted[last / 2] + sorted[last.div_ceil(2)]) / 2.0, sorted[last])
}
