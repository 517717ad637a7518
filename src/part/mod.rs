//! Turns a part that was copied from an editor, so that it can be pasted back with no fringe.

mod fitting;
mod ground;
mod palette;
#[cfg(test)]
mod tests;

pub use fitting::{Corners, Edges, Fitting, Ground, Wishes};

use crate::{
    file::SaveError,
    raster::{BLACK, Bitmap, CLEAR, Pixel, Rect, TrueTurn, WHITE, flatten},
    recipe::Crop,
    size::MAX_INPUT_PIXELS,
};
use ground::{even_ground, spare_colour};

/// From this alpha up, a pixel on a hard edge belongs to the part.
const HALF_COVERED: u8 = 128;

/// The turned part, and what was chosen for it.
pub fn turn(
    part: &Bitmap,
    degrees: f64,
    pastes_transparency: bool,
    wishes: Wishes,
) -> Result<(Bitmap, Fitting), SaveError> {
    let fitting = choose(part, pastes_transparency, wishes);
    let turn = TrueTurn { degrees_clockwise: degrees, squaring: (1.0, 1.0), is_pixel_art: true };
    let background = if let Ground::Own(colour) = fitting.ground { colour } else { CLEAR };
    let turned = match fitting.edges {
        Edges::Crisp => turn.replay(part, Crop::All, background),
        Edges::Smooth => turn.blended(part, Crop::All, background),
    };
    // The result is held whole, and may come back as the next input.
    if turned.size().pixels() > MAX_INPUT_PIXELS {
        return Err(SaveError::TooLargeToCopy(turned.size()));
    }
    let mut pixels = turned.pixels_of(Rect::of(turned.size()));
    if let Ground::Spare(colour) = fitting.ground {
        // Dark ink is likely to go onto a light picture, and light ink onto a dark one, so those edges may stay soft.
        let blends = fitting.edges == Edges::Smooth && !part.is_opaque() && [WHITE, BLACK].contains(&colour);
        for pixel in &mut pixels {
            *pixel = if blends { flatten(*pixel, colour) } else { cut_out(*pixel, colour) };
        }
    }
    Ok((Bitmap::new(turned.size(), pixels.into_flattened()), fitting))
}

fn choose(part: &Bitmap, pastes_transparency: bool, wishes: Wishes) -> Fitting {
    let edges = wishes.edges.unwrap_or_else(|| if palette::is_a_drawing(part) { Edges::Crisp } else { Edges::Smooth });
    // A photo can give up its pure white unseen, and white is what editors hide unless told otherwise.
    let is_a_photo = part.is_opaque() && edges == Edges::Smooth;
    let spare = Ground::Spare(if is_a_photo { WHITE } else { spare_colour(part) });
    let from_the_best = [even_ground(part).map(Ground::Own), pastes_transparency.then_some(Ground::Clear), Some(spare)];
    let mut grounds: Vec<Ground> = from_the_best.into_iter().flatten().collect();
    let wished = grounds.iter().position(|ground| Some(ground.corners()) == wishes.corners);
    let ground = grounds.remove(wished.unwrap_or(0));
    Fitting { edges, ground, other_corners: grounds.first().map(|other| other.corners()) }
}

/// Either the part's own colour or the ground's. A colour of the part that equals the ground is moved by one level.
fn cut_out([red, green, blue, alpha]: Pixel, ground: Pixel) -> Pixel {
    match [red, green, blue, 255] {
        _ if alpha < HALF_COVERED => ground,
        own if own == ground => [red ^ 1, green ^ 1, blue ^ 1, 255],
        own => own,
    }
}
