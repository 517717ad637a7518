//! A small window that stays on top of a maximised Paint, where the browser allows that.

mod opening;

use super::{
    toast::{Toaster, Toasts},
    voice::{Voice, said, text},
    widgets::Redrawn,
};
use crate::{browser::listen, catalogue::msg};
use leptos::{prelude::*, task::spawn_local};
use std::rc::Rc;
use web_sys::Window;

#[derive(Clone, Copy)]
pub struct SmallWindow {
    open: StoredValue<Option<Window>, LocalStorage>,
    /// It outlasts the screen that the window was opened from.
    owner: StoredValue<Owner>,
    content: fn() -> AnyView,
}

impl SmallWindow {
    /// `content` is made again whenever a signal that it reads changes.
    pub fn new(content: fn() -> AnyView) -> Self {
        let open = StoredValue::new_local(None::<Window>);
        // A pop-up would outlive the page, and go on showing its last step.
        listen(&window(), "pagehide", move |_| {
            if let Some(small) = open.get_value() {
                small.close().ok();
            }
        });
        Self { open, owner: StoredValue::new(Owner::current().unwrap_or_default()), content }
    }

    /// `None` if the browser has blocked it.
    async fn show(self) -> Option<()> {
        if let Some(small) = self.open.get_value().filter(|small| small.closed() == Ok(false)) {
            return small.focus().ok();
        }
        let small = opening::open().await?;
        self.open.set_value(Some(small.clone()));
        let own = small.clone();
        let furniture = move || view! { <Furniture small=own.clone() content=self.content /> }.into_any();
        opening::furnish(&small, self.owner.get_value(), Rc::new(furniture))
    }
}

#[component]
pub fn SmallWindowButton() -> impl IntoView {
    let small_window = expect_context::<SmallWindow>();
    let toaster = expect_context::<Toaster>();
    let show = move |_| {
        spawn_local(async move {
            if small_window.show().await.is_none() {
                toaster.show_briefly(msg!(small_window_blocked));
            }
        });
    };
    view! { <button id="float" title=said(msg!(small_window_purpose)) on:click=show use:text=said(msg!(small_window))></button> }
}

#[component]
fn Furniture(small: Window, content: fn() -> AnyView) -> impl IntoView {
    let voice = expect_context::<Voice>();
    provide_context(Toaster::new(small.clone()));
    Effect::new(move || {
        if let Some(root) = small.document().and_then(|page| page.document_element()) {
            root.set_attribute("lang", voice.catalogue.read().language().tag()).ok();
        }
    });
    view! {
        <Redrawn content />
        <Toasts />
    }
}
