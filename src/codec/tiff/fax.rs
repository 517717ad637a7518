//! Fax codings, row by row, so that a damaged row costs only itself. The `fax` crate knows the codes.
//!
//! The names are those of ITU-T T.4. A line is the list of its changing elements: the places where its colour changes,
//! starting from white. Runs of length zero stay in that list, because the encoders that write them count them in the
//! next line. Two-dimensional coding gives each change against the reference line above:
//!
//! ```text
//!   reference line   . . . # # # # . . .      b1: its next change to the other colour than a0's
//!                          b1      b2         b2: the change after that
//!   coding line      . . # # # # # # . .      a0: how far the line is known
//!                    a0  a1          a2       a1, a2: its next changes
//! ```

use fax::{
    BitReader,
    maps::{Mode, black, mode, white},
};

/// An end of line (EOL) is at least this many zeros, and a one.
const EOL_ZEROS: u8 = 11;
/// Shorter runs have terminating codes. Longer ones start with make-up codes, for multiples of this.
const MAKE_UP_RUN: u16 = 64;
/// Where lines fail, lengths this far off the stated one are tried. One is taken if that many times fewer fail.
const WIDTH_SLACK_PX: u32 = 8;
const CLEAR_GAIN: usize = 10;

#[derive(Clone, Copy, PartialEq)]
pub enum Coding {
    ModifiedHuffman {
        aligned_to_bits: usize,
    },
    /// Each line follows an EOL, so reading can go on after damage.
    Group3 {
        is_two_dimensional: bool,
    },
    Group4,
}

/// A line is whole if all its codes are right, and add up to its length.
struct ScanLine {
    changes: Vec<u32>,
    is_whole: bool,
}

/// Past the end it reads zeros, which are no code.
#[derive(Clone, Copy)]
struct Bits<'a> {
    bytes: &'a [u8],
    place: usize,
}

/// `rows` rows of packed bits, and how many of them were damaged or missing.
pub fn decode(bytes: &[u8], coding: Coding, width: u32, rows: usize) -> (Vec<u8>, usize) {
    let as_stated = decode_lines_of(width, bytes, coding, width, rows);
    let (_, damaged) = as_stated;
    if damaged == 0 {
        return as_stated;
    }
    // The page may be stated a little narrower or wider than its lines were coded.
    let lengths = (1..=WIDTH_SLACK_PX).flat_map(|off| [width + off, width.saturating_sub(off).max(1)]);
    let trials = lengths.map(|length| decode_lines_of(length, bytes, coding, width, rows));
    trials.filter(|(_, left)| left * CLEAR_GAIN < damaged).min_by_key(|(_, left)| *left).unwrap_or(as_stated)
}

/// Reads lines of `length` pixels onto a page of `page_width`.
fn decode_lines_of(length: u32, bytes: &[u8], coding: Coding, page_width: u32, rows: usize) -> (Vec<u8>, usize) {
    let stride = page_width.div_ceil(8) as usize;
    let has_eols = matches!(coding, Coding::Group3 { .. }) && starts_with_eols(bytes, length);
    let mut bits = Bits { bytes, place: 0 };
    let mut packed = vec![0; rows * stride];
    let mut reference = Vec::new();
    let mut whole_rows = 0;
    let mut was_whole = true;
    for row in packed.chunks_exact_mut(stride) {
        let Some(ScanLine { mut changes, is_whole }) = bits.next_line(coding, has_eols, &reference, length) else {
            break;
        };
        if is_whole {
            whole_rows += 1;
            reference = changes;
        } else if !was_whole {
            // For one damaged line, the one above is the best guess. For several, what could be read of them is.
            changes.truncate(changes.len() & !1);
            reference = changes;
        }
        was_whole = is_whole;
        paint(row, &reference, page_width);
    }
    (packed, rows - whole_rows)
}

/// Some programs leave out the first EOL, or all of them. Only the bytes of a line or two can tell.
fn starts_with_eols(bytes: &[u8], width: u32) -> bool {
    Bits { bytes: &bytes[..bytes.len().min(width as usize + 16)], place: 0 }.skip_eol()
}

fn paint(row: &mut [u8], changes: &[u32], width: u32) {
    for black in changes.chunks(2) {
        let end = black.get(1).map_or(width, |end| width.min(*end));
        for x in black[0]..end {
            row[x as usize / 8] |= 0x80 >> (x % 8);
        }
    }
}

impl Bits<'_> {
    /// `None` at the end of the page.
    fn next_line(&mut self, coding: Coding, has_eols: bool, reference: &[u32], width: u32) -> Option<ScanLine> {
        if has_eols && (self.place > 0 || self.is_at_eol()) && !self.skip_eol() {
            return None;
        }
        let is_two_dimensional = match coding {
            Coding::ModifiedHuffman { .. } => false,
            // A tag bit after the EOL tells.
            Coding::Group3 { is_two_dimensional } => is_two_dimensional && self.take_bit() == 0,
            Coding::Group4 => true,
        };
        if self.is_at_eol() && (!has_eols || self.is_at_rtc()) {
            return None;
        }
        let start = self.place;
        let mut changes = Vec::with_capacity(reference.len());
        let length = match is_two_dimensional {
            true => self.two_dimensional(&mut changes, reference, width),
            false => self.one_dimensional(&mut changes, width),
        };
        let is_whole = length == Some(width);
        if !is_whole {
            // The next EOL may have been read as codes. Without one, reading must at least move on.
            self.place = if has_eols { start } else { self.place.max(start + 1) };
        }
        if let Coding::ModifiedHuffman { aligned_to_bits } = coding {
            self.place = self.place.next_multiple_of(aligned_to_bits);
        }
        Some(ScanLine { changes, is_whole })
    }

    /// These two give the line's length, or `None` at a wrong code.
    fn one_dimensional(&mut self, changes: &mut Vec<u32>, width: u32) -> Option<u32> {
        let mut a0 = 0;
        while a0 < width {
            a0 = self.run(changes, a0)?;
        }
        Some(a0)
    }

    fn two_dimensional(&mut self, changes: &mut Vec<u32>, reference: &[u32], width: u32) -> Option<u32> {
        let change_above = |index: usize| reference.get(index).map_or(width, |place| width.min(*place));
        let mut a0 = 0;
        let mut b1_index = 0;
        while a0 < width {
            while !changes.is_empty() && change_above(b1_index) <= a0 {
                b1_index += 2;
            }
            match mode::decode(self)? {
                Mode::Pass => {
                    let b2 = change_above(b1_index + 1);
                    a0 = b2;
                    b1_index += 2;
                }
                Mode::Horizontal => {
                    let a1 = self.run(changes, a0)?;
                    a0 = self.run(changes, a1)?;
                }
                Mode::Vertical(offset) => {
                    let a1 = change_above(b1_index).checked_add_signed(offset.into()).filter(|a1| *a1 >= a0)?;
                    changes.push(a1);
                    a0 = a1;
                    b1_index = if offset < 0 && b1_index > 0 { b1_index - 1 } else { b1_index + 1 };
                }
                Mode::Extension | Mode::EOF => return None,
            }
        }
        Some(a0)
    }

    /// Reads one run of the line's next colour from `start`, and notes where it ends.
    fn run(&mut self, changes: &mut Vec<u32>, start: u32) -> Option<u32> {
        let mut end = start;
        loop {
            let length = if changes.len().is_multiple_of(2) { white::decode(self) } else { black::decode(self) }?;
            end = end.checked_add(length.into())?;
            if length < MAKE_UP_RUN {
                changes.push(end);
                return Some(end);
            }
        }
    }

    fn take_bit(&mut self) -> u16 {
        let bit = self.peek(1).unwrap_or(0);
        self.place += 1;
        bit
    }

    fn is_at_eol(&self) -> bool {
        self.peek(EOL_ZEROS) == Some(0)
    }

    /// A page ends with a return to control (RTC): several EOLs in a row.
    fn is_at_rtc(mut self) -> bool {
        let found = self.skip_eol();
        self.place += usize::from(!self.is_at_eol());
        !found || self.is_at_eol()
    }

    /// Moves past the next EOL, if there is one.
    fn skip_eol(&mut self) -> bool {
        let mut zeros = 0;
        while self.place / 8 < self.bytes.len() {
            match self.take_bit() {
                0 => zeros += 1,
                _ if zeros >= usize::from(EOL_ZEROS) => return true,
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
