//! What the planner is asked for.

use crate::{angle::Angle, editor::Editor, size::Size};

/// How the picture is to be treated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Treatment {
    /// A photo or text.
    #[default]
    Plain,
    /// The same, with methods that only skew wrapped in an enlargement.
    Smooth,
    /// Recommend only recipes that keep every pixel.
    PixelArt,
}

/// Everything that the plans depend on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Brief {
    pub angle: Angle,
    pub picture: Size,
    /// Otherwise `picture` is only assumed, and no size that follows from it may be shown.
    pub is_size_known: bool,
    pub treatment: Treatment,
    pub editor: Editor,
}

impl Brief {
    /// A photo or text of a known size, in Paint.
    pub fn plain(degrees: f64, picture: Size) -> Self {
        let angle = Angle::from_degrees(degrees);
        Self { angle, picture, is_size_known: true, treatment: Treatment::Plain, editor: Editor::default() }
    }

    /// Whether the recommendation is made for a sprite, and not for `picture`.
    pub(super) fn assumes_a_sprite(self) -> bool {
        self.treatment == Treatment::PixelArt && !self.is_size_known
    }

    /// Whether only recipes that move whole pixels may be recommended.
    pub fn keeps_pixels(self) -> bool {
        self.treatment == Treatment::PixelArt || !self.editor.resizing.blends()
    }
}
