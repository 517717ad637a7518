//! The estimates and the recommendation, against the replayed chart.

use super::*;
use crate::{
    editor::Editor,
    plan::chart::Chart,
    raster::{Bitmap, Extent, Replay, TrueTurn, WHITE},
    recipe::tests::recipe,
};

pub const A4: Size = Size::new(2480, 3508);

fn recommended(degrees: f64, picture: Size) -> Plan {
    let job = Job { angle: Angle::from_degrees(degrees), picture, treatment: Treatment::Plain, blends: true };
    Planner::new(job).plans().recommended.unwrap()
}

#[test]
fn the_chart_gives_the_worked_figures() {
    let chart = Chart::new(Size::DEFAULT);
    for (notation, likeness) in [
        ("S349x494; H-35; V-1; H35; S29x20", 25.9),
        ("S357x500; H-1; V2; S28x20", 26.3),
        ("S478x455; H18; V-15; S20x23", 26.9),
        ("S361x385; H42; V-28; S20x36", 26.0),
        ("H15; V-27; H15", 18.0),
    ] {
        assert_near(chart.likeness(&recipe(notation), Editor::default()), likeness, 0.7);
    }
    assert_near(chart.grain(&recipe("H1; V-1; H1")), 0.17, 0.01);
    assert_near(chart.grain(&recipe("H-32; H33; V32; V-33")), 0.75, 0.01);
}

#[test]
fn estimates_follow_the_chart_for_every_method() {
    let (chart, mut random) = (Chart::new(Size::DEFAULT), fastrand::Rng::with_seed(20));
    for round in 0..40 {
        let editor = Editor::from_key(if round % 4 == 3 { "xp" } else { "paint" }).unwrap();
        let angle = Angle::from_degrees(1.0 + 88.0 * random.f64().powi(2));
        let treatment = [Treatment::Plain, Treatment::Smooth][round % 3 / 2];
        let plans = Planner::new(Job { angle, picture: Size::DEFAULT, treatment, blends: editor.blends }).finish();
        for plan in plans.all.iter().filter(|plan| plan.recipe.skew_count() > 1 && plan.drift < 25.0) {
            let name = format!("{} in {}", written(&plan.recipe), editor.name);
            let miss = plan.look.likeness_db - chart.likeness(&plan.recipe, editor);
            // Overrating a result that is called clean would be a broken promise. Among grainy ones, grain decides.
            let allowed = if plan.is_clean() { -1.5..0.8 } else { -2.5..2.5 };
            assert!(allowed.contains(&miss), "{name}: {miss}");
            if plan.recipe.keeps_every_pixel() {
                let ratio = plan.look.grain_px / chart.grain(&plan.recipe);
                assert!((0.8..1.25).contains(&ratio), "{name}: {ratio}");
            }
        }
    }
}

#[test]
fn at_the_default_size_it_is_clean_and_accurate_in_four_steps_or_five() {
    let chart = Chart::new(Size::DEFAULT);
    let mut lengths = Vec::new();
    for hundredths in (50..=4500).step_by(13) {
        let plan = recommended(f64::from(hundredths) / 100.0, Size::DEFAULT);
        let likeness = chart.likeness(&plan.recipe, Editor::default());
        assert!(likeness >= 25.0 && plan.corner_error_px <= 1.0 && fits(plan.canvas), "{likeness}: {plan:?}");
        lengths.push(plan.recipe.steps().len());
    }
    lengths.sort_unstable();
    assert_eq!((lengths[lengths.len() / 2], lengths.last()), (4, Some(&5)));
    for hundredths in 1..50 {
        let plan = recommended(f64::from(hundredths) / 100.0, Size::DEFAULT);
        assert!(plan.is_clean() && plan.corner_error_px <= 1.0, "{plan:?}");
    }
}

#[test]
fn a_full_page_scan_stays_above_24_db_up_to_22_degrees() {
    let chart = Chart::new(A4);
    for hundredths in (15..=2200).step_by(23) {
        let plan = recommended(f64::from(hundredths) / 100.0, A4);
        let likeness = chart.likeness(&plan.recipe, Editor::default());
        assert!(likeness >= 24.0 && plan.drift <= 1.0 && fits(plan.canvas), "{likeness}: {plan:?}");
    }
}

fn whole(bitmap: &Bitmap) -> Replay<'_> {
    Replay::new(bitmap, &[], Editor::default(), WHITE, Extent::Canvas).unwrap()
}

/// The weighted sum of a grey picture's pixels in these columns and rows.
fn grey_through(picture: &Bitmap, columns: &[(u32, f64)], rows: &[(u32, f64)]) -> [u8; 4] {
    let at = |x: u32, y: u32| f64::from(picture.pixels()[(y * picture.size().width + x) as usize][0]);
    let weighed = rows.iter().flat_map(|(y, down)| columns.iter().map(move |(x, across)| down * across * at(*x, *y)));
    let level = weighed.sum::<f64>().round() as u8;
    [level, level, level, 255]
}

/// The steps one at a time, with each enlargement bilinear. Gives the last canvas.
fn enlarging_bilinearly(picture: &Bitmap, steps: &[Step]) -> Bitmap {
    steps.iter().fold(picture.clone(), |canvas, step| {
        let replayed = |canvas: &Bitmap, step: Step| {
            Replay::new(canvas, &[step], Editor::default(), WHITE, Extent::Canvas).unwrap().to_bitmap()
        };
        let Step::Resize(across, down) = *step else { return replayed(&canvas, *step) };
        let canvas = replayed(&canvas, Step::Resize(across.min(100), down.min(100)));
        let (from, to) = (canvas.size(), Step::Resize(across.max(100), down.max(100)).canvas_after(canvas.size()));
        let taps = |line: u32, from: u32, to: u32| {
            let place = ((f64::from(line) + 0.5) * f64::from(from) / f64::from(to) - 0.5).max(0.0);
            [(place as u32, 1.0 - place.fract()), ((place as u32 + 1).min(from - 1), place.fract())]
        };
        Bitmap::from_fn(to, |x, y| {
            grey_through(&canvas, &taps(x, from.width, to.width), &taps(y, from.height, to.height))
        })
    })
}

#[test]
fn the_choices_hold_up_if_paint_enlarges_bilinearly() {
    let chart = Chart::new(Size::new(400, 300));
    for picture in [Size::DEFAULT, A4] {
        for degrees in [0.5, 1.4, 2.17, 6.24, 12.5, 22.0] {
            let steps = recommended(degrees, picture).recipe;
            let result = enlarging_bilinearly(&chart.text, steps.steps());
            let whole = whole(&result);
            let landing = crate::recipe::Landing::of_steps(chart.text.size(), steps.steps(), &Editor::default().sizing);
            // Bilinear pixels do not start late as repeated ones do, so the centre is found by trying.
            let nudges = (-4..=1).flat_map(|across| (-4..=1).map(move |down| (f64::from(across), f64::from(down))));
            let likeness_at = |(across, down): (f64, f64)| {
                let centre = (landing.centre.0 + across * 0.06, landing.centre.1 + down * 0.06);
                chart.likeness_of(&whole, crate::recipe::Landing::exact(landing.picture, landing.matrix, centre))
            };
            let likeness = nudges.map(likeness_at).fold(0.0, f64::max);
            assert!(likeness >= 23.0, "{}: {likeness}", written(&steps));
        }
    }
}

#[test]
fn the_true_rotation_is_at_least_as_sharp_as_catmull_rom() {
    let chart = Chart::new(Size::DEFAULT);
    let kernel = |distance: f64| match distance.abs() {
        near @ ..1.0 => 1.0 + near * near * (1.5 * near - 2.5),
        far => -0.5 * (far - 1.0) * (far - 2.0) * (far - 2.0),
    };
    let taps = |place: f64, length: u32| {
        let lines = [-1.0, 0.0, 1.0, 2.0].map(|tap| (place - 0.5).floor() + tap);
        lines.map(|line| ((line as u32).min(length - 1), kernel(place - 0.5 - line)))
    };
    for degrees_clockwise in [0.3, 1.4, 12.5, 45.0] {
        let turn = TrueTurn { degrees_clockwise, squaring: (1.0, 1.0), is_pixel_art: false };
        let ours = turn.replay(&chart.text, crate::recipe::Crop::All, WHITE);
        let rival = Bitmap::from_fn(ours.size(), |x, y| {
            let (x, y) = ours.landing().origin_of((f64::from(x) + 0.5, f64::from(y) + 0.5));
            grey_through(&chart.text, &taps(x, 800), &taps(y, 600))
        });
        let [ours, rival] = [&ours, &whole(&rival)].map(|result| chart.likeness_of(result, ours.landing()));
        println!("At {degrees_clockwise}°: {ours:.1} dB against {rival:.1}");
        assert!(ours >= rival);
    }
}
