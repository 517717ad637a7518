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

/// The ways whose bits are set.
pub fn ways(mut bits: u8) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let way = (bits != 0).then(|| bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        way
    })
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// Part of a 2 × 2 square of one colour.
    Area,
    /// Part of a checkerboard, which is a tone and no mesh of lines.
    Checker,
    Thin,
}

/// Pixels are addressed by index.
pub struct Sheet {
    pub rect: Rect,
    pub colours: Vec<Colour>,
    pub kinds: Vec<Kind>,
    /// For each pixel, one bit for each neighbour that a thin line runs on to. Empty along the rim.
    pub links: Vec<u8>,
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
        let mut sheet =
            Self { rect, kinds: vec![Kind::Thin; colours.len()], links: vec![0; colours.len()], colours, paper, steps };
        sheet.find_areas();
        sheet.find_checkers();
        sheet.find_links();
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

    fn find_links(&mut self) {
        let width = self.rect.width();
        for y in 3..self.rect.height() - 3 {
            let row = |y: usize| &self.colours[y * width..][..width];
            // Most rows of a drawing are blank.
            if row(y - 1) == row(y) && row(y + 1) == row(y) && row(y)[1..] == row(y)[..width - 1] {
                continue;
            }
            for index in y * width + 3..(y + 1) * width - 3 {
                self.links[index] = self.links_of(index);
            }
        }
    }

    /// `way` counts round `AROUND`.
    pub fn beside(&self, index: usize, way: usize) -> usize {
        index.wrapping_add_signed(self.steps[way % 8])
    }

    /// One bit for each neighbour of the pixel's own colour.
    #[inline(always)]
    pub fn alike(&self, index: usize) -> u8 {
        self.around(index, self.colours[index])
    }

    #[inline(always)]
    fn around(&self, index: usize, wanted: Colour) -> u8 {
        let width = self.rect.width();
        let row = |start: usize| *self.colours[start..].first_chunk::<3>().unwrap_or(&[0; 3]);
        let (above, here, below) = (row(index - width - 1), row(index - 1), row(index + width - 1));
        let ring = [here[2], below[2], below[1], below[0], here[0], above[0], above[1], above[2]];
        (0..8).fold(0, |bits, way| bits | u8::from(ring[way] == wanted) << way)
    }

    /// Which colour wins where two want one place: any over the paper, and the darker over the lighter.
    pub fn rank(&self, colour: Colour) -> u16 {
        if colour == self.paper { 1 } else { 257 - lightness(colour.to_le_bytes()) as u16 }
    }

    #[inline(always)]
    fn links_of(&self, index: usize) -> u8 {
        const SIDES: u8 = 0b0101_0101;
        let alike = self.alike(index);
        if alike == u8::MAX {
            return 0;
        }
        let turned = |ways: u32| alike.rotate_left(ways);
        // Along an area's edge there is no line, nor across a corner that the line goes round.
        let straight = alike & SIDES & !(turned(1) & turned(2)) & !(turned(7) & turned(6));
        let slanting = alike & !SIDES & !turned(1) & !turned(7);
        let others = if self.colours[index] == self.paper { 0 } else { !alike & !self.around(index, self.paper) };
        let mut links = 0;
        for way in ways(straight | slanting | others) {
            let (other, at) = (self.beside(index, way), |way: usize| self.colours[self.beside(index, way)]);
            let holds = match 1 << way {
                bit if others & bit != 0 => self.bars_paper(index, way) || self.bars_paper(other, way + 4),
                bit => straight & bit != 0 || at(way + 7) != at(way + 1) || self.wins_crossing(index, way, at(way + 1)),
            };
            links |= u8::from(holds && self.kinds[other] != Kind::Checker) << way;
        }
        if self.kinds[index] == Kind::Checker { 0 } else { links }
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
        let mut counts = [0; 2];
        for row in (0..4).map(|row| &self.colours[top_left + row * width - width - 1..][..4]) {
            for found in row {
                counts = [counts[0] + usize::from(*found == colour), counts[1] + usize::from(*found == rival)];
            }
        }
        let [is_lone, is_rival_lone] = counts.map(|count| count <= LONE_LINE_PIXELS);
        (is_lone, self.rank(colour), colour) > (is_rival_lone, self.rank(rival), rival)
    }
}
