//! An angle as a quarter turn and a rest of 0° to 45° to either side.
//!
//! Methods solve the clockwise rest and are mirrored, so opposite angles give mirrored recipes.

use crate::{
    recipe::{Recipe, Step, Turn},
    size::Size,
};

#[derive(Clone, Copy)]
pub struct Split {
    turn: Option<Step>,
    pub rest_degrees: f64,
    is_rest_anticlockwise: bool,
}

impl Split {
    pub fn new(degrees: f64) -> Self {
        let quarters = ((degrees.abs() - 45.0) / 90.0).ceil().copysign(degrees);
        let rest = degrees - 90.0 * quarters;
        Self {
            turn: Turn::from_quarters(quarters as i32).map(Step::Turn),
            rest_degrees: rest.abs(),
            is_rest_anticlockwise: rest < 0.0,
        }
    }

    /// The picture's size after the quarter turn.
    pub fn turned(self, picture: Size) -> Size {
        self.turn.map_or(picture, |turn| turn.canvas_after(picture))
    }

    /// The recipe for the whole angle.
    pub fn complete(self, for_rest: &Recipe) -> Recipe {
        let for_rest = if self.is_rest_anticlockwise { for_rest.map(Step::mirrored) } else { for_rest.clone() };
        Recipe::new(&[self.turn.as_slice(), for_rest.steps()].concat())
    }
}
