//! For an editor that pastes no transparency: the one colour that it is to leave out.

use super::{
    background::Background,
    fitting::{Edges, Ground},
    matte::{HALF_COVERED, trim_fringe},
    palette::difference,
};
use crate::{
    raster::{BLACK, Bitmap, Pixel, WHITE, flatten, lightness},
    size::Size,
};

/// From the easiest to pick in an editor.
const SPARE_COLOURS: [Pixel; 5] = [WHITE, BLACK, [255, 0, 255, 255], [0, 255, 0, 255], [0, 255, 255, 255]];
/// Soft edges are not laid on a colour within this many levels of the part's own, against which it could not be seen.
const SIMILAR_LEVELS: u8 = 40;
/// A background from this lightness up is paper. What stood on one that is as dark as night is meant for a dark picture.
const PAPER_LIGHTNESS: i32 = 160;
const NIGHT_LIGHTNESS: i32 = 96;
/// Below this alpha, the outside of a soft edge adds more of a halo than of smoothness.
const FAINT_ALPHA: u8 = 48;
/// Turning leaves up to this alpha two pixels from an edge. Made opaque, it would be a speck.
const ECHO_ALPHA: u8 = 8;

/// `taken_away` is the background that `part` was cut out of.
pub fn choose(part: &Bitmap, edges: Edges, taken_away: Option<&Background>) -> Ground {
    if let Some(colour) = taken_away.and_then(|background| background.even_colour) {
        return Ground::Own(colour);
    }
    let middle = (part.size().width as i32 / 2, part.size().height as i32 / 2);
    let old_lightness = taken_away.map(|background| lightness(background.separation.shading.at(middle)));
    Ground::Spare(match (edges, old_lightness) {
        (Edges::Crisp, _) => unused_colour(part),
        // A smooth picture can give up its pure white unseen, and white is what editors hide unless told otherwise.
        (Edges::Smooth, _) if part.is_opaque() => WHITE,
        (Edges::Smooth, Some(PAPER_LIGHTNESS..)) => WHITE,
        (Edges::Smooth, Some(..=NIGHT_LIGHTNESS)) => BLACK,
        (Edges::Smooth, _) => least_similar_colour(part),
    })
}

/// Makes a turned part opaque. `is_soft` says that it has a shape of its own, with soft edges.
pub fn lay(pixels: &mut [Pixel], size: Size, ground: Ground, is_soft: bool) {
    let (Ground::Own(colour) | Ground::Spare(colour)) = ground else { return };
    // Dark ink is likely to go onto a light picture, light ink onto a dark one, and any ink back onto its own colour.
    let blends = is_soft && matches!(ground, Ground::Own(_) | Ground::Spare(WHITE | BLACK));
    if blends {
        trim_fringe(pixels, size.width as usize, FAINT_ALPHA);
    }
    for pixel in pixels {
        *pixel = match *pixel {
            [.., 0..=ECHO_ALPHA] => colour,
            [.., 0..HALF_COVERED] if blends => flatten(*pixel, colour),
            [.., 0..HALF_COVERED] => colour,
            [.., HALF_COVERED..=254] if blends => unlike(flatten(*pixel, colour), colour),
            [red, green, blue, _] => unlike([red, green, blue, 255], colour),
        };
    }
}

/// A pixel of the part that equals the ground is moved by one level, or it would be left out too.
fn unlike(pixel: Pixel, ground: Pixel) -> Pixel {
    let [red, green, blue, alpha] = pixel;
    if pixel == ground { [red ^ 1, green ^ 1, blue ^ 1, alpha] } else { pixel }
}

/// A drawing may use all the spare colours, but not every shade of magenta as well.
fn unused_colour(part: &Bitmap) -> Pixel {
    let magentas = (1..=u8::MAX).map(|green| [255, green, 255, 255]);
    let is_unused = |colour: &Pixel| !shown(part).any(|pixel| difference(pixel, *colour) == 0);
    SPARE_COLOURS.into_iter().chain(magentas).find(is_unused).unwrap_or(WHITE)
}

/// The first that is like none of the part's colours, or else the one that is like the fewest.
fn least_similar_colour(part: &Bitmap) -> Pixel {
    let similar = |colour: &Pixel| shown(part).filter(|pixel| difference(*pixel, *colour) <= SIMILAR_LEVELS).count();
    SPARE_COLOURS.into_iter().min_by_key(similar).unwrap_or(WHITE)
}

/// The pixels that count as the part's at a hard edge.
fn shown(part: &Bitmap) -> impl Iterator<Item = Pixel> {
    part.pixels().iter().copied().filter(|pixel| pixel[3] >= HALF_COVERED)
}
