//! Qt's smooth scaling, which KolourPaint uses: it shrinks by averaging, and enlarges bilinearly.

use crate::{
    raster::replay::{stack::Stack, weights::Weights},
    size::Size,
};

pub fn resize(stack: &mut Stack, to: Size) {
    stack.average_down(to);
    stack.convolve(to, bilinear);
}

fn bilinear(from: u32, to: u32) -> Weights {
    Weights::new(from, to, 2, |line, weigh| {
        let place = (f64::from(line) + 0.5) * f64::from(from) / f64::from(to) - 0.5;
        let past = place - place.floor();
        weigh(place.floor() as i32, 1.0 - past);
        weigh(place.floor() as i32 + 1, past);
    })
}
