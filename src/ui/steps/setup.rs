//! The two things that the steps depend on besides the angle: the editor and the picture's size.

use crate::{
    editor::{EDITORS, Editor},
    size::Size,
    ui::{
        state::State,
        widgets::{Alert, Select},
    },
};
use leptos::prelude::*;

#[component]
pub fn Setup() -> impl IntoView {
    let state = expect_context::<State>();
    view! {
        <div class="cluster setup">
            <Select
                id="editor"
                label="Editor"
                options=EDITORS.iter().map(|editor| editor.name).collect()
                chosen=move || usize::from(state.editor())
                on_choose=move |place: usize| state.settings.write().editor = Editor::from(place)
            />
            <SizeField />
        </div>
    }
}

/// While its text is no size, the last good size stays in force.
#[component]
fn SizeField() -> impl IntoView {
    let state = expect_context::<State>();
    let (text, error) = (RwSignal::new(String::new()), RwSignal::new(None));
    Effect::new(move |shown: Option<Size>| {
        let size = state.settings.read().picture;
        if shown != Some(size) && Size::parse(&text.read_untracked()) != Ok(size) {
            text.set(size.to_string());
            error.set(None);
        }
        size
    });
    let typed = move |event| {
        text.set(event_target_value(&event));
        error.set(None);
        if let Ok(size) = Size::parse(&text.read()) {
            state.settings.write().picture = size;
        }
    };
    let left = move |_| {
        let fault = Size::parse(&text.read()).err();
        error.set(fault.map(|fault| format!("{fault} Still using {}.", state.settings.read().picture)));
    };
    view! {
        <label for="size">"Picture size"</label>
        <input
            id="size"
            type="text"
            autocomplete="off"
            aria-describedby="size-error"
            prop:value=move || text.get()
            on:input=typed
            on:change=left
        />
        <Alert id="size-error" message=error />
    }
}
