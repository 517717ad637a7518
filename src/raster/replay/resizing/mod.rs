//! The layers that make one resize, in each way of resizing.

mod cubic;
mod halftone;
mod smooth;

use super::stack::Stack;
use crate::{editor::Resizing, size::Size};

pub fn resize(stack: &mut Stack, to: Size, resizing: Resizing) {
    match resizing {
        Resizing::Nearest => stack.pick_nearest(to),
        Resizing::Smooth => smooth::resize(stack, to),
        Resizing::Cubic => cubic::resize(stack, to),
        Resizing::Halftone => halftone::resize(stack, to),
    }
}
