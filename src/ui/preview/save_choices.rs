//! The choices that shape a saved picture.

use super::model::{Backdrop, Preview};
use crate::{
    file::Format,
    recipe::Crop,
    ui::{
        live_text::{fixed_text, text},
        state::State,
        widgets::Select,
    },
};
use leptos::prelude::*;

/// The crop, the background and the format, folded behind a line that names them.
#[component]
pub fn SaveChoices() -> impl IntoView {
    const CROPS: [(Crop, &str); 3] =
        [(Crop::All, "Everything"), (Crop::Inside, "No blank corners"), (Crop::Same, "Original size")];
    const BACKDROPS: [(Backdrop, &str); 3] =
        [(Backdrop::White, "White"), (Backdrop::Colour, "Colour"), (Backdrop::Transparent, "Transparent")];
    const FORMATS: [Format; 2] = [Format::Png, Format::Jpeg];
    let state = expect_context::<State>();
    let preview = expect_context::<Preview>();
    let crop = move || state.settings.read().crop as usize;
    let backdrop = move || preview.backdrop() as usize;
    let format = move || state.settings.read().format as usize;
    let summary =
        move || format!("Crop: {} · {} · {}", CROPS[crop()].1, BACKDROPS[backdrop()].1, FORMATS[format()].name());
    let kept = move || match preview.facts().is_some_and(|facts| facts.has_date) {
        true => "The date taken is kept. The location is left out.",
        false => "It has no date taken to keep. Any location is left out.",
    };
    let hex = move || format!("#{:06x}", u32::from_be_bytes(preview.viewing.get().colour) >> 8);
    let picked = move |event| {
        if let Ok(rgb) = u32::from_str_radix(event_target_value(&event).trim_start_matches('#'), 16) {
            preview.viewing.write().colour = (rgb << 8 | 255).to_be_bytes();
        }
    };
    view! {
        <details id="finishing" hidden=move || !preview.shows_tools()>
            <summary use:text=summary></summary>
            <div class="form">
                <Select
                    id="crop"
                    label="Crop"
                    options=CROPS.map(|(_, name)| name).into()
                    chosen=crop
                    on_choose=move |index: usize| state.settings.write().crop = CROPS[index].0
                />
                <Select
                    id="background"
                    label="Background"
                    options=BACKDROPS.map(|(_, name)| name).into()
                    chosen=backdrop
                    on_choose=move |index: usize| preview.viewing.write().backdrop = Some(BACKDROPS[index].0)
                />
                <Select
                    id="format"
                    label="Format"
                    options=FORMATS.map(Format::name).into()
                    chosen=format
                    on_choose=move |index: usize| state.settings.write().format = FORMATS[index]
                />
                <input
                    id="colour"
                    type="color"
                    aria-label="Background colour"
                    hidden=move || preview.backdrop() != Backdrop::Colour
                    prop:value=hex
                    on:input=picked
                />
            </div>
        </details>
        <p id="kept" class="hint" hidden=move || !preview.has_own_picture() use:text=kept></p>
    }
}

/// What becomes of transparency, said where the picture is saved, with the other choice one click away.
#[component]
pub fn TransparencyNote() -> impl IntoView {
    let state = expect_context::<State>();
    let preview = expect_context::<Preview>();
    move || {
        let (said, other) = match (preview.backdrop(), state.settings.read().format) {
            (Backdrop::Transparent, Format::Png) if state.editor().pastes_transparency => {
                ("Transparency is kept.", Some(("Put it on white", Backdrop::White)))
            }
            (Backdrop::Transparent, Format::Png) => {
                ("Transparency is kept, and Paint pastes it as black.", Some(("Put it on white", Backdrop::White)))
            }
            (Backdrop::Transparent, Format::Jpeg) => ("A JPEG has no transparency, so it is saved on white.", None),
            (Backdrop::White, _) if preview.has_transparency() => {
                ("Transparent parts are made white.", Some(("Keep them transparent", Backdrop::Transparent)))
            }
            _ => return None,
        };
        let switch = |(label, backdrop): (&'static str, Backdrop)| {
            view! { <button class="quiet" on:click=move |_| preview.viewing.write().backdrop = Some(backdrop) use:fixed_text=label></button> }
        };
        Some(
            view! { <p id="transparency" class="warning"><span use:fixed_text=said></span> {other.map(switch)}</p> }
                .into_any(),
        )
    }
}
