//! Small controls that the views share.

use super::live_text::text;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlInputElement, HtmlSelectElement, ImageData};

/// Steps in the notation. Lines break only between them, because "V-" and "21" on two lines would read as 21.
#[component]
pub fn Notation(id: Option<&'static str>, notation: Signal<String>) -> impl IntoView {
    let steps = move || {
        notation.read().split_inclusive(' ').map(|step| view! { <span>{step.to_owned()}</span> }).collect_view()
    };
    view! { <code id=id translate="no">{steps}</code> }
}

/// A message that screen readers speak when it appears.
#[component]
pub fn Alert(id: &'static str, #[prop(into)] message: Signal<Option<String>>) -> impl IntoView {
    view! { <p id=id class="error" role="alert" use:text=move || message.get()></p> }
}

/// A paragraph that takes no room while it has nothing to say.
#[component]
pub fn Remark(class: &'static str, #[prop(into)] words: Signal<Option<String>>) -> impl IntoView {
    view! { <p class=class hidden=move || words.read().is_none() use:text=move || words.get()></p> }
}

/// A drop-down list; `chosen` and `on_choose` count its options from zero.
#[component]
pub fn Select(
    id: &'static str,
    label: &'static str,
    options: Vec<&'static str>,
    #[prop(into)] chosen: Signal<usize>,
    #[prop(into)] on_choose: Callback<(usize,)>,
) -> impl IntoView {
    let option = |(index, name)| view! { <option prop:selected=move || chosen.get() == index>{name}</option> };
    let changed = move |event| on_choose.run((event_target::<HtmlSelectElement>(&event).selected_index() as usize,));
    view! {
        <label for=id>{label}</label>
        <select id=id on:change=changed>{options.into_iter().enumerate().map(option).collect_view()}</select>
    }
}

/// From `-reach` to `reach`, in tenths.
#[component]
pub fn Slider(
    id: &'static str,
    label: &'static str,
    reach: i32,
    #[prop(into)] value: Signal<f64>,
    #[prop(into)] on_slide: Callback<(f64,)>,
) -> impl IntoView {
    view! {
        <label class="slider">
            <span>{label}</span>
            <input
                id=id
                type="range"
                min=(-reach).to_string()
                max=reach.to_string()
                step="0.1"
                prop:value=move || value.get().to_string()
                on:input=move |event| on_slide.run((event_target::<HtmlInputElement>(&event).value_as_number(),))
            />
        </label>
    }
}

/// Gives the canvas the image's size and pixels.
pub fn paint(canvas: &HtmlCanvasElement, image: &ImageData) {
    canvas.set_width(image.width());
    canvas.set_height(image.height());
    if let Ok(Some(context)) = canvas.get_context("2d") {
        context.unchecked_into::<CanvasRenderingContext2d>().put_image_data(image, 0.0, 0.0).ok();
    }
}
