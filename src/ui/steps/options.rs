//! The options that few people need: smoothing, and combining steps.

use super::{live_text::text, state::State};
use crate::{editor::Combining, plan::Treatment};
use leptos::prelude::*;

#[component]
pub fn Options() -> impl IntoView {
    let state = expect_context::<State>();
    let smooth_hint = move || match state.editor() {
        editor if editor.resizing.blends() => {
            "Enlarges before the classic or improved skews, and shrinks after.".into()
        }
        editor => format!("No help in {}, which never blends.", editor.name),
    };
    let combine_hint = move || match state.editor().combining {
        Combining::ByDefault => "One dialog resizes, then skews horizontally, then vertically.",
        Combining::OnRequest => "Relies on the order that Windows 10 keeps. It is unconfirmed for this Paint.",
        Combining::Never => "Has no effect here: this program does both skews of a dialog at once, and would distort.",
    };
    let smooth = move |event| {
        state.settings.write().treatment =
            if event_target_checked(&event) { Treatment::Smooth } else { Treatment::Plain };
    };
    view! {
        <div id="options" hidden=move || !state.shows_more.get()>
            <label class="check">
                <input
                    type="checkbox"
                    prop:checked=move || state.settings.read().treatment == Treatment::Smooth
                    on:change=smooth
                />
                <span>"Smooth edges" <span class="hint" use:text=smooth_hint></span></span>
            </label>
            <label class="check">
                <input
                    type="checkbox"
                    prop:checked=move || state.settings.with(|settings| settings.combines(settings.method))
                    on:change=move |event| state.settings.write().pack = Some(event_target_checked(&event))
                />
                <span>"Combine steps into fewer dialogs" <span class="hint" use:text=combine_hint></span></span>
            </label>
        </div>
    }
}
