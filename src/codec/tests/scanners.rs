//! What scanners, copiers and fax machines write.

use super::{
    tiff_writer::{TagValue, Tiff},
    *,
};
use crate::codec::jpeg_segments::{SOS, segments};

/// As a sheet feeder writes it, with a DNL marker after the first scan.
pub fn with_height_at_the_end(jpeg: &[u8], declared: u16) -> Vec<u8> {
    let place = segments(jpeg).find(|segment| segment.is_frame()).unwrap().start + 1;
    let after_scan = segments(jpeg).skip_while(|segment| segment.marker != SOS).nth(1).unwrap();
    let end = after_scan.start - if after_scan.body.is_empty() { 2 } else { 4 };
    let height = &jpeg[place..place + 2];
    [&jpeg[..place], &declared.to_be_bytes(), &jpeg[place + 2..end], &[0xff, 0xdc, 0, 4], height, &jpeg[end..]].concat()
}

/// The forms of old-style JPEG, all of one picture, and that picture.
pub fn old_style_jpegs() -> (Vec<Tiff>, Bitmap) {
    let jpeg = run("cjpeg", "-quality 95 -sample 2x2 -restart 1", &saved("-resize 64x48! -blur 0x2 -depth 8 ppm:-"));
    let scan = segments(&jpeg).find(|segment| segment.marker == SOS).unwrap();
    let data = &jpeg[scan.end()..jpeg.len() - 2];
    let restarts: Vec<usize> = (1..data.len()).filter(|at| matches!(data[at - 1..], [0xff, 0xd0..=0xd7, ..])).collect();
    let strips = [&data[..restarts[0] - 1], &data[restarts[0] + 1..restarts[1] - 1], &data[restarts[1] + 1..]];
    let page = |strips: &[&[u8]]| {
        let shorts: [(u16, &[u64]); 7] = [
            (256, &[64]),
            (257, &[48]),
            (258, &[8; 3]),
            (259, &[6]),
            (262, &[6]),
            (277, &[3]),
            (278, &[48 / strips.len() as u64]),
        ];
        let mut tiff = Tiff::new(strips, &shorts);
        let start = 8 + tiff.data.len();
        tiff.data.extend(&jpeg);
        (tiff, start)
    };
    let with_stream = |strips: &[&[u8]], length: usize| {
        let (tiff, start) = page(strips);
        tiff.with(tag::JPEG_INTERCHANGE_FORMAT, TagValue::Longs(vec![start as u64]))
            .with(tag::JPEG_INTERCHANGE_FORMAT_LENGTH, TagValue::Longs(vec![length as u64]))
    };
    let with_tags = |strips: &[&[u8]]| {
        let (mut tiff, start) = page(strips);
        for (tag, marker, class) in [(519, 0xdb, 0), (520, 0xc4, 0), (521, 0xc4, 1)] {
            let tables = segments(&jpeg).filter(|segment| segment.marker == marker && segment.body[0] >> 4 == class);
            let places: Vec<u64> = tables.map(|table| (start + table.start + 1) as u64).collect();
            tiff = tiff.with(tag, TagValue::Longs(vec![places[0], places[1], places[1]]));
        }
        tiff
    };
    let forms = vec![
        page(&[&jpeg]).0,
        with_stream(&[&[0; 4]], jpeg.len()),
        with_stream(&[data], scan.end()),
        with_stream(&[&jpeg[scan.start - 4..]], scan.start - 4),
        with_stream(&strips, scan.end()),
        with_tags(&strips),
        with_tags(&[data]).with(tag::JPEG_RESTART_INTERVAL, TagValue::Shorts(vec![4])),
    ];
    (forms, decode(jpeg).unwrap().bitmap)
}

pub fn mean_difference(one: &Bitmap, other: &Bitmap) -> f64 {
    assert_eq!(one.size(), other.size());
    let levels = one.pixels().as_flattened().iter().zip(other.pixels().as_flattened());
    levels.map(|(one, other)| f64::from(one.abs_diff(*other))).sum::<f64>() / (3 * one.pixels().len()) as f64
}

#[test]
#[ignore = "needs PAINT_ROTATE_SHARED"]
fn every_shared_scanner_file_opens_with_its_right_pixels() {
    let shared = crate::outside_material("PAINT_ROTATE_SHARED");
    let read = |name: &str| std::fs::read(shared.join("scanners").join(name)).unwrap();
    let open = |name: &str| decode(read(name)).expect(name);
    let expected: Vec<_> =
        shared.join("scanners/expected").read_dir().unwrap().map(|entry| entry.unwrap().file_name()).collect();
    assert!(expected.len() >= 22);
    for name in expected.iter().map(|name| name.to_str().unwrap().strip_suffix(".png").unwrap()) {
        let ours = open(name);
        let right = open(&format!("expected/{name}.png")).bitmap;
        let is_damaged = matches!(name, "fax-line-noise.tif" | "fax-one-row-short.tif");
        // Its noise swallows an end of line, so the rows below move up by one, as they do in libtiff.
        let allowed = match name {
            "fax-line-noise.tif" => 10.0,
            _ if right.is_black_and_white() => 0.0,
            _ => 2.0,
        };
        let difference = mean_difference(&ours.bitmap, &right);
        println!("{name}: {difference:.3}");
        assert!(difference <= allowed && ours.damage.is_some() == is_damaged, "{name}: {difference}");
    }
    // ImageMagick converts this one's colours twice, so it is held to the JPEG that lies in it.
    let embedded = decode(read("old-style-jpeg-real.tif")[438..].to_vec()).unwrap().bitmap;
    assert!(mean_difference(&open("old-style-jpeg-real.tif").bitmap, &embedded) < 0.2);
    let dots = |name: &str| open(name).metadata.resolution.map(|dots| (dots.across, dots.down));
    assert_eq!(dots("sideways-unequal-dpi.jpg"), Some((150.0, 300.0)));
    assert!(dots("float-resolution.tif").is_some());
}

#[test]
fn old_style_jpeg_opens_in_its_common_forms_and_the_rest_is_named() {
    let (forms, picture) = old_style_jpegs();
    for (index, form) in forms.iter().enumerate() {
        let opened = decode(form.write()).unwrap_or_else(|problem| panic!("form {index} {problem:?}")).bitmap;
        assert!(mean_difference(&opened, &picture) < 1.0, "form {index}");
    }
    for (tag, value, feature) in [
        (tag::JPEG_PROC, 14, Feature::Variety),
        (tag::PLANAR_CONFIGURATION, 2, Feature::Variety),
        (tag::COMPRESSION, 34712, Feature::Compression("JPEG 2000".into())),
        (tag::PHOTOMETRIC_INTERPRETATION, 8, Feature::Colours),
    ] {
        let file = forms[0].clone().with(tag, TagValue::Shorts(vec![value])).write();
        assert_eq!(decode(file).err(), Some(Problem::Unsupported(feature)));
    }
}

#[test]
fn ycbcr_keeps_to_its_range_and_its_blocks() {
    let shorts: [(u16, &[u64]); 6] =
        [(256, &[3]), (257, &[2]), (258, &[8; 3]), (262, &[6]), (277, &[3]), (530, &[2, 2])];
    let studio = Tiff::new(&[&[16, 235, 235, 16, 128, 128, 81, 0, 81, 0, 90, 240]], &shorts)
        .with(tag::REFERENCE_BLACK_WHITE, TagValue::Rationals(vec![16, 235, 128, 240, 128, 240]))
        .with(tag::X_RESOLUTION, TagValue::Float(300.0))
        .with(tag::Y_RESOLUTION, TagValue::Float(150.5));
    let Picture { bitmap, metadata, .. } = decode(studio.write()).unwrap();
    let black = [0, 0, 0, 255];
    let red = [254, 0, 0, 255];
    assert_eq!(bitmap.pixels(), [black, WHITE, red, WHITE, black, red]);
    assert_eq!(metadata.resolution, Some(Resolution { across: 300.0, down: 150.5 }));
}

#[test]
fn a_fax_with_noise_or_too_few_rows_shows_and_says_so() {
    let mut random = fastrand::Rng::with_seed(43);
    for coding in ["Fax", "Group4"] {
        let file = saved(&format!(
            "-resize 400x300! -threshold 60% -depth 1 -compress {coding} -define tiff:endian=lsb tiff:-"
        ));
        let whole = decode(file.clone()).unwrap().bitmap;
        let page = Tiff::read(&file);
        let taller = page
            .clone()
            .with(tag::IMAGE_LENGTH, TagValue::Shorts(vec![301]))
            .with(tag::ROWS_PER_STRIP, TagValue::Shorts(vec![301]));
        let short = decode(taller.write()).unwrap();
        assert!(short.damage.is_some() && short.bitmap.pixels().starts_with(whole.pixels()), "{coding}");
        // Group 4 cannot find its place again, so its noise comes late.
        let mut noisy = page.clone();
        for _ in 0..3 {
            let length = noisy.data.len();
            noisy.data[random.usize(if coding == "Fax" { 0 } else { length * 9 / 10 }..length - 20)] ^= 0x5a;
        }
        let shown = decode(noisy.write()).unwrap();
        assert!(
            shown.damage.is_some() && mean_difference(&shown.bitmap, &whole) < if coding == "Fax" { 6.0 } else { 40.0 },
            "{coding}"
        );
    }
}

#[test]
fn runs_of_length_zero_count_in_the_next_row() {
    // White 2, black 0, white 2, black 4; then four changes, each right under one of those.
    let bits = "001 0111 0000110111 001 0111 011 1111".replace(' ', "");
    let bytes: Vec<u8> = format!("{bits:0<32}")
        .as_bytes()
        .chunks(8)
        .map(|byte| byte.iter().fold(0, |sum, bit| sum << 1 | bit & 1))
        .collect();
    let opened = decode(Tiff::new(&[&bytes], &[(256, &[8]), (257, &[2]), (259, &[4])]).write()).unwrap();
    let rows: Vec<u8> = opened.bitmap.pixels().iter().map(|pixel| pixel[0] / 255).collect();
    assert!(opened.damage.is_none() && rows[..8] == [1, 1, 1, 1, 0, 0, 0, 0], "{rows:?}");
    assert_agrees(
        "empty runs",
        &Tiff::new(&[&bytes], &[(256, &[8]), (257, &[2]), (259, &[4]), (262, &[0])]).write(),
        "tiff",
        AS_STORED,
        0,
        0.0,
    );
}

#[test]
fn jpeg_markers_that_disagree_are_read_as_browsers_read_them() {
    let plain = saved("-units PixelsPerInch -density 300x150 jpg:-");
    let picture = decode(plain.clone()).unwrap().bitmap;
    for transform in [0, 1, 2, 3] {
        let marked = with_segment(&plain, 0xee, &[b"Adobe\0d\0\0\0\0", &[transform][..]].concat());
        assert!(decode(marked).unwrap().bitmap == picture, "{transform}");
    }
    let exif = |orientation: u8| {
        [b"Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0", &[orientation, 0, 0, 0, 0, 0, 0][..]].concat()
    };
    let twice = with_segment(&with_segment(&plain, 0xe1, &exif(1)), 0xe1, &exif(6));
    assert_eq!(Declared::in_file(&twice).upright().resolution, Resolution::new(150.0, 300.0, 1.0));
    assert_eq!(decode(twice).unwrap().bitmap.size(), picture.size().transposed());

    let unfinished = with_height_at_the_end(&plain, 0);
    assert_eq!(decode(unfinished[..unfinished.len() - 300].to_vec()).err(), Some(Problem::CutOff));
}
