//! What is chosen for a turned part, and how to paste it then.

use crate::{editor::Editor, raster::Pixel};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Edges {
    /// No new colour, so that Fill and Transparent selection work on the result.
    Crisp,
    Smooth,
}

/// What the part is laid on.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Ground {
    /// The colour that it stood on.
    Own(Pixel),
    /// A colour that it does not use.
    Spare(Pixel),
    Clear,
}

/// The same without the colour, which is the worker's to find.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Corners {
    Own,
    Spare,
    Clear,
}

/// What the user has chosen. The rest is guessed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Wishes {
    pub edges: Option<Edges>,
    pub corners: Option<Corners>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fitting {
    pub edges: Edges,
    pub ground: Ground,
    /// The next best choice, if there is one.
    pub other_corners: Option<Corners>,
}

impl Edges {
    pub fn other(self) -> Self {
        if self == Self::Crisp { Self::Smooth } else { Self::Crisp }
    }
}

impl Ground {
    pub fn corners(self) -> Corners {
        match self {
            Self::Own(_) => Corners::Own,
            Self::Spare(_) => Corners::Spare,
            Self::Clear => Corners::Clear,
        }
    }

    /// Erasing leaves the background colour. So that is set first where it is the part's own, and afterwards where not.
    pub fn how_to_paste(self, editor: Editor) -> String {
        let paste = format!("{}, and paste.", editor.hiding_the_background);
        let make = |colour: Pixel| format!("Make {} {}", editor.background, in_words(colour));
        match self {
            Self::Own(colour) if name_of(colour).is_none() => {
                let ground = format!("Make {} the part’s ground ({})", editor.background, in_words(colour));
                format!("{ground}: right-click that with the colour picker. Erase the old part. {paste}")
            }
            Self::Own(colour) => format!("{}. Erase the old part. {paste}", make(colour)),
            Self::Spare(colour) => format!("Erase the old part. {}. {paste}", make(colour)),
            Self::Clear => {
                "Erase the old part, and paste. If the transparent corners come out black, give them a colour here."
                    .into()
            }
        }
    }
}

/// The two that every editor's palette has exactly.
fn name_of(colour: Pixel) -> Option<&'static str> {
    match colour {
        [255, 255, 255, _] => Some("white"),
        [0, 0, 0, _] => Some("black"),
        _ => None,
    }
}

fn in_words(colour: Pixel) -> String {
    let [red, green, blue, _] = colour;
    name_of(colour).map_or_else(|| format!("red {red}, green {green}, blue {blue}"), String::from)
}
