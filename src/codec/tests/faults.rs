//! Files with the faults and oddities of real programs.

use super::*;

#[test]
#[ignore = "needs PAINT_ROTATE_SHARED"]
fn every_shared_oddity_opens_with_its_right_pixels() {
    let shared = crate::outside_material("PAINT_ROTATE_SHARED");
    let open = |name: String| decode(std::fs::read(shared.join("files").join(&name)).unwrap()).expect(&name);
    let expected: Vec<_> =
        shared.join("files/expected").read_dir().unwrap().map(|entry| entry.unwrap().file_name()).collect();
    assert!(expected.len() >= 14);
    for name in expected.iter().map(|name| name.to_str().unwrap().strip_suffix(".png").unwrap()) {
        let ours = open(name.into());
        let right = open(format!("expected/{name}.png")).bitmap;
        assert_eq!((ours.bitmap.size(), ours.first_of_several), (right.size(), false), "{name}");
        let pairs = ours.bitmap.pixels().as_flattened().iter().zip(right.pixels().as_flattened());
        let worst = pairs.map(|(one, other)| one.abs_diff(*other)).max().unwrap();
        assert!(
            worst <= if name.ends_with(".jpg") || name.contains("large-profile") { 6 } else { 1 },
            "{name}: {worst}"
        );
    }
    assert_eq!(open("fax-group3.tif".into()).metadata.resolution, Some(Resolution { across: 204.0, down: 98.0 }));
}

#[test]
fn a_png_that_lacks_only_its_end_opens() {
    let file = saved("-strip png:-");
    for missing in 1..=12 {
        assert!(decode(file[..file.len() - missing].to_vec()).unwrap().bitmap == decode(file.clone()).unwrap().bitmap);
    }
    assert_eq!(decode(file[..file.len() - 40].to_vec()).err(), Some(Problem::CutOff));
}

#[test]
fn an_icon_may_hold_any_kind_of_png() {
    for kind in ["png24:-", "png8:-", "-colorspace Gray png:-"] {
        let png = saved(kind);
        let header =
            [&b"\0\0\x01\0\x01\0\x65\x4b\0\0\x01\0\x20\0"[..], &(png.len() as u32).to_le_bytes(), &[22, 0, 0, 0]];
        assert!(decode([&header.concat()[..], &png].concat()).unwrap().bitmap == decode(png).unwrap().bitmap, "{kind}");
    }
}

#[test]
fn a_bitmap_whose_alpha_is_all_zero_is_opaque() {
    let file = saved("-depth 8 -alpha set -channel A -evaluate set 0 +channel bmp:-");
    assert!(decode(file).unwrap().bitmap == decode(saved("-depth 8 bmp3:-")).unwrap().bitmap);
}

#[test]
fn resolution_is_read_from_every_format_and_turns_with_the_picture() {
    let dots = |file: Vec<u8>| {
        decode(file).unwrap().metadata.resolution.map(|found| (found.across.round(), found.down.round()))
    };
    for format in ["png", "jpg", "tiff", "bmp"] {
        assert_eq!(
            dots(saved(&format!("-units PixelsPerInch -density 300x150 {format}:-"))),
            Some((300.0, 150.0)),
            "{format}"
        );
        assert_eq!(
            dots(saved(&format!("-units PixelsPerCentimeter -density 100 {format}:-"))),
            Some((254.0, 254.0)),
            "{format}"
        );
        assert_eq!(dots(saved(&format!("{format}:-"))), None, "{format}");
    }
    assert_eq!(dots(saved("-units PixelsPerInch -density 300x150 -orient RightTop tiff:-")), Some((150.0, 300.0)));

    // Two rationals in inches, at offsets 38 and 46 of the block.
    let exif = b"\xff\xe1\0\x3eExif\0\0MM\0*\0\0\0\x08\0\x02\x01\x1a\0\x05\0\0\0\x01\0\0\0\x26\
        \x01\x1b\0\x05\0\0\0\x01\0\0\0\x2e\0\0\0\0\0\0\x02\x58\0\0\0\x01\0\0\x02\x58\0\0\0\x02";
    let plain = saved("jpg:-");
    assert_eq!(dots([&plain[..2], exif, &plain[2..]].concat()), Some((600.0, 300.0)));
}
