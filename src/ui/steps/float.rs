//! The steps, one at a time, in a small window that stays on top of a maximised Paint.
//!
//! The window is a blank document that this page draws into, so it shares the page's state and loads nothing.

use super::card::Dialog;
use crate::{
    browser::listen,
    ui::{
        state::State,
        toast::{Toaster, Toasts},
        widgets::{Button, Line},
    },
};
use js_sys::{Array, Function, Object, Promise, Reflect};
use leptos::{mount::mount_to, prelude::*, task::spawn_local};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{CssStyleSheet, Window};

const WIDTH: u32 = 340;
const HEIGHT: u32 = 380;

// Document Picture-in-Picture, which web-sys does not bind yet.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = documentPictureInPicture, js_name = requestWindow)]
    fn request_window(options: &Object) -> Result<Promise, JsValue>;
}

#[component]
pub fn FloatButton() -> impl IntoView {
    let (state, toaster) = (expect_context::<State>(), expect_context::<Toaster>());
    let open = StoredValue::new_local(None::<Window>);
    // A pop-up would outlive the page, and go on showing its last step.
    listen(&window(), "pagehide", move |_| open.get_value().into_iter().for_each(|float| drop(float.close())));
    let float = move || {
        if let Some(float) = open.get_value().filter(|float| float.closed() == Ok(false)) {
            return drop(float.focus());
        }
        spawn_local(async move {
            let float = open_window().await;
            if float.as_ref().and_then(|float| furnish(float, state)).is_none() {
                toaster.show_briefly("The browser blocked the small window. Allow pop-ups for this page.".into());
            }
            open.set_value(float);
        });
    };
    view! { <Button id="float" text="Keep on top" on_click=float /> }
}

async fn open_window() -> Option<Window> {
    let options = Object::new();
    for (name, pixels) in [("width", WIDTH), ("height", HEIGHT)] {
        Reflect::set(&options, &name.into(), &pixels.into()).ok();
    }
    if let Ok(request) = request_window(&options)
        && let Ok(float) = JsFuture::from(request).await
    {
        return Some(float.unchecked_into());
    }
    window()
        .open_with_url_and_target_and_features("", "_blank", &format!("popup,width={WIDTH},height={HEIGHT}"))
        .ok()?
}

fn furnish(float: &Window, state: State) -> Option<()> {
    let page = float.document()?;
    page.set_title("Paint Rotate");
    page.document_element()?.set_attribute("lang", "en").ok();
    page.set_adopted_style_sheets(&Array::of1(&copy_of_styles(float)?.into()));
    let body = page.body()?;
    body.set_class_name("floating");
    // Made by the page's document, so that Leptos recognises it as an element.
    let root = document().create_element("main").ok()?;
    body.append_child(&root).ok()?;
    let toasts_window = float.clone();
    let mut mounted = Some(mount_to(root.unchecked_into(), move || {
        provide_context(state);
        provide_context(Toaster::new(toasts_window));
        view! { <FloatingSteps /> }
    }));
    listen(float, "pagehide", move |_| drop(mounted.take()));
    Some(())
}

/// The page's rules as a sheet of the other window. A link would need the network, and the policy forbids a `<style>`.
fn copy_of_styles(float: &Window) -> Option<CssStyleSheet> {
    let (sheets, mut text) = (document().style_sheets(), String::new());
    for sheet in (0..sheets.length()).filter_map(|index| sheets.item(index)) {
        let Ok(rules) = sheet.unchecked_into::<CssStyleSheet>().css_rules() else { continue };
        text.extend((0..rules.length()).filter_map(|index| rules.item(index)).map(|rule| rule.css_text()));
    }
    let constructor: Function = float.get("CSSStyleSheet")?.unchecked_into();
    let sheet: CssStyleSheet = Reflect::construct(&constructor, &Array::new()).ok()?.unchecked_into();
    sheet.replace_sync(&text).ok()?;
    Some(sheet)
}

#[component]
fn FloatingSteps() -> impl IntoView {
    let state = expect_context::<State>();
    let current = move || state.answer.read().as_ref()?.guide.instructions.get(state.done.get()).cloned();
    let place = move || {
        let count = Some(state.instruction_count()).filter(|count| *count > 0)?;
        Some(if state.done.get() < count {
            format!("Step {} of {count}", state.done.get() + 1)
        } else {
            "Last step done".into()
        })
    };
    let afterwards = move || match current() {
        Some(instruction) => Some(format!("The size is then {} px.", instruction.canvas)),
        None => state.why_no_steps().map(String::from).or_else(|| state.answer.read().as_ref()?.guide.cropping.clone()),
    };
    view! {
        <h1>{Signal::derive(place)}</h1>
        <Line class="hint" text=state.words(|answer| Some(format!("{} in {}", answer.angle.in_words(), answer.guide.editor.name))) />
        <div class="current" aria-live="polite">
            {move || current().map(|instruction| view! { <Dialog instruction /> })}
            <Line class="afterwards" text=afterwards />
        </div>
        <div class="bar">
            <Button
                text="Back"
                disabled=move || state.done.get() == 0
                on_click=move || state.set_done(state.done.get() - 1)
            />
            <Button
                text="Next"
                class="primary"
                disabled=move || current().is_none()
                on_click=move || state.set_done(state.done.get() + 1)
            />
        </div>
        <Toasts />
    }
}
