//! The controls under the screen: stages, the angle, zoom, and the tools.

use super::{bridge::Task, model::Preview, straighten::StraightenButton};
use crate::{
    angle::Angle,
    protocol::Viewport,
    text::decimal,
    ui::{
        state::State,
        widgets::{Button, Line, Slider},
    },
};
use leptos::prelude::*;

#[component]
pub fn Navigation() -> impl IntoView {
    let (state, preview) = (expect_context::<State>(), expect_context::<Preview>());
    let count = move || preview.subject().map_or(0, |subject| subject.stops.len());
    // The stages go round, from the result back to the original.
    let go = move |by: usize| {
        let position = (preview.stage().unwrap_or(count() + 1) + by) % (count() + 2);
        state.stage.set((position <= count()).then_some(position));
    };
    let stage = move || {
        Some(match preview.stage() {
            Some(0) => "Original".into(),
            Some(stage) => format!("Step {stage} of {}", count()),
            None if preview.is_best() => "Best quality".into(),
            None if preview.subject().is_some_and(|subject| subject.is_pasted) => "Pasted steps".into(),
            None => "Result".into(),
        })
    };
    let zoom = move || {
        let zoom = preview.viewing.get().viewport.and_then(|viewport| viewport.zoom);
        Some(zoom.map_or_else(|| "Fit".into(), |zoom| decimal(zoom * 100.0, 0) + "%"))
    };
    view! {
        <div class="bar navigation">
            <div class="cluster">
                <Button text="‹" class="symbol" label="Previous stage" on_click=move || go(count() + 1) />
                <Line class="stage" text=stage />
                <Button text="›" class="symbol" label="Next stage" on_click=move || go(1) />
            </div>
            <Slider
                id="angle-slider"
                label="Angle"
                reach=180
                value=move || state.degrees_or_zero()
                on_slide=move |degrees| state.set_angle(Angle::from_degrees(degrees))
            />
            <div class="cluster">
                <Button text="−" class="symbol" label="Zoom out" on_click=move || _ = preview.move_viewport(Viewport::zoomed_out) />
                <Line class="zoom" text=zoom />
                <Button text="+" class="symbol" label="Zoom in" on_click=move || _ = preview.move_viewport(Viewport::zoomed_in) />
            </div>
        </div>
    }
}

#[component]
pub fn Tools() -> impl IntoView {
    let preview = expect_context::<Preview>();
    let viewing = preview.viewing;
    let find_angle = move || {
        preview.status.write().tilt = None;
        preview.submit(Task::FindTilt);
    };
    view! {
        <div class="cluster tools">
            <Button id="find-angle" text="Find the angle" on_click=find_angle />
            <StraightenButton />
            <Button
                id="grid"
                text="Grid"
                pressed=move || viewing.get().shows_grid
                on_click=move || viewing.write().shows_grid ^= true
            />
            <Button
                id="compare"
                text="Compare"
                disabled=move || preview.is_best()
                pressed=move || viewing.get().compares && !preview.is_best()
                on_click=move || viewing.write().compares ^= true
            />
            <Slider
                id="divider"
                label="Divider"
                reach=50
                value=move || viewing.get().split
                on_slide=move |split| viewing.write().split = split
            />
        </div>
    }
}
