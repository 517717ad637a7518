//! The preview and its controls.

mod bridge;
mod calls;
mod controls;
mod model;
mod note;
mod opening;
mod pointer;
mod save_choices;
mod saving;
mod screen;
mod straighten;
mod subject;

pub use model::Preview;
pub use opening::pasted_picture;

use super::{
    live_text::text,
    widgets::{Alert, Remark},
};
use crate::settings::Product;
use controls::{Navigation, Tools};
use leptos::prelude::*;
use note::Note;
use opening::FileChooser;
use saving::Saving;
use screen::Screen;

#[component]
pub fn PreviewCard() -> impl IntoView {
    let preview = expect_context::<Preview>();
    let error = Signal::derive(move || {
        let status = preview.status.read();
        status.file_error.clone().or_else(|| status.scene_error.clone())
    });
    let progress = move || preview.status.read().progress;
    let damage = move || Some(preview.facts()?.damage?.to_string());
    let squaring = move || preview.facts()?.resolution?.squaring_note().filter(|_| preview.squares_pixels());
    view! {
        <section class="card picture" aria-label="Preview">
            <div class="bar picture-head">
                <ProductChoice />
                <FileChooser />
            </div>
            <p class="hint source" use:text=move || source_in_words(preview)></p>
            <div class="remarks" role="status"><Remark class="warning" words=damage /><Remark class="warning" words=squaring /></div>
            <Alert id="picture-error" message=error />
            <div class="screen-frame">
                <Screen />
                <Note />
                <div class="progress" class:working=move || preview.is_busy() class:endless=move || preview.is_busy() && progress().is_none()>
                    <span style:transform=move || format!("scaleX({:.2})", progress().unwrap_or(0.3))></span>
                </div>
            </div>
            <Navigation />
            <Tools />
            <Saving />
        </section>
    }
}

/// Says which picture is shown and saved. It becomes a choice along with the other tools.
#[component]
fn ProductChoice() -> impl IntoView {
    let preview = expect_context::<Preview>();
    let option = move |(product, title): (Product, &'static str)| {
        view! {
            <label title=title>
                <input
                    type="radio"
                    name="product"
                    prop:checked=move || preview.state.settings.read().product == product
                    on:change=move |_| preview.set_product(product)
                />
                <span use:text=move || preview.name_of(product)></span>
            </label>
        }
    };
    let products = [(Product::Paint, "The pixels that the steps give"), (Product::Best, "A true rotation, made here")];
    view! {
        <h2 hidden=move || preview.shows_tools() use:text=move || preview.name_of(Product::Paint)></h2>
        <div class="products" role="radiogroup" aria-label="Picture to show and save" hidden=move || !preview.shows_tools()>
            {Vec::from(products.map(option))}
        </div>
    }
}

fn source_in_words(preview: Preview) -> String {
    let status = preview.status.read();
    match &status.file {
        _ if status.work.is_opening => "Opening…".into(),
        None => "A sample. Yours stays private.".into(),
        Some((name, facts)) if facts.first_of_several => {
            format!("{name}, {} px. Using the first of its frames or pages.", facts.size)
        }
        Some((name, facts)) => format!("{name}, {} px.", facts.size),
    }
}
