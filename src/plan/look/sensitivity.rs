//! How much each fault shows on each chart. `cargo run --example fit` fits these constants.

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

/// One fit serves three ways of resizing, within 1 dB RMS. Their own fits would gain under 0.3 dB, and `crisp` chooses
/// by this one, so changing it would change the steps of old links.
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

/// Within 0.31 dB RMS of the text chart, and 0.27 of the photo. The cubic enlarges evenly.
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
