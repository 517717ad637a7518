//! The tagged directories that TIFF and Exif share.
//!
//! The `tiff` crate refuses a whole file for one missing or surplus value, where libtiff and scanners do not care.

use super::{code::field_type::*, tag};
use crate::file::Problem;

/// Enough to get past thumbnails to a second page, and few enough to end a loop of directories.
const MAX_FAMILY: usize = 16;

#[derive(Clone, Copy)]
pub struct Directory<'a> {
    file: &'a [u8],
    /// The bytes of an offset or a count: four, or eight in a BigTIFF.
    word: usize,
    entries: &'a [u8],
    next: u64,
}

impl<'a> Directory<'a> {
    /// Whether a file starts as a TIFF or a BigTIFF does.
    pub fn starts(file: &[u8]) -> bool {
        matches!(file.get(..4), Some(b"II*\0" | b"MM\0*" | b"II+\0" | b"MM\0+"))
    }

    pub fn first(file: &'a [u8]) -> Result<Self, Problem> {
        let word = if matches!(file.get(2..4), Some(b"+\0" | b"\0+")) { 8 } else { 4 };
        let header = Self { file, word, entries: &[], next: 0 };
        header.bytes_at(word as u64, word).and_then(|offset| header.at(header.unsigned(offset))).ok_or(Problem::CutOff)
    }

    /// Another directory of the same file.
    pub fn at(self, offset: u64) -> Option<Self> {
        let count = self.bytes_at(offset, if self.word == 8 { 8 } else { 2 }).filter(|_| offset > 0)?;
        let start = offset + count.len() as u64;
        let entries =
            self.bytes_at(start, usize::try_from(self.unsigned(count)).ok()?.checked_mul(self.entry_bytes())?)?;
        let next = self.bytes_at(start + entries.len() as u64, self.word).map_or(0, |offset| self.unsigned(offset));
        Some(Self { entries, next, ..self })
    }

    /// This one, its sub-directories, and the same for those that follow it.
    pub fn family(self) -> Vec<Self> {
        let mut family = Vec::new();
        let mut waiting = vec![self];
        while family.len() < MAX_FAMILY
            && let Some(tags) = waiting.pop()
        {
            family.push(tags);
            let children: Vec<u64> = tags.numbers(tag::SUB_IFDS).take(MAX_FAMILY).collect();
            waiting
                .extend([tags.next].into_iter().chain(children.into_iter().rev()).filter_map(|offset| tags.at(offset)));
        }
        family
    }

    pub fn file(self) -> &'a [u8] {
        self.file
    }

    pub fn is_little_endian(self) -> bool {
        self.file.starts_with(b"II")
    }

    pub fn has(self, tag: u16) -> bool {
        self.entry(tag).is_some()
    }

    /// A tag's first number.
    pub fn number(self, tag: u16) -> Option<u32> {
        self.numbers(tag).next()?.try_into().ok()
    }

    /// Empty for a tag that is missing or cut off.
    pub fn numbers(self, tag: u16) -> impl Iterator<Item = u64> + use<'a> {
        self.reals(tag).map(|real| real as u64)
    }

    pub fn reals(self, tag: u16) -> impl Iterator<Item = f64> + use<'a> {
        let (field_type, bytes) = self.value(tag).unwrap_or((BYTE, &[]));
        bytes.chunks_exact(bytes_of(field_type)).map(move |value| match field_type {
            RATIONAL | SRATIONAL => self.unsigned(&value[..4]) as f64 / self.unsigned(&value[4..]) as f64,
            FLOAT => f32::from_bits(self.unsigned(value) as u32).into(),
            DOUBLE => f64::from_bits(self.unsigned(value)),
            _ => self.unsigned(value) as f64,
        })
    }

    pub fn bytes(self, tag: u16) -> Option<&'a [u8]> {
        Some(self.value(tag)?.1)
    }

    fn entry(self, tag: u16) -> Option<&'a [u8]> {
        self.entries.chunks_exact(self.entry_bytes()).find(|entry| self.unsigned(&entry[..2]) == u64::from(tag))
    }

    /// With its field type.
    fn value(self, tag: u16) -> Option<(u64, &'a [u8])> {
        let entry = self.entry(tag)?;
        let field_type = self.unsigned(&entry[2..4]);
        let (count, place) = entry[4..].split_at(self.word);
        let length = usize::try_from(self.unsigned(count)).ok()?.checked_mul(bytes_of(field_type))?;
        Some((field_type, place.get(..length).or_else(|| self.bytes_at(self.unsigned(place), length))?))
    }

    fn entry_bytes(self) -> usize {
        4 + 2 * self.word
    }

    fn bytes_at(self, offset: u64, length: usize) -> Option<&'a [u8]> {
        self.file.get(usize::try_from(offset).ok()?..)?.get(..length)
    }

    fn unsigned(self, bytes: &[u8]) -> u64 {
        let append = |sum: u64, byte: &u8| sum << 8 | u64::from(*byte);
        if self.is_little_endian() { bytes.iter().rev().fold(0, append) } else { bytes.iter().fold(0, append) }
    }
}

fn bytes_of(field_type: u64) -> usize {
    match field_type {
        SHORT | SSHORT => 2,
        LONG | SLONG | FLOAT | IFD => 4,
        RATIONAL | SRATIONAL | DOUBLE | LONG8 | SLONG8 | IFD8 => 8,
        _ => 1,
    }
}
