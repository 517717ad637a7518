//! The two things that the steps depend on besides the angle: the editor and the picture's size.

use crate::{
    editor::{EDITORS, Editor},
    size::Size,
    ui::{
        live_text::text,
        state::State,
        widgets::{Alert, Select},
    },
};
use leptos::prelude::*;

const USUAL_SIZES: [(&str, Size); 4] = [
    ("Small", Size::DEFAULT),
    ("Screenshot", Size::SCREENSHOT),
    ("Scanned page", Size::SCANNED_PAGE),
    ("Phone photo", Size::PHONE_PHOTO),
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
    let state = expect_context::<State>();
    // Once a step is done, the editor shows another size than the one that is wanted here.
    let which_size = move || match (state.progress.read().is_some(), state.settings.read().picture) {
        (true, _) => "Picture size before step 1",
        (false, Some(_)) => "Picture size",
        (false, None) => state.editor().where_size,
    };
    view! {
        <div class="sizes">
            <p class="size-note">
                <strong use:text=move || state.of_answer(|answer| answer.guide.size_caution())></strong>
                " "
                <span use:text=which_size></span>
            </p>
            <SizeField />
        </div>
    }
}

/// While its text is no size, the last good size stays in force. Emptying it makes the size unknown again.
#[component]
fn SizeField() -> impl IntoView {
    let state = expect_context::<State>();
    let entry = RwSignal::new(String::new());
    let error = RwSignal::new(None);
    let usual = |(name, size): (&'static str, Size)| view! { <option value=size.to_string()>{name}</option> };
    let read = move || entry.with_untracked(|text| (!text.trim().is_empty()).then(|| Size::parse(text)).transpose());
    Effect::new(move |shown: Option<Option<Size>>| {
        let size = state.settings.read().picture;
        if shown != Some(size) && read() != Ok(size) {
            entry.set(size.as_ref().map(Size::to_string).unwrap_or_default());
            error.set(None);
        }
        size
    });
    let typed = move |event| {
        entry.set(event_target_value(&event));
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
            list="usual-sizes"
            placeholder="Type or pick it"
            aria-label="Picture size"
            aria-describedby="size-error"
            prop:value=move || entry.get()
            on:input=typed
            on:change=left
        />
        <datalist id="usual-sizes">{Vec::from(USUAL_SIZES.map(usual))}</datalist>
        <Alert id="size-error" message=error />
    }
}
