//! Files that our decoders do not read, judged by their first bytes.

use super::{
    code::{compression, photometric},
    decoded::check_size,
    directory::Directory,
    tag,
};
use crate::{
    file::{Feature, Problem},
    size::Size,
};

/// Where cameras' own containers have their mark: Canon's three, Olympus's, Panasonic's, Fuji's, Sigma's and Minolta's.
const RAW_MARKS: [(usize, &[u8]); 10] = [
    (8, b"CR\x02\0"),
    (4, b"ftypcrx "),
    (6, b"HEAPCCDR"),
    (0, b"IIRO"),
    (0, b"IIRS"),
    (0, b"MMOR"),
    (0, b"IIU\0"),
    (0, b"FUJIFILMCCD-RAW"),
    (0, b"FOVb"),
    (0, b"\0MRM"),
];

/// Many are TIFFs whose first page is a small preview, so every directory is looked at.
pub fn is_camera_raw(bytes: &[u8]) -> bool {
    let holds_raw = |tags: &Directory| {
        tags.has(tag::DNG_VERSION)
            || matches!(tags.number(tag::PHOTOMETRIC_INTERPRETATION), Some(photometric::CFA | photometric::LINEAR_RAW))
            || matches!(
                tags.number(tag::COMPRESSION),
                Some(compression::NIKON_NEF | compression::SONY_ARW | compression::PENTAX_PEF)
            )
    };
    RAW_MARKS.iter().any(|(start, mark)| bytes.get(*start..).is_some_and(|rest| rest.starts_with(mark)))
        || Directory::starts(bytes) && Directory::first(bytes).is_ok_and(|first| first.family().iter().any(holds_raw))
}

pub fn judge(bytes: &[u8]) -> Problem {
    let head = &bytes[..bytes.len().min(1 << 16)];
    if head.get(4..8) != Some(b"ftyp") {
        return judge_document(head);
    }
    // Paint's own format is the same container, with uncompressed layers.
    if [b"unci", b"iovl"].into_iter().all(|kind| head.windows(4).any(|name| name == kind)) {
        return Problem::PaintProject;
    }
    // AVIF and HEIC give each image's size in an `ispe` box.
    let side = |bytes: &[u8]| bytes.first_chunk().map_or(0, |side| u32::from_be_bytes(*side));
    let sizes = head.windows(20).filter(|window| window.starts_with(b"\0\0\0\x14ispe"));
    let largest =
        sizes.map(|window| Size::new(side(&window[12..]), side(&window[16..]))).max_by_key(|size| size.pixels());
    let is_heic = matches!(head.get(8..12), Some(b"heic" | b"heix" | b"heim" | b"heis" | b"hevc" | b"hevx"));
    match largest.map(|size| check_size(size.width, size.height)) {
        None if is_heic => Problem::Heic,
        None => Problem::NotAPicture,
        Some(Err(problem)) => problem,
        Some(Ok(())) if is_heic || head.windows(4).any(|name| name == b"hvcC") => Problem::Heic,
        Some(Ok(())) => Problem::Unsupported(Feature::Avif),
    }
}

fn judge_document(head: &[u8]) -> Problem {
    // Without its zeros, UTF-16 reads as ASCII.
    let text: String = head.iter().filter(|byte| (1..128).contains(*byte)).map(|byte| char::from(*byte)).collect();
    if text[..text.len().min(1024)].contains("%PDF-") {
        Problem::Pdf
    } else if text.trim_start().starts_with('<') && text.contains("<svg") && !text.contains("<html") {
        Problem::Svg
    } else {
        Problem::NotAPicture
    }
}

/// Whether an AVIF or HEIC file declares itself an image sequence.
pub fn is_sequence(head: &[u8]) -> bool {
    head.get(4..8) == Some(b"ftyp") && matches!(head.get(8..12), Some(b"avis" | b"msf1" | b"hevc"))
}
