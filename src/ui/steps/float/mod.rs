//! The steps, one at a time, in a small window that stays on top of a maximised Paint.
//!
//! In Firefox 140 a node that has moved to another document is no longer an `instanceof Element`, and Leptos then
//! inserts nothing beside it. So views in this window change only text and attributes, or go through `Redrawn`.

mod window;

use super::card::Dialog;
use crate::{
    browser::listen,
    ui::{
        angle_field::AngleField,
        state::State,
        toast::{Toaster, Toasts},
        turn_copied::{TurnCopiedButton, TurnCopiedStatus, Turner},
    },
};
use leptos::{html::Div, mount::mount_to, prelude::*, task::spawn_local};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::Window;

#[component]
pub fn FloatButton() -> impl IntoView {
    let toaster = expect_context::<Toaster>();
    let (open, owner) =
        (StoredValue::new_local(None::<Window>), StoredValue::new(Owner::current().unwrap_or_default()));
    // A pop-up would outlive the page, and go on showing its last step.
    listen(&window(), "pagehide", move |_| open.get_value().into_iter().for_each(|float| drop(float.close())));
    let float = move |_| {
        if let Some(float) = open.get_value().filter(|float| float.closed() == Ok(false)) {
            return drop(float.focus());
        }
        spawn_local(async move {
            let float = window::open().await;
            let furnish = |float: &Window| {
                let (own, page) = (float.clone(), owner.get_value());
                window::furnish(float, page, Rc::new(move || view! { <FloatingSteps float=own.clone() /> }.into_any()))
            };
            if float.as_ref().and_then(furnish).is_none() {
                toaster.show_briefly("The browser blocked the small window. Allow pop-ups for this page.".into());
            }
            open.set_value(float);
        });
    };
    view! { <button id="float" on:click=float>"Keep on top"</button> }
}

#[component]
fn FloatingSteps(float: Window) -> impl IntoView {
    provide_context(Toaster::new(float.clone()));
    let (state, turner) = (expect_context::<State>(), Turner::new());
    if let Some(page) = float.document() {
        listen(&page, "paste", move |event| turner.take_paste(&event));
    }
    let current = move || state.of_answer(|answer| answer.guide.instructions.get(state.done.get()).cloned());
    let place = move || match (state.done.get(), state.instruction_count()) {
        (_, 0) => "No steps".into(),
        (done, count) if done < count => format!("Step {} of {count}", done + 1),
        _ => "Last step done".into(),
    };
    let caution = move || state.of_answer(|answer| answer.guide.size_caution()).filter(|_| state.done.get() == 0);
    let afterwards = move || match current() {
        Some(step) => state.settings.read().picture.map(|_| format!("The size is then {} px.", step.canvas)),
        None => {
            state.why_no_steps().map(String::from).or_else(|| state.of_answer(|answer| answer.guide.cropping.clone()))
        }
    };
    view! {
        <div class="bar"><h1>{place}</h1> <span class="hint">{move || state.editor().name}</span></div>
        <p class="size-note"><strong>{move || caution().unwrap_or_default()}</strong></p>
        <div class="current" aria-live="polite">
            <Redrawn content=move || current().map(|instruction| view! { <Dialog instruction /> }) />
            <p class="afterwards">{move || afterwards().unwrap_or_default()}</p>
        </div>
        <div class="bar paging">
            <button disabled=move || state.done.get() == 0 on:click=move |_| state.set_done(state.done.get() - 1)>"Back"</button>
            <button
                class="primary"
                disabled=move || current().is_none()
                on:click=move |_| state.set_done(state.done.get() + 1)
            >
                "Next"
            </button>
        </div>
        <AngleField><TurnCopiedButton turner /></AngleField>
        <TurnCopiedStatus turner />
        <Toasts />
    }
}

/// Builds its content afresh in the page's own document at every change, and then moves it here.
#[component]
fn Redrawn<Content: IntoView + 'static>(content: impl Fn() -> Content + 'static) -> impl IntoView {
    let slot = NodeRef::<Div>::new();
    Effect::new(move |_: Option<Option<_>>| {
        let (slot, content, holder) = (slot.get()?, content(), document().create_element("div").ok()?);
        let mounted = mount_to(holder.clone().unchecked_into(), move || content);
        slot.replace_children_with_node_1(&holder);
        Some(mounted)
    });
    view! { <div node_ref=slot></div> }
}
