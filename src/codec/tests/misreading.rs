//! Files that are easily opened wrongly with no word said.

use super::{
    scanners::{mean_difference, old_style_jpegs},
    tiff_writer::{TagValue, Tiff},
    *,
};

#[test]
#[ignore = "needs PAINT_ROTATE_SHARED"]
fn every_shared_file_opens_rightly_or_is_named() {
    let shared = crate::outside_material("PAINT_ROTATE_SHARED");
    let read = |name: &str| std::fs::read(shared.join("misread").join(name)).unwrap();
    let open = |name: &str| decode(read(name)).unwrap_or_else(|problem| panic!("{name} {problem:?}"));
    for (name, allowed) in [
        ("fax-rows-too-long.tif", 0.0),
        ("old-style-jpeg-no-sample-count.tif", 1.0),
        ("old-style-jpeg-strips.tif", 1.0),
    ] {
        let ours = open(name);
        let difference = mean_difference(&ours.bitmap, &open(&format!("expected/{name}.png")).bitmap);
        assert!(difference <= allowed && ours.damage.is_none(), "{name}: {difference}");
    }
    assert_agrees("panorama", &read("panorama-with-trailer.jpg"), "jpg", AS_STORED, 6, 0.6);
    for name in ["sound-with-fill-bytes.jpg", "sound-with-restarts.jpg"] {
        assert_agrees(name, &read(name), "jpg", AS_STORED, 6, 0.6);
    }
    assert_eq!(open("stray-dpi.jpg").metadata.resolution, None);
    let padded = open("exif-padded-with-ff.jpg");
    assert_eq!(padded.bitmap.size(), Size::new(200, 300));
    assert_eq!(padded.metadata.taken.unwrap().local_time, "2024:05:31 18:04:09");
    for (name, problem) in [
        ("a-few-bad-bytes.jpg", Problem::DamagedJpeg),
        ("half-then-end-marker.jpg", Problem::DamagedJpeg),
        ("canon.cr2", Problem::CameraRaw),
        ("nikon.nef", Problem::CameraRaw),
        ("project.paint", Problem::PaintProject),
    ] {
        assert_eq!(decode(read(name)).err(), Some(problem), "{name}");
    }
}

#[test]
fn unequal_resolutions_are_believed_only_of_faxes_and_scans() {
    let is_believed = |(across, down): (f64, f64)| Resolution::new(across, down, 1.0).is_some();
    let settings =
        [(204.0, 98.0), (204.0, 96.0), (204.0, 196.0), (203.2, 391.2), (150.0, 300.0), (1200.0, 300.0), (72.0, 72.0)];
    let slips =
        [(44.0, 300.0), (72.0, 300.0), (96.0, 72.0), (300.0, 96.0), (180.0, 72.0), (100.0, 600.0), (25.0, 50.0)];
    assert_eq!((settings.map(is_believed), slips.map(is_believed)), ([true; 7], [false; 7]));
}

#[test]
fn a_jpeg_that_stops_short_is_damaged_and_one_with_a_trailer_is_whole() {
    for options in ["", "-progressive", "-restart 1", "-grayscale -optimize"] {
        let file = run("cjpeg", options, &saved("-depth 8 ppm:-"));
        let (scans, end_marker) = file.split_at(file.len() - 2);
        let stopped = [&scans[..scans.len() - 90], end_marker].concat();
        assert_eq!(decode(stopped).err(), Some(Problem::DamagedJpeg), "{options}");
        for trailer in [&b"\0\0\x01\x0aImage_UTC_Data"[..], b"a\xff\xc4\xff\xffb", &[0; 500]] {
            let opened = decode([scans, trailer].concat()).map(|picture| picture.bitmap);
            assert!(opened == Ok(decode(file.clone()).unwrap().bitmap), "{options} {trailer:?}");
        }
    }
}

#[test]
fn padding_before_a_jpegs_markers_changes_nothing() {
    use jpeg_segments::{EOI, PREFIX, RST0, RST7, SOS};
    for options in ["-restart 1", "-restart 3B -progressive"] {
        let file = run("cjpeg", options, &saved("-depth 8 ppm:-"));
        let first_scan = jpeg_segments::segments(&file).find(|segment| segment.marker == SOS).unwrap().end();
        let mut padded = file[..first_scan].to_vec();
        for place in first_scan..file.len() {
            if matches!(file[place..], [PREFIX, RST0..=RST7 | SOS | EOI, ..]) {
                padded.extend([PREFIX; 3]);
            }
            padded.push(file[place]);
        }
        let opened = decode(padded).map(|picture| picture.bitmap);
        assert!(opened == Ok(decode(file).unwrap().bitmap), "{options}");
    }
}

#[test]
fn a_jpeg_may_restart_anywhere_in_a_blank_margin() {
    let page = saved("-blur 0x2 -bordercolor white -border 60 -depth 8 ppm:-");
    for kind in ["", "-grayscale", "-sample 1x1", "-progressive"] {
        for blocks in [4, 5, 7] {
            let options = format!("-quality 95 -restart {blocks}B {kind}");
            assert_agrees(&options, &run("cjpeg", &options, &page), "jpg", "-colorspace sRGB", 12, 0.8);
        }
    }
}

#[test]
fn a_jpeg_in_a_tiff_overrules_the_tags_on_its_samples() {
    let (forms, picture) = old_style_jpegs();
    let as_grey = |tiff: &Tiff| tiff.clone().with(tag::SAMPLES_PER_PIXEL, TagValue::Shorts(vec![1]));
    for form in &forms[..5] {
        assert!(mean_difference(&decode(as_grey(form).write()).unwrap().bitmap, &picture) < 1.0);
    }
    for (kind, samples, photometric) in [("-colorspace YCbCr", 1, 1), ("-colorspace Gray", 3, 2)] {
        let file = saved(&format!("{kind} -depth 8 -compress JPEG -define tiff:endian=lsb tiff:-"));
        let tiff = Tiff::read(&file)
            .with(tag::SAMPLES_PER_PIXEL, TagValue::Shorts(vec![samples]))
            .with(tag::PHOTOMETRIC_INTERPRETATION, TagValue::Shorts(vec![photometric]));
        assert!(decode(tiff.write()).unwrap().bitmap == decode(file).unwrap().bitmap, "{kind}");
    }
}

#[test]
fn a_fax_stated_a_little_off_its_width_opens_whole() {
    for coding in ["Fax", "Group4"] {
        let file = saved(&format!(
            "-resize 400x300! -threshold 60% -depth 1 -compress {coding} -define tiff:endian=lsb tiff:-"
        ));
        let shared_part = |picture: &Bitmap| Replay::whole(picture, WHITE).pixels_of(Rect::of(Size::new(395, 300)));
        for width in [395, 398, 402] {
            let opened =
                decode(Tiff::read(&file).with(tag::IMAGE_WIDTH, TagValue::Shorts(vec![width])).write()).unwrap();
            let is_same = shared_part(&opened.bitmap) == shared_part(&decode(file.clone()).unwrap().bitmap);
            assert!(is_same && opened.damage.is_none(), "{coding} {width}");
        }
    }
}

#[test]
fn raw_files_are_named_in_any_container() {
    let digital_negative = Tiff::new(&[&[0]], &[(256, &[1]), (257, &[1]), (tag::DNG_VERSION, &[1])]).write();
    for file in [&digital_negative[..], b"FUJIFILMCCD-RAW 0201", b"IIU\0\x18\0\0\0", b"\0\0\0\x18ftypcrx \0\0\0\x01"] {
        assert_eq!(decode(file.to_vec()).err(), Some(Problem::CameraRaw));
    }
}
