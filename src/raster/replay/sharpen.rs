//! Sharpening as Windows does it: a pixel moves away from each of four neighbours by an eighth of their difference.

use crate::{
    raster::{
        layer::{Footprint, Input, Layer, Target},
        pixel::Pixel,
        rect::Rect,
    },
    recipe::Axis,
    size::Size,
};
use std::borrow::Cow;

#[derive(Clone, Copy, PartialEq)]
pub enum Neighbours {
    Both,
    /// Each of the two neighbours on this axis counts twice.
    Along(Axis),
}

pub struct Sharpen {
    pub neighbours: Neighbours,
    pub canvas: Size,
}

impl Layer for Sharpen {
    fn needs(&self, rect: Rect) -> Option<Rect> {
        let reach = |axis: Axis| i32::from(self.neighbours != Neighbours::Along(axis.other()));
        rect.grown(reach(Axis::Horizontal), reach(Axis::Vertical)).within(self.canvas)
    }

    /// The canvas's edges repeat.
    fn fill(&self, input: Input, target: &mut Target, background: Pixel) {
        let is_opaque = self.needs(target.rect).is_some_and(|needed| input.is_opaque_on(needed, background));
        let Rect { left, right, .. } = target.rect;
        for (y, row) in target.rows() {
            let line = |y: i32| input.row(y.clamp(input.rect.top, input.rect.bottom - 1), left, right);
            let beside = |x: i32| [input.at(x.clamp(input.rect.left, input.rect.right - 1), y)];
            let padded = if input.rect.left < left && right < input.rect.right {
                Cow::from(input.row(y, left - 1, right + 1))
            } else {
                Cow::from([&beside(left - 1), line(y), &beside(right)].concat())
            };
            let (before, after) = (&padded[..row.len()], &padded[2..]);
            let neighbours = match self.neighbours {
                Neighbours::Both => [before, after, line(y - 1), line(y + 1)],
                Neighbours::Along(Axis::Horizontal) => [before, after, before, after],
                Neighbours::Along(Axis::Vertical) => [line(y - 1), line(y + 1), line(y - 1), line(y + 1)],
            };
            if is_opaque {
                sharpen_levels(row.as_flattened_mut(), line(y).as_flattened(), neighbours.map(<[Pixel]>::as_flattened));
            } else {
                sharpen_translucent(row, line(y), neighbours);
            }
        }
    }

    fn footprint(&self) -> Footprint {
        Footprint::Unmoved
    }
}

#[inline(never)]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn sharpen_levels(row: &mut [u8], middles: &[u8], neighbours: [&[u8]; 4]) {
    let middles = &middles[..row.len()];
    let neighbours = neighbours.map(|line| &line[..row.len()]);
    for (index, level) in row.iter_mut().enumerate() {
        let around = neighbours.iter().fold(0, |sum: i16, line| sum.wrapping_add(line[index].into()));
        *level = (i16::from(middles[index]).wrapping_mul(12).wrapping_sub(around) >> 3).clamp(0, 255) as u8;
    }
}

/// A neighbour counts by its alpha, so that hidden colours leave no halo.
fn sharpen_translucent(row: &mut [Pixel], middles: &[Pixel], neighbours: [&[Pixel]; 4]) {
    for (index, (pixel, middle)) in row.iter_mut().zip(middles).enumerate() {
        let sharpened = |channel: usize| {
            let level = i32::from(middle[channel]);
            let pull = |line: &[Pixel]| (level - i32::from(line[index][channel])) * i32::from(line[index][3]);
            (level + neighbours.into_iter().map(pull).sum::<i32>().div_euclid(8 * 255)).clamp(0, 255) as u8
        };
        *pixel = [sharpened(0), sharpened(1), sharpened(2), middle[3]];
    }
}
