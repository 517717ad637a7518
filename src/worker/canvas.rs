//! Has the browser decode a picture, and reads its pixels back from a canvas.
//!
//! Against fingerprinting, some browsers do not hand back what was drawn. Firefox's strict protection gives stripes or
//! noise, so a known pattern is read back first.

use super::{image_data, scope};
use crate::{codec::check_size, file::Problem, raster::Bitmap, size::Size};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, ImageBitmap, OffscreenCanvas, OffscreenCanvasRenderingContext2d};

/// Rows read back at once. At the widest picture this is within the 4096² pixels that iOS allows a canvas.
const BAND_ROWS: u32 = 256;
const PATTERN: Size = Size::new(16, 16);
/// Milder protections change a channel's last two bits here and there, which cannot be seen.
const HARMLESS_LEVELS: u8 = 3;

/// `None` if the browser cannot decode it either.
pub async fn decode(file: &Blob) -> Option<Result<Bitmap, Problem>> {
    let decoding = scope().create_image_bitmap_with_blob(file).ok()?;
    let image: ImageBitmap = JsFuture::from(decoding).await.ok()?.unchecked_into();
    let pixels = pixels_of(&image);
    image.close();
    Some(pixels)
}

fn pixels_of(image: &ImageBitmap) -> Result<Bitmap, Problem> {
    check_size(image.width(), image.height())?;
    if !tells_the_truth().unwrap_or(false) {
        return Err(Problem::CanvasScrambled);
    }
    read_back(image).map_err(|_| Problem::CanvasScrambled)
}

fn tells_the_truth() -> Result<bool, JsValue> {
    let pattern = Bitmap::from_fn(PATTERN, |x, y| [17 * x as u8, 17 * y as u8, 17 * (x ^ y) as u8, 255]);
    let read = drawn(PATTERN, |context| context.put_image_data(&image_data(pattern.pixels(), PATTERN), 0.0, 0.0))?;
    let mut levels = pattern.pixels().as_flattened().iter().zip(read);
    Ok(levels.all(|(put, read)| put.abs_diff(read) <= HARMLESS_LEVELS))
}

fn read_back(image: &ImageBitmap) -> Result<Bitmap, JsValue> {
    let size = Size::new(image.width(), image.height());
    let mut bytes = Vec::with_capacity(4 * size.pixels() as usize);
    for top in (0..size.height).step_by(BAND_ROWS as usize) {
        let band = Size::new(size.width, BAND_ROWS.min(size.height - top));
        bytes.extend(drawn(band, |context| context.draw_image_with_image_bitmap(image, 0.0, -f64::from(top)))?);
    }
    Ok(Bitmap::new(size, bytes))
}

/// What the browser says that a new canvas holds after `draw`, as RGBA.
fn drawn(
    size: Size,
    draw: impl FnOnce(&OffscreenCanvasRenderingContext2d) -> Result<(), JsValue>,
) -> Result<Vec<u8>, JsValue> {
    let canvas = OffscreenCanvas::new(size.width, size.height)?;
    let context: OffscreenCanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    draw(&context)?;
    Ok(context.get_image_data(0.0, 0.0, size.width.into(), size.height.into())?.data().0)
}
