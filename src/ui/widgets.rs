//! Small pieces that the views share. They box their closures, because each distinct closure type
//! would put another copy of Leptos's machinery into the download.

use leptos::prelude::*;
use std::sync::Arc;

pub type Live<T> = Arc<dyn Fn() -> T + Send + Sync>;
type Handler<T> = Box<dyn Fn(T) + Send + Sync>;

/// A value that follows the signals it reads.
pub fn live<T>(value: impl Fn() -> T + Send + Sync + 'static) -> Live<T> {
    Arc::new(value)
}

/// Views that follow the signals they read.
pub fn list(views: impl Fn() -> Vec<AnyView> + Send + Sync + 'static) -> AnyView {
    fn erased(views: Box<dyn Fn() -> Vec<AnyView> + Send + Sync>) -> AnyView {
        views.into_any()
    }
    erased(Box::new(views))
}

pub fn effect(run: impl FnMut() + 'static) {
    let run: Box<dyn FnMut()> = Box::new(run);
    Effect::new(run);
}

pub fn spawn(task: impl Future<Output = ()> + 'static) {
    let task: std::pin::Pin<Box<dyn Future<Output = ()>>> = Box::pin(task);
    wasm_bindgen_futures::spawn_local(task);
}

/// A line of text, which the style sheet hides or holds a place for while it is empty.
pub fn line(class: &'static str, text: Live<String>) -> AnyView {
    view! { <p class=class>{text}</p> }.into_any()
}

/// A message that screen readers speak when it appears.
pub fn alert(id: &'static str, text: Live<String>) -> AnyView {
    view! { <p id=id class="error" role="alert">{text}</p> }.into_any()
}

pub struct Button {
    pub id: Option<&'static str>,
    pub class: &'static str,
    pub text: &'static str,
    /// The spoken name, where the text is only a symbol.
    pub label: Option<&'static str>,
    pub disabled: Live<bool>,
    /// Set for a button that stays down.
    pub pressed: Option<Live<bool>>,
}

impl Button {
    pub fn new(text: &'static str) -> Self {
        Self { id: None, class: "", text, label: None, disabled: live(|| false), pressed: None }
    }

    pub fn symbol(symbol: &'static str, label: &'static str) -> Self {
        Self { class: "symbol", label: Some(label), ..Self::new(symbol) }
    }

    pub fn on_click(self, action: impl Fn() + Send + Sync + 'static) -> AnyView {
        self.view(Box::new(move |()| action()))
    }

    fn view(self, action: Handler<()>) -> AnyView {
        let Self { id, class, text, label, disabled, pressed } = self;
        view! {
            <button
                type="button"
                id=id
                class=class
                aria-label=label
                title=label
                aria-pressed=move || pressed.as_ref().map(|pressed| if pressed() { "true" } else { "false" })
                disabled=disabled
                on:click=move |_| action(())
            >
                {text}
            </button>
        }
        .into_any()
    }
}

pub fn checkbox(label: &'static str, hint: Live<String>, checked: Live<bool>, change: Handler<bool>) -> AnyView {
    view! {
        <label class="check">
            <input type="checkbox" prop:checked=checked on:change=move |event| change(event_target_checked(&event)) />
            <span>{label} {line("hint", hint)}</span>
        </label>
    }
    .into_any()
}

/// A drop-down list; `chosen` and `choose` count its options from zero.
pub fn select(
    id: &'static str,
    label: &'static str,
    options: &[&'static str],
    chosen: Live<usize>,
    choose: Handler<usize>,
) -> AnyView {
    let options: Vec<&'static str> = options.to_vec();
    let option = |(index, name): (usize, &&'static str)| {
        let chosen = chosen.clone();
        view! { <option prop:selected=live(move || chosen() == index)>{*name}</option> }
    };
    let option_views: Vec<_> = options.iter().enumerate().map(option).collect();
    let changed = move |event| {
        let name = event_target_value(&event);
        options.iter().position(|option| *option == name).into_iter().for_each(&choose);
    };
    view! {
        <label for=id>{label}</label>
        <select id=id on:change=changed>{option_views}</select>
    }
    .into_any()
}

/// A slider from `-reach` to `reach`, in tenths.
pub fn slider(id: &'static str, label: &'static str, reach: i32, value: Live<f64>, slide: Handler<f64>) -> AnyView {
    let slid = move |event| slide(event_target::<web_sys::HtmlInputElement>(&event).value_as_number());
    view! {
        <label class="slider">
            <span>{label}</span>
            <input
                id=id
                type="range"
                min=(-reach).to_string()
                max=reach.to_string()
                step="0.1"
                prop:value=live(move || crate::text::decimal(value(), 1))
                on:input=slid
            />
        </label>
    }
    .into_any()
}
