//! A part of a drawing, read as areas, thin lines and dots.

use crate::raster::{
    bitmap::{CLEAR, Patch, Pixel, Rect},
    survey::lightness,
};

/// The eight neighbours, clockwise from the right. The even ones share a side with the pixel.
pub const AROUND: [(i32, i32); 8] = [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1)];
/// In a square of sixteen, a lone line has at most this many pixels.
const LONE_LINE_PIXELS: usize = 5;

/// A pixel as one number, which is quick to compare. All clear pixels are the same.
pub type Colour = u32;

pub fn colour_of(pixel: Pixel) -> Colour {
    u32::from_le_bytes(if pixel[3] == 0 { CLEAR } else { pixel })
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// Part of a 2 × 2 square of one colour.
    Area,
    /// Part of a checkerboard, which is a tone and no mesh of lines.
    Checker,
    Thin,
}

/// Pixels are addressed by index. Only those four or more from the rim may be asked for their links.
pub struct Sheet {
    pub rect: Rect,
    pub colours: Vec<Colour>,
    pub kinds: Vec<Kind>,
    /// The colour that the drawing is drawn on.
    paper: Colour,
    steps: [isize; 8],
}

impl Sheet {
    /// `outside` lies around the picture.
    pub fn new(picture: Patch, rect: Rect, paper: Colour, outside: Colour) -> Self {
        let width = rect.width();
        let mut colours = vec![outside; rect.area() as usize];
        if let Some(part) = rect.within(picture.rect.size()) {
            for y in part.top..part.bottom {
                let start = (y - rect.top) as usize * width + (part.left - rect.left) as usize;
                let row = picture.row(y, part.left, part.right);
                colours[start..].iter_mut().zip(row).for_each(|(colour, pixel)| *colour = colour_of(*pixel));
            }
        }
        let steps = AROUND.map(|(across, down)| down as isize * width as isize + across as isize);
        let mut sheet = Self { rect, kinds: vec![Kind::Thin; colours.len()], colours, paper, steps };
        sheet.find_areas();
        sheet.find_checkers();
        sheet
    }

    fn find_areas(&mut self) {
        let width = self.rect.width();
        let cells = self.colours.windows(2).zip(self.colours[width..].windows(2));
        for (index, (upper, lower)) in cells.enumerate() {
            if (upper[0] == upper[1]) & (upper[0] == lower[0]) & (upper[0] == lower[1]) {
                self.kinds[index..][..2].fill(Kind::Area);
                self.kinds[index + width..][..2].fill(Kind::Area);
            }
        }
    }

    fn find_checkers(&mut self) {
        let width = self.rect.width();
        for index in 2 * width + 2..self.colours.len() - 2 * width - 2 {
            if self.kinds[index] == Kind::Thin {
                let is_checkered = |index: usize| {
                    let alike = self.alike(index);
                    alike & 0b0101_0101 == 0 && alike.count_ones() >= 3
                };
                // The crossing of two lines looks the same, but has no such neighbour beside it.
                if is_checkered(index) && [0, 2, 4, 6].into_iter().any(|way| is_checkered(self.beside(index, way))) {
                    self.kinds[index] = Kind::Checker;
                }
            }
        }
    }

    /// `way` counts round `AROUND`.
    pub fn beside(&self, index: usize, way: usize) -> usize {
        index.wrapping_add_signed(self.steps[way % 8])
    }

    /// One bit for each neighbour of the pixel's own colour.
    pub fn alike(&self, index: usize) -> u8 {
        (0..8).fold(0, |bits, way| bits | u8::from(self.colours[self.beside(index, way)] == self.colours[index]) << way)
    }

    /// Which colour wins where two want one place: any over the paper, and the darker over the lighter.
    pub fn rank(&self, colour: Colour) -> u16 {
        if colour == self.paper { 1 } else { 257 - lightness(colour.to_le_bytes()) as u16 }
    }

    /// One bit for each neighbour that a thin line runs on to.
    pub fn links(&self, index: usize) -> u8 {
        (0..8).fold(0, |bits, way| bits | u8::from(self.is_linked(index, way)) << way)
    }

    pub fn is_linked(&self, index: usize, way: usize) -> bool {
        let other = self.beside(index, way);
        let (colour, at) = (self.colours[index], |way: usize| self.colours[self.beside(index, way)]);
        let (left, right) = (at(way + 7), at(way + 1));
        if self.kinds[index] == Kind::Checker || self.kinds[other] == Kind::Checker {
            false
        } else if self.colours[other] != colour {
            self.bars_paper(index, way) || self.bars_paper(other, way + 4)
        } else if way.is_multiple_of(2) {
            // Along an area's edge there is no line.
            !(left == colour && at(way + 6) == colour || right == colour && at(way + 2) == colour)
        } else {
            left != colour && right != colour && (left != right || self.wins_crossing(index, way, left))
        }
    }

    /// Whether an outline changes its colour here, with paper on both sides.
    fn bars_paper(&self, index: usize, way: usize) -> bool {
        let is_paper = |way: usize| self.colours[self.beside(index, way)] == self.paper;
        let turn = 2 - way % 2;
        self.colours[index] != self.paper && !is_paper(way) && is_paper(way + turn) && is_paper(way + 8 - turn)
    }

    /// Two colours cross in a 2 × 2 square, and only one of them can be a line.
    fn wins_crossing(&self, index: usize, way: usize, rival: Colour) -> bool {
        let (colour, width) = (self.colours[index], self.rect.width());
        let top_left = [way + 7, way, way + 1].into_iter().map(|way| self.beside(index, way)).fold(index, usize::min);
        let rows = self.colours[top_left - width - 1..].chunks(width).take(4);
        let is_lone = |wanted: Colour| {
            rows.clone().flat_map(|row| &row[..4]).filter(|colour| **colour == wanted).count() <= LONE_LINE_PIXELS
        };
        (is_lone(colour), self.rank(colour), colour) > (is_lone(rival), self.rank(rival), rival)
    }
}
