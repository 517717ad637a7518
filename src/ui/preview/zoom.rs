//! The controls under the screen: stages, the angle, zoom, and the tools.

use super::{model::Preview, straighten::StraightenButton};
use crate::{
    angle::Angle,
    protocol::Viewport,
    ui::{live_text::text, state::State, widgets::Slider},
};
use leptos::prelude::*;

#[component]
pub fn Navigation() -> impl IntoView {
    let state = expect_context::<State>();
    let preview = expect_context::<Preview>();
    let count = move || preview.subject().map_or(0, |subject| subject.stops.len());
    // The stages go round, from the result back to the original.
    let go = move |by: usize| {
        let position = (preview.stage().unwrap_or(count() + 1) + by) % (count() + 2);
        state.stage.set((position <= count()).then_some(position));
    };
    let stage = move || match preview.stage() {
        Some(0) => "Original".into(),
        Some(stage) => format!("Step {stage} of {}", count()),
        None if preview.subject().is_some_and(|subject| subject.is_pasted) => "Pasted steps".into(),
        None => "Result".to_owned(),
    };
    let zoom = move || preview.zoom().map_or_else(|| "Fit".into(), |zoom| format!("{:.0}%", zoom * 100.0));
    let is_needed = move || {
        preview.shows_tools() || preview.zoom().is_some() || state.stage.get().is_some() || state.previews_pasted.get()
    };
    view! {
        <div class="bar navigation" hidden=move || !is_needed()>
            <div class="cluster">
                <button class="symbol" aria-label="Previous stage" on:click=move |_| go(count() + 1)>"‹"</button>
                <p class="stage" use:text=stage></p>
                <button class="symbol" aria-label="Next stage" on:click=move |_| go(1)>"›"</button>
            </div>
            <Slider
                id="angle-slider"
                label="Angle"
                reach=180
                value=move || state.degrees_or_zero()
                on_slide=move |degrees| state.set_angle(Angle::from_degrees(degrees))
            />
            <div class="cluster zooming">
                <button class="symbol" aria-label="Zoom out" on:click=move |_| _ = preview.move_viewport(Viewport::zoomed_out)>"−"</button>
                <p class="zoom" use:text=zoom></p>
                <button class="symbol" aria-label="Zoom in" on:click=move |_| _ = preview.move_viewport(Viewport::zoomed_in)>"+"</button>
            </div>
        </div>
    }
}

#[component]
pub fn Tools() -> impl IntoView {
    let preview = expect_context::<Preview>();
    let viewing = preview.viewing;
    view! {
        <div class="cluster tools" hidden=move || !preview.shows_tools()>
            <button id="find-angle" on:click=move |_| preview.attempt(preview.find_angle())>"Find the angle"</button>
            <StraightenButton />
            <button
                id="grid"
                aria-pressed=move || viewing.get().shows_grid.to_string()
                on:click=move |_| viewing.update(|viewing| viewing.shows_grid = !viewing.shows_grid)
            >
                "Grid"
            </button>
            <button
                id="compare"
                hidden=move || preview.is_best()
                aria-pressed=move || viewing.get().compares.to_string()
                on:click=move |_| viewing.update(|viewing| viewing.compares = !viewing.compares)
            >
                "Compare"
            </button>
            <div class="slider" hidden=move || !preview.is_comparing()>
                <Slider
                    id="divider"
                    label="Divider"
                    reach=50
                    value=move || viewing.get().split
                    on_slide=move |split| viewing.write().split = split
                />
            </div>
        </div>
    }
}
