//! Replays a recipe on pixels as an editor does, without ever holding its canvases.
//!
//! A replay is a stack of layers. Each can say which rectangle of its input a rectangle of its
//! output needs, so the result is pulled through the stack one cache-sized tile at a time.

mod crop;
pub mod enlarge;
mod resizing;
pub mod sharpen;
pub mod shrink;
pub mod shuffle;
mod stack;
#[cfg(test)]
pub mod tests;
mod trace;

pub use resizing::has_few_colours;
pub use stack::CanvasTooLarge;

use super::layer::Layer;
use super::{
    bitmap::{Bitmap, Patch, Pixel, Rect, Target, flatten},
    turn::{Drawing, Filter, Warp},
};
use crate::{
    editor::Editor,
    recipe::{Crop, Landing, Matrix, Step},
    size::Size,
};
use crop::{might_show_picture, picture_bounds};
use serde::{Deserialize, Serialize};
use shrink::Shrink;
use shuffle::Shuffle;
use stack::Stack;

const TILE: Size = Size::new(128, 64);
/// A tile that needs more input than this is halved, which keeps the scratch in the cache.
const MAX_SCRATCH_PIXELS: u64 = 100_000;
/// Rows shorter than this cost more to start than to fill.
const NARROWEST_PX: usize = 32;
/// Pixels of Paint's canvas to trace for one band.
const BAND_PIXELS: f64 = 8e6;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Extent {
    /// All that the editor would show.
    Canvas,
    Cropped(Crop),
}

pub struct Replay<'a> {
    source: &'a Bitmap,
    /// Opaque, or clear to keep the picture's own transparency.
    background: Pixel,
    layers: Vec<Layer>,
    /// The part of the last layer's output that is the result.
    frame: Rect,
    /// Where the picture lies in the result.
    landing: Landing,
}

impl<'a> Replay<'a> {
    pub fn new(
        source: &'a Bitmap,
        steps: &[Step],
        editor: Editor,
        background: Pixel,
        extent: Extent,
    ) -> Result<Self, CanvasTooLarge> {
        let Stack { mut layers, canvas, .. } = Stack::of(source, steps, editor)?;
        let mut landing = Landing::of_steps(source.size(), steps, &editor.sizing);
        let frame = match extent {
            Extent::Canvas => Rect::of(canvas),
            Extent::Cropped(Crop::All) => picture_bounds(&layers, Rect::of(canvas)),
            Extent::Cropped(crop) => Rect::around(landing.centre, landing.size_of(crop)),
        };
        if frame.within(canvas) != Some(frame) {
            // A shuffle gives background for whatever lies off its canvas.
            layers.push(Layer::Shuffle(Shuffle::new(canvas)));
        }
        landing.centre = (landing.centre.0 - f64::from(frame.left), landing.centre.1 - f64::from(frame.top));
        Ok(Self { source, background, layers, frame, landing })
    }

    /// The picture as it is.
    pub fn whole(source: &'a Bitmap, background: Pixel) -> Self {
        let size = source.size();
        let landing = Landing::exact(size, Matrix::IDENTITY, size.centre());
        Self { source, background, layers: vec![Layer::Shuffle(Shuffle::new(size))], frame: Rect::of(size), landing }
    }

    /// The picture resampled once, so that it lies as `landing` says in a result of `size`.
    pub fn warped(source: &'a Bitmap, landing: Landing, size: Size, filter: Filter, background: Pixel) -> Self {
        let layers = vec![Layer::Warp(Warp::new(landing, filter, source.is_opaque()))];
        Self { source, background, layers, frame: Rect::of(size), landing }
    }

    /// The same with no new colour, and with thin lines kept whole.
    pub fn redrawn(source: &'a Bitmap, landing: Landing, size: Size, background: Pixel) -> Self {
        let layers = vec![Layer::Drawing(Drawing::new(source, landing))];
        Self { source, background, layers, frame: Rect::of(size), landing }
    }

    /// A quick likeness of the result at `size`, from a smaller copy of the picture.
    pub fn draft<'p>(&self, proxy: &'p Bitmap, size: Size) -> Replay<'p> {
        let (from_proxy, to_draft) =
            (Matrix::scaling(proxy.size(), self.source.size()), Matrix::scaling(self.size(), size));
        let matrix = from_proxy.then(self.landing.matrix).then(to_draft);
        let landing = Landing::exact(proxy.size(), matrix, to_draft.apply(self.landing.centre));
        Replay::warped(proxy, landing, size, Filter::Cubic, self.background)
    }

    pub fn background(&self) -> Pixel {
        self.background
    }

    pub fn landing(&self) -> Landing {
        self.landing
    }

    /// About how many pixels of the editor's canvases go into each one of the result.
    pub fn work_per_pixel(&self) -> f64 {
        let shrinks = self.layers.iter().filter_map(|layer| match layer {
            Layer::Shrink(shrink) => Some(shrink.pixels_per_pixel()),
            _ => None,
        });
        shrinks.product()
    }

    /// The result averaged down to `size`, which is no larger.
    pub fn shrunk_to(mut self, size: Size) -> Self {
        if size != self.size() {
            self.layers.push(Layer::Shrink(Shrink::of_part(self.frame, size)));
            self.frame = Rect::of(size);
        }
        self
    }

    pub fn size(&self) -> Size {
        self.frame.size()
    }

    /// Draws `part` of the result into `pixels`, row after row.
    pub fn draw(&self, part: Rect, pixels: &mut [Pixel]) {
        let part = part.moved(self.frame.left, self.frame.top);
        let mut target = Target::new(part, pixels);
        let mut scratches = vec![Vec::new(); self.layers.len()];
        for top in (part.top..part.bottom).step_by(TILE.height as usize) {
            for left in (part.left..part.right).step_by(TILE.width as usize) {
                let (right, bottom) =
                    (part.right.min(left + TILE.width as i32), part.bottom.min(top + TILE.height as i32));
                self.pull(&self.layers, &mut target.part(Rect { left, top, right, bottom }), &mut scratches);
            }
        }
    }

    pub fn pixels_of(&self, part: Rect) -> Vec<Pixel> {
        let mut pixels = vec![[0; 4]; part.area() as usize];
        self.draw(part, &mut pixels);
        pixels
    }

    pub fn to_bitmap(&self) -> Bitmap {
        Bitmap::new(self.size(), self.pixels_of(Rect::of(self.size())).into_flattened())
    }

    /// Cuts `part` into bands of rows, each quick enough to pause after.
    pub fn bands(&self, part: Rect) -> impl Iterator<Item = Rect> + use<> {
        let pixels_per_row = part.width() as f64 * self.work_per_pixel();
        let rows = ((BAND_PIXELS / pixels_per_row) as i32).clamp(1, TILE.height as i32);
        (part.top..part.bottom).step_by(rows as usize).map(move |top| Rect {
            top,
            bottom: part.bottom.min(top + rows),
            ..part
        })
    }

    fn pull(&self, layers: &[Layer], target: &mut Target, scratches: &mut [Vec<Pixel>]) {
        let ([earlier @ .., layer], [scratch, spare @ ..]) = (layers, &mut *scratches) else { return };
        let Some(needed) = layer.needs(target.rect).filter(|needed| might_show_picture(earlier, *needed)) else {
            return target.fill(self.background);
        };
        if earlier.is_empty() {
            let source = Patch { rect: Rect::of(self.source.size()), pixels: self.source.pixels() };
            if needed.area() <= MAX_SCRATCH_PIXELS {
                source.prefetch(needed);
            }
            layer.fill(source, target, self.background);
            // Paint lays a picture on the background when it opens it, before anything is averaged.
            if !self.source.is_opaque() && self.background[3] == 255 {
                target.rows().flat_map(|(_, row)| row).for_each(|pixel| *pixel = flatten(*pixel, self.background));
            }
        } else if needed.area() > MAX_SCRATCH_PIXELS && target.rect.area() > 1 {
            for half in thriftiest_halves(layer, target.rect) {
                self.pull(layers, &mut target.part(half), scratches);
            }
        } else {
            let length = needed.area() as usize;
            // Growing by doubling would hold twice as much, in every layer.
            scratch.reserve_exact(length.saturating_sub(scratch.len()));
            scratch.resize(length.max(scratch.len()), self.background);
            let mut input = Target::new(needed, &mut scratch[..length]);
            for band in
                if let Layer::Shuffle(shuffle) = layer { shuffle.bands_for(target.rect, needed) } else { vec![needed] }
            {
                self.pull(earlier, &mut input.part(band), spare);
            }
            layer.fill(Patch { rect: needed, pixels: &scratch[..length] }, target, self.background);
        }
    }
}

/// The cut of `rect` after which `layer` needs the least of the layers before it.
fn thriftiest_halves(layer: &Layer, rect: Rect) -> [Rect; 2] {
    let needed = |halves: &[Rect; 2]| halves.iter().filter_map(|half| layer.needs(*half)).map(Rect::area).sum::<u64>();
    let cuts = [rect.halves(), rect.left_and_right(), rect.top_and_bottom()];
    let is_stout = |[half, _]: &[Rect; 2]| half.width().min(half.height()) >= NARROWEST_PX;
    cuts.into_iter().filter(is_stout).min_by_key(needed).unwrap_or(cuts[0])
}
