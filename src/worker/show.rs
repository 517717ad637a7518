//! Draws what the screen shows: a draft at once if the exact frame will be slow, then the exact one.

use super::{Caller, SETTLE_MS, image_data};
use crate::{
    browser::{now, sleep},
    protocol::{Bulletin, Frame, Rejection, Scene, Viewport},
    raster::{CLEAR, Replay, draft},
    size::Size,
};

/// A draft comes first for a picture with more pixels than this, or a replay that traces more than that.
const DRAFT_ABOVE_PIXELS: u64 = 1_000_000;
const DRAFT_ABOVE_WORK: f64 = 6e6;
/// Work this long between looks at the inbox.
const SLICE_MS: f64 = 20.0;

pub async fn show(caller: &Caller, scene: Scene) -> Result<(), Rejection> {
    let studio = &caller.studio;
    studio.newest_scene.set(caller.ticket);
    // Calls that piled up behind earlier work arrive now, and overtake this one.
    sleep(0).await;
    let held = studio.held().await;
    caller.give_way_to(&studio.newest_scene)?;
    let result = held.render(&scene.rendering, scene.background)?;
    let picture = held.bitmap.size();
    let size = result.size();
    let is_slow =
        picture.pixels() > DRAFT_ABOVE_PIXELS || picture.pixels() as f64 * result.work_per_pixel() > DRAFT_ABOVE_WORK;
    let scale = scene.viewport.scale(size);
    if is_slow && scale < 1.0 {
        let drawn = size.scaled(scale.min(picture.scale_to_fit(held.proxy().size())));
        send_draft(caller, draft(&result, held.proxy(), drawn), size, scene.viewport);
        sleep(SETTLE_MS).await;
    }
    send_exact(caller, result, scene.viewport).await
}

/// `size` is the exact result's. A draft is always finished, or a steady drag would never see one.
fn send_draft(caller: &Caller, draft: Replay, size: Size, viewport: Viewport) {
    let excerpt = viewport.excerpt(size, draft.size());
    let pixels = draft.shrunk_to(excerpt.drawn).pixels_of(excerpt.part);
    let frame = Frame { size, placement: excerpt.placement, is_draft: true };
    caller.tell(&Bulletin::Drawn(frame, image_data(&pixels, excerpt.part.size())));
}

async fn send_exact(caller: &Caller, result: Replay<'_>, viewport: Viewport) -> Result<(), Rejection> {
    let size = result.size();
    let excerpt = viewport.excerpt(size, size);
    let result = result.shrunk_to(excerpt.drawn);
    let mut slice_start = now();
    let mut pixels = Vec::new();
    for band in result.bands(excerpt.part) {
        if now() - slice_start > SLICE_MS {
            caller.tell(&Bulletin::Progress(pixels.len() as f32 / excerpt.part.area() as f32));
            sleep(0).await;
            slice_start = now();
        }
        caller.give_way_to(&caller.studio.newest_scene)?;
        let start = pixels.len();
        pixels.resize(start + band.area() as usize, CLEAR);
        result.draw(band, &mut pixels[start..]);
    }
    let frame = Frame { size, placement: excerpt.placement, is_draft: false };
    caller.tell(&Bulletin::Drawn(frame, image_data(&pixels, excerpt.part.size())));
    Ok(())
}
