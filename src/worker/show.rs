//! Draws what the screen shows: a draft at once if the exact frame will be slow, then the exact one.

use super::{Pacer, Source, Studio, reply};
use crate::{
    browser::sleep,
    protocol::{Frame, Reply, Ticket, View},
    raster::{Bitmap, CLEAR, Extent, Replay},
    size::Size,
};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::ImageData;

/// Pictures with more pixels than this get a draft, from a proxy that fits this size.
const DRAFT_ABOVE_PIXELS: u64 = 1_000_000;
const PROXY: Size = Size::new(800, 800);
/// The exact frame waits this long, in case the angle is still being dragged.
const SETTLE_MS: u32 = 80;

pub fn start(studio: Rc<Studio>, ticket: Ticket, view: View) {
    studio.newest_view.set(ticket);
    wasm_bindgen_futures::spawn_local(async move {
        // Requests that piled up behind earlier work arrive now, and overtake this one.
        sleep(0).await;
        let source = studio.source().await;
        let job = Job { studio: &studio, ticket, view: &view };
        if let Err(message) = job.run(&source).await {
            reply(ticket, &Reply::Refused(message), &[]);
        }
    });
}

impl Source {
    fn proxy(&self) -> &Bitmap {
        self.proxy.get_or_init(|| {
            let size = self.bitmap.size();
            // With no steps there is no canvas to outgrow.
            let whole = Replay::new(&self.bitmap, &[], CLEAR, Extent::Canvas).unwrap_throw();
            whole.shrunk_to(size.scaled(size.scale_to_fit(PROXY))).to_bitmap()
        })
    }
}

struct Job<'a> {
    studio: &'a Studio,
    ticket: Ticket,
    view: &'a View,
}

impl Job<'_> {
    async fn run(&self, source: &Source) -> Result<(), String> {
        if self.is_overtaken() {
            return Ok(());
        }
        let exact = self.replay(&source.bitmap)?;
        let size = exact.size();
        if source.bitmap.size().pixels() > DRAFT_ABOVE_PIXELS && self.view.viewport.scale(size) < 1.0 {
            self.send(self.replay(source.proxy())?, size, true).await;
            sleep(SETTLE_MS).await;
        }
        self.send(exact, size, false).await;
        Ok(())
    }

    fn is_overtaken(&self) -> bool {
        self.studio.newest_view.get() != self.ticket
    }

    fn replay<'s>(&self, source: &'s Bitmap) -> Result<Replay<'s>, String> {
        let extent = if self.view.uncropped { Extent::Canvas } else { Extent::Picture };
        Replay::new(source, self.view.recipe.steps(), self.view.background, extent)
    }

    async fn send(&self, replay: Replay<'_>, size: Size, is_draft: bool) {
        let cutout = self.view.viewport.cutout(size, replay.size());
        let true_rotation = self.view.compare_with.map(|degrees| replay.true_rotation(degrees));
        let total_rows = cutout.part.height() * if true_rotation.is_some() { 2 } else { 1 };
        let mut pacer = Pacer::new(self.ticket);
        let mut images = Vec::new();
        for replay in [Some(replay), true_rotation].into_iter().flatten() {
            let replay = replay.shrunk_to(cutout.drawn);
            let mut pixels = Vec::new();
            for band in replay.bands(cutout.part) {
                // A draft is always finished, or a steady drag would never see one.
                if !is_draft {
                    let rows_done = images.len() * cutout.part.height() + (band.top - cutout.part.top) as usize;
                    pacer.breathe(rows_done as f32 / total_rows as f32).await;
                    if self.is_overtaken() {
                        return;
                    }
                }
                let start = pixels.len();
                pixels.resize(start + band.area() as usize, CLEAR);
                replay.draw(band, &mut pixels[start..]);
            }
            // Copied out, or posting the image would copy the whole of the wasm memory behind it.
            let bytes = js_sys::Uint8ClampedArray::from(pixels.as_flattened());
            images.push(JsValue::from(
                ImageData::new_with_js_u8_clamped_array(&bytes, cutout.part.width() as u32).unwrap_throw(),
            ));
        }
        reply(self.ticket, &Reply::Shown(Frame { size, placement: cutout.placement, is_draft }), &images);
    }
}
