//! What the page is told of a file besides its pixels: that it was lossy, and that it holds a location.

use super::*;
use exif::{Field, In, Tag, Value};

/// As the worker opens it, with a blank in place of what the browser would decode.
fn opened(file: &[u8]) -> Picture {
    decode(file.to_vec()).unwrap_or_else(|problem| {
        assert!(problem.may_suit_the_browser(), "{problem:?}");
        Picture::from_browser(Bitmap::from_fn(Size::new(1, 1), |_, _| WHITE), file, &problem)
    })
}

/// Degrees, minutes and seconds, each as a fraction.
type Coordinate = [(u32, u32); 3];

fn photo_at(position: &[(Tag, Coordinate)]) -> Vec<u8> {
    let field = |tag: Tag, value: Value| Field { tag, ifd_num: In::PRIMARY, value };
    let mut fields = vec![field(Tag::GPSVersionID, Value::Byte(vec![2, 3, 0, 0]))];
    fields.extend(position.iter().map(|(tag, parts)| field(*tag, Value::Rational(parts.map(Into::into).into()))));
    with_exif(&saved("jpg:-"), &fields)
}

#[test]
fn lossy_files_are_known_as_that() {
    const LOSSLESS: &str = "-define webp:lossless=true";
    const ANIMATED: &str = "( +clone -negate )";
    const HALF_CLEAR: &str = "-alpha set -channel A -fx i/w +channel";
    for (arguments, is_lossy) in [
        ("jpg:-", true),
        ("avif:-", true),
        ("webp:-", true),
        (&format!("{HALF_CLEAR} webp:-"), true),
        (&format!("{ANIMATED} webp:-"), true),
        ("-compress JPEG tiff:-", true),
        (&format!("{LOSSLESS} webp:-"), false),
        (&format!("{ANIMATED} {LOSSLESS} webp:-"), false),
        ("-compress LZW tiff:-", false),
        ("png:-", false),
    ] {
        assert_eq!(opened(&saved(arguments)).is_lossy, is_lossy, "{arguments}");
    }
}

#[test]
fn a_location_is_noticed_and_never_saved() {
    let photo = photo_at(&[(Tag::GPSLatitude, [(51, 1), (28, 1), (40, 1)]), (Tag::GPSLongitude, [(0, 1); 3])]);
    for format in ["jpg", "webp"] {
        let Picture { bitmap, metadata, .. } = opened(&magick(&photo, "jpg", &format!("{format}:-")));
        assert!(metadata.has_location, "{format}");
        for saved_as in [Format::Png, Format::Jpeg] {
            let mut file = Vec::new();
            encode(&Replay::whole(&bitmap, WHITE), saved_as, &metadata, &mut file, &|_| ()).unwrap();
            assert!(!opened(&file).metadata.has_location, "{format}");
        }
    }
}

#[test]
fn a_camera_that_found_no_position_gives_no_location() {
    let both = |coordinate: Coordinate| photo_at(&[(Tag::GPSLatitude, coordinate), (Tag::GPSLongitude, coordinate)]);
    for file in [saved("jpg:-"), photo_at(&[]), both([(0, 1); 3]), both([(0, 0); 3])] {
        assert!(!opened(&file).metadata.has_location);
    }
}
