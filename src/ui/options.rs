//! The folded options: editor, picture size, pixel art, smoothing and packing.

use super::{
    state::State,
    widgets::{alert, checkbox, effect, line, live, select},
};
use crate::{editor::EDITORS, plan::Finish, size::Size};
use leptos::prelude::*;

pub fn view(state: State) -> AnyView {
    let editor = move || state.settings().editor;
    let summary = move || {
        let settings = state.settings();
        let finish = match settings.finish {
            Finish::Plain => "",
            Finish::Smooth => " · smooth edges",
            Finish::PixelArt => " · pixel art",
        };
        format!("{} · {} px{finish}", settings.editor.name, settings.picture)
    };
    let finish = move |finish: Finish, label: &'static str, hint: &'static str| {
        let change =
            move |on: bool| state.change(&|settings| settings.finish = if on { finish } else { Finish::Plain });
        checkbox(label, live(move || hint.into()), live(move || state.settings().finish == finish), Box::new(change))
    };
    let pack_hint = move || match editor() {
        editor if editor.can_pack => {
            "Relies on a dialog doing the resize, then Horizontal, then Vertical. ReactOS Paint does, and \
             users report it for Windows 98 to XP; it is unconfirmed for Windows 7 and later."
                .into()
        }
        editor => {
            format!("Has no effect in {}, which does both skews of a dialog at once and would distort.", editor.name)
        }
    };
    let editors = select(
        "editor",
        "Editor",
        &EDITORS.iter().map(|editor| editor.name).collect::<Vec<_>>(),
        live(move || EDITORS.iter().position(|other| *other == editor()).unwrap_or(0)),
        Box::new(move |index| state.change(&|settings| settings.editor = EDITORS[index])),
    );
    let pixel_art = finish(Finish::PixelArt, "Pixel art", "Recommend only recipes that keep every pixel.");
    let smooth = finish(
        Finish::Smooth,
        "Smooth edges",
        "Enlarges before the skews and shrinks after. Helps photos; not pixel art, and not in Windows XP or JS Paint.",
    );
    let pack = checkbox(
        "Combine steps into fewer dialogs",
        live(pack_hint),
        live(move || state.settings().pack),
        Box::new(move |on| state.change(&|settings| settings.pack = on)),
    );
    view! {
        <details id="options" class="card">
            <summary><h2>"Options"</h2> {line("hint", live(summary))}</summary>
            <div class="form">{editors} {size_field(state)}</div>
            {line("hint", live(move || editor().free_rotation.into()))}
            {vec![pixel_art, smooth, pack]}
        </details>
    }
    .into_any()
}

/// While its text is no size, the last good size stays in force.
fn size_field(state: State) -> AnyView {
    let text = RwSignal::new(String::new());
    let error = RwSignal::new(String::new());
    let mut shown = None;
    effect(move || {
        let size = state.settings().picture;
        if shown.replace(size) != Some(size) && Size::parse(&text.get_untracked()) != Ok(size) {
            text.set(size.to_string());
            error.set(String::new());
        }
    });
    let typed = move |event| {
        text.set(event_target_value(&event));
        error.set(String::new());
        if let Ok(size) = Size::parse(&text.get()) {
            state.change(&|settings| settings.picture = size);
        }
    };
    let left = move |_| {
        if let Err(message) = Size::parse(&text.get()) {
            error.set(format!("{message} Still using {}.", state.settings().picture));
        }
    };
    view! {
        <label for="size">"Picture size"</label>
        <input
            id="size"
            type="text"
            autocomplete="off"
            aria-describedby="size-error"
            prop:value=live(move || text.get())
            on:input=typed
            on:change=left
        />
        {alert("size-error", live(move || error.get()))}
    }
    .into_any()
}
