mod plain;
#[cfg(feature = "codecs")]
mod windows;

use crate::raster::*;
use crate::{
    editor::{EDITORS, Editor},
    recipe::{
        Crop, Landing, Matrix, Step,
        tests::{random_recipe, recipe},
    },
    size::Size,
};
pub use plain::step_by_step;

const ALL: Extent = Extent::Cropped(Crop::All);

/// Replays on a grid of letters, with a dot for the background.
fn spelled(rows: &[&str], notation: &str) -> Vec<String> {
    let size = Size::new(rows[0].len() as u32, rows.len() as u32);
    let source = Bitmap::new(size, rows.concat().bytes().flat_map(|letter| [letter, 0, 0, 255]).collect());
    let result = Replay::new(&source, recipe(notation).steps(), Editor::default(), [b'.', 0, 0, 255], Extent::Canvas)
        .unwrap()
        .to_bitmap();
    result
        .pixels()
        .chunks(result.size().width as usize)
        .map(|row| row.iter().map(|pixel| char::from(pixel[0])).collect())
        .collect()
}

#[test]
fn each_step_moves_pixels_as_paint_does() {
    let letters = ["abc", "def"];
    assert_eq!(spelled(&letters, "H45"), [".abc.", "def.."]);
    assert_eq!(spelled(&letters, "H-45"), ["abc..", ".def."]);
    assert_eq!(spelled(&letters, "V20"), ["abc", "def", "..."]);
    assert_eq!(spelled(&letters, "V45"), ["..c", ".bf", "ae.", "d..", "..."]);
    assert_eq!(spelled(&letters, "V-45"), ["a..", "db.", ".ec", "..f", "..."]);
    assert_eq!(spelled(&letters, "R90"), ["da", "eb", "fc"]);
    assert_eq!(spelled(&letters, "R270"), ["cf", "be", "ad"]);
    assert_eq!(spelled(&letters, "S200x100"), ["aabbcc", "ddeeff"]);
    // The means are 100 and 108, and sharpening parts them by a quarter of their difference each.
    assert_eq!(spelled(&["cekm"], "S50x100"), ["bn"]);
}

#[test]
fn the_tiled_replay_equals_the_plain_one_on_random_recipes() {
    let mut random = fastrand::Rng::with_seed(12);
    let mut compared = 0;
    while compared < 300 {
        let longest = if compared % 10 == 0 { 300 } else { 70 };
        let size = Size::new(random.u32(1..longest), random.u32(1..longest));
        let steps = random_recipe(&mut random, [45, 89][compared % 2], 1..=[150, 500][compared / 2 % 2]);
        if steps.working_canvas(size).pixels() > 400_000 {
            continue;
        }
        let least_alpha = [0, 255][random.usize(..2)];
        let bytes =
            (0..4 * size.pixels()).map(|index| random.u8(if index % 4 == 3 { least_alpha } else { 0 }..)).collect();
        let source = Bitmap::new(size, bytes);
        let editor = EDITORS[random.usize(..EDITORS.len())];
        let background = [WHITE, [200, 30, 90, 255]][random.usize(..2)];
        let [whole, cropped] = [Extent::Canvas, ALL]
            .map(|extent| Replay::new(&source, steps.steps(), editor, background, extent).unwrap());
        let tiled = whole.to_bitmap();
        let plain = step_by_step(&source, steps.steps(), editor, background);
        assert_eq!(tiled.size(), plain.size());
        // The tiled one rounds its weights, and later sharpening can add to that.
        let resizes = steps.steps().iter().filter(|step| matches!(step, Step::Resize(..))).count();
        let allowed = if editor.resizing.blends() { 4 * resizes as u8 } else { 0 };
        let levels = tiled.pixels().as_flattened().iter().zip(plain.pixels().as_flattened());
        let worst = levels.map(|(one, other)| one.abs_diff(*other)).max();
        assert!(worst <= Some(allowed), "{worst:?}: {size} {steps:?} in {}", editor.key);

        let misses = tiled.pixels().as_flattened().iter().zip(plain.pixels().as_flattened());
        let total: usize = misses.map(|(one, other)| usize::from(one.abs_diff(*other))).sum();
        assert!(total <= resizes * 2 * tiled.pixels().len(), "{size} {steps:?} in {}", editor.key);

        let ink = |bitmap: &Bitmap| bitmap.pixels().iter().filter(|pixel| **pixel != background).count();
        if steps.keeps_every_pixel() || !editor.resizing.blends() {
            assert_eq!(ink(&cropped.to_bitmap()), ink(&tiled), "{size} {steps:?}");
        }
        compared += 1;
    }
}

fn noise(size: Size) -> Bitmap {
    let mut random = fastrand::Rng::with_seed(32);
    Bitmap::from_fn(size, |_, _| [random.u8(..), random.u8(..), random.u8(..), 255])
}

/// Their tiles are cut into bands and halved, and their vertical skews have runs of every kind of length, both ways.
#[test]
fn large_replays_do_not_depend_on_how_they_are_cut() {
    let source = noise(Size::new(301, 203));
    for (editor, notation) in [
        ("paint", "S357x500; H1; V-2; S28x20"),
        ("paint", "S455x333; H-8; V9; H-9; S22x30"),
        ("paint", "S400x481; H9; V-32; H15; S26x20"),
        ("paint", "S500x500; H-80; V4; S3x9"),
        ("paint11", "S383x200; H23; S51x197; V23; S50x26"),
        ("paint11", "S234x200; H34; S37x148; V-56; S100x39"),
        ("kolourpaint", "S300x300; V-5; H7; V45; S40x40"),
    ] {
        let editor = Editor::from_key(editor).unwrap();
        let replay = Replay::new(&source, recipe(notation).steps(), editor, WHITE, ALL).unwrap();
        let whole = Rect::of(replay.size());
        let mut pieced = vec![CLEAR; whole.area() as usize];
        for top in (0..whole.bottom).step_by(11) {
            for left in (0..whole.right).step_by(7) {
                let piece = Rect { left, top, right: left + 7, bottom: top + 11 }.intersection(whole).unwrap();
                for (y, row) in (top as usize..).zip(replay.pixels_of(piece).chunks(piece.width())) {
                    pieced[y * whole.width() + left as usize..][..row.len()].copy_from_slice(row);
                }
            }
        }
        assert!(pieced == replay.pixels_of(whole), "{notation}");
    }
}

#[test]
fn every_vertical_skew_moves_pixels_as_the_plain_replay_does() {
    let source = noise(Size::new(150, 60));
    for degrees in (-46..=46).filter(|degrees| *degrees != 0) {
        for notation in [format!("V{degrees}"), format!("H5; V{degrees}; H-3")] {
            let steps = recipe(&notation);
            let replay = Replay::new(&source, steps.steps(), Editor::default(), WHITE, Extent::Canvas).unwrap();
            assert!(replay.to_bitmap() == step_by_step(&source, steps.steps(), Editor::default(), WHITE), "{notation}");
        }
    }
}

#[test]
fn a_shrink_seldom_rounds_otherwise_than_the_true_mean() {
    let source = noise(Size::new(200, 200));
    let editor = Editor::from_key("kolourpaint").unwrap();
    for (notation, most_share) in
        [("S50x25", 0.0), ("S28x20", 0.01), ("S71x97", 0.01), ("S100x33", 0.01), ("S5x6", 0.01)]
    {
        let steps = recipe(notation);
        let ours = Replay::new(&source, steps.steps(), editor, WHITE, Extent::Canvas).unwrap().to_bitmap();
        let exact = step_by_step(&source, steps.steps(), editor, WHITE);
        let levels = ours.pixels().as_flattened().iter().zip(exact.pixels().as_flattened());
        let misses: Vec<u8> = levels.map(|(one, other)| one.abs_diff(*other)).collect();
        let share = misses.iter().filter(|miss| **miss > 0).count() as f64 / misses.len() as f64;
        assert!(misses.iter().all(|miss| *miss <= 1) && share <= most_share, "{notation}: {share}");
    }
}

#[test]
fn hidden_colours_do_not_bleed_into_a_transparent_result() {
    let source = Bitmap::from_fn(Size::new(90, 70), |x, y| match (x / 9 + y / 7) % 2 {
        0 => [(150 + x) as u8, 0, y as u8, 255],
        _ => [0, 255, 0, 0],
    });
    for editor in EDITORS {
        let steps = recipe("S300x250; H12; S80x130; V-9; S40x30");
        let result = Replay::new(&source, steps.steps(), *editor, CLEAR, ALL).unwrap().to_bitmap();
        assert!(result.pixels().iter().all(|pixel| pixel[3] == 0 || pixel[1] == 0), "{}", editor.key);
        assert!(result.pixels().iter().filter(|pixel| pixel[3] > 127).count() > 2500);
    }
}

#[test]
fn skews_keep_every_pixel() {
    let source = Bitmap::new(
        Size::new(200, 150),
        (0..30_000u32).flat_map(|index| (index | 0xff00_0000).to_le_bytes()).collect(),
    );
    let result = Replay::new(&source, recipe("R90; H10; V11; H11; V-41; H25").steps(), Editor::default(), CLEAR, ALL)
        .unwrap()
        .to_bitmap();
    let mut kept: Vec<u32> = result
        .pixels()
        .iter()
        .filter(|pixel| pixel[3] == 255)
        .map(|pixel| u32::from_le_bytes(*pixel) & 0xff_ffff)
        .collect();
    kept.sort_unstable();
    assert!(kept.into_iter().eq(0..30_000));
}

#[test]
fn the_true_rotation_lines_up_with_the_replay() {
    // Red and green count the column and the row, so a difference in colour is a distance in pixels.
    let source =
        Bitmap::new(Size::new(240, 200), (0..200).flat_map(|y| (0..240).flat_map(move |x| [x, y, 0, 255])).collect());
    for (notation, degrees) in [
        ("H15; V-11; V-17; H15", 30.0),
        ("R270; S400x400; H-15; V11; V17; H-15; S25x25", -120.0),
        ("S200x100; H1; S125x500; V-1; S40x20", 0.5),
    ] {
        let replay = Replay::new(&source, recipe(notation).steps(), Editor::default(), CLEAR, ALL).unwrap();
        let replayed = replay.to_bitmap();
        let exact = warped(
            &source,
            Landing::exact(source.size(), Matrix::rotation(degrees), replay.landing().centre),
            replay.size(),
            Filter::Cubic,
            CLEAR,
        )
        .to_bitmap();
        let pairs: Vec<_> = replayed
            .pixels()
            .iter()
            .zip(exact.pixels())
            .filter(|(one, other)| one[3] == 255 && other[3] == 255)
            .collect();
        assert!(pairs.len() > 45_000);
        for channel in 0..2 {
            let misses = || pairs.iter().map(|(one, other)| f64::from(one[channel]) - f64::from(other[channel]));
            let mean = misses().sum::<f64>() / pairs.len() as f64;
            // Each of Windows' sharpenings rounds down.
            let darkening = 0.5 * notation.matches('S').count() as f64;
            assert!(
                mean.abs() < 0.2 + darkening && misses().all(|miss| miss.abs() <= 2.0 + darkening),
                "{notation}: {mean}"
            );
        }
    }
}

#[test]
fn a_runaway_canvas_is_refused() {
    let source = Bitmap::new(Size::new(100, 100), vec![255; 40_000]);
    let refusal = Replay::new(&source, recipe("H89; V89; H89").steps(), Editor::default(), WHITE, ALL).err().unwrap();
    assert_eq!(refusal, CanvasTooLarge(Size::new(19_143_140, 334_043)));
}
