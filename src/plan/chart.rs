//! Measures how a recipe looks by replaying it, to hold the estimates in `look` to the pixels.

use crate::{
    editor::Editor,
    raster::{Bitmap, Extent, Pixel, Rect, Replay, WHITE, sample},
    recipe::{Landing, Point, Recipe},
    size::Size,
};
use std::f64::consts::PI;

/// The result is measured in this many patches of this size, spread over the picture.
const PATCHES: u32 = 32;
const PATCH: Size = Size::new(64, LINE_PITCH);
/// Pixels from one line of text to the next, and those of them that the lettering fills.
const LINE_PITCH: u32 = 24;
const LINE_HEIGHT: u32 = 18;
/// Lobes of the Lanczos filter that stands for the ideal warp.
const LOBES: i32 = 4;

/// The photo is this many discs on a square of this side, repeated.
const DISCS: u32 = 40_000;
const PHOTO_SIDE: u32 = 512;

/// A grey picture to measure on.
pub struct Chart(pub Bitmap);

impl Chart {
    /// Black 13 px text on white.
    pub fn text(size: Size) -> Self {
        Self::from_fn(size, |x, y| {
            let line = y / LINE_PITCH;
            let row = y % LINE_PITCH;
            let source_row = (line * LINE_HEIGHT + row) % sample::LETTERING.height;
            if row < LINE_HEIGHT { sample::lettering(x % sample::LETTERING.width, source_row) } else { 255 }
        })
    }

    /// Grey discs of all sizes that hide one another, which have the edges and the spectrum of a detailed photo.
    /// Its mid-tones show the halos that black and white cut off.
    pub fn photo(size: Size) -> Self {
        let side = PHOTO_SIDE as i32;
        let mut levels = vec![128.0; (side * side) as usize];
        for disc in 1..=DISCS {
            let share = |stride: f64| (f64::from(disc).powi(2) * stride).fract();
            let x = f64::from(side) * share(0.754_877_666);
            let y = f64::from(side) * share(0.569_840_291);
            let radius = (1.5 / share(0.414_213_562).sqrt()).min(60.0);
            let level = 30.0 + 195.0 * share(0.732_050_807);
            let around = |centre: f64| (centre - radius - 2.0) as i32..=(centre + radius + 2.0) as i32;
            for (row, column) in around(y).flat_map(|row| around(x).map(move |column| (row, column))) {
                let cover = (0.5 + (radius - (f64::from(column) - x).hypot(f64::from(row) - y)) / 1.5).clamp(0.0, 1.0);
                let under = &mut levels[(row.rem_euclid(side) * side + column.rem_euclid(side)) as usize];
                *under += cover * (level - *under);
            }
        }
        Self::from_fn(size, |x, y| levels[(y % PHOTO_SIDE * PHOTO_SIDE + x % PHOTO_SIDE) as usize] as u8)
    }

    pub fn from_fn(size: Size, level_at: impl Fn(u32, u32) -> u8) -> Self {
        Self(Bitmap::from_fn(size, |x, y| {
            let level = level_at(x, y);
            [level, level, level, 255]
        }))
    }

    /// The PSNR in dB between the replayed chart and an ideal warp by the map that the replay really made.
    pub fn likeness(&self, recipe: &Recipe, editor: Editor) -> f64 {
        let replay = replay(&self.0, recipe, editor);
        self.likeness_of(&replay, replay.landing())
    }

    /// The same for any result in which the chart lies as `landing` says.
    pub fn likeness_of(&self, replay: &Replay, landing: Landing) -> f64 {
        let mut squares = 0.0;
        let mut count = 0.0;
        for (rect, pixels) in patches(replay, landing) {
            for (index, pixel) in (0..).zip(pixels) {
                let x = rect.left + index % PATCH.width as i32;
                let y = rect.top + index / PATCH.width as i32;
                let origin = landing.origin_of((f64::from(x) + 0.5, f64::from(y) + 0.5));
                squares += (f64::from(pixel[0]) - self.ideal_at(origin)).powi(2);
                count += 1.0;
            }
        }
        10.0 * (255.0 * 255.0 * count / squares).log10()
    }

    fn ideal_at(&self, (x, y): Point) -> f64 {
        let sinc = |distance: f64| if distance == 0.0 { 1.0 } else { (PI * distance).sin() / (PI * distance) };
        let taps = |position: f64| -> [(usize, f64); 2 * LOBES as usize] {
            std::array::from_fn(|index| {
                let line = (position - 0.5).floor() + (index as i32 + 1 - LOBES) as f64;
                let distance = position - 0.5 - line;
                (line as usize, sinc(distance) * sinc(distance / f64::from(LOBES)))
            })
        };
        let columns = taps(x);
        let width = self.0.size().width as usize;
        let mut sum = 0.0;
        let mut weights = 0.0;
        for (row, down) in taps(y) {
            for (column, across) in columns {
                sum += down * across * f64::from(self.0.pixels()[row * width + column][0]);
                weights += down * across;
            }
        }
        (sum / weights).clamp(0.0, 255.0)
    }
}

/// The RMS distance by which neighbours are parted, for a recipe that keeps every pixel.
pub fn grain(recipe: &Recipe) -> f64 {
    // Each pixel spells its own column and row.
    let places = Bitmap::from_fn(Size::DEFAULT, |x, y| (x | y << 12 | 0xff << 24).to_le_bytes());
    let result = replay(&places, recipe, Editor::default()).to_bitmap();
    let width = places.size().width as usize;
    let result_width = result.size().width as usize;
    let mut landed = vec![(0.0, 0.0); places.pixels().len()];
    for (index, pixel) in result.pixels().iter().enumerate().filter(|(_, pixel)| **pixel != WHITE) {
        let place = u32::from_le_bytes(*pixel) as usize;
        landed[(place >> 12 & 0xfff) * width + (place & 0xfff)] =
            ((index % result_width) as f64, -((index / result_width) as f64));
    }
    let matrix = recipe.matrix();
    let mut squares = 0.0;
    let mut count = 0.0;
    for index in (0..landed.len() - width).filter(|index| (index + 1) % width > 0) {
        for (neighbour, gap) in [(index + 1, (1.0, 0.0)), (index + width, (0.0, -1.0))] {
            let here = landed[index];
            let there = landed[neighbour];
            let ideal = matrix.apply(gap);
            squares += (there.0 - here.0 - ideal.0).powi(2) + (there.1 - here.1 - ideal.1).powi(2);
            count += 1.0;
        }
    }
    f64::sqrt(squares / count)
}

fn replay<'a>(source: &'a Bitmap, recipe: &Recipe, editor: Editor) -> Replay<'a> {
    Replay::new(source, recipe.steps(), editor, WHITE, Extent::Canvas).expect("a canvas within the limits")
}

fn patches(replay: &Replay, landing: Landing) -> Vec<(Rect, Vec<Pixel>)> {
    let (width, height) = landing.picture.sides();
    let patch = |index: u32| {
        // Irrational strides spread the patches evenly, and in step with no stair.
        let share = |stride: f64| 0.12 + 0.76 * (f64::from(index + 1) * stride).fract();
        let rect = Rect::around(landing.place_of((width * share(0.754_878), height * share(0.569_840))), PATCH);
        (rect, replay.pixels_of(rect))
    };
    (0..PATCHES).map(patch).collect()
}
