//! One step in the list: what to do, how the picture should then look, and its tick.

use crate::{
    browser::sleep,
    catalogue::msg,
    editor::Editor,
    guide::Instruction,
    size::Size,
    ui::{
        dialog::DrawnAction,
        shape::Shape,
        state::State,
        voice::{said, text},
        widgets::reveal,
    },
    wording::steps::opening_in_a_list,
};
use leptos::{prelude::*, task::spawn_local};

#[component]
pub fn StepCard(
    index: usize,
    instruction: Instruction,
    editor: Editor,
    picture: Size,
    is_size_known: bool,
) -> impl IntoView {
    let state = expect_context::<State>();
    let number = index + 1;
    let is_done = move || index < state.done();
    let is_previewed = move || !state.previews_pasted.get() && state.stage.get() == Some(number);
    let tick = move |_| {
        state.set_done(if is_done() { index } else { number });
        spawn_local(reveal_the_current_step());
    };
    let Instruction { action, shape, canvas, .. } = instruction;
    let opening = opening_in_a_list(&action, editor);
    view! {
        <li class="step" class:done=is_done class:current=move || state.done() == index data-size=canvas.in_link()>
            <p class="number figure" aria-hidden="true" translate="no">{number.to_string()}</p>
            <DrawnAction action editor opening />
            <div class="outcome">
                <p class="caption" use:text=said(msg!(step_shape))></p>
                <button
                    class="expect"
                    title=said(msg!(step_show_in_preview, number))
                    aria-pressed=move || is_previewed().to_string()
                    on:click=move |_| state.preview_stage((!is_previewed()).then_some(number))
                >
                    <Shape matrix=shape picture canvas />
                    {is_size_known.then(|| view! { <span class="figure" translate="no">{canvas.to_string()}</span> })}
                </button>
                <label class="check tick">
                    <input type="checkbox" aria-label=said(msg!(step_done_label, number)) prop:checked=is_done on:change=tick />
                    <span use:text=said(msg!(step_done))></span>
                </label>
            </div>
        </li>
    }
}

async fn reveal_the_current_step() {
    sleep(0).await;
    if let Ok(Some(step)) = document().query_selector("#steps .current") {
        reveal(&step);
    }
}
