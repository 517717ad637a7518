//! What to cut away after the last step.

use crate::{
    recipe::{Crop, Landing},
    size::Size,
};

/// A spare edge this thin is not worth a crop, and KolourPaint would refuse one.
const UNSEEN_EDGE_PX: u32 = 4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cropping {
    /// The picture's size is not known, so no figures can be given.
    ByEye(Crop),
    /// Down to the turned picture, which has about this size.
    SpareEdges(Size),
    /// A box of this size, this far from the left and the top.
    Box {
        size: Size,
        left: u32,
        top: u32,
        /// A quarter turn can leave a canvas that is narrower than the size that is wanted.
        widened_to: Option<Size>,
    },
}

impl Cropping {
    /// `None` if the canvas is right as it is.
    pub fn of(landing: Landing, canvas: Size, crop: Crop) -> Option<Self> {
        let wanted = landing.size_of(crop);
        let slack = if crop == Crop::All { UNSEEN_EDGE_PX } else { 0 };
        if canvas.width.abs_diff(wanted.width).max(canvas.height.abs_diff(wanted.height)) <= slack {
            return None;
        }
        let size = Size::new(wanted.width.min(canvas.width), wanted.height.min(canvas.height));
        if crop == Crop::All {
            return Some(Self::SpareEdges(size));
        }
        let start =
            |centre: f64, kept: u32, side: u32| ((centre - f64::from(kept) / 2.0).round() as u32).min(side - kept);
        Some(Self::Box {
            size,
            left: start(landing.centre.0, size.width, canvas.width),
            top: start(landing.centre.1, size.height, canvas.height),
            widened_to: (size != wanted).then_some(wanted),
        })
    }
}
