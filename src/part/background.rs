//! Finds what a part stood on, and which of its pixels are ink: everything that is not background.

use super::{
    fitting::Cut,
    frame::{Side, inside_frames, pixel_at},
    palette::{difference, median_colour},
    plane::{Plane, quantile},
    shading::{Probe, Shading},
};
use crate::raster::{Bitmap, Pixel, Rect};

/// A background is even if this share of the rim has exactly its colour. Ink may touch the rest.
const EVEN_RIM_SHARE: f64 = 0.5;
/// It is shaded or grainy if a shading explains this share of the rim, and that much more than one colour does.
const SHADED_RIM_SHARE: f64 = 0.85;
const SHADING_GAIN: f64 = 0.1;
/// A shading is fitted again and again, each time to the probes within so many levels of the last fit.
const NARROWING_LEVELS: [u8; 5] = [96, 48, 32, 24, 16];
/// Probes along each side, and each way across the inside.
const PROBES_PER_SIDE: usize = 200;
const PROBES_ACROSS: usize = 40;
/// A gentle shading changes by at most this many levels around the rim.
const GENTLE_LEVELS: u8 = 128;
/// The grain is how many levels three probes in four are off the shading. Coarser than this, it is a texture.
const COARSEST_GRAIN: u8 = 8;
/// Ink is off the shading by more than this many grains, and at least that many levels.
const GRAINS_TO_INK: u8 = 4;
const LEAST_TOLERANCE: u8 = 10;
/// The ripples that JPEG leaves beside ink reach about this many levels.
const RIPPLE_LEVELS: u8 = 20;
/// An even background has ripples if they are this many for each pixel of stronger ink.
const RIPPLE_SHARE: f64 = 0.1;
/// On a shading, a quarter of the ink is at least this many tolerances off it. A photo drifts away by degrees.
const CLEAR_INK_TOLERANCES: u8 = 4;
/// A shading is bare over at least this share of the part.
const LEAST_BARE_SHARE: f64 = 0.4;
/// A colour is vivid if its channels differ by this many levels.
const VIVID_LEVELS: u8 = 96;
/// A share that leaves room for a few stray pixels.
const NEARLY_ALL: f64 = 0.95;

pub struct Background {
    pub shading: Shading,
    /// Its one colour, if it is even.
    pub even_colour: Option<Pixel>,
    /// How many levels each pixel is off the background, or 0 where it is background.
    pub ink: Plane,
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
        let is_even = even_share >= EVEN_RIM_SHARE;
        let share_to_beat = if is_even && is_drawing { f64::INFINITY } else { even_share + SHADING_GAIN };

        let (shading, even_colour, ink) = match shaded(part, inside, &rim, colour, share_to_beat) {
            Some((shading, ink)) => (shading, None, ink),
            None if is_even => {
                (Shading::flat(part.size(), colour), Some(colour), ink_on_even(part, colour, is_drawing))
            }
            None => return None,
        };
        if !rows_of(&ink, inside).any(|row| row.iter().any(|level| *level > 0)) {
            return None;
        }
        let is_framed = inside != Rect::of(part.size());
        let is_a_sign = even_colour.is_some_and(|colour| is_a_sign(part, &ink, colour));
        let is_a_scene = !is_drawing && fills_a_side(&ink, inside);
        let likelier_cut = if is_framed || is_a_sign || is_a_scene { Cut::Whole } else { Cut::Cutout };
        Some(Self { shading, even_colour, ink, likelier_cut, is_framed })
    }

    /// What is inside a frame tells nothing of what was around it.
    pub fn stood_on(&self) -> Option<Pixel> {
        self.even_colour.filter(|_| !self.is_framed)
    }
}

fn rim_of(part: &Bitmap, rect: Rect) -> Vec<Probe> {
    let stride = rect.width().max(rect.height()).div_ceil(PROBES_PER_SIDE) | 1;
    let places = Side::ALL.into_iter().flat_map(|side| side.line(rect, 0).into_iter().step_by(stride));
    places.map(|place| Probe { place, colour: pixel_at(part, place) }).collect()
}

fn lattice_in(part: &Bitmap, rect: Rect) -> Vec<Probe> {
    let spaced = |start: i32, end: i32| (start..end).step_by(((end - start) as usize).div_ceil(PROBES_ACROSS));
    let places = spaced(rect.top, rect.bottom).flat_map(|y| spaced(rect.left, rect.right).map(move |x| (x, y)));
    places.map(|place| Probe { place, colour: pixel_at(part, place) }).collect()
}

/// A grainy or gently shaded background, and the ink on it.
fn shaded(part: &Bitmap, inside: Rect, rim: &[Probe], start: Pixel, share_to_beat: f64) -> Option<(Shading, Plane)> {
    if share_to_beat > 1.0 {
        return None;
    }
    let error = |shading: &Shading, probe: &Probe| difference(probe.colour, shading.at(probe.place));
    let refitted = |shading: &Shading, probes: &[Probe], levels: u8| {
        Shading::through(part.size(), probes.iter().copied().filter(|probe| error(shading, probe) <= levels))
    };
    let mut shading = Shading::flat(part.size(), start);
    for levels in NARROWING_LEVELS {
        shading = refitted(&shading, rim, levels);
    }
    let grain = upper_quartile(rim.iter().map(|probe| error(&shading, probe)));
    if grain > COARSEST_GRAIN {
        return None;
    }
    // The grain is in whole levels, so one more makes up for rounding down.
    let tolerance = (GRAINS_TO_INK * (grain + 1)).max(LEAST_TOLERANCE);
    // Light may fall otherwise on the middle of a page than its rim foretells.
    let everywhere = [rim, &lattice_in(part, inside)].concat();
    for levels in [2 * tolerance, tolerance, tolerance] {
        shading = refitted(&shading, &everywhere, levels);
    }
    let explained = share(rim.iter().map(|probe| error(&shading, probe) <= tolerance));
    let is_gentle = rim.iter().all(|probe| difference(shading.at(probe.place), start) <= GENTLE_LEVELS / 2);
    if explained < SHADED_RIM_SHARE.max(share_to_beat) || !is_gentle {
        return None;
    }
    let ink = without_grain(ink_on_shading(part, &shading), tolerance);
    stands_out(&ink, tolerance).then_some((shading, ink))
}

fn ink_on_shading(part: &Bitmap, shading: &Shading) -> Plane {
    let width = part.size().width as usize;
    let mut levels = Vec::with_capacity(part.pixels().len());
    for (y, row) in (0..).zip(part.pixels().chunks_exact(width)) {
        let background_at = shading.along_row(y);
        levels.extend((0..).zip(row).map(|(x, pixel)| difference(*pixel, background_at(x))));
    }
    Plane { width, levels }
}

fn ink_on_even(part: &Bitmap, colour: Pixel, is_drawing: bool) -> Plane {
    let ink = Plane::new(part.size().width as usize, part.pixels().iter().map(|pixel| difference(*pixel, colour)));
    if !is_drawing && has_ripples(&ink) { without_grain(ink, RIPPLE_LEVELS) } else { ink }
}

/// A ripple is faint, and is neither the edge of stronger ink nor part of a pale area or line.
fn has_ripples(ink: &Plane) -> bool {
    let Plane { width, levels } = ink;
    let nearby = ink.spread().levels;
    let is_ripple = |index: &usize| {
        let level = levels[*index];
        level > 0 && nearby[*index] <= RIPPLE_LEVELS && level != levels[index - 1] && level != levels[index - width]
    };
    let ripples = (*width..levels.len()).filter(is_ripple).count();
    let stronger = levels.iter().filter(|level| **level > RIPPLE_LEVELS).count();
    stronger > 0 && ripples as f64 > RIPPLE_SHARE * stronger as f64
}

/// Clears what is within `tolerance`, and the faint specks of one or two pixels that stray past it.
fn without_grain(mut ink: Plane, tolerance: u8) -> Plane {
    for level in &mut ink.levels {
        *level = if *level > tolerance { *level } else { 0 };
    }
    for index in 0..ink.levels.len() {
        let is_faint = (1..=2 * tolerance).contains(&ink.levels[index]);
        if is_faint && ink.around(index).filter(|near| ink.levels[*near] > 0).count() <= 2 {
            ink.levels[index] = 0;
        }
    }
    ink
}

fn stands_out(ink: &Plane, tolerance: u8) -> bool {
    let inked = ink.levels.iter().copied().filter(|level| *level > 0);
    share(ink.levels.iter().map(|level| *level == 0)) >= LEAST_BARE_SHARE
        && upper_quartile(inked) >= CLEAR_INK_TOLERANCES * tolerance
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

fn rows_of(plane: &Plane, rect: Rect) -> impl Iterator<Item = &[u8]> {
    let rows = plane.levels.chunks_exact(plane.width).take(rect.bottom as usize).skip(rect.top as usize);
    rows.map(move |row| &row[rect.left as usize..rect.right as usize])
}

/// Of the verdicts that are true.
fn share(verdicts: impl Iterator<Item = bool>) -> f64 {
    let (trues, all) = verdicts.fold((0_u32, 0_u32), |(trues, all), verdict| (trues + u32::from(verdict), all + 1));
    f64::from(trues) / f64::from(all.max(1))
}

fn upper_quartile(levels: impl Iterator<Item = u8>) -> u8 {
    quantile(levels, 0.75)
}
