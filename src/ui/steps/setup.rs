//! The two things that the steps depend on besides the angle: the editor and the picture's size.

use crate::{
    editor::{EDITORS, Editor},
    size::Size,
    ui::{
        preview::Preview,
        state::State,
        widgets::{Alert, Select},
    },
};
use leptos::prelude::*;

const USUAL_SIZES: [(&str, Size); 4] = [
    ("Small", Size::DEFAULT),
    ("Screenshot", Size::new(1920, 1080)),
    ("Scanned page", Size::new(2480, 3508)),
    ("Phone photo", Size::new(4000, 3000)),
];

#[component]
pub fn EditorField() -> impl IntoView {
    let state = expect_context::<State>();
    view! {
        <Select
            id="editor"
            label="Editor"
            options=EDITORS.iter().map(|editor| editor.label).collect()
            chosen=move || usize::from(state.editor())
            on_choose=move |place: usize| state.settings.write().editor = Some(Editor::from(place))
        />
    }
}

#[component]
pub fn SizeChoice() -> impl IntoView {
    let (state, preview) = (expect_context::<State>(), expect_context::<Preview>());
    let picture = move || state.settings.read().picture;
    let usual = move |(name, size): (&'static str, Size)| {
        view! {
            <button
                hidden=move || preview.has_own_picture()
                title=format!("{size} px")
                aria-pressed=move || (picture() == Some(size)).to_string()
                on:click=move |_| state.settings.write().picture = Some(size)
            >
                {name}
            </button>
        }
    };
    let caution = move || state.of_answer(|answer| answer.guide.size_caution());
    view! {
        <div class="sizes">
            <p class="size-note">
                <strong>{caution}</strong>
                " "
                <span>{move || if picture().is_none() { state.editor().where_size } else { "Picture size" }}</span>
            </p>
            <div class="cluster">
                {Vec::from(USUAL_SIZES.map(usual))}
                <SizeField />
            </div>
        </div>
    }
}

/// While its text is no size, the last good size stays in force. Emptying it makes the size unknown again.
#[component]
fn SizeField() -> impl IntoView {
    let state = expect_context::<State>();
    let (text, error) = (RwSignal::new(String::new()), RwSignal::new(None));
    let read = move || text.with_untracked(|text| (!text.trim().is_empty()).then(|| Size::parse(text)).transpose());
    Effect::new(move |shown: Option<Option<Size>>| {
        let size = state.settings.read().picture;
        if shown != Some(size) && read() != Ok(size) {
            text.set(size.as_ref().map(Size::to_string).unwrap_or_default());
            error.set(None);
        }
        size
    });
    let typed = move |event| {
        text.set(event_target_value(&event));
        error.set(None);
        if let Ok(size) = read() {
            state.settings.write().picture = size;
        }
    };
    let left = move |_| {
        let still = state.settings.read().picture.map(|size| format!(" Still using {size}.")).unwrap_or_default();
        error.set(read().err().map(|fault| format!("{fault}{still}")));
    };
    view! {
        <input
            id="size"
            type="text"
            autocomplete="off"
            placeholder="or type it"
            aria-label="Picture size"
            aria-describedby="size-error"
            prop:value=move || text.get()
            on:input=typed
            on:change=left
        />
        <Alert id="size-error" message=error />
    }
}
