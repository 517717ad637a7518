//! Turns a list of steps into the layers that replay them.

use super::{layer::Layer, shrink::Shrink, shuffle::Shuffle};
use crate::{editor::Editor, raster::Rect, recipe::Step, size::Size};
use serde::{Deserialize, Serialize};

/// Limits on the editor's canvas: its sides size the tables, and its area the work of a shrink.
const MAX_CANVAS_SIDE: u32 = 1 << 22;
const MAX_CANVAS_PIXELS: u64 = 16_000_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[error("These steps grow the picture to {0} px or more, too large to replay.")]
pub struct CanvasTooLarge(pub Size);

/// The layers, and the canvas that the last of them makes.
pub fn stack(picture: Size, steps: &[Step], editor: Editor) -> Result<(Vec<Layer>, Size), CanvasTooLarge> {
    let mut layers = vec![Layer::Shuffle(Shuffle::new(picture))];
    let mut canvas = picture;
    for step in steps {
        let after = editor.sizing.canvas_after(*step, canvas);
        if after.width.max(after.height) > MAX_CANVAS_SIDE || after.pixels() > MAX_CANVAS_PIXELS {
            return Err(CanvasTooLarge(after));
        }
        match *step {
            Step::Skew(axis, degrees) => shuffle_on_top(&mut layers, canvas, *step).skew(axis, degrees, after),
            Step::Turn(turn) => shuffle_on_top(&mut layers, canvas, *step).turn(turn),
            Step::Resize(..) => {
                // Averaging one axis and repeating the other give the same pixels in either order.
                let shrunk = Size::new(after.width.min(canvas.width), after.height.min(canvas.height));
                let averaged = if editor.blends { shrunk } else { canvas };
                if averaged != canvas {
                    layers.push(Layer::Shrink(Shrink::of_part(Rect::of(canvas), averaged)));
                }
                if averaged != after {
                    shuffle_on_top(&mut layers, averaged, *step).resample(after);
                }
            }
        }
        canvas = after;
    }
    Ok((layers, canvas))
}

/// The last layer if it is a shuffle that `step` can join, and otherwise a new one.
fn shuffle_on_top(layers: &mut Vec<Layer>, canvas: Size, step: Step) -> &mut Shuffle {
    let can_join = |shuffle: &Shuffle| matches!(step, Step::Skew(..)) || !shuffle.has_skews();
    if !matches!(layers.last(), Some(Layer::Shuffle(shuffle)) if can_join(shuffle)) {
        layers.push(Layer::Shuffle(Shuffle::new(canvas)));
    }
    match layers.last_mut() {
        Some(Layer::Shuffle(shuffle)) => shuffle,
        _ => unreachable!("a shuffle was just put on top"),
    }
}
