//! Turns a part that was copied from an editor, so that it can be pasted back.
//!
//! The pixels cannot always tell what the part is: a red rectangle with white letters is a sign, or letters on a red
//! wall. So there are two cuts, the whole rectangle and the cutout, and the guess only decides which comes first.
//!
//! 1. `palette` tells a drawing, which is turned with no new colour, from a smooth picture.
//! 2. `background` looks along the rim for what the part stood on: one even colour, or else a gentle `shading` with
//!    some `noise`. A thin `frame` is no background, so the search starts inside it. A photo has none, and no cutout.
//!    `separation` then tells the ink from it.
//! 3. For a cutout, `matte` makes the background transparent. Where ink and background were blended, it takes the
//!    background's share out of the colour, so that an edge fits whatever it is pasted on.
//! 4. The part is turned once, on transparency.
//! 5. Most editors paste no transparency, but can leave out one exact colour. For those, `ground` lays the result on
//!    such a colour. Its soft edges are then blended with that colour, and show as a thin line on a very different one.
//!
//! The background is taken away by its colour, as Paint's Transparent selection does it. That clears the inside of an
//! "o", but also the white of an eye on white paper.

mod background;
mod fitting;
mod frame;
mod ground;
mod matte;
mod noise;
mod palette;
mod plane;
mod separation;
mod shading;
#[cfg(test)]
mod tests;

pub use fitting::{Cut, Edges, Fitting, Ground, Wishes};

use crate::{
    file::SaveError,
    raster::{Bitmap, CLEAR, Rect, TrueTurn},
    recipe::Crop,
    size::MAX_INPUT_PIXELS,
};
use background::Background;

/// The turned part, and what was chosen for it.
pub fn turn(
    copied: &Bitmap,
    degrees: f64,
    pastes_transparency: bool,
    wishes: Wishes,
) -> Result<(Bitmap, Fitting), SaveError> {
    let turn = TrueTurn { degrees_clockwise: degrees, squaring: (1.0, 1.0), is_pixel_art: true };
    let size = turn.blended(copied, Crop::All, CLEAR).size();
    // The result is held whole, and may come back as the next input.
    if size.pixels() > MAX_INPUT_PIXELS {
        return Err(SaveError::TooLargeToCopy(size));
    }

    let is_drawing = palette::is_a_drawing(copied);
    let edges = wishes.edges.unwrap_or(if is_drawing { Edges::Crisp } else { Edges::Smooth });
    let background = Background::of(copied, is_drawing);
    let cut = background.as_ref().map_or(Cut::Whole, |background| wishes.cut.unwrap_or(background.likelier_cut));
    let taken_away = background.as_ref().filter(|_| cut == Cut::Cutout);
    let cutout = taken_away.map(|background| match edges {
        _ if is_drawing => matte::keyed(copied, &background.separation),
        Edges::Crisp => matte::hard(copied, &background.separation),
        Edges::Smooth => matte::soft(copied, &background.separation),
    });
    let part = cutout.as_ref().unwrap_or(copied);

    let turned = match edges {
        Edges::Crisp => turn.replay(part, Crop::All, CLEAR),
        Edges::Smooth => turn.blended(part, Crop::All, CLEAR),
    };
    let mut pixels = turned.pixels_of(Rect::of(size));
    let ground = if pastes_transparency { Ground::Clear } else { ground::choose(part, edges, taken_away) };
    ground::lay(&mut pixels, size, ground, edges == Edges::Smooth && !part.is_opaque());

    let stood_on = background.as_ref().and_then(Background::stood_on);
    let fitting = Fitting { cut, edges, ground, offers_cutout: background.is_some(), is_drawing, stood_on };
    Ok((Bitmap::new(size, pixels.into_flattened()), fitting))
}
