use super::*;
use crate::{
    raster::{Pixel, TrueTurn, WHITE, sample},
    recipe::{Crop, tests::assert_near},
    size::Size,
};

const BLACK: Pixel = [0, 0, 0, 255];
const SQUARE: (f64, f64) = (1.0, 1.0);
const PAGE: Size = Size::new(900, 1200);

fn grey(level: u8) -> Pixel {
    [level, level, level, 255]
}

/// Upright pages: full of text, with one line only, of staves, of a table, and white on black.
fn page(kind: usize) -> Bitmap {
    let text = |x: u32, y: u32| sample::lettering((x + y / 54 * 37) % 288, y % 54);
    Bitmap::from_fn(PAGE, |x, y| {
        let is_inside = (80..820).contains(&x) && (108..1081).contains(&y);
        match kind {
            4 => grey(if is_inside { !text(x, y) } else { 0 }),
            _ if !is_inside => WHITE,
            0 => grey(text(x, y)),
            1 if y < 126 => grey(text(x, y)),
            2 if y % 120 < 50 && y % 10 == 0 => BLACK,
            3 if y % 108 == 0 || (x - 80) % 147 == 0 => BLACK,
            _ => WHITE,
        }
    })
}

fn tilted(picture: &Bitmap, degrees_clockwise: f64) -> Bitmap {
    let background = picture.pixels()[0];
    TrueTurn { degrees_clockwise, squaring: SQUARE, is_pixel_art: false }
        .replay(picture, Crop::All, background)
        .to_bitmap()
}

fn changed(picture: &Bitmap, mut change: impl FnMut(u32, u32, Pixel) -> Pixel) -> Bitmap {
    Bitmap::from_fn(picture.size(), |x, y| change(x, y, picture.pixels()[(y * picture.size().width + x) as usize]))
}

#[test]
fn known_tilts_are_found_on_every_kind_of_page() {
    let mut random = fastrand::Rng::with_seed(30);
    let mut misses = Vec::new();
    for kind in 0..5 {
        let upright = page(kind);
        for degrees in [0.0, 0.15, 20.0, -20.0, random.f64() * 4.0 - 2.0, random.f64() * 40.0 - 20.0] {
            let found = find_tilt(&tilted(&upright, degrees), SQUARE).unwrap_or_else(|| panic!("{kind} at {degrees}"));
            assert!((found + degrees).abs() < 0.1, "{kind} at {degrees}: {found}");
            misses.push((found + degrees).abs());
        }
    }
    let mean = misses.iter().sum::<f64>() / misses.len() as f64;
    println!("Mean error over {} pages: {mean:.4}°", misses.len());
    assert!(mean < 0.05);
}

#[test]
fn straight_frames_borders_and_grain_do_not_mislead() {
    let mut random = fastrand::Rng::with_seed(31);
    for kind in 0..4 {
        let crooked = tilted(&page(kind), -3.3);
        let Size { width, height } = crooked.size();
        let from_rim = |x: u32, y: u32| x.min(y).min(width - 1 - x).min(height - 1 - y);
        for (name, spoiled) in [
            ("border", changed(&crooked, |x, y, pixel| if from_rim(x, y) < 40 { BLACK } else { pixel })),
            (
                "frame",
                changed(&crooked, |x, y, pixel| if matches!(from_rim(x, y), 20..24 | 30..32) { BLACK } else { pixel }),
            ),
            ("band", changed(&crooked, |_, y, pixel| if y < 60 { BLACK } else { pixel })),
            ("deep band", changed(&crooked, |_, y, pixel| if y > height * 9 / 10 { BLACK } else { pixel })),
            ("grain", changed(&crooked, |_, _, pixel| grey(pixel[0] / 2 + random.u8(90..115)))),
        ] {
            let found = find_tilt(&spoiled, SQUARE);
            assert!(found.is_some_and(|found| (found - 3.3).abs() < 0.1), "{kind} with a {name}: {found:?}");
        }
    }
}

#[test]
fn a_page_on_its_side_and_a_fax_give_the_true_angle() {
    assert_near(find_tilt(&tilted(&page(0), 94.0), SQUARE).unwrap(), -4.0, 0.05);
    let halved = TrueTurn { degrees_clockwise: 0.0, squaring: (1.0, 0.5), is_pixel_art: false };
    let fax = halved.replay(&tilted(&page(2), 6.0), Crop::All, WHITE).to_bitmap();
    assert_near(find_tilt(&fax, (1.0, 2.0)).unwrap(), -6.0, 0.05);
}

#[test]
fn without_lines_there_is_no_answer() {
    let mut random = fastrand::Rng::with_seed(32);
    let pictures = [
        Bitmap::from_fn(PAGE, |_, _| WHITE),
        Bitmap::from_fn(PAGE, |x, y| if (30..870).contains(&x) && (30..1170).contains(&y) { WHITE } else { BLACK }),
        Bitmap::from_fn(PAGE, |_, _| grey(random.u8(..))),
        Bitmap::from_fn(PAGE, |_, _| if random.u32(..20_000) == 0 { BLACK } else { WHITE }),
        Bitmap::from_fn(PAGE, |x, y| grey((f64::from(x) - 450.0).hypot(f64::from(y) - 600.0) as u8 / 32 * 32)),
        Bitmap::from_fn(Size::new(1, 1), |_, _| BLACK),
        Bitmap::from_fn(Size::new(3000, 2), |x, _| grey(x as u8)),
    ];
    assert_eq!(pictures.map(|picture| find_tilt(&picture, SQUARE)), [None; 7]);
}

#[cfg(feature = "codecs")]
#[test]
fn real_scans_are_measured_and_a_photo_is_left_alone() {
    let Some(shared) = crate::outside_material("PAINT_ROTATE_SHARED") else { return };
    let open = |name: &str| crate::codec::decode(std::fs::read(shared.join(name)).unwrap()).unwrap().bitmap;
    let mut misses = Vec::new();
    for (name, degrees) in [("typed-page.tif", 1.40), ("music.png", 2.17), ("black-border.png", 6.24)] {
        let scan = open(&format!("scans/{name}"));
        for further in [0.0, -7.7, 13.1] {
            let found = find_tilt(&tilted(&scan, further), SQUARE).unwrap();
            println!("{name} turned by {further}: {found:.3}");
            assert_near(found, degrees - further, 0.1);
            misses.push((found - degrees + further).abs());
        }
    }
    assert!(misses.iter().sum::<f64>() / (misses.len() as f64) < 0.05);
    // Typewritten letters also line up on the slant, which must not be taken for the lines of a steeper page.
    let typed = open("scans/typed-page.tif");
    let steep = [24.0, -30.0, 38.0, -44.0].map(|further| find_tilt(&tilted(&typed, further), SQUARE));
    assert_eq!(steep, [None; 4]);
    assert_eq!(find_tilt(&open("images/exif/Landscape_1.jpg"), SQUARE), None);
}
