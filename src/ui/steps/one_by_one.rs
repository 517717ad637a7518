//! The steps, one at a time, in a small window that stays on top of a maximised Paint.
//!
//! In Firefox 140 a node that has moved to another document is no longer an `instanceof Element`, and Leptos then
//! inserts nothing beside it. So views in this window change only text and attributes, or go through `Redrawn`.

mod window;

use super::{
    card::Dialog,
    warnings::{BeforeTheSteps, Shortcut},
};
use crate::{
    browser::listen,
    guide::AFTER_A_SLIP,
    ui::{
        angle_field::AngleField,
        copied::{TurnCopiedButton, TurnCopiedOutcome, Turner},
        live_text::text,
        preview::pasted_picture,
        state::State,
        toast::{Toaster, Toasts},
        widgets::Remark,
    },
};
use leptos::{html::Div, mount::mount_to, prelude::*, task::spawn_local};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::Window;

#[component]
pub fn FloatButton() -> impl IntoView {
    let toaster = expect_context::<Toaster>();
    let open = StoredValue::new_local(None::<Window>);
    let owner = StoredValue::new(Owner::current().unwrap_or_default());
    // A pop-up would outlive the page, and go on showing its last step.
    listen(&window(), "pagehide", move |_| {
        if let Some(float) = open.get_value() {
            float.close().ok();
        }
    });
    let float = move |_| {
        if let Some(float) = open.get_value().filter(|float| float.closed() == Ok(false)) {
            float.focus().ok();
            return;
        }
        spawn_local(async move {
            let float = window::open().await;
            let furnish = |float: &Window| {
                let own = float.clone();
                let content = move || view! { <FloatingSteps float=own.clone() /> }.into_any();
                window::furnish(float, owner.get_value(), Rc::new(content))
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
    let toaster = Toaster::new(float.clone());
    provide_context(toaster);
    let state = expect_context::<State>();
    let turner = expect_context::<Turner>();
    if let Some(page) = float.document() {
        listen(&page, "paste", move |event| {
            let picture = pasted_picture(&event);
            if picture.is_some() || turner.awaits_paste() {
                turner.turn_pasted(toaster.clipboard(), picture.map(Into::into));
            }
        });
    }
    let current = move || state.of_answer(|answer| answer.guide.instructions.get(state.done()).cloned());
    let place = move || match (state.done(), state.instruction_count()) {
        (_, 0) => "No steps".into(),
        (done, count) if done < count => format!("Step {} of {count}", done + 1),
        _ => "Last step done".into(),
    };
    let caution = move || state.of_answer(|answer| answer.guide.size_caution());
    let afterwards = move || match current() {
        Some(step) => state.settings.read().picture.map(|_| format!("The size is then {} px.", step.canvas)),
        None => {
            state.why_no_steps().map(String::from).or_else(|| state.of_answer(|answer| answer.guide.cropping.clone()))
        }
    };
    let slip = move || (state.done() > 0).then(|| AFTER_A_SLIP.to_owned());
    let go_back = move |_| {
        if let Some(done) = state.done().checked_sub(1) {
            state.set_done(done);
        }
    };
    let go_on = move |_| {
        if current().is_some() {
            state.set_done(state.done() + 1);
        }
    };
    // A button that is disabled outright would drop the focus.
    view! {
        <div class="bar"><h1 use:text=place></h1> <span class="hint" use:text=move || state.editor().name></span></div>
        <div class="opening" hidden={move || state.done() > 0}>
            <Shortcut />
            <p class="size-note"><strong use:text=caution></strong></p>
            <BeforeTheSteps />
        </div>
        <div class="current" aria-live="polite">
            <Redrawn content=move || current().map(|instruction| view! { <Dialog action=instruction.action /> }) />
            <p class="afterwards" use:text=afterwards></p>
            <Remark class="hint" words=slip />
        </div>
        <div class="bar paging">
            <button aria-disabled=move || (state.done() == 0).to_string() on:click=go_back>"Back"</button>
            <button class="primary" aria-disabled=move || current().is_none().to_string() on:click=go_on>"Next"</button>
        </div>
        <AngleField><TurnCopiedButton /></AngleField>
        <TurnCopiedOutcome />
        <Toasts />
    }
}

/// Builds its content afresh in the page's own document at every change, and then moves it here.
#[component]
fn Redrawn<Content: IntoView + 'static>(content: impl Fn() -> Content + 'static) -> impl IntoView {
    let slot = NodeRef::<Div>::new();
    Effect::new(move |_: Option<Option<_>>| {
        let slot = slot.get()?;
        let content = content();
        let holder = document().create_element("div").ok()?;
        let mounted = mount_to(holder.clone().unchecked_into(), move || content);
        slot.replace_children_with_node_1(&holder);
        Some(mounted)
    });
    view! { <div node_ref=slot></div> }
}
