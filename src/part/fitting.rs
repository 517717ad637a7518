//! What is chosen for a turned part.

use crate::raster::{Bitmap, CLEAR, Pixel};
use serde::{Deserialize, Serialize};

/// How much of what was copied is the part.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Cut {
    /// The whole rectangle.
    Whole,
    /// Without its background.
    Cutout,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Edges {
    /// No new colour, so that Fill and Transparent selection work on the result.
    Crisp,
    Smooth,
}

/// What surrounds the result, and must be left out when it is pasted.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Ground {
    Clear,
    /// The even colour that the part stood on.
    Own(Pixel),
    /// A colour that no pixel of the turned part has.
    Spare(Pixel),
}

/// What the user has chosen. The rest is guessed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Wishes {
    pub cut: Option<Cut>,
    pub edges: Option<Edges>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fitting {
    /// `Whole` where no cutout is offered, whatever was wished.
    pub cut: Cut,
    pub edges: Edges,
    pub ground: Ground,
    /// Whether the part has a background that can be taken away.
    pub offers_cutout: bool,
    /// Whether it has few colours and hard edges, so that its edges are crisp unless wished smooth.
    pub is_drawing: bool,
    /// The even colour that it stood on, if any.
    pub stood_on: Option<Pixel>,
}

impl Ground {
    /// A result as it arrives in the editor.
    pub fn left_out_of(self, result: Bitmap) -> Bitmap {
        let (Self::Own(colour) | Self::Spare(colour)) = self else { return result };
        let arriving = result.pixels().iter().map(|pixel| if *pixel == colour { CLEAR } else { *pixel });
        Bitmap::new(result.size(), arriving.collect::<Vec<Pixel>>().into_flattened())
    }
}
