//! The preview and its controls.

mod bridge;
mod files;
mod model;
mod screen;
mod straighten;

pub use model::Preview;

use super::widgets::{Button, alert, line, live, select, slider};
use crate::{angle::Angle, editor::Editor, protocol::Viewport, text::decimal};
use leptos::prelude::*;
use model::{Backdrop, Look};

pub fn view(preview: Preview) -> AnyView {
    let error = move || {
        let status = preview.status();
        if status.file_error.is_empty() { status.view_error } else { status.file_error }
    };
    let progress_class = move || match (preview.is_busy(), preview.status().progress) {
        (false, _) => "progress",
        (true, Some(_)) => "progress working",
        (true, None) => "progress working endless",
    };
    let done = move || format!("scaleX({})", decimal(preview.status().progress.unwrap_or(0.3).into(), 2));
    let toggle = move |text: &'static str, id: &'static str, flag: fn(&mut Look) -> &mut bool| {
        let is_on = live(move || *flag(&mut preview.look()));
        Button { id: Some(id), pressed: Some(is_on), ..Button::new(text) }.on_click(move || {
            preview.adjust(&|look| *flag(look) ^= true);
        })
    };
    let tools = vec![
        straighten::button(preview),
        toggle("Grid", "grid", |look| &mut look.shows_grid),
        toggle("Compare", "compare", |look| &mut look.compares),
    ];
    view! {
        <section class="card picture">
            <div class="bar"><h2>"Preview"</h2> {files::picker(preview)}</div>
            {line("hint source", live(move || source_in_words(preview)))}
            {alert("picture-error", live(error))}
            <div class="screen-frame">
                {screen::view(preview)}
                <div class=live(move || progress_class().to_owned())><span style:transform=live(done)></span></div>
            </div>
            <div class="bar">
                <div class="cluster">{stage_controls(preview)}</div>
                <div class="cluster">{zoom_controls(preview)}</div>
            </div>
            {sliders(preview)}
            <div class="bar">
                <div class="cluster">{tools}</div>
                <div class="cluster">{background_controls(preview)}</div>
            </div>
            {line("hint", live(move || remarks(preview)))}
            <div class="cluster savers">{files::savers(preview)}</div>
        </section>
    }
    .into_any()
}

fn source_in_words(preview: Preview) -> String {
    let status = preview.status();
    match status.file {
        _ if status.is_opening => "Opening…".into(),
        _ if preview.look().straightens => "Drag a line along something that should be level or upright.".into(),
        None => "A sample. Drop or paste your own: it never leaves this browser.".into(),
        Some((name, size)) if status.first_of_several => {
            format!("{name}, {size} px. Using the first of its frames or pages.")
        }
        Some((name, size)) => format!("{name}, {size} px."),
    }
}

fn remarks(preview: Preview) -> String {
    let (look, editor) = (preview.look(), preview.state.settings().editor);
    let remarks = [
        (look.straightens, "By keyboard: arrows move an end (Shift for more), Tab picks the other, Enter finishes."),
        (editor != Editor::default(), "The preview shows MS Paint’s pixels; your editor’s may differ slightly."),
        (look.backdrop == Backdrop::Transparent, "Classic Paint pastes transparency as black."),
    ];
    remarks.iter().filter(|(applies, _)| *applies).map(|(_, text)| *text).collect::<Vec<_>>().join(" ")
}

fn stage_controls(preview: Preview) -> Vec<AnyView> {
    let count = move || preview.subject().map_or(0, |subject| subject.stops.len());
    // The stages go round, from the result back to the original.
    let go = move |by: usize| {
        let position = (preview.stage().unwrap_or(count() + 1) + by) % (count() + 2);
        preview.state.stage.set((position <= count()).then_some(position));
    };
    let caption = move || {
        let is_pasted = preview.subject().is_some_and(|subject| subject.is_pasted);
        match preview.stage() {
            Some(0) => "Original".into(),
            Some(stage) => format!("Step {stage} of {}", count()),
            None if is_pasted => "Pasted steps".into(),
            None => "Result".into(),
        }
    };
    vec![
        Button::symbol("‹", "Previous stage").on_click(move || go(count() + 1)),
        line("stage", live(caption)),
        Button::symbol("›", "Next stage").on_click(move || go(1)),
    ]
}

fn zoom_controls(preview: Preview) -> Vec<AnyView> {
    let zoom = move || preview.look().viewport.and_then(|viewport| viewport.zoom);
    vec![
        Button::symbol("−", "Zoom out").on_click(move || preview.move_viewport(&Viewport::zoomed_out)),
        line("zoom", live(move || zoom().map_or_else(|| "Fit".into(), |zoom| decimal(zoom * 100.0, 0) + "%"))),
        Button::symbol("+", "Zoom in").on_click(move || preview.move_viewport(&Viewport::zoomed_in)),
    ]
}

fn sliders(preview: Preview) -> Vec<AnyView> {
    let state = preview.state;
    let degrees = live(move || state.degrees_or_zero());
    let divide = move |split: f64| preview.adjust(&|look| look.split = split);
    vec![
        slider("divider", "Divider", 50, live(move || preview.look().split), Box::new(divide)),
        slider(
            "angle-slider",
            "Angle",
            180,
            degrees,
            Box::new(move |degrees| state.set_angle(Angle::from_degrees(degrees))),
        ),
    ]
}

fn background_controls(preview: Preview) -> AnyView {
    const BACKDROPS: [Backdrop; 3] = [Backdrop::White, Backdrop::Colour, Backdrop::Transparent];
    let backdrops = select(
        "background",
        "Background",
        &["White", "Colour", "Transparent"],
        live(move || preview.look().backdrop as usize),
        Box::new(move |index| preview.adjust(&|look| look.backdrop = BACKDROPS[index])),
    );
    let hex = move || format!("#{:06x}", u32::from_be_bytes(preview.look().colour) >> 8);
    let picked = move |event| {
        if let Ok(rgb) = u32::from_str_radix(event_target_value(&event).trim_start_matches('#'), 16) {
            preview.adjust(&|look| (look.backdrop, look.colour) = (Backdrop::Colour, (rgb << 8 | 255).to_be_bytes()));
        }
    };
    view! {
        {backdrops}
        <input
            id="colour"
            type="color"
            aria-label="Background colour"
            hidden=live(move || preview.look().backdrop != Backdrop::Colour)
            prop:value=live(hex)
            on:input=picked
        />
    }
    .into_any()
}
