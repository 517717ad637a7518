//! Takes a TIFF apart and writes it again, so that tests can give it the faults of scanners.

use crate::codec::{directory::Directory, tag};
use std::collections::BTreeMap;

#[derive(Clone)]
pub enum TagValue {
    Shorts(Vec<u64>),
    Longs(Vec<u64>),
    Rationals(Vec<u64>),
    Float(f32),
    Bytes(Vec<u8>),
}

/// The strips come first in the file, from byte 8, and the directory last.
#[derive(Clone)]
pub struct Tiff {
    pub tags: BTreeMap<u16, TagValue>,
    pub data: Vec<u8>,
    pub has_next_pointer: bool,
}

impl Tiff {
    pub fn new(strips: &[&[u8]], shorts: &[(u16, &[u64])]) -> Self {
        let lengths: Vec<u64> = strips.iter().map(|strip| strip.len() as u64).collect();
        let starts = (0..strips.len()).map(|index| 8 + lengths[..index].iter().sum::<u64>()).collect();
        let places =
            [(tag::STRIP_OFFSETS, TagValue::Longs(starts)), (tag::STRIP_BYTE_COUNTS, TagValue::Longs(lengths))];
        let tags = shorts.iter().map(|(tag, values)| (*tag, TagValue::Shorts(values.to_vec()))).chain(places).collect();
        Self { tags, data: strips.concat(), has_next_pointer: true }
    }

    /// Of a little-endian file in strips.
    pub fn read(file: &[u8]) -> Self {
        let tags = Directory::first(file).unwrap();
        let places = tags.numbers(tag::STRIP_OFFSETS).zip(tags.numbers(tag::STRIP_BYTE_COUNTS));
        let strips: Vec<&[u8]> = places.map(|(start, length)| &file[start as usize..][..length as usize]).collect();
        let mut tiff = Self::new(&strips, &[]);
        for tag in [256, 257, 258, 259, 262, 266, 277, 278, 284, 317, 320, 530].into_iter().filter(|tag| tags.has(*tag))
        {
            tiff.tags.insert(tag, TagValue::Shorts(tags.numbers(tag).collect()));
        }
        tiff.tags.extend(
            tags.number(tag::T4_OPTIONS).map(|options| (tag::T4_OPTIONS, TagValue::Longs(vec![options.into()]))),
        );
        tiff.tags.extend(tags.bytes(tag::JPEG_TABLES).map(|tables| (tag::JPEG_TABLES, TagValue::Bytes(tables.into()))));
        tiff
    }

    pub fn with(mut self, tag: u16, value: TagValue) -> Self {
        self.tags.insert(tag, value);
        self
    }

    pub fn numbers(&mut self, tag: u16) -> &mut Vec<u64> {
        match self.tags.get_mut(&tag) {
            Some(TagValue::Shorts(numbers) | TagValue::Longs(numbers)) => numbers,
            _ => panic!("tag {tag} has no numbers"),
        }
    }

    pub fn write(&self) -> Vec<u8> {
        let mut file = [b"II*\0\0\0\0\0", &self.data[..]].concat();
        let mut entries = Vec::new();
        let narrowed = |numbers: &[u64], bytes: usize| {
            numbers.iter().flat_map(|number| number.to_le_bytes()[..bytes].to_vec()).collect()
        };
        for (tag, value) in &self.tags {
            let (kind, count, mut bytes): (u16, usize, Vec<u8>) = match value {
                TagValue::Shorts(numbers) => (3, numbers.len(), narrowed(numbers, 2)),
                TagValue::Longs(numbers) => (4, numbers.len(), narrowed(numbers, 4)),
                TagValue::Rationals(wholes) => {
                    (5, wholes.len(), wholes.iter().flat_map(|whole| (whole | 1 << 32).to_le_bytes()).collect())
                }
                TagValue::Float(real) => (11, 1, real.to_le_bytes().into()),
                TagValue::Bytes(bytes) => (7, bytes.len(), bytes.clone()),
            };
            if bytes.len() > 4 {
                let place = (file.len() as u32).to_le_bytes().into();
                file.extend(std::mem::replace(&mut bytes, place));
            }
            bytes.resize(4, 0);
            entries
                .extend([&tag.to_le_bytes()[..], &kind.to_le_bytes(), &(count as u32).to_le_bytes(), &bytes].concat());
        }
        let place = (file.len() as u32).to_le_bytes();
        file[4..8].copy_from_slice(&place);
        let next: &[u8] = if self.has_next_pointer { &[0; 4] } else { &[] };
        [&file[..], &(self.tags.len() as u16).to_le_bytes(), &entries, next].concat()
    }
}
