//! A pile of layers that is being built, and the canvas that it makes so far.

use super::{
    convolve::Convolve,
    sharpen::{Neighbours, Sharpen},
    shrink::Shrink,
    shuffle::Shuffle,
    weights::Weights,
};
use crate::{
    raster::{bitmap::Bitmap, layer::Layer, rect::Rect},
    recipe::{Axis, Slide, Turn},
    size::Size,
};

pub struct Stack {
    closed: Vec<Box<dyn Layer>>,
    /// A shuffle on top, which later steps may still join.
    open: Option<Shuffle>,
    pub canvas: Size,
    /// Whether Windows would take that canvas for a drawing. Once pixels are blended, it is assumed not to.
    pub has_few_colours: bool,
}

impl Stack {
    pub fn on(picture: &Bitmap) -> Self {
        let canvas = picture.size();
        Self {
            closed: Vec::new(),
            // A translucent picture is laid on the background after the first layer, so that one must not blend.
            open: (!picture.is_opaque()).then(|| Shuffle::new(canvas)),
            canvas,
            has_few_colours: picture.has_few_colours(),
        }
    }

    pub fn into_layers(mut self) -> Vec<Box<dyn Layer>> {
        if self.closed.is_empty() {
            self.shuffle();
        }
        self.close();
        self.closed
    }

    pub fn skew(&mut self, axis: Axis, slide: Slide, to: Size) {
        self.shuffle().skew(axis, slide, to);
        self.canvas = to;
    }

    pub fn turn(&mut self, turn: Turn, to: Size) {
        self.unskewed_shuffle().turn(turn);
        self.canvas = to;
    }

    /// Drops or repeats lines.
    pub fn pick_nearest(&mut self, to: Size) {
        self.unskewed_shuffle().resample(to);
        self.canvas = to;
    }

    /// Shrinks each side that is longer than in `to`.
    pub fn average_down(&mut self, to: Size) {
        let shrunk = Size::new(to.width.min(self.canvas.width), to.height.min(self.canvas.height));
        if shrunk != self.canvas {
            self.blend(Shrink::of_part(Rect::of(self.canvas), shrunk), shrunk);
        }
    }

    /// Resizes the width and then the height, where they change, by a filter's weights for the old and the new length.
    pub fn convolve(&mut self, to: Size, filter: fn(u32, u32) -> Weights) {
        let from = self.canvas;
        if to.width != from.width {
            self.blend(Convolve::new(Axis::Horizontal, filter(from.width, to.width)), Size::new(to.width, from.height));
        }
        if to.height != from.height {
            self.blend(Convolve::new(Axis::Vertical, filter(from.height, to.height)), to);
        }
    }

    pub fn sharpen(&mut self, neighbours: Neighbours) {
        self.blend(Sharpen { neighbours, canvas: self.canvas }, self.canvas);
    }

    /// Adds a layer that makes new colours, and a canvas of the size `to`.
    fn blend(&mut self, layer: impl Layer + 'static, to: Size) {
        self.close();
        self.closed.push(Box::new(layer));
        self.canvas = to;
        self.has_few_colours = false;
    }

    fn shuffle(&mut self) -> &mut Shuffle {
        self.open.get_or_insert_with(|| Shuffle::new(self.canvas))
    }

    fn unskewed_shuffle(&mut self) -> &mut Shuffle {
        if self.open.as_ref().is_some_and(|shuffle| !shuffle.is_unskewed()) {
            self.close();
        }
        self.shuffle()
    }

    fn close(&mut self) {
        if let Some(shuffle) = self.open.take() {
            self.closed.push(Box::new(shuffle));
        }
    }
}
