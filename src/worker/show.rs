//! Draws what the screen shows: a draft at once if the exact frame will be slow, then the exact one.

use super::{SETTLE_MS, Source, Studio, image_data, reply};
use crate::{
    browser::{now, sleep},
    protocol::{Frame, Reply, Scene, Ticket},
    raster::{CLEAR, CanvasTooLarge, Filter, Replay, draft, warped},
    recipe::{Landing, Matrix},
    size::Size,
};
use std::rc::Rc;

/// A draft comes first for a picture with more pixels than this, or a replay that traces more than that.
const DRAFT_ABOVE_PIXELS: u64 = 1_000_000;
const DRAFT_ABOVE_WORK: f64 = 6e6;
/// Work this long between looks at the inbox.
const SLICE_MS: f64 = 20.0;

pub fn start(studio: Rc<Studio>, ticket: Ticket, scene: Scene) {
    studio.newest_scene.set(ticket);
    wasm_bindgen_futures::spawn_local(async move {
        // Requests that piled up behind earlier work arrive now, and overtake this one.
        sleep(0).await;
        let source = studio.source().await;
        let job = Job { studio: &studio, ticket, scene: &scene };
        if let Err(refusal) = job.run(&source).await {
            reply(ticket, &Reply::Refused(refusal.into()), &[]);
        }
    });
}

struct Job<'a> {
    studio: &'a Studio,
    ticket: Ticket,
    scene: &'a Scene,
}

impl Job<'_> {
    async fn run(&self, source: &Source) -> Result<(), CanvasTooLarge> {
        if self.is_overtaken() {
            return Ok(());
        }
        let result = source.render(&self.scene.rendering, self.scene.background)?;
        let picture = source.bitmap.size();
        let size = result.size();
        let is_slow = picture.pixels() > DRAFT_ABOVE_PIXELS
            || picture.pixels() as f64 * result.work_per_pixel() > DRAFT_ABOVE_WORK;
        let true_rotation = self.scene.compare_with.map(|degrees| {
            let landing = Landing::exact(picture, Matrix::rotation(degrees), result.landing().centre);
            warped(&source.bitmap, landing, size, Filter::Cubic, self.scene.background)
        });
        let exact: Vec<Replay> = std::iter::once(result).chain(true_rotation).collect();
        let scale = self.scene.viewport.scale(size);
        if is_slow && scale < 1.0 {
            let drawn = size.scaled(scale.min(picture.scale_to_fit(source.proxy().size())));
            self.send(exact.iter().map(|replay| draft(replay, source.proxy(), drawn)).collect(), size, true).await;
            sleep(SETTLE_MS).await;
        }
        self.send(exact, size, false).await;
        Ok(())
    }

    fn is_overtaken(&self) -> bool {
        self.studio.newest_scene.get() != self.ticket
    }

    async fn send(&self, replays: Vec<Replay<'_>>, size: Size, is_draft: bool) {
        let cutout = self.scene.viewport.cutout(size, replays[0].size());
        let total_pixels = cutout.part.area() as usize * replays.len();
        let mut slice_start = now();
        let mut images = Vec::new();
        for replay in replays {
            let replay = replay.shrunk_to(cutout.drawn);
            let mut pixels = Vec::new();
            for band in replay.bands(cutout.part) {
                // A draft is always finished, or a steady drag would never see one.
                if !is_draft && now() - slice_start > SLICE_MS {
                    let done = images.len() * cutout.part.area() as usize + pixels.len();
                    reply(self.ticket, &Reply::Progress(done as f32 / total_pixels as f32), &[]);
                    sleep(0).await;
                    slice_start = now();
                }
                if !is_draft && self.is_overtaken() {
                    return;
                }
                let start = pixels.len();
                pixels.resize(start + band.area() as usize, CLEAR);
                replay.draw(band, &mut pixels[start..]);
            }
            images.push(image_data(&pixels, cutout.part.size()));
        }
        reply(self.ticket, &Reply::Shown(Frame { size, placement: cutout.placement, is_draft }), &images);
    }
}
