//! Fax codings, row by row, so that a damaged row costs only itself. The `fax` crate knows the codes.
//!
//! A row is the list of places where its colour changes, starting from white. Runs of length zero stay in that list,
//! because the encoders that write them count them in the next row.

use fax::{
    BitReader,
    maps::{Mode, black, mode, white},
};

/// An end of line is at least this many zeros, and a one.
const END_OF_LINE_ZEROS: u8 = 11;

#[derive(Clone, Copy, PartialEq)]
pub enum Coding {
    Runs {
        aligned_to_bits: usize,
    },
    /// Each row follows an end of line, so reading can go on after damage.
    Group3 {
        has_relative_rows: bool,
    },
    Group4,
}

/// Past the end it reads zeros, which are no code.
#[derive(Clone, Copy)]
struct Bits<'a> {
    bytes: &'a [u8],
    place: usize,
}

/// `rows` rows of packed bits, and how many of them were damaged or missing.
pub fn decode(bytes: &[u8], coding: Coding, width: u32, rows: usize) -> (Vec<u8>, usize) {
    let (mut bits, stride) = (Bits { bytes, place: 0 }, width.div_ceil(8) as usize);
    // Some programs leave out the first end of line, or all of them. Only the bytes of a row or two can tell.
    let mut opening = Bits { bytes: &bytes[..bytes.len().min(width as usize + 16)], place: 0 };
    let has_line_ends = matches!(coding, Coding::Group3 { .. }) && opening.skip_line_end();
    let (mut packed, mut whole_rows) = (vec![0; rows * stride], 0);
    let (mut above, mut row, mut was_whole) = (Vec::new(), Vec::new(), true);
    for line in packed.chunks_exact_mut(stride) {
        if has_line_ends && (bits.place > 0 || bits.is_at_line_end()) && !bits.skip_line_end() {
            break;
        }
        let is_relative = match coding {
            Coding::Runs { .. } => false,
            Coding::Group3 { has_relative_rows } => has_relative_rows && bits.take_bit() == 0,
            Coding::Group4 => true,
        };
        // A page ends with several ends of line in a row.
        if bits.is_at_line_end() && (!has_line_ends || bits.is_at_page_end()) {
            break;
        }
        let start = bits;
        row.clear();
        let reached =
            if is_relative { bits.relative_row(&mut row, &above, width) } else { bits.row_of_runs(&mut row, width) };
        let is_whole = reached == Some(width);
        if !is_whole {
            bits.place = if has_line_ends { start.place } else { bits.place.max(start.place + 1) };
        }
        // The row above is the best guess, unless every row is a little off the page's width.
        if is_whole || !was_whole {
            row.truncate(if is_whole { row.len() } else { row.len() & !1 });
            std::mem::swap(&mut above, &mut row);
        }
        (whole_rows, was_whole) = (whole_rows + usize::from(is_whole), is_whole);
        for black in above.chunks(2) {
            let end = black.get(1).map_or(width, |end| width.min(*end));
            (black[0]..end).for_each(|x| line[x as usize / 8] |= 0x80 >> (x % 8));
        }
        if let Coding::Runs { aligned_to_bits } = coding {
            bits.place = bits.place.next_multiple_of(aligned_to_bits);
        }
    }
    (packed, rows - whole_rows)
}

impl Bits<'_> {
    /// These two give how far the row reached, or `None` at a wrong code.
    fn row_of_runs(&mut self, row: &mut Vec<u32>, width: u32) -> Option<u32> {
        let mut reached = 0;
        while reached < width {
            reached = self.run(row, reached)?;
        }
        Some(reached)
    }

    fn relative_row(&mut self, row: &mut Vec<u32>, above: &[u32], width: u32) -> Option<u32> {
        let change_above = |index: usize| above.get(index).map_or(width, |place| width.min(*place));
        // `guide` is the change above that the next one is given against.
        let (mut reached, mut guide) = (0, 0);
        while reached < width {
            while !row.is_empty() && change_above(guide) <= reached {
                guide += 2;
            }
            match mode::decode(self)? {
                Mode::Pass => (reached, guide) = (change_above(guide + 1), guide + 2),
                Mode::Horizontal => reached = self.run(row, reached).and_then(|reached| self.run(row, reached))?,
                Mode::Vertical(offset) => {
                    reached =
                        change_above(guide).checked_add_signed(offset.into()).filter(|place| *place >= reached)?;
                    row.push(reached);
                    guide = if offset < 0 && guide > 0 { guide - 1 } else { guide + 1 };
                }
                Mode::Extension | Mode::EOF => return None,
            }
        }
        Some(reached)
    }

    /// Reads one run of the row's next colour, and notes where it ends.
    fn run(&mut self, row: &mut Vec<u32>, mut reached: u32) -> Option<u32> {
        loop {
            let length = if row.len().is_multiple_of(2) { white::decode(self) } else { black::decode(self) }?;
            reached = reached.checked_add(length.into())?;
            // Longer codes only make up multiples of 64.
            if length < 64 {
                row.push(reached);
                return Some(reached);
            }
        }
    }

    fn take_bit(&mut self) -> u16 {
        let bit = self.peek(1).unwrap_or(0);
        self.place += 1;
        bit
    }

    fn is_at_line_end(&self) -> bool {
        self.peek(END_OF_LINE_ZEROS) == Some(0)
    }

    fn is_at_page_end(mut self) -> bool {
        let found = self.skip_line_end();
        self.place += usize::from(!self.is_at_line_end());
        !found || self.is_at_line_end()
    }

    /// Moves past the next end of line, if there is one.
    fn skip_line_end(&mut self) -> bool {
        let mut zeros = 0;
        while self.place / 8 < self.bytes.len() {
            match self.take_bit() {
                0 => zeros += 1,
                _ if zeros >= usize::from(END_OF_LINE_ZEROS) => return true,
                _ => zeros = 0,
            }
        }
        false
    }
}

impl BitReader for Bits<'_> {
    type Error = std::convert::Infallible;

    fn peek(&self, count: u8) -> Option<u16> {
        let window = u32::from_be_bytes(std::array::from_fn(|index| {
            self.bytes.get(self.place / 8 + index).copied().unwrap_or(0)
        }));
        (window << (self.place % 8)).checked_shr(32 - u32::from(count)).map(|bits| bits as u16)
    }

    fn consume(&mut self, count: u8) -> Result<(), Self::Error> {
        self.place += usize::from(count);
        Ok(())
    }

    fn bits_to_byte_boundary(&self) -> u8 {
        (self.place.wrapping_neg() % 8) as u8
    }
}
