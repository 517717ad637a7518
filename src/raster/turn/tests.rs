//! The true rotation, and the crops of both kinds of result.

use super::*;
use crate::{
    editor::EDITORS,
    plan::{Brief, Planner},
    raster::{CLEAR, Extent, WHITE, replay::tests::step_by_step},
    recipe::tests::{assert_near, recipe},
};
use std::collections::HashSet;

const RED: Pixel = [255, 0, 0, 255];

fn turn(degrees_clockwise: f64) -> TrueTurn {
    TrueTurn { degrees_clockwise, squaring: (1.0, 1.0), is_pixel_art: false }
}

fn colours(bitmap: &Bitmap) -> HashSet<Pixel> {
    bitmap.pixels().iter().copied().collect()
}

#[test]
fn quarter_turns_are_exact_and_a_tiny_turn_blurs_nothing() {
    let mut random = fastrand::Rng::with_seed(50);
    let source = Bitmap::from_fn(Size::new(31, 20), |_, _| [random.u8(..), random.u8(..), 9, 255]);
    for (degrees, notation) in [(0.0, "R0"), (90.0, "R90"), (180.0, "R180"), (-90.0, "R270")] {
        for crop in [Crop::All, Crop::Inside] {
            let by_steps = step_by_step(&source, recipe(notation).steps(), EDITORS[0], WHITE);
            assert!(turn(degrees).replay(&source, crop, WHITE).to_bitmap() == by_steps, "{degrees} {crop:?}");
        }
    }
    assert!(turn(0.001).replay(&source, Crop::Same, WHITE).to_bitmap() == source);
}

#[test]
fn edges_get_no_halo_and_hidden_colours_do_not_bleed() {
    let step = Bitmap::from_fn(Size::new(60, 60), |x, _| if x < 30 { [60, 60, 60, 255] } else { [200, 200, 200, 255] });
    let levels = colours(&turn(17.0).replay(&step, Crop::Inside, WHITE).to_bitmap());
    assert!(levels.len() > 20 && levels.iter().all(|pixel| (60..=200).contains(&pixel[0])));

    let disc = Bitmap::from_fn(Size::new(60, 60), |x, y| {
        if x.abs_diff(30).pow(2) + y.abs_diff(30).pow(2) < 400 { RED } else { [0, 255, 0, 0] }
    });
    let turned = turn(17.0).replay(&disc, Crop::All, CLEAR).to_bitmap();
    assert!(turned.pixels().iter().all(|pixel| pixel[3] == 0 || pixel[..3] == RED[..3]));
    let ink = |bitmap: &Bitmap| bitmap.pixels().iter().map(|pixel| f64::from(pixel[3])).sum::<f64>();
    assert_near(ink(&turned) / ink(&disc), 1.0, 0.01);
}

#[test]
fn pixel_art_gains_no_colour_and_black_and_white_stays_that() {
    let sprite =
        Bitmap::from_fn(Size::new(33, 21), |x, y| [RED, WHITE, CLEAR, [1, 2, 3, 99]][(x / 3 + y / 2) as usize % 4]);
    let turned = TrueTurn { is_pixel_art: true, ..turn(33.0) }.replay(&sprite, Crop::All, CLEAR).to_bitmap();
    assert_eq!(colours(&turned), colours(&sprite));
    let scan =
        Bitmap::from_fn(
            Size::new(90, 70),
            |x, y| if (x / 4 + y / 3) % 2 == 0 || y > 40 { WHITE } else { [0, 0, 0, 255] },
        );
    assert_eq!(colours(&turn(3.0).replay(&scan, Crop::All, WHITE).to_bitmap()), colours(&scan));
}

#[test]
fn a_fax_comes_out_with_round_circles() {
    let is_in_circle = |x: u32, y: u32| (f64::from(x) - 99.5).hypot(2.0 * (f64::from(y) - 49.5)) < 60.0;
    let fax = Bitmap::from_fn(Size::new(200, 100), |x, y| if is_in_circle(x, y) { [0, 0, 0, 255] } else { WHITE });
    let result = TrueTurn { squaring: (1.0, 2.0), ..turn(40.0) }.replay(&fax, Crop::Same, WHITE).to_bitmap();
    assert_eq!(result.size(), Size::new(200, 200));
    for (index, pixel) in result.pixels().iter().enumerate() {
        let radius = ((index % 200) as f64 - 99.5).hypot((index / 200) as f64 - 99.5);
        assert!((radius - 60.0).abs() < 1.5 || (radius < 60.0) == (*pixel != WHITE));
    }
}

#[test]
fn crops_have_their_sizes_and_inside_has_no_blank_pixel() {
    let red = |size| Bitmap::from_fn(size, |_, _| RED);
    let photo = red(Size::new(640, 427));
    let sizes = [Crop::All, Crop::Inside, Crop::Same].map(|crop| turn(12.0).replay(&photo, crop, WHITE).size());
    assert_eq!(sizes, [Size::new(716, 551), Size::new(496, 331), photo.size()]);

    let mut random = fastrand::Rng::with_seed(51);
    for _ in 0..60 {
        let source = red(Size::new(random.u32(30..200), random.u32(30..200)));
        let angle = crate::angle::Angle::from_degrees(random.f64() * 200.0 - 100.0);
        let editor = EDITORS[random.usize(..EDITORS.len())];
        let exact = turn(angle.degrees()).replay(&source, Crop::Inside, WHITE).to_bitmap();
        assert_eq!(colours(&exact), [RED].into());
        let brief = Brief { editor, ..Brief::plain(angle.degrees(), source.size()) };
        for plan in Planner::new(brief).plans().all.iter().filter(|plan| plan.drift < 25.0) {
            let cropped =
                |crop| Replay::new(&source, plan.recipe.steps(), editor, WHITE, Extent::Cropped(crop)).unwrap();
            let inside = cropped(Crop::Inside).to_bitmap();
            assert_eq!(colours(&inside), [RED].into(), "{} {plan:?} {}", source.size(), editor.key);
            assert!(inside.size().pixels() * 2 > exact.size().pixels(), "{} {plan:?}", source.size());
            assert_eq!(
                cropped(Crop::Same).shrunk_to(source.size().scaled(0.5)).to_bitmap().size(),
                source.size().scaled(0.5)
            );
        }
    }
}

/// The mean and the standard deviation of the middle of a picture, after a Gaussian blur of 3 px.
fn tone(picture: &Bitmap) -> (f64, f64) {
    let width = picture.size().width as i32;
    let middle = picture.size().width as i32 / 2;
    let blurred = |(x, y): (i32, i32)| {
        let taps = (-10..=10).flat_map(|down| (-10..=10).map(move |across| (across, down)));
        let weighed = taps.map(|(across, down): (i32, i32)| {
            (f64::from(-(across * across + down * down)) / 18.0).exp()
                * f64::from(picture.pixels()[((y + down) * width + x + across) as usize][0])
        });
        weighed.sum::<f64>() / (18.0 * std::f64::consts::PI)
    };
    let levels: Vec<f64> =
        (0..1600).map(|at| (middle - 60 + at % 40 * 3, middle - 60 + at / 40 * 3)).map(blurred).collect();
    let mean = levels.iter().sum::<f64>() / 1600.0;
    (mean, (levels.iter().map(|level| (level - mean).powi(2)).sum::<f64>() / 1600.0).sqrt())
}

#[test]
fn dithered_and_screened_tones_stay_even() {
    const BAYER: [u32; 16] = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
    let bayer = |x: u32, y: u32| BAYER[(y % 4 * 4 + x % 4) as usize];
    let patterns: [&dyn Fn(u32, u32) -> bool; 6] = [
        &|x, y| bayer(x, y) < 1,
        &|x, y| bayer(x, y) < 5,
        &|x, y| bayer(x, y) < 8,
        &|x, y| bayer(x, y) < 13,
        &|x, y| x % 5 < 2 && y % 5 < 3,
        &|_, y| y % 3 == 0,
    ];
    for (index, is_ink) in patterns.into_iter().enumerate() {
        let ink = [[0, 0, 0, 255], [20, 20, 120, 255]][index % 2];
        let picture = Bitmap::from_fn(Size::new(240, 240), |x, y| if is_ink(x, y) { ink } else { WHITE });
        for degrees in [0.7, 12.0, 30.0, 45.0] {
            let (mean, deviation) = tone(&turn(degrees).replay(&picture, Crop::Same, WHITE).to_bitmap());
            assert!(
                deviation < 1.5 && (mean - tone(&picture).0).abs() < 0.5,
                "{index} at {degrees}: {mean}, {deviation}"
            );
        }
    }
}
