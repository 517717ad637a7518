//! The options that few people need: smoothing, and combining steps.

use crate::{
    catalogue::msg,
    plan::Treatment,
    ui::{
        state::State,
        voice::{said, text},
        widgets::Checkbox,
    },
    wording::editor::{effect_of_combining, effect_of_smoothing},
};
use leptos::prelude::*;

#[component]
pub fn Options() -> impl IntoView {
    let state = expect_context::<State>();
    let smooth = move |is_ticked| {
        state.settings.write().treatment = if is_ticked { Treatment::Smooth } else { Treatment::Plain };
    };
    view! {
        <div id="options" hidden=move || !state.shows_more.get()>
            <Checkbox
                id="smooth"
                label=msg!(option_smooth)
                is_ticked=move || state.settings.read().treatment == Treatment::Smooth
                on_toggle=smooth
            />
            <p class="hint" use:text=said(move || effect_of_smoothing(state.editor()))></p>
            <Checkbox
                id="combine"
                label=msg!(option_combine)
                is_ticked=move || state.settings.with(|settings| settings.combines(settings.method))
                on_toggle=move |is_ticked| state.settings.write().pack = Some(is_ticked)
            />
            <p class="hint" use:text=said(move || effect_of_combining(state.editor()))></p>
        </div>
    }
}
