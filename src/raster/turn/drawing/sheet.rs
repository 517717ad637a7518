//! A part of a drawing, with each pixel read as area, checkerboard or thin.

use super::compass::{Bearing, Directions};
use crate::raster::{
    layer::Input,
    pixel::{CLEAR, Pixel, lightness},
    rect::Rect,
};

/// Of its four corner neighbours, a pixel of a checkerboard has at least this many of its own colour.
const CHECKER_CORNERS: u32 = 3;
/// Telling a checkerboard reads this far from a pixel.
const CHECKER_REACH: usize = 2;

/// A pixel as one number, which is quick to compare. All clear pixels are the same.
pub type Colour = u32;

pub fn colour_of(pixel: Pixel) -> Colour {
    u32::from_le_bytes(if pixel[3] == 0 { CLEAR } else { pixel })
}

/// Which colour wins where two want one place, from the weakest up.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    /// Nothing is drawn there.
    Empty,
    Paper,
    Line {
        darkness: u8,
    },
    /// A dot, such as an eye, has no second pixel to show it.
    Dot,
}

/// ```text
///   Area     Checker    Thin
///   # #      # . # .    . . #
///   # #      . # . #    . # .
///            # . # .    # . .
/// ```
#[derive(Clone, Copy, PartialEq)]
pub enum Texture {
    /// Part of a 2 × 2 square of one colour.
    Area,
    /// Part of a checkerboard, which is a tone and no mesh of lines.
    Checker,
    /// Part of a line, or a dot.
    Thin,
}

/// Pixels are addressed by their index, row by row.
pub struct Sheet {
    pub rect: Rect,
    pub colours: Vec<Colour>,
    pub textures: Vec<Texture>,
    /// The colour that the drawing is drawn on.
    pub paper: Colour,
    /// What each direction adds to an index.
    strides: [isize; 8],
}

impl Sheet {
    /// `outside` lies around the picture.
    pub fn new(picture: Input, rect: Rect, paper: Colour, outside: Colour) -> Self {
        let colours = copy_colours(picture, rect, outside);
        let stride = |(across, down): (i32, i32)| down as isize * rect.width() as isize + across as isize;
        let strides = Bearing::ALL.map(Bearing::offset).map(stride);
        let mut sheet = Self { rect, textures: vec![Texture::Thin; colours.len()], colours, paper, strides };
        sheet.find_areas();
        sheet.find_checkers();
        sheet
    }

    fn find_areas(&mut self) {
        let width = self.rect.width();
        let squares = self.colours.windows(2).zip(self.colours[width..].windows(2));
        for (index, (upper, lower)) in squares.enumerate() {
            if (upper[0] == upper[1]) & (upper[0] == lower[0]) & (upper[0] == lower[1]) {
                self.textures[index..][..2].fill(Texture::Area);
                self.textures[index + width..][..2].fill(Texture::Area);
            }
        }
    }

    fn find_checkers(&mut self) {
        let margin = CHECKER_REACH * (self.rect.width() + 1);
        for index in margin..self.colours.len() - margin {
            // The crossing of two lines looks checkered too, but has no such neighbour beside it.
            if self.textures[index] == Texture::Thin
                && self.looks_checkered(index)
                && Bearing::SIDES.into_iter().any(|side| self.looks_checkered(self.beside(index, side)))
            {
                self.textures[index] = Texture::Checker;
            }
        }
    }

    fn looks_checkered(&self, index: usize) -> bool {
        let alike = self.alike(index);
        alike & Directions::SIDES == Directions::NONE && alike.count() >= CHECKER_CORNERS
    }

    #[inline(always)]
    pub fn beside(&self, index: usize, direction: Bearing) -> usize {
        index.wrapping_add_signed(self.strides[direction as usize])
    }

    #[inline(always)]
    pub fn colour_beside(&self, index: usize, direction: Bearing) -> Colour {
        self.colours[self.beside(index, direction)]
    }

    /// The neighbours of the pixel's own colour.
    #[inline(always)]
    pub fn alike(&self, index: usize) -> Directions {
        self.neighbours_in(self.colours[index], index)
    }

    #[inline(always)]
    pub fn neighbours_in(&self, wanted: Colour, index: usize) -> Directions {
        let width = self.rect.width();
        let three_from = |start: usize| *self.colours[start..].first_chunk::<3>().unwrap_or(&[0; 3]);
        let [up_left, up, up_right] = three_from(index - width - 1);
        let [left, _, right] = three_from(index - 1);
        let [down_left, down, down_right] = three_from(index + width - 1);
        let ring = [right, down_right, down, down_left, left, up_left, up, up_right];
        Directions::from_ring(std::array::from_fn(|place| ring[place] == wanted))
    }

    /// Of a line in this colour.
    pub fn rank(&self, colour: Colour) -> Rank {
        if colour == self.paper {
            Rank::Paper
        } else {
            Rank::Line { darkness: !(lightness(colour.to_le_bytes()) as u8) }
        }
    }
}

fn copy_colours(picture: Input, rect: Rect, outside: Colour) -> Vec<Colour> {
    let mut colours = vec![outside; rect.area() as usize];
    if let Some(part) = rect.within(picture.rect.size()) {
        for y in part.top..part.bottom {
            let start = (y - rect.top) as usize * rect.width() + (part.left - rect.left) as usize;
            for (colour, pixel) in colours[start..].iter_mut().zip(picture.row(y, part.left, part.right)) {
                *colour = colour_of(*pixel);
            }
        }
    }
    colours
}
