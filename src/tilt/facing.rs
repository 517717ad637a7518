//! Only level edges are ever measured. Upright ones become level in a view that is mirrored in the diagonal.
//!
//! ```text
//!   Level    Upright
//!   a b c    a d
//!   d e f    b e
//!            c f
//! ```

use std::ops::Index;

/// Which of the picture's edges a view measures.
#[derive(Clone, Copy, PartialEq)]
pub enum Facing {
    Level,
    Upright,
}

impl Facing {
    pub const BOTH: [Self; 2] = [Self::Level, Self::Upright];

    /// From a slope in this view to a turn of the picture, or back. A mirror image turns the other way.
    pub fn convert(self, degrees: f64) -> f64 {
        if self == Self::Level { degrees } else { -degrees }
    }
}

/// One value for each facing.
pub struct Both<Value> {
    pub level: Value,
    pub upright: Value,
}

impl<Value> Both<Value> {
    pub fn from_fn(value_for: impl Fn(Facing) -> Value) -> Self {
        Self { level: value_for(Facing::Level), upright: value_for(Facing::Upright) }
    }
}

impl<Value> Index<Facing> for Both<Value> {
    type Output = Value;

    fn index(&self, facing: Facing) -> &Value {
        if facing == Facing::Level { &self.level } else { &self.upright }
    }
}
