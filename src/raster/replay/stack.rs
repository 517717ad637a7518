//! Turns a list of steps into the layers that replay them.

use super::{
    enlarge::{Enlarge, Taps},
    resizing::resize,
    sharpen::{Directions, Sharpen},
    shrink::Shrink,
    shuffle::Shuffle,
};
use crate::{
    editor::Editor,
    raster::{Bitmap, Rect, layer::Layer},
    recipe::Step,
    size::Size,
};
use serde::{Deserialize, Serialize};

/// Limits on the editor's canvas: its sides size the tables, and its area the work of a shrink.
const MAX_CANVAS_SIDE: u32 = 1 << 22;
const MAX_CANVAS_PIXELS: u64 = 16_000_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[error("These steps grow the picture to {0} px or more, too large to replay.")]
pub struct CanvasTooLarge(pub Size);

/// The layers for the steps so far.
pub struct Stack {
    pub layers: Vec<Layer>,
    /// What the last of them makes.
    pub canvas: Size,
    /// Whether Windows would take that canvas for a drawing. Once pixels are blended, it is assumed not to.
    pub has_few_colours: bool,
}

impl Stack {
    pub fn of(picture: &Bitmap, steps: &[Step], editor: Editor) -> Result<Self, CanvasTooLarge> {
        let canvas = picture.size();
        let layers = vec![Layer::Shuffle(Shuffle::new(canvas))];
        let mut stack = Self { layers, canvas, has_few_colours: picture.has_few_colours() };
        for step in steps {
            let (before, after) = (stack.canvas, editor.sizing.canvas_after(*step, stack.canvas));
            if after.width.max(after.height) > MAX_CANVAS_SIDE || after.pixels() > MAX_CANVAS_PIXELS {
                return Err(CanvasTooLarge(after));
            }
            match *step {
                Step::Skew(axis, degrees) => {
                    stack.shuffle(|_| true).skew(axis, editor.sizing.slide_on(before, axis, degrees), after);
                }
                Step::Turn(turn) => stack.shuffle(Shuffle::is_unskewed).turn(turn),
                Step::Resize(..) => resize(&mut stack, after, editor.resizing),
            }
            stack.canvas = after;
        }
        Ok(stack)
    }

    /// Drops or repeats lines.
    pub fn pick_nearest(&mut self, to: Size) {
        self.shuffle(Shuffle::is_unskewed).resample(to);
        self.canvas = to;
    }

    /// Shrinks each side that is longer than in `to`.
    pub fn average_down(&mut self, to: Size) {
        let shrunk = Size::new(to.width.min(self.canvas.width), to.height.min(self.canvas.height));
        if shrunk != self.canvas {
            self.blend(Layer::Shrink(Shrink::of_part(Rect::of(self.canvas), shrunk)), shrunk);
        }
    }

    /// Enlarges each side that is shorter than in `to`, with the taps for its two lengths.
    pub fn enlarge(&mut self, to: Size, taps: fn(u32, u32) -> Taps) {
        let side = |from: u32, to: u32| if from == to { Taps::unchanged(to) } else { taps(from, to) };
        if to != self.canvas {
            let (across, down) = (side(self.canvas.width, to.width), side(self.canvas.height, to.height));
            self.blend(Layer::Enlarge(Enlarge::new(across, down)), to);
        }
    }

    pub fn sharpen(&mut self, directions: Directions) {
        self.blend(Layer::Sharpen(Sharpen { directions, canvas: self.canvas }), self.canvas);
    }

    fn blend(&mut self, layer: Layer, canvas: Size) {
        self.layers.push(layer);
        (self.canvas, self.has_few_colours) = (canvas, false);
    }

    /// The last layer if it is a shuffle that the next step can join, and otherwise a new one.
    fn shuffle(&mut self, can_join: fn(&Shuffle) -> bool) -> &mut Shuffle {
        if !matches!(self.layers.last(), Some(Layer::Shuffle(shuffle)) if can_join(shuffle)) {
            self.layers.push(Layer::Shuffle(Shuffle::new(self.canvas)));
        }
        match self.layers.last_mut() {
            Some(Layer::Shuffle(shuffle)) => shuffle,
            _ => unreachable!("a shuffle was just put on top"),
        }
    }
}
