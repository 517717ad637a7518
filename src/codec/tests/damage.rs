//! Our own files, cut and corrupted at random.

use super::*;
use crate::size::MAX_INPUT_PIXELS;

/// The stated limit, for a file that may claim the largest picture, and what a picture that opens may take besides.
const MOST_BYTES_PER_PIXEL: u64 = 16;
const SPARE_BYTES: u64 = 32 << 20;

fn damaged(file: &[u8], random: &mut fastrand::Rng) -> Vec<u8> {
    let mut file = file.to_vec();
    for _ in 0..random.usize(1..4) {
        // Headers and directories lie at the two ends.
        let length = file.len();
        let near = random.usize(..file.len().min(200));
        let place = [near, length - 1 - near, random.usize(..length)][random.usize(..3)];
        match random.u8(..8) {
            0 => file.truncate(place + 1),
            1 => file.insert(place, random.u8(..)),
            2 | 3 => file[place] = [0, 1, 2, 0x7f, 0xff][random.usize(..5)],
            _ => file[place] ^= 1 << random.u8(..8),
        }
    }
    file
}

#[test]
fn each_gives_a_picture_or_a_problem_within_the_memory_limit() {
    let kinds = [
        "png:-",
        "jpg:-",
        "-interlace JPEG jpg:-",
        "gif:-",
        "bmp:-",
        "webp:-",
        "ico:-",
        "-colors 12 -type Palette tiff:-",
        "-monochrome -compress Group4 tiff:-",
        "-monochrome -compress Fax tiff:-",
        "-compress JPEG tiff:-",
        "-colorspace YCbCr -depth 8 -compress RLE tiff:-",
        "-compress Zip -interlace Plane tiff64:-",
        "-compress LZW -define tiff:tile-geometry=16x16 tiff:-",
    ];
    let mut files: Vec<Vec<u8>> = kinds.iter().map(|kind| saved(&format!("-resize 24x18 {kind}"))).collect();
    files.push(scanners::with_height_at_the_end(&files[1], 0));
    files.extend(scanners::old_style_jpegs().0.iter().map(tiff_writer::Tiff::write));
    let mut random = fastrand::Rng::with_seed(13);
    let mut opened = 0;
    let mut refused = 0;
    for (kind, round) in (0..files.len()).flat_map(|kind| (0..200).map(move |round| (kind, round))) {
        let file = damaged(&files[kind], &mut random);
        let mut pixels = MAX_INPUT_PIXELS;
        let memory = allocation_counter::measure(|| match decode(file) {
            Ok(picture) => (opened, pixels) = (opened + 1, picture.bitmap.size().pixels()),
            Err(_) => refused += 1,
        });
        assert!(
            memory.bytes_max <= MOST_BYTES_PER_PIXEL * pixels + SPARE_BYTES,
            "{kind}, {round}: {}",
            memory.bytes_max
        );
    }
    assert!(opened > 500 && refused > 500, "{opened} and {refused}");
}
