//! The wasm side of `scripts/bench`. The `bench` feature adds it to the picture worker's module.

use crate::{
    angle::Angle,
    plan::{Finish, Job, Method, Planner},
    raster::{Bitmap, CLEAR, Extent, Pixel, Rect, Replay, WHITE},
    recipe::Recipe,
    size::Size,
};
use image::{Rgba, RgbaImage};
use imageproc::geometric_transformations::{Border, Interpolation, Projection, warp_into};
use std::hint::black_box;
use wasm_bindgen::prelude::*;

/// One picture and one recipe. Every contender writes into a buffer that is already there.
#[wasm_bindgen]
pub struct Contest {
    source: Bitmap,
    source_image: RgbaImage,
    degrees: f64,
    recipe: Recipe,
    output: RgbaImage,
    spare: Vec<u8>,
}

#[wasm_bindgen]
impl Contest {
    #[wasm_bindgen(constructor)]
    pub fn new(width: u32, height: u32, rgba: Vec<u8>, degrees: f64, method: &str, smooth: bool) -> Self {
        let source = Bitmap::new(Size::new(width, height), rgba.clone());
        let finish = if smooth { Finish::Smooth } else { Finish::Plain };
        let plans = Planner::new(Job { angle: Angle::from_degrees(degrees), picture: source.size(), finish }).finish();
        let method = Method::from_key(method, crate::plan::MAX_SKEWS).expect("a method's name");
        let recipe = plans.selected(Some(method)).expect("a plan").recipe.clone();
        let size = replay(&source, &recipe, WHITE).size();
        let output = RgbaImage::from_pixel(size.width, size.height, Rgba(WHITE));
        let source_image = RgbaImage::from_raw(width, height, rgba).expect("whole rows");
        Self { source, source_image, degrees, recipe, spare: output.to_vec(), output }
    }

    pub fn output_size(&self) -> Vec<u32> {
        vec![self.output.width(), self.output.height()]
    }

    /// Includes building the tables and finding the crop.
    pub fn replay(&mut self) {
        let replay = replay(&self.source, &self.recipe, WHITE);
        replay.draw(Rect::of(replay.size()), self.output.as_chunks_mut().0);
    }

    pub fn imageproc(&mut self) {
        let centre = |image: &RgbaImage| Projection::translate(image.width() as f32 / 2.0, image.height() as f32 / 2.0);
        let turn = Projection::rotate(self.degrees.to_radians() as f32);
        let projection = centre(&self.output) * turn * centre(&self.source_image).invert();
        warp_into(
            &self.source_image,
            projection,
            Interpolation::Nearest,
            Border::Constant(Rgba(WHITE)),
            &mut self.output,
        );
    }

    pub fn copy(&mut self) {
        self.spare.copy_from_slice(black_box(&self.output));
    }

    /// Decibels against a bicubic rotation about the same centre, where both show only the picture.
    pub fn psnr(&self) -> f64 {
        let replay = replay(&self.source, &self.recipe, CLEAR);
        let (ours, exact) = (replay.to_bitmap(), replay.true_rotation(self.degrees).to_bitmap());
        let pairs = ours.pixels().iter().zip(exact.pixels()).filter(|(one, other)| one[3] == 255 && other[3] == 255);
        let misses =
            pairs.flat_map(|(one, other)| (0..3).map(|channel| f64::from(one[channel].abs_diff(other[channel]))));
        let (squares, count) = misses.fold((0.0, 0.0), |(squares, count), miss| (squares + miss * miss, count + 1.0));
        10.0 * (255.0 * 255.0 * count / squares).log10()
    }
}

fn replay<'a>(source: &'a Bitmap, recipe: &Recipe, background: Pixel) -> Replay<'a> {
    Replay::new(source, recipe.steps(), background, Extent::Picture).expect("a canvas within the limits")
}
