//! The date on which a photo was taken, which gives it its place in an album.

use super::directory::Directory;
use crate::file::DateTaken;
use exif::{DateTime, Field, In, Tag, Value, experimental::Writer};
use std::io::Cursor;

/// A scan has only the date on which it was digitised. Both parts are checked, so that no other text rides along.
pub fn read(exif: Directory) -> Option<DateTaken> {
    let text = |tag: Tag, length: usize| String::from_utf8(exif.bytes(tag.number())?.get(..length)?.into()).ok();
    let kinds = [(Tag::DateTimeOriginal, Tag::OffsetTimeOriginal), (Tag::DateTimeDigitized, Tag::OffsetTimeDigitized)];
    kinds.into_iter().find_map(|(time, zone)| {
        let local_time = text(time, 19)?;
        // Cameras whose clock is not set write zeros.
        let mut parsed = DateTime::from_ascii(local_time.as_bytes()).ok().filter(|parsed| parsed.month > 0)?;
        let zone = text(zone, 6).filter(|zone| parsed.parse_offset(zone.as_bytes()).is_ok());
        Some(DateTaken { local_time, zone })
    })
}

/// An Exif block that holds nothing else.
pub fn to_exif(taken: &DateTaken) -> Result<Vec<u8>, exif::Error> {
    let field =
        |tag: Tag, text: &String| Field { tag, ifd_num: In::PRIMARY, value: Value::Ascii(vec![text.clone().into()]) };
    let time = field(Tag::DateTimeOriginal, &taken.local_time);
    let zone = taken.zone.as_ref().map(|zone| field(Tag::OffsetTimeOriginal, zone));
    let mut writer = Writer::new();
    let mut block = Cursor::new(Vec::new());
    for field in std::iter::once(&time).chain(&zone) {
        writer.push_field(field);
    }
    writer.write(&mut block, false)?;
    Ok(block.into_inner())
}
