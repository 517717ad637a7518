//! Draws the same small, detailed part of the picture as each recipe leaves it.

use super::{Caller, SETTLE_MS, image_data};
use crate::{
    browser::sleep,
    protocol::{CLOSE_UP, CloseUp, CloseUps, Rejection},
    raster::{Extent, Rect, Replay, WHITE},
    recipe::Recipe,
};

pub async fn draw(caller: &Caller, CloseUps { recipes, editor }: CloseUps) -> Result<Vec<CloseUp>, Rejection> {
    let studio = &caller.studio;
    studio.newest_close_ups.set(caller.ticket);
    sleep(SETTLE_MS).await;
    let held = studio.held().await;
    caller.give_way_to(&studio.newest_close_ups)?;
    let image = |recipe: &Recipe| {
        let replay = Replay::new(&held.bitmap, recipe.steps(), editor, WHITE, Extent::Canvas).ok()?;
        let part =
            Rect::around(replay.landing().place_of(held.most_detailed_place()), CLOSE_UP).within(replay.size())?;
        Some(image_data(&replay.pixels_of(part), part.size()))
    };
    Ok(recipes.iter().map(image).map(CloseUp).collect())
}
