//! The folded options, which few people need: smoothing and packing.

use super::{state::State, widgets::Choice};
use crate::plan::Treatment;
use leptos::prelude::*;

#[component]
pub fn Options() -> impl IntoView {
    let state = expect_context::<State>();
    let smooth_hint = move || {
        Some(match state.editor() {
            editor if editor.blends => {
                "Enlarges before the skews and shrinks after. The recommendation for photos does so already.".into()
            }
            editor => format!("No help in {}, which never blends.", editor.name),
        })
    };
    let pack_hint = move || {
        Some(match state.editor() {
            editor if editor.can_pack => {
                "Relies on a dialog doing the resize, then Horizontal, then Vertical. ReactOS Paint \
                does, and users report it for Windows 98 to XP; it is unconfirmed for Windows 7 and later."
                    .into()
            }
            editor => format!(
                "Has no effect in {}, which does both skews of a dialog at once and would distort.",
                editor.name
            ),
        })
    };
    view! {
        <details id="options" class="card">
            <summary><h2>"Options"</h2></summary>
            <Choice
                class="check"
                checked=move || state.settings.read().treatment == Treatment::Smooth
                on_change=move |on| state.settings.write().treatment = if on { Treatment::Smooth } else { Treatment::Plain }
            >
                <span>"Smooth edges of the classic and improved skews" <span class="hint">{Signal::derive(smooth_hint)}</span></span>
            </Choice>
            <Choice
                class="check"
                checked=move || state.settings.read().pack
                on_change=move |on| state.settings.write().pack = on
            >
                <span>"Combine steps into fewer dialogs" <span class="hint">{Signal::derive(pack_hint)}</span></span>
            </Choice>
        </details>
    }
}
