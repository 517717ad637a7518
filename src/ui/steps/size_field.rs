//! The picture's size: a field, and a list of usual ones.

use crate::{
    catalogue::{Message, msg},
    size::{Size, SizeError},
    ui::{
        state::State,
        voice::{said, text},
    },
    wording,
};
use leptos::prelude::*;
use web_sys::HtmlSelectElement;

/// The steps follow the typing. Text that is no size puts back the size from before the typing began, so that
/// `21 x 29.7 cm` does not leave 21 × 29 behind. Emptying the field makes the size unknown again.
#[component]
pub fn SizeField() -> impl IntoView {
    let state = expect_context::<State>();
    let size = move || state.settings.read().picture;
    let entry = RwSignal::new(String::new());
    let error = RwSignal::new(None::<SizeError>);
    let before_typing = StoredValue::new(None::<Size>);
    let read = move || entry.with_untracked(|text| (!text.trim().is_empty()).then(|| Size::parse(text)).transpose());
    let meant = move || read().unwrap_or(before_typing.get_value());
    let show = move |size: Option<Size>| {
        entry.set(size.as_ref().map(Size::to_string).unwrap_or_default());
        error.set(None);
        before_typing.set_value(size);
    };
    Effect::new(move || {
        if size() != meant() {
            show(size());
        }
    });
    let typed = move |event| {
        entry.set(event_target_value(&event));
        if read() == Ok(None) {
            before_typing.set_value(None);
        }
        // Other faults may be mended by the next key.
        error.set(read().err().filter(|error| *error == SizeError::NotInPixels));
        state.settings.write().picture = meant();
    };
    let left = move |_| {
        error.set(read().err());
        before_typing.set_value(meant());
    };
    let pick = move |event| {
        let list: HtmlSelectElement = event_target(&event);
        if let Ok(picked) = Size::parse(&list.value()) {
            show(Some(picked));
            state.settings.write().picture = Some(picked);
        }
        list.set_selected_index(0);
    };
    let complaint = move || {
        let still = size().map(|size| msg!(size_still_used, size));
        Some(wording::size::error(error.get()?, state.editor()).into_iter().chain(still).collect::<Vec<_>>())
    };
    // Once a step is done, the editor shows another size than the one that is wanted here.
    let label = move || if state.progress.read().is_some() { msg!(size_label_once_begun) } else { msg!(size_label) };
    let limit = move || state.of_answer(|answer| answer.guide.suits_up_to).map(wording::size::when_needed);
    let usual = |(size, words): (Size, Message)| view! { <option value=size.in_link() use:text=said(words)></option> };
    view! {
        <div class="labelled sizes">
            <label for="size" use:text=said(label)></label>
            <div class="size-entry">
                <input
                    id="size"
                    type="text"
                    autocomplete="off"
                    placeholder=said(msg!(size_placeholder))
                    aria-describedby="size-help size-limit size-error"
                    aria-invalid=move || error.read().is_some().to_string()
                    prop:value=entry
                    on:input=typed
                    on:change=left
                />
                <select id="usual-sizes" aria-label=said(msg!(size_pick_label)) on:change=pick>
                    <option value="" use:text=said(msg!(size_pick))></option>
                    {Vec::from(wording::size::usual().map(usual))}
                </select>
                <p id="size-help" use:text=said(move || wording::size::where_to_find(state.editor()))></p>
            </div>
            <div id="size-limit" hidden=move || size().is_some() || error.read().is_some()>
                <p class="hint" use:text=said(limit)></p>
            </div>
            <p id="size-error" class="error" role="alert" use:text=said(complaint)></p>
        </div>
    }
}
