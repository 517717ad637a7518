//! Opens a file with our decoders, or else the browser's. A failure leaves the old picture in place.

use super::{Source, Studio, export::blob, reply, scope, source::fitted};
use crate::{
    browser::sleep,
    codec::{self, Picture},
    file::{Format, Metadata, Problem},
    protocol::{FileFacts, Reply, Ticket},
    raster::{
        Bitmap,
        survey::{Content, content_of},
    },
    size::Size,
};
use js_sys::Uint8Array;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, File, ImageBitmap, OffscreenCanvas, OffscreenCanvasRenderingContext2d};

/// Rows read back at once. At the widest picture this is within the 4096² pixels that iOS allows a canvas.
const BAND_ROWS: u32 = 256;
const THUMBNAIL: Size = Size::new(128, 128);

pub fn start(studio: Rc<Studio>, ticket: Ticket, file: File) {
    studio.opening.borrow_mut().push_back(ticket);
    spawn_local(async move {
        while studio.opening.borrow().front() != Some(&ticket) {
            sleep(5).await;
        }
        reply(ticket, &Reply::Decoding, &[]);
        match open(&file).await {
            Ok(Picture { bitmap, metadata, first_of_several, damage, .. }) => {
                let facts = FileFacts {
                    size: bitmap.size(),
                    resolution: metadata.resolution,
                    has_date: metadata.taken.is_some(),
                    first_of_several,
                    damage,
                    is_opaque: bitmap.is_opaque(),
                    is_like_a_photo: content_of(&bitmap) == Content::Photo,
                };
                let source = Source::new(bitmap, metadata);
                let thumbnail = blob(&fitted(source.proxy(), THUMBNAIL), Format::Png, &Metadata::default(), ticket);
                studio.source.replace(Some(Rc::new(source)));
                reply(ticket, &Reply::Opened(facts), &[thumbnail.ok().into()]);
            }
            Err(problem) => reply(ticket, &Reply::Refused(problem.into()), &[]),
        }
        studio.opening.borrow_mut().pop_front();
    });
}

async fn read(file: &Blob) -> Result<Vec<u8>, Problem> {
    let contents = JsFuture::from(file.array_buffer()).await.map_err(|_| Problem::Unreadable)?;
    Ok(Uint8Array::new(&contents).to_vec())
}

pub async fn open(file: &Blob) -> Result<Picture, Problem> {
    match codec::decode(read(file).await?) {
        Err(unsupported) if unsupported.may_suit_the_browser() => {
            let image = decode_in_browser(file).await.map_err(|_| unsupported.clone())?;
            codec::check_size(image.width(), image.height())?;
            let bitmap = read_back(&image).map_err(|_| Problem::CanvasScrambled)?;
            image.close();
            // Read again, because our decoders give up the bytes early to save memory.
            Ok(Picture::from_browser(bitmap, &read(file).await?, &unsupported))
        }
        outcome => outcome,
    }
}

async fn decode_in_browser(file: &Blob) -> Result<ImageBitmap, JsValue> {
    Ok(JsFuture::from(scope().create_image_bitmap_with_blob(file)?).await?.unchecked_into())
}

fn read_back(image: &ImageBitmap) -> Result<Bitmap, JsValue> {
    let size = Size::new(image.width(), image.height());
    let mut bytes = Vec::with_capacity(4 * size.pixels() as usize);
    for top in (0..size.height).step_by(BAND_ROWS as usize) {
        let rows = BAND_ROWS.min(size.height - top);
        let canvas = OffscreenCanvas::new(size.width, rows)?;
        let context: OffscreenCanvasRenderingContext2d =
            canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
        context.draw_image_with_image_bitmap(image, 0.0, -f64::from(top))?;
        bytes.extend_from_slice(&context.get_image_data(0.0, 0.0, size.width.into(), rows.into())?.data());
    }
    Ok(Bitmap::new(size, bytes))
}
