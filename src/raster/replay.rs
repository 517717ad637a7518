//! Builds the stack of layers for a list of steps, and pulls tiles through it.

use super::{
    bitmap::{Bitmap, Patch, Pixel, Rect, Target, flatten},
    crop::{might_show_picture, picture_bounds},
    layer::Layer,
    shrink::Shrink,
    shuffle::Shuffle,
    true_turn::TrueTurn,
};
use crate::{
    recipe::{Axis, Step, Turn, skew_shift, tangent},
    size::Size,
};

const TILE: Size = Size::new(128, 64);
/// A tile that needs more input than this is halved, which keeps the scratch in the cache.
const MAX_SCRATCH_PIXELS: u64 = 1 << 16;
/// Pixels of Paint's canvas to trace for one band.
const BAND_PIXELS: f64 = 4e6;
/// Limits on Paint's canvas: its sides size the tables, and its area the work of a shrink.
const MAX_CANVAS_SIDE: u32 = 1 << 22;
const MAX_CANVAS_PIXELS: u64 = 16_000_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// All that Paint would show.
    Canvas,
    /// Cropped to the turned picture.
    Picture,
}

pub struct Replay<'a> {
    source: &'a Bitmap,
    background: Pixel,
    layers: Vec<Layer>,
    /// The part of the last layer's output that is the result.
    frame: Rect,
    /// Where the picture's centre lies in that output, if the steps' rounding evens out.
    centre: (f64, f64),
}

impl<'a> Replay<'a> {
    /// `background` is opaque, or clear to keep the picture's own transparency.
    pub fn new(source: &'a Bitmap, steps: &[Step], background: Pixel, extent: Extent) -> Result<Self, String> {
        let mut layers = vec![Layer::Shuffle(Shuffle::new(source.size()))];
        let mut canvas = source.size();
        let mut centre = (f64::from(canvas.width) / 2.0, f64::from(canvas.height) / 2.0);
        for step in steps {
            let after = step.canvas_after(canvas);
            if after.width.max(after.height) > MAX_CANVAS_SIDE || after.pixels() > MAX_CANVAS_PIXELS {
                return Err(format!("These steps grow the picture to {after} px or more, too large to replay."));
            }
            add_step(&mut layers, *step, canvas);
            centre = follow_point(centre, *step, canvas);
            canvas = after;
        }
        let frame = match extent {
            Extent::Canvas => Rect::of(canvas),
            Extent::Picture => picture_bounds(&layers, Rect::of(canvas)),
        };
        Ok(Self { source, background, layers, frame, centre })
    }

    /// An exact rotation of the same picture, in the same frame and about the same centre.
    pub fn true_rotation(&self, degrees_clockwise: f64) -> Self {
        let size = self.source.size();
        let layers = vec![
            Layer::Shuffle(Shuffle::new(size)),
            Layer::TrueTurn(TrueTurn::new(size, degrees_clockwise, self.centre)),
        ];
        Self { layers, ..*self }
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

    pub fn to_bitmap(&self) -> Bitmap {
        let mut bytes = vec![0; 4 * self.size().pixels() as usize];
        self.draw(Rect::of(self.size()), bytes.as_chunks_mut().0);
        Bitmap::new(self.size(), bytes)
    }

    /// Cuts `part` into bands of rows, each quick enough to pause after.
    pub fn bands(&self, part: Rect) -> impl Iterator<Item = Rect> + use<> {
        let shrinks = self.layers.iter().filter_map(|layer| match layer {
            Layer::Shrink(shrink) => Some(shrink.pixels_per_pixel()),
            _ => None,
        });
        let pixels_per_row = part.width() as f64 * shrinks.product::<f64>();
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
            for half in target.rect.halves() {
                self.pull(layers, &mut target.part(half), scratches);
            }
        } else {
            let length = needed.area() as usize;
            scratch.resize(length.max(scratch.len()), self.background);
            self.pull(earlier, &mut Target::new(needed, &mut scratch[..length]), spare);
            layer.fill(Patch { rect: needed, pixels: &scratch[..length] }, target, self.background);
        }
    }
}

fn add_step(layers: &mut Vec<Layer>, step: Step, canvas: Size) {
    match step {
        Step::Skew(axis, degrees) => extend_shuffle(layers, canvas, |_| true, |shuffle| shuffle.skew(axis, degrees)),
        Step::Turn(turn) => {
            extend_shuffle(layers, canvas, |shuffle| !shuffle.has_skews(), |shuffle| shuffle.turn(turn))
        }
        Step::Resize(..) => {
            // Averaging one axis and repeating the other give the same pixels in either order.
            let after = step.canvas_after(canvas);
            let shrunk = Size::new(after.width.min(canvas.width), after.height.min(canvas.height));
            if shrunk != canvas {
                layers.push(Layer::Shrink(Shrink::of_part(Rect::of(canvas), shrunk)));
            }
            if shrunk != after {
                extend_shuffle(layers, shrunk, |shuffle| !shuffle.has_skews(), |shuffle| shuffle.enlarge(after));
            }
        }
    }
}

/// Changes the last layer if it is a shuffle that `can_join`, and otherwise a new one.
fn extend_shuffle(
    layers: &mut Vec<Layer>,
    canvas: Size,
    can_join: fn(&Shuffle) -> bool,
    change: impl FnOnce(&mut Shuffle),
) {
    match layers.last_mut() {
        Some(Layer::Shuffle(shuffle)) if can_join(shuffle) => change(shuffle),
        _ => {
            let mut shuffle = Shuffle::new(canvas);
            change(&mut shuffle);
            layers.push(Layer::Shuffle(shuffle));
        }
    }
}

/// Where a point of `canvas` is after `step`, with whole-pixel rounding replaced by its average.
fn follow_point((x, y): (f64, f64), step: Step, canvas: Size) -> (f64, f64) {
    let offset = |position: f64, lines: u32, degrees: i8| {
        let rounding = if degrees.abs() == 45 { 0.0 } else { 0.5 };
        let slid = (position - 0.5) * tangent(degrees).abs() - rounding;
        if degrees > 0 { f64::from(skew_shift(lines, degrees)) - slid } else { slid }
    };
    let resized = |position: f64, from: u32, to: u32| {
        // Repeating pixels a broken number of times starts each of them late.
        let lag = if to > from && !to.is_multiple_of(from) { 0.5 } else { 0.0 };
        position * f64::from(to) / f64::from(from) + lag
    };
    let after = step.canvas_after(canvas);
    let (width, height) = (f64::from(canvas.width), f64::from(canvas.height));
    match step {
        Step::Skew(Axis::Horizontal, degrees) => (x + offset(y, canvas.height, degrees), y),
        Step::Skew(Axis::Vertical, degrees) => (x, y + offset(x, canvas.width, degrees)),
        Step::Resize(..) => (resized(x, canvas.width, after.width), resized(y, canvas.height, after.height)),
        Step::Turn(Turn::Right) => (height - y, x),
        Step::Turn(Turn::Half) => (width - x, height - y),
        Step::Turn(Turn::Left) => (y, width - x),
    }
}
