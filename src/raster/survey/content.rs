//! Tells a page from a photo, which decides what becomes of the corners that a turn uncovers.
//!
//! A page keeps its size, and the corners take the colour of its rim, since that is what they will lie beside. No one
//! colour would hide them in a photo, so a photo is cropped. An opaque picture is a page if any of these holds:
//!
//! - Its rim is even, as on a scan or around anything that lies on a scanner's lid.
//! - A few exact colours cover most of it, as in a screenshot, a drawing or a black-and-white scan.
//! - It shows a sheet with ink on it, however that is lit. `sheet` looks for one.

use super::{
    grid::{self, distance, middle_colour},
    sheet::shows_a_sheet,
};
use crate::raster::{
    bitmap::Bitmap,
    pixel::{CLEAR, Pixel},
};
use serde::{Deserialize, Serialize};

/// The rim is this share of a side deep, so that a scanner's thin dark edge is the lesser part of it.
const RIM_DEPTH: f64 = 0.03;
const RIM_RINGS: u32 = 4;
const SAMPLES_ALONG_A_SIDE: u32 = 64;
/// A rim is even if this share of it is within that many levels of one colour.
const EVEN_SHARE: f64 = 0.8;
const EVEN_LEVELS: u8 = 12;
/// A picture is flat if this many exact colours cover that share of it.
const FLAT_COLOURS: usize = 4;
const FLAT_SHARE: f64 = 0.7;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Content {
    /// A scan, a picture of a document, a screenshot or a drawing. New corners do not show if they take `paper`.
    Page {
        paper: Pixel,
    },
    Photo,
}

pub fn content_of(picture: &Bitmap) -> Content {
    if !picture.is_opaque() {
        return Content::Page { paper: CLEAR };
    }
    let rim = rim_of(picture);
    let paper = middle_colour(&rim);
    if is_even(&rim, paper) || is_flat(picture) || shows_a_sheet(picture) {
        Content::Page { paper }
    } else {
        Content::Photo
    }
}

fn rim_of(picture: &Bitmap) -> Vec<Pixel> {
    let mut rim = Vec::new();
    for near in grid::shares(RIM_RINGS).map(|share| share * RIM_DEPTH) {
        let far = 1.0 - near;
        for along in grid::shares(SAMPLES_ALONG_A_SIDE) {
            let on_each_side = [(along, near), (along, far), (near, along), (far, along)];
            rim.extend(on_each_side.map(|place| grid::pixel_at(picture, place)));
        }
    }
    rim
}

fn is_even(rim: &[Pixel], paper: Pixel) -> bool {
    let near = rim.iter().filter(|pixel| distance(**pixel, paper) <= EVEN_LEVELS).count();
    near as f64 >= EVEN_SHARE * rim.len() as f64
}

fn is_flat(picture: &Bitmap) -> bool {
    let mut samples: Vec<Pixel> =
        grid::places(SAMPLES_ALONG_A_SIDE).map(|place| grid::pixel_at(picture, place)).collect();
    samples.sort_unstable();
    let mut counts: Vec<usize> = samples.chunk_by(Pixel::eq).map(<[Pixel]>::len).collect();
    counts.sort_unstable();
    let covered: usize = counts.iter().rev().take(FLAT_COLOURS).sum();
    covered as f64 >= FLAT_SHARE * samples.len() as f64
}
