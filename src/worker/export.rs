//! Encodes the full-size result as a PNG.

use super::{Pacer, Studio, reply};
use crate::{
    codec::PngWriter,
    protocol::{Reply, Ticket},
    raster::{Bitmap, Extent, Pixel, Rect, Replay},
    recipe::Recipe,
};
use js_sys::{Array, Uint8Array};
use std::{io, rc::Rc};
use web_sys::{Blob, BlobPropertyBag};

pub async fn run(studio: Rc<Studio>, ticket: Ticket, recipe: Recipe, background: Pixel) {
    match encode(&studio.source().await.bitmap, &recipe, background, Pacer::new(ticket)).await {
        Ok(png) => reply(ticket, &Reply::Exported, &[png.into()]),
        Err(message) => reply(ticket, &Reply::Refused(message), &[]),
    }
}

async fn encode(source: &Bitmap, recipe: &Recipe, background: Pixel, mut pacer: Pacer) -> Result<Blob, String> {
    let replay = Replay::new(source, recipe.steps(), background, Extent::Picture)?;
    let parts = Array::new();
    let mut png = PngWriter::new(BlobParts(parts.clone()), replay.size(), background)?;
    let mut pixels = Vec::new();
    for band in replay.bands(Rect::of(replay.size())) {
        pacer.breathe(band.top as f32 / replay.size().height as f32).await;
        pixels.resize(band.area() as usize, background);
        replay.draw(band, &mut pixels);
        png.write(&pixels)?;
    }
    png.finish()?;
    let options = BlobPropertyBag::new();
    options.set_type("image/png");
    Blob::new_with_u8_array_sequence_and_options(&parts, &options)
        .map_err(|_| "The browser has no room for the PNG.".into())
}

/// Hands bytes to the browser as they come, because wasm memory never shrinks again.
struct BlobParts(Array);

impl io::Write for BlobParts {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.push(&Uint8Array::from(bytes));
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
