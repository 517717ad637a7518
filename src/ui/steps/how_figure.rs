//! The figure in "How it works".

use super::{live_text::fixed_text, shape::Shape, state::State};
use crate::{
    plan::classic,
    recipe::{Crop, Landing, Matrix},
    size::Size,
    text::decimal,
};
use leptos::prelude::*;

/// The picture after each exact skew, for the current angle.
#[component]
pub fn HowFigure() -> impl IntoView {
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
        let stage = |(matrix, caption): (Matrix, String)| {
            view! { <div><Shape matrix picture=Size::DEFAULT canvas=Size::new(side, side) /><p use:fixed_text=caption></p></div> }
        };
        stages.into_iter().map(stage).collect_view()
    }
}
