//! The classic three skews and the improved sequence on the first screen, and the figure in "How it works".

use super::{
    shape::Shape,
    state::State,
    widgets::{Button, Line, Notation},
};
use crate::{
    plan::{Plan, Plans, classic},
    recipe::{Axis, Crop, Landing, Matrix, Recipe, Step},
    size::Size,
    text::decimal,
};
use leptos::prelude::*;

#[component]
pub fn Classic() -> impl IntoView {
    let state = expect_context::<State>();
    let improved = move || {
        let plans = state.plans.read();
        let plan = plans.as_ref()?.improved_skews()?;
        // As with the classic numbers, smoothing's two resizes are left out.
        let skews: Vec<Step> =
            plan.recipe.steps().iter().copied().filter(|step| !matches!(step, Step::Resize(..))).collect();
        Some(if skews.is_empty() { "No skews".into() } else { state.editor().notation(&Recipe::new(&skews), false) })
    };
    view! {
        <section id="classic" class="card classic" aria-label="Skews alone">
            <h2>"Classic skews"</h2>
            <ol>
                <ClassicSkew index=0 />
                <ClassicSkew index=1 />
                <ClassicSkew index=2 />
            </ol>
            <Use label="Use the classic skews" plan=|plans| plans.of(classic::METHOD) />
            <h2>"Improved"</h2>
            <p class="improved"><Notation id="improved" text=improved /></p>
            <Use label="Use the improved skews" plan=Plans::improved_skews />
        </section>
    }
}

#[component]
fn ClassicSkew(index: usize) -> impl IntoView {
    let state = expect_context::<State>();
    let exact = move || Some(classic::exact_skews(state.angle().ok()?.degrees())?[index]);
    let rounded = move || match exact().map(|skew| state.editor().translate(classic::rounded(skew))) {
        Some(Step::Skew(_, degrees)) => Some(degrees.to_string()),
        _ => Some("–".into()),
    };
    let unrounded = move || {
        exact().map(|(_, degrees)| {
            format!("exact {}", classic::exact_in_words(degrees * f64::from(state.editor().skew_sign)))
        })
    };
    let axis = if index == 1 { Axis::Vertical } else { Axis::Horizontal };
    view! { <li>{axis.name()} " " <strong>{Signal::derive(rounded)}</strong> <Line class="hint" text=unrounded /></li> }
}

/// How a plan comes out, and a button that selects it.
#[component]
fn Use(label: &'static str, plan: fn(&Plans) -> Option<&Plan>) -> impl IntoView {
    let state = expect_context::<State>();
    let method = move || Some(plan(state.plans.read().as_ref()?)?.method);
    let is_chosen = move || method().is_some() && state.settings.read().method == method();
    let remark = move || {
        let plans = state.plans.read();
        let plans = plans.as_ref()?;
        Some(match plan(plans) {
            None => classic::WHY_NO_ANSWER.into(),
            Some(plan)
                if plan.method == classic::METHOD && plans.job.angle.degrees().abs() > classic::BEST_WITHIN_DEGREES =>
            {
                format!("careful: beyond 45° it grows to {} px", plan.canvas)
            }
            Some(plan) => plan.in_words(),
        })
    };
    view! {
        <Line class="hint remark" text=remark />
        <Button
            text="Use"
            class="quiet"
            label
            pressed=is_chosen
            on_click=move || state.choose(method().filter(|_| !is_chosen()))
        />
    }
}

/// The picture after each exact skew, for the current angle.
#[component]
pub fn ClassicFigure() -> impl IntoView {
    let state = expect_context::<State>();
    move || {
        let mut matrix = Matrix::IDENTITY;
        let mut stages = vec![(matrix, String::from("Start"))];
        for (axis, degrees) in classic::exact_skews(state.degrees_or_zero()).into_iter().flatten() {
            matrix = matrix.then_shear(axis, degrees.to_radians().tan());
            stages.push((matrix, format!("{} {}°", axis.name(), decimal(degrees, 2))));
        }
        // One frame for all four, so that they are drawn to one scale.
        let sizes =
            stages.iter().map(|(matrix, _)| Landing::exact(Size::DEFAULT, *matrix, (0.0, 0.0)).size_of(Crop::All));
        let side = sizes.map(|size| size.width.max(size.height)).max().unwrap_or(1);
        let stage = |(matrix, caption)| {
            view! { <div><Shape matrix picture=Size::DEFAULT canvas=Size::new(side, side) /> {caption}</div> }
        };
        stages.into_iter().map(stage).collect_view()
    }
}
