//! Finds what a part stood on, and guesses whether that was meant to come along.

use super::{
    fitting::Cut,
    frame::{Side, inside_frames},
    palette::{difference, median_colour},
    plane::{Plane, share},
    separation::{Separation, on_even, on_shading, rim_of},
};
use crate::raster::{Bitmap, Pixel, Rect};

/// A background is even if this share of the rim has exactly its colour. Ink may touch the rest.
const EVEN_RIM_SHARE: f64 = 0.5;
/// Around an even background's rim, a shading that was fitted to its ripples stays within this many levels.
const FLAT_LEVELS: u8 = 4;
/// Such a rim is taken for a shading only if that explains this much more of it.
const SHADING_GAIN: f64 = 0.1;
/// A colour is vivid if its channels differ by this many levels.
const VIVID_LEVELS: u8 = 96;
/// A share that leaves room for a few stray pixels.
const NEARLY_ALL: f64 = 0.95;

pub struct Background {
    pub separation: Separation,
    /// Its one colour, if it is even.
    pub even_colour: Option<Pixel>,
    pub likelier_cut: Cut,
    is_framed: bool,
}

impl Background {
    /// `None` for a photo, for a part with transparency, and for a block of one colour, which would vanish.
    pub fn of(part: &Bitmap, is_drawing: bool) -> Option<Self> {
        if !part.is_opaque() {
            return None;
        }
        let inside = inside_frames(part);
        let rim = rim_of(part, inside);
        let colour = median_colour(&rim.iter().map(|probe| probe.colour).collect::<Vec<_>>());
        let even_share = share(rim.iter().map(|probe| probe.colour == colour));
        let has_an_even_rim = even_share >= EVEN_RIM_SHARE;
        let share_to_beat = if has_an_even_rim && is_drawing { f64::INFINITY } else { even_share + SHADING_GAIN };
        let separation = on_shading(part, inside, &rim, colour, share_to_beat)
            .or_else(|| has_an_even_rim.then(|| on_even(part, colour, is_drawing)))?;
        let Separation { shading, ink, .. } = &separation;
        if ink.is_blank_in(inside) {
            return None;
        }

        let is_flat = rim.iter().all(|probe| difference(shading.at(probe.place), colour) <= FLAT_LEVELS);
        let even_colour = (has_an_even_rim && is_flat).then_some(colour);
        let is_framed = inside != Rect::of(part.size());
        let is_a_sign = even_colour.is_some_and(|colour| is_a_sign(part, ink, colour));
        let is_a_scene = !is_drawing && fills_a_side(ink, inside);
        let likelier_cut = if is_framed || is_a_sign || is_a_scene { Cut::Whole } else { Cut::Cutout };
        Some(Self { separation, even_colour, likelier_cut, is_framed })
    }

    /// What is inside a frame tells nothing of what was around it.
    pub fn stood_on(&self) -> Option<Pixel> {
        self.even_colour.filter(|_| !self.is_framed)
    }
}

/// Light ink on a vivid colour is how signs and buttons look. Cut out, it would vanish on a white canvas.
fn is_a_sign(part: &Bitmap, ink: &Plane, colour: Pixel) -> bool {
    let [red, green, blue, _] = colour;
    let is_vivid = red.max(green).max(blue) - red.min(green).min(blue) >= VIVID_LEVELS;
    let inked = part.pixels().iter().zip(&ink.levels).filter(|(_, level)| **level > 0);
    let is_lighter = |pixel: &Pixel| (0..3).all(|channel| pixel[channel] >= colour[channel]);
    is_vivid && share(inked.map(|(pixel, _)| is_lighter(pixel))) >= NEARLY_ALL
}

/// As the land does under a blank sky.
fn fills_a_side(ink: &Plane, rect: Rect) -> bool {
    let is_inked = |(x, y): (i32, i32)| ink.levels[y as usize * ink.width + x as usize] > 0;
    Side::ALL.into_iter().any(|side| share(side.line(rect, 0).into_iter().map(is_inked)) >= NEARLY_ALL)
}
