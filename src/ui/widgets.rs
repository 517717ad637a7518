//! Small controls that the views share.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlInputElement, HtmlSelectElement, ImageData};

/// A line of text that changes. The style sheet hides it, or holds its place, while it is empty.
#[component]
pub fn Line(#[prop(optional)] class: &'static str, #[prop(into)] text: Signal<Option<String>>) -> impl IntoView {
    view! { <p class=class>{text}</p> }
}

/// Steps in the notation. Lines break only between them, because "V-" and "21" on two lines would read as 21.
#[component]
pub fn Notation(
    #[prop(optional)] id: Option<&'static str>,
    #[prop(into)] text: Signal<Option<String>>,
) -> impl IntoView {
    let steps = move || {
        let text = text.get().unwrap_or_default();
        text.split_inclusive(' ').map(|step| view! { <span>{step.to_owned()}</span> }).collect_view()
    };
    view! { <code id=id>{steps}</code> }
}

/// A message that screen readers speak when it appears.
#[component]
pub fn Alert(id: &'static str, #[prop(into)] message: Signal<Option<String>>) -> impl IntoView {
    view! { <p id=id class="error" role="alert">{message}</p> }
}

#[component]
pub fn Button(
    text: &'static str,
    #[prop(into)] on_click: Callback<()>,
    #[prop(optional)] id: Option<&'static str>,
    #[prop(optional)] class: &'static str,
    /// The spoken name, where the text is only a symbol.
    #[prop(optional)]
    label: Option<&'static str>,
    #[prop(optional, into)] disabled: Signal<bool>,
    #[prop(optional, into)] hidden: Signal<bool>,
    /// Set for a button that stays down.
    #[prop(optional, into)]
    pressed: Option<Signal<bool>>,
) -> impl IntoView {
    view! {
        <button
            type="button"
            id=id
            class=class
            aria-label=label
            title=label
            aria-pressed=move || pressed.map(|pressed| pressed.get().to_string())
            disabled=disabled
            hidden=hidden
            on:click=move |_| on_click.run(())
        >
            {text}
        </button>
    }
}

/// A checkbox, or with `group` one of several radio buttons. The children are its label.
#[component]
pub fn Choice(
    #[prop(into)] checked: Signal<bool>,
    #[prop(into)] on_change: Callback<(bool,)>,
    #[prop(optional)] group: Option<&'static str>,
    #[prop(optional)] class: &'static str,
    children: Children,
) -> impl IntoView {
    view! {
        <label class=class>
            <input
                type=if group.is_some() { "radio" } else { "checkbox" }
                name=group
                prop:checked=checked
                on:change=move |event| on_change.run((event_target_checked(&event),))
            />
            {children()}
        </label>
    }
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
                prop:value=value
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
