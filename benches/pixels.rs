//! The wasm side of `scripts/bench`. The `bench` feature adds it to the picture worker's module.

use crate::{
    editor::{Combining, Editor},
    plan::{Brief, Planner, classic},
    raster::{BLACK, Bitmap, Extent, Rect, Replay, TrueTurn, WHITE, sample},
    recipe::{Crop, Recipe},
    size::Size,
};
use image::{Rgba, RgbaImage};
use imageproc::geometric_transformations::{Border, Interpolation, Projection, warp_into};
use std::hint::black_box;
use wasm_bindgen::prelude::*;

/// One picture and one angle. Every contender writes into a buffer that is already there.
#[wasm_bindgen]
pub struct Contest {
    source: Bitmap,
    /// A page of text in black and white, which is mostly thin lines.
    scan: Bitmap,
    source_image: RgbaImage,
    degrees: f64,
    classic: Recipe,
    editor: Editor,
    recommended: Recipe,
    output: RgbaImage,
    spare: Vec<u8>,
}

#[wasm_bindgen]
impl Contest {
    #[wasm_bindgen(constructor)]
    pub fn new(width: u32, height: u32, rgba: Vec<u8>, degrees: f64, editor_key: &str) -> Self {
        let editor = Editor::from_key(editor_key).expect("an editor");
        let source = Bitmap::new(Size::new(width, height), rgba.clone());
        let plans = Planner::new(Brief { editor, ..Brief::plain(degrees, source.size()) }).finish();
        let [classic, recommended] =
            [Some(classic::METHOD), None].map(|method| plans.selected(method).expect("a plan").recipe.clone());
        let size = true_turn(&source, degrees).size();
        let output = RgbaImage::from_pixel(size.width, size.height, Rgba(WHITE));
        let source_image = RgbaImage::from_raw(width, height, rgba).expect("whole rows");
        // The classic recipe is a little off, and so a little larger.
        let spare = vec![255; output.len() * 11 / 10];
        let is_ink =
            |x: u32, y: u32| sample::lettering(x % sample::LETTERING.width, y % sample::LETTERING.height) < 128;
        let scan = Bitmap::from_fn(source.size(), |x, y| if is_ink(x, y) { BLACK } else { WHITE });
        Self { source, scan, source_image, degrees, classic, editor, recommended, spare, output }
    }

    pub fn output_size(&self) -> Vec<u32> {
        vec![self.output.width(), self.output.height()]
    }

    pub fn notation(&self) -> String {
        self.editor.notation(&self.recommended, self.editor.combining == Combining::ByDefault)
    }

    pub fn classic(&mut self) {
        draw(&replay(&self.source, &self.classic, self.editor), &mut self.spare);
    }

    pub fn recommended(&mut self) {
        draw(&replay(&self.source, &self.recommended, self.editor), &mut self.spare);
    }

    pub fn best(&mut self) {
        draw(&true_turn(&self.source, self.degrees), &mut self.spare);
    }

    /// Pixel art takes the same way.
    pub fn drawing(&mut self) {
        let turn = TrueTurn { degrees_clockwise: self.degrees, squaring: (1.0, 1.0), is_pixel_art: true };
        draw(&turn.replay(&self.scan, Crop::All, WHITE), &mut self.spare);
    }

    /// 0 is nearest neighbour, 1 bilinear and 2 bicubic.
    pub fn imageproc(&mut self, order: usize) {
        let centre = |image: &RgbaImage| Projection::translate(image.width() as f32 / 2.0, image.height() as f32 / 2.0);
        let turn = Projection::rotate(self.degrees.to_radians() as f32);
        let projection = centre(&self.output) * turn * centre(&self.source_image).invert();
        let interpolation = [Interpolation::Nearest, Interpolation::Bilinear, Interpolation::Bicubic][order];
        warp_into(&self.source_image, projection, interpolation, Border::Constant(Rgba(WHITE)), &mut self.output);
    }

    pub fn copy(&mut self) {
        self.spare[..self.output.len()].copy_from_slice(black_box(&self.output));
    }
}

/// Timed with the drawing, because it builds the tables and finds the crop.
fn replay<'a>(source: &'a Bitmap, recipe: &Recipe, editor: Editor) -> Replay<'a> {
    Replay::new(source, recipe.steps(), editor, WHITE, Extent::Cropped(Crop::All)).expect("a canvas within the limits")
}

fn true_turn(source: &Bitmap, degrees_clockwise: f64) -> Replay<'_> {
    TrueTurn { degrees_clockwise, squaring: (1.0, 1.0), is_pixel_art: false }.replay(source, Crop::All, WHITE)
}

fn draw(result: &Replay, buffer: &mut [u8]) {
    result.draw(Rect::of(result.size()), buffer.as_chunks_mut().0);
}
