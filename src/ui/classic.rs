//! The classic three skews: their numbers on the first screen, and their figure in "How it works".

use super::{
    shape,
    state::State,
    widgets::{Button, line, list, live},
};
use crate::{
    guide::turned_size,
    plan::{Method, classic},
    recipe::{Axis, Matrix, Step},
    size::Size,
    text::decimal,
};
use leptos::prelude::*;

pub fn view(state: State) -> AnyView {
    let skew = move |index: usize| {
        let exact = move || Some(classic::exact_skews(state.angle().ok()?.degrees())?[index]);
        let sign = move || state.settings().editor.skew_sign;
        let rounded = move || match exact().map(classic::rounded) {
            Some(Step::Skew(_, degrees)) => (degrees * sign()).to_string(),
            _ => "–".into(),
        };
        let unrounded = move || {
            exact().map_or_else(String::new, |skew| {
                format!("exact {}", classic::exact_in_words(skew.1 * f64::from(sign())))
            })
        };
        let axis = if index == 1 { Axis::Vertical } else { Axis::Horizontal };
        view! { <li><span>{axis.name()}</span> {line("number", live(rounded))} {line("hint", live(unrounded))}</li> }
    };
    let remark = move || {
        let Some(plans) = state.plans() else { return String::new() };
        let Some(plan) = plans.selected(Some(Method::Classic)) else { return classic::WHY_NO_ANSWER.into() };
        if plans.job.angle.degrees().abs() > classic::BEST_WITHIN_DEGREES {
            format!("Careful: beyond 45° it needs a large canvas, {} px.", plan.canvas)
        } else {
            format!("Rounded for Paint: {}.", plan.error_in_words())
        }
    };
    let is_chosen = move || state.settings().method == Some(Method::Classic);
    let choose = Button { class: "quiet", pressed: Some(live(is_chosen)), ..Button::new("Use these") };
    view! {
        <section id="classic" class="card classic">
            <h2>"The classic three skews"</h2>
            {choose.on_click(move || state.choose((!is_chosen()).then_some(Method::Classic)))}
            <ol>{[0, 1, 2].map(skew).into_iter().collect::<Vec<_>>()}</ol>
            {line("hint remark", live(remark))}
        </section>
    }
    .into_any()
}

/// The picture after each exact skew, for the current angle.
pub fn figure(state: State) -> AnyView {
    let stages = move || {
        let Some(skews) = classic::exact_skews(state.degrees_or_zero()) else {
            return vec![line("hint", live(|| classic::WHY_NO_ANSWER.into()))];
        };
        let mut matrix = Matrix::IDENTITY;
        let mut stages = vec![(matrix, String::from("Start"))];
        for (axis, degrees) in skews {
            matrix = matrix.then_shear(axis, degrees.to_radians().tan());
            stages.push((matrix, format!("{} {}°", axis.name(), decimal(degrees, 2))));
        }
        // One frame for all four, so that they are drawn to one scale.
        let sides = stages
            .iter()
            .map(|(matrix, _)| turned_size(*matrix, Size::DEFAULT))
            .map(|size| size.width.max(size.height));
        let side = sides.max().unwrap_or(1);
        let stage = |(matrix, caption): (Matrix, String)| {
            view! { <div>{shape::view(matrix, Size::DEFAULT, Size::new(side, side))} {caption}</div> }.into_any()
        };
        stages.into_iter().map(stage).collect()
    };
    list(stages)
}
