//! The button, and what came of it. They change only text and attributes, so the small window can hold them.

use super::turner::{Hindrance, Made, Stage, Turner};
use crate::{
    browser::sleep,
    part::{Corners, Edges},
    ui::{live_text::text, toast::Toaster},
};
use leptos::{
    html::{Button, Div},
    prelude::*,
    task::spawn_local,
};
use web_sys::{ScrollIntoViewOptions, ScrollLogicalPosition};

#[component]
pub fn TurnCopiedButton() -> impl IntoView {
    let turner = expect_context::<Turner>();
    let toaster = expect_context::<Toaster>();
    let button = NodeRef::<Button>::new();
    let clicked = move |_| {
        // Safari gives a clicked button no focus, and Ctrl+V goes by the focus.
        if let Some(button) = button.get() {
            button.focus().ok();
        }
        turner.read_and_turn(toaster.clipboard());
    };
    view! { <button id="turn-copied" node_ref=button on:click=clicked>"Turn what I copied"</button> }
}

#[component]
pub fn TurnCopiedOutcome() -> impl IntoView {
    let turner = expect_context::<Turner>();
    let toaster = expect_context::<Toaster>();
    let made = move || turner.made.get().filter(|_| matches!(turner.stage(), Stage::Ready(_) | Stage::Copied(_)));
    let other_edges = move || Some(turner.made.get()?.fitting.edges.other());
    let other_corners = move || turner.made.get()?.fitting.other_corners;
    // The choices stay while one of them is carried out, or the focus would be lost.
    let has_choices = move || made().is_some() || turner.stage() == Stage::Turning && turner.made.read().is_some();
    let outcome = NodeRef::<Div>::new();
    Effect::watch(move || turner.stage(), move |_, _, _| spawn_local(reveal(outcome)), false);
    view! {
        <div class="outcome" node_ref=outcome>
            <img
                id="turned-part"
                alt="The turned part"
                hidden=move || made().is_none()
                src=move || turner.made.get().map(|made| made.address)
            />
            <p
                id="turn-copied-status"
                role="status"
                class:error=move || matches!(turner.stage(), Stage::Fault(_))
                use:text=move || in_words(turner.stage(), made())
            ></p>
            <div class="cluster" hidden=move || !has_choices()>
                <button
                    id="copy-turned"
                    class="primary"
                    hidden=move || !matches!(turner.stage(), Stage::Ready(_))
                    on:click=move |_| turner.copy_result(toaster.clipboard())
                >
                    "Copy the turned part"
                </button>
                <button
                    class="quiet"
                    on:click=move |_| turner.turn_again(toaster.clipboard(), |wishes| wishes.edges = other_edges())
                    use:text=move || other_edges().map(offer_of_edges)
                ></button>
                <button
                    class="quiet"
                    hidden=move || other_corners().is_none()
                    on:click=move |_| turner.turn_again(toaster.clipboard(), |wishes| wishes.corners = other_corners())
                    use:text=move || other_corners().map(offer_of_corners)
                ></button>
            </div>
        </div>
    }
}

/// It may lie below the window's edge. Only someone who is still at its buttons is taken there.
async fn reveal(outcome: NodeRef<Div>) {
    sleep(0).await;
    let Some(outcome) = outcome.try_get_untracked().flatten() else { return };
    let focused = outcome.owner_document().and_then(|page| page.active_element());
    if focused.is_some_and(|focused| focused.matches("#turn-copied, .outcome *") == Ok(true)) {
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Nearest);
        outcome.scroll_into_view_with_scroll_into_view_options(&options);
    }
}

fn in_words(stage: Stage, made: Option<Made>) -> String {
    let Some(Made { angle, editor, fitting, .. }) = made else { return in_words_while_unmade(stage) };
    match stage {
        Stage::Ready(Hindrance::Refused) => {
            "It is ready, but the browser refused to copy it without a new click.".into()
        }
        Stage::Ready(Hindrance::OtherCopy) => "It is ready, but something else may be on the clipboard by now.".into(),
        _ => format!("Turned {}. {}", angle.in_words(), fitting.ground.how_to_paste(editor)),
    }
}

fn in_words_while_unmade(stage: Stage) -> String {
    match stage {
        Stage::Reading => "Reading the clipboard…".into(),
        Stage::Asking => "Your browser will ask first. Choose Allow, or Paste.".into(),
        Stage::AwaitingFocus => "Click in this window to go on.".into(),
        Stage::AwaitingPaste => {
            "The browser did not let this page read the clipboard. Press Ctrl+V now instead.".into()
        }
        Stage::Turning => "Turning…".into(),
        Stage::Fault(message) => message,
        Stage::Idle | Stage::Ready(_) | Stage::Copied(_) => String::new(),
    }
}

fn offer_of_edges(edges: Edges) -> &'static str {
    match edges {
        Edges::Crisp => "Make the edges crisp",
        Edges::Smooth => "Make the edges smooth",
    }
}

fn offer_of_corners(corners: Corners) -> &'static str {
    match corners {
        Corners::Own => "Fill the corners with its ground",
        Corners::Spare => "Put it on another colour",
        Corners::Clear => "Make the corners transparent",
    }
}
