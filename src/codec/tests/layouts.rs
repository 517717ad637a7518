//! Files written in layouts drawn at random.

use super::{
    tiff_writer::{TagValue, Tiff},
    *,
};

fn pick<'a>(random: &mut fastrand::Rng, choices: &[&'a str]) -> &'a str {
    choices[random.usize(..choices.len())]
}

fn odd_size(random: &mut fastrand::Rng) -> String {
    format!("-resize {}x{}!", random.u32(1..90), random.u32(1..70))
}

#[test]
fn tiffs_open_in_every_layout() {
    const ALPHA: &str = "-alpha set -channel A -fx 0.4+0.6*i/w +channel";
    let mut random = fastrand::Rng::with_seed(40);
    for _ in 0..250 {
        let random = &mut random;
        let kind = pick(random, &["-type TrueColor", "-colorspace Gray", "-colorspace CMYK", "palette", "bilevel"]);
        let (content, compression) = match kind {
            "palette" => (format!("-colors {} -depth 8 -type Palette", pick(random, &["2", "11", "200"])), "Zip"),
            "bilevel" => ("-monochrome -depth 1".into(), pick(random, &["Fax", "Group4", "None"])),
            _ => {
                let depth =
                    pick(random, &["2", "4", "8", "8", "12", "16", "32", "32 -define quantum:format=floating-point"]);
                // ImageMagick garbles grey with alpha at these depths.
                let alpha = pick(
                    random,
                    &["+matte", if depth == "12" || depth.contains("floating") { "+matte" } else { ALPHA }],
                );
                (format!("{kind} {alpha} -depth {depth}"), "None")
            }
        };
        let compression = pick(random, &[compression, compression, "LZW", "Zip", "RLE"]);
        // A predictor needs whole bytes.
        let takes_predictor =
            ["-depth 8", "-depth 16", "-depth 32"].iter().any(|depth| content.contains(depth)) && kind != "palette";
        // ImageMagick fails on floats where the compression can have no predictor.
        let compression = if content.contains("floating") { "Zip" } else { compression };
        let options = [
            odd_size(random).as_str(),
            &content,
            "-compress",
            compression,
            pick(random, &["", "-define tiff:rows-per-strip=7", "-define tiff:tile-geometry=16x32"]),
            pick(random, &["", "-interlace Plane"]),
            pick(random, &["-define tiff:endian=lsb", "-define tiff:endian=msb"]),
            if matches!(compression, "LZW" | "Zip") && (!takes_predictor || random.bool()) {
                "-define tiff:predictor=1"
            } else {
                ""
            },
            pick(random, &["", "", "-define tiff:fill-order=lsb"]),
            pick(random, &["tiff:-", "tiff:-", "tiff64:-"]),
        ]
        .join(" ");
        assert_agrees(&options, &saved(&options), "tiff", "-colorspace sRGB", 2, 0.5);
    }
}

#[test]
fn tiffs_open_the_same_with_any_mix_of_scanners_faults() {
    let mut random = fastrand::Rng::with_seed(42);
    for _ in 0..60 {
        let random = &mut random;
        let (content, compression) = match random.u8(..3) {
            0 => ("-monochrome -depth 1 -define quantum:polarity=min-is-white", pick(random, &["Fax", "Group4"])),
            kind => (
                ["-type TrueColor -depth 8", "-colorspace Gray -depth 8"][usize::from(kind - 1)],
                pick(random, &["None", "RLE", "LZW", "Zip", "JPEG"]),
            ),
        };
        let strips = pick(random, &["", "-define tiff:rows-per-strip=16"]);
        let options =
            format!("{} {content} -compress {compression} {strips} -define tiff:endian=lsb tiff:-", odd_size(random));
        let file = saved(&options);
        for _ in 0..8 {
            let mut tiff = Tiff::read(&file);
            let faults: Vec<u8> = (0..7).filter(|_| random.bool()).collect();
            for fault in &faults {
                match fault {
                    0 if !matches!(compression, "LZW" | "Zip") => {
                        tiff = tiff.with(tag::PREDICTOR, TagValue::Shorts(vec![random.u64(..4)]))
                    }
                    1 if compression != "JPEG" => drop(tiff.tags.remove(&tag::PHOTOMETRIC_INTERPRETATION)),
                    2 => {
                        let end = 8 + tiff.data.len() as u64;
                        tiff.numbers(tag::STRIP_OFFSETS).push(end);
                        tiff.numbers(tag::STRIP_BYTE_COUNTS).push(2);
                    }
                    3 => tiff.numbers(tag::BITS_PER_SAMPLE).push(16),
                    4 => tiff.has_next_pointer = false,
                    5 => {
                        if let Some(TagValue::Bytes(tables)) = tiff.tags.get_mut(&tag::JPEG_TABLES) {
                            tables.push(0);
                        }
                    }
                    6 if random.bool() => drop(tiff.tags.remove(&tag::STRIP_BYTE_COUNTS)),
                    6 => tiff
                        .numbers(tag::STRIP_BYTE_COUNTS)
                        .iter_mut()
                        .for_each(|length| *length = random.u64(..*length)),
                    _ => {}
                }
            }
            let opened = decode(tiff.write()).map(|picture| (picture.bitmap, picture.damage.is_some()));
            assert!(
                opened == Ok((decode(file.clone()).unwrap().bitmap, false)),
                "{options} {faults:?}: {:?}",
                opened.err()
            );
        }
    }
}

#[test]
fn a_spare_channel_is_neither_colour_nor_alpha() {
    for kind in ["-type TrueColor", "-colorspace Gray"] {
        for layout in ["-compress LZW", "-interlace Plane", "-depth 16 -define tiff:tile-geometry=16x16"] {
            let spare = "-alpha set -channel A -fx i/w +channel -define tiff:alpha=unspecified";
            let opened = |extra: &str| decode(saved(&format!("{kind} {extra} {layout} tiff:-"))).unwrap().bitmap;
            assert!(
                opened(&format!(
                    "{spare} -type {}",
                    if kind.contains("Gray") { "GrayscaleAlpha" } else { "TrueColorAlpha" }
                )) == opened(""),
                "{kind} {layout}"
            );
        }
    }
}

#[test]
fn jpegs_open_with_any_subsampling_and_order_of_scans() {
    let script = std::env::temp_dir().join(format!("paint-rotate-{}-scans", std::process::id()));
    std::fs::write(&script, "0; 1; 2;").unwrap();
    let one_scan_each = format!("-scans {}", script.display());
    let mut random = fastrand::Rng::with_seed(41);
    for _ in 0..120 {
        let random = &mut random;
        let options = [
            "-quality 95 -sample",
            pick(random, &["1x1", "2x1", "1x2", "2x2", "2x2", "4x1", "2x2,2x1,1x1"]),
            pick(random, &["", "-progressive", &one_scan_each, "-grayscale", "-rgb"]),
            pick(random, &["", "-restart 1", "-optimize"]),
        ]
        .join(" ");
        let size = format!("-resize {}x{}!", random.u32(17..90), random.u32(17..70));
        let file = run("cjpeg", &options, &saved(&format!("{size} -blur 0x2 -depth 8 ppm:-")));
        let name = format!("{size} {options}");
        assert_agrees(&name, &file, "jpg", "-colorspace sRGB", 12, 0.8);

        let whole = decode(file.clone()).unwrap().bitmap;
        for missing in [1, 2] {
            let opened = decode(file[..file.len() - missing].to_vec()).map(|picture| picture.bitmap == whole);
            assert_eq!(opened, Ok(true), "{name} without its end marker");
        }
        for declared in [0, u16::MAX, 100] {
            let opened =
                decode(scanners::with_height_at_the_end(&file, declared)).map(|picture| picture.bitmap == whole);
            assert_eq!(opened, Ok(true), "{name} with {declared} in its header");
        }
        // A cut that loses nothing visible may open.
        let cut = decode(file[..random.usize(20..file.len() - 4)].to_vec()).map(|picture| picture.bitmap == whole);
        assert!(matches!(cut, Ok(true) | Err(Problem::CutOff)), "{name} cut off: {cut:?}");
    }
    std::fs::remove_file(script).unwrap();
}

#[test]
fn tiffs_of_jpeg_strips_and_tiles_open() {
    for colours in ["-type TrueColor", "-colorspace Gray", "-colorspace YCbCr -sampling-factor 2x2"] {
        for layout in ["-define tiff:rows-per-strip=16", "-define tiff:tile-geometry=32x48"] {
            let options = format!("-blur 0x2 -depth 8 {colours} -compress JPEG -quality 95 {layout} tiff:-");
            assert_agrees(&options, &saved(&options), "tiff", "-colorspace sRGB", 12, 0.8);
        }
    }
}
