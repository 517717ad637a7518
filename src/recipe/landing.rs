//! Where a picture lands on the editor's canvas, and which part of that canvas to keep.

use super::{Axis, Matrix, Sizing, Step, Turn};
use crate::size::Size;
use serde::{Deserialize, Serialize};

/// Pixels from the left and from the top.
pub type Point = (f64, f64);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Crop {
    /// The whole turned picture.
    #[default]
    All,
    /// The largest rectangle of the picture's own shape that has no blank corner.
    Inside,
    /// The picture's original size.
    Same,
}

/// The map that steps really make: with the canvases' whole-pixel sizes, and each rounding replaced by its average.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Landing {
    pub picture: Size,
    pub matrix: Matrix,
    /// Where the picture's centre lies on the canvas.
    pub centre: Point,
    /// The most that rounding moves any pixel off this map, in the picture's own columns and rows.
    stray: Point,
}

impl Landing {
    pub fn exact(picture: Size, matrix: Matrix, centre: Point) -> Self {
        Self { picture, matrix, centre, stray: (0.0, 0.0) }
    }

    pub fn of_steps(picture: Size, steps: &[Step], sizing: &Sizing) -> Self {
        let mut landing = Self::exact(picture, Matrix::IDENTITY, picture.centre());
        let mut canvas = picture;
        for step in steps {
            landing = landing.then(*step, canvas, sizing);
            canvas = sizing.canvas_after(*step, canvas);
        }
        landing
    }

    fn then(self, step: Step, before: Size, sizing: &Sizing) -> Self {
        let (x, y) = self.centre;
        let (width, height) = before.sides();
        let (matrix, centre, rounding) = match step {
            Step::Skew(axis, degrees) => {
                let slide = sizing.slide_on(before, axis, degrees);
                let shear = Matrix::IDENTITY.then_shear(axis, -slide.slope);
                match axis {
                    Axis::Horizontal => (shear, (x + slide.mean_offset(y), y), (0.5, 0.0)),
                    Axis::Vertical => (shear, (x, y + slide.mean_offset(x)), (0.0, 0.5)),
                }
            }
            Step::Resize(..) => {
                let scaling @ Matrix { a: across, d: down, .. } =
                    Matrix::scaling(before, sizing.canvas_after(step, before));
                // Once skews have brought in the background, resizing spreads it, and sharpening a pixel further.
                let reach = |scale: f64| match (scale, self.stray) {
                    (1.0, _) | (_, (0.0, 0.0)) => 0.0,
                    _ => sizing.resize_reach_px * scale.max(1.0),
                };
                (scaling, (x * across, y * down), (reach(across), reach(down)))
            }
            Step::Turn(Turn::Right) => (step.matrix(), (height - y, x), (0.0, 0.0)),
            Step::Turn(Turn::Half) => (step.matrix(), (width - x, height - y), (0.0, 0.0)),
            Step::Turn(Turn::Left) => (step.matrix(), (y, width - x), (0.0, 0.0)),
        };
        let matrix = self.matrix.then(matrix);
        let stray = matrix.inverse().box_around(rounding);
        Self { matrix, centre, stray: (self.stray.0 + stray.0, self.stray.1 + stray.1), ..self }
    }

    /// Where a point of the picture lands.
    pub fn place_of(self, (x, y): Point) -> Point {
        let middle = self.picture.centre();
        let (across, up) = self.matrix.apply((x - middle.0, middle.1 - y));
        (self.centre.0 + across, self.centre.1 - up)
    }

    /// The point of the picture that lands here.
    pub fn origin_of(self, (x, y): Point) -> Point {
        let middle = self.picture.centre();
        let (across, up) = self.matrix.inverse().apply((x - self.centre.0, self.centre.1 - y));
        (middle.0 + across, middle.1 - up)
    }

    /// The size of the rectangle about the picture's centre that `crop` keeps.
    pub fn size_of(self, crop: Crop) -> Size {
        // Sizes that are whole but for the last bits of a float stay whole.
        const NOISE: f64 = 1e-6;
        let whole = |(width, height): (f64, f64)| Size::new((width as u32).max(1), (height as u32).max(1));
        let (width, height) = self.picture.sides();
        match crop {
            Crop::Same => self.picture,
            Crop::All => {
                let (width, height) = self.matrix.box_around((width, height));
                whole(((width - NOISE).ceil(), (height - NOISE).ceil()))
            }
            Crop::Inside => {
                let Matrix { a, b, c, d } = self.matrix;
                let (across, down) = (width * a.hypot(c), height * b.hypot(d));
                let shape = if self.matrix.lies_on_its_side() { (down, across) } else { (across, down) };
                let back = self.matrix.inverse();
                // A rectangle of whole pixels may lie half a pixel off the centre of a rounded picture.
                let off_centre = if self.stray == (0.0, 0.0) { (0.0, 0.0) } else { back.box_around((0.5, 0.5)) };
                let room = (width - 2.0 * (self.stray.0 + off_centre.0), height - 2.0 * (self.stray.1 + off_centre.1));
                let needed = back.box_around(shape);
                let scale = (room.0 / needed.0).min(room.1 / needed.1);
                whole((shape.0 * scale + NOISE, shape.1 * scale + NOISE))
            }
        }
    }
}
