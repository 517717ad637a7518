//! The links between the three screens. Each makes a history entry, so Back works.

use super::{
    address,
    state::State,
    voice::{said, text},
};
use crate::{
    browser::listen,
    catalogue::{Message, msg},
    settings::{Job, Settings},
};
use leptos::prelude::*;
use web_sys::MouseEvent;

#[component]
pub fn Jobs() -> impl IntoView {
    let state = expect_context::<State>();
    // The angle and all else carry over, also on the way back.
    listen(&window(), "popstate", move |_| state.settings.write().job = address::read().settings.job);
    Effect::new(move || {
        if let Some(body) = document().body() {
            body.set_attribute("data-job", state.job.get().key()).ok();
        }
    });
    view! {
        <nav id="jobs" aria-label=said(msg!(jobs))>
            <JobLink job=Job::Steps words=msg!(job_steps) />
            <JobLink job=Job::Straighten words=msg!(job_straighten) />
            <JobLink job=Job::Part words=msg!(job_part) />
        </nav>
    }
}

#[component]
pub fn JobLink(job: Job, words: Message) -> impl IntoView {
    let state = expect_context::<State>();
    let settings_there = move || Settings { job: Some(job), ..state.settings.get() };
    let is_current = move || state.job.get() == job;
    let follow = move |event: MouseEvent| {
        let opens_elsewhere = event.ctrl_key() || event.meta_key() || event.shift_key() || event.alt_key();
        if opens_elsewhere {
            return;
        }
        event.prevent_default();
        if !is_current() {
            address::add_entry(&settings_there(), state.progress.read().as_ref());
            state.settings.write().job = Some(job);
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    };
    view! {
        <a
            href=move || address::query_of(&settings_there())
            aria-current=move || is_current().then_some("page")
            on:click=follow
            use:text=said(words)
        ></a>
    }
}
