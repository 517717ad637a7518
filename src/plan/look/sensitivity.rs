//! How much each fault shows on each chart.
//!
//! `cargo run --example fit` prints how far these constants are from the replayed charts, and the best ones that it can
//! find from them. `crisp` and `cubic` choose by these, so changing one would change the steps of released links.

use crate::editor::Resizing;

/// What each fault adds to a chart's squared error.
#[derive(Clone, Copy, Debug)]
pub struct Sensitivity {
    /// A change in the strength of the coarse wave, and of the fine one.
    pub waves: [f64; 2],
    /// The share of a sharpening that shows, on both axes at once and on one alone. Black and white cut halos off.
    pub sharpening: [f64; 2],
    pub jitter: f64,
    pub unevenness: f64,
    /// Even the best resize leaves this.
    pub floor: f64,
}

pub struct Sensitivities {
    pub text: Sensitivity,
    pub photo: Sensitivity,
}

impl Sensitivities {
    pub fn to(resizing: Resizing) -> &'static Self {
        match resizing {
            Resizing::Nearest | Resizing::Smooth | Resizing::Halftone => &SHARED,
            Resizing::Cubic => &CUBIC,
        }
    }
}

/// These serve three ways of resizing. They were fitted to the charts over 663 recipes, for commit 523109e. Neither that
/// list nor that program was kept, so the example cannot reproduce them. It finds them within 1 dB RMS of each chart in
/// all three ways, and that a fit of its own for each would gain under 0.3 dB.
const SHARED: Sensitivities = Sensitivities {
    text: Sensitivity {
        waves: [0.209, 0.00838],
        sharpening: [0.665, 0.802],
        jitter: 0.0564,
        unevenness: 0.0325,
        floor: 0.00043,
    },
    photo: Sensitivity {
        waves: [0.0115, 0.00093],
        sharpening: [1.037, 1.423],
        jitter: 0.0085,
        unevenness: 0.0044,
        floor: 0.000037,
    },
};

/// The example finds these within 0.31 dB RMS of the text chart and 0.27 of the photo, and finds none that do
/// better. The cubic enlarges evenly.
const CUBIC: Sensitivities = Sensitivities {
    text: Sensitivity {
        waves: [0.109, 0.00838],
        sharpening: [0.225, 0.293],
        jitter: 0.0564,
        unevenness: 0.0,
        floor: 0.00086,
    },
    photo: Sensitivity {
        waves: [0.0475, 0.00047],
        sharpening: [0.44, 0.425],
        jitter: 0.00726,
        unevenness: 0.0,
        floor: 2.94e-5,
    },
};
