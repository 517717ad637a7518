//! Draws the same small, detailed part of the picture as each recipe leaves it.

use super::{SETTLE_MS, Studio, image_data, reply};
use crate::{
    browser::sleep,
    protocol::{CLOSE_UP, CloseUps, Reply, Ticket},
    raster::{Extent, Rect, Replay, WHITE},
    recipe::Recipe,
};
use std::rc::Rc;
use wasm_bindgen::JsValue;

pub fn start(studio: Rc<Studio>, ticket: Ticket, CloseUps { recipes, editor }: CloseUps) {
    studio.newest_close_ups.set(ticket);
    wasm_bindgen_futures::spawn_local(async move {
        sleep(SETTLE_MS).await;
        let source = studio.source().await;
        if studio.newest_close_ups.get() != ticket {
            return;
        }
        let close_up = |recipe: &Recipe| {
            let replay = Replay::new(&source.bitmap, recipe.steps(), editor, WHITE, Extent::Canvas).ok()?;
            let part = Rect::around(replay.landing().place_of(source.most_detailed_place()), CLOSE_UP)
                .within(replay.size())?;
            Some(image_data(&replay.pixels_of(part), part.size()))
        };
        let images: Vec<JsValue> = recipes.iter().map(|recipe| close_up(recipe).unwrap_or(JsValue::NULL)).collect();
        reply(ticket, &Reply::CloseUpsDrawn, &images);
    });
}
