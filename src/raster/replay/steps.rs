//! Turns a list of steps into the layers that replay them.

use super::{resizing::resize, stack::Stack};
use crate::{editor::Editor, raster::bitmap::Bitmap, recipe::Step, size::Size};

/// Limits on the editor's canvas: its sides size the tables, and its area the work of a shrink.
const MAX_CANVAS_SIDE: u32 = 1 << 22;
const MAX_CANVAS_PIXELS: u64 = 16_000_000_000;

/// The size of the first canvas that is beyond the limits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CanvasTooLarge(pub Size);

pub fn stack_for(picture: &Bitmap, steps: &[Step], editor: Editor) -> Result<Stack, CanvasTooLarge> {
    let mut stack = Stack::on(picture);
    for step in steps {
        let before = stack.canvas;
        let after = editor.sizing.canvas_after(*step, before);
        if after.width.max(after.height) > MAX_CANVAS_SIDE || after.pixels() > MAX_CANVAS_PIXELS {
            return Err(CanvasTooLarge(after));
        }
        match *step {
            Step::Skew(axis, degrees) => stack.skew(axis, editor.sizing.slide_on(before, axis, degrees), after),
            Step::Turn(turn) => stack.turn(turn, after),
            Step::Resize(..) => resize(&mut stack, after, editor.resizing),
        }
    }
    Ok(stack)
}
