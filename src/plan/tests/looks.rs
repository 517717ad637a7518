//! The estimates and the recommendation, against the replayed chart.

use super::*;
use crate::{
    plan::chart::{Chart, grain},
    raster::{Bitmap, Replay, TrueTurn, WHITE},
    recipe::{Crop, tests::recipe},
};

fn charts(size: Size) -> [Chart; 2] {
    [Chart::text(size), Chart::photo(size)]
}

#[test]
fn the_charts_give_the_worked_figures() {
    let charts = charts(Size::DEFAULT);
    for (notation, figures) in [
        ("S500x500; H10; V-10; S20x20", [29.6, 41.1]),
        ("S478x455; H18; V-15; S20x23", [28.2, 39.2]),
        ("H15; V-27; H15", [18.1, 27.2]),
    ] {
        for (chart, figure) in charts.iter().zip(figures) {
            assert_near(chart.likeness(&recipe(notation), Editor::default()), figure, 0.5);
        }
    }
    assert_near(grain(&recipe("H1; V-1; H1")), 0.16, 0.01);
    assert_near(grain(&recipe("H-32; H33; V32; V-33")), 0.75, 0.05);
}

#[test]
fn estimates_follow_the_charts_for_every_method_and_way_of_resizing() {
    let charts = charts(Size::DEFAULT);
    let mut random = fastrand::Rng::with_seed(20);
    for round in 0..18 {
        let key = if round < 12 { ["paint", "kolourpaint", "paint", "win98"][round % 4] } else { "paint11" };
        let editor = Editor::from_key(key).unwrap();
        let treatment = [Treatment::Plain, Treatment::Smooth][round % 3 / 2];
        let picture = [Size::DEFAULT, Size::new(4000, 3000)][round % 4 / 2];
        let brief = Brief { treatment, editor, ..Brief::plain(1.0 + 88.0 * random.f64().powi(2), picture) };
        for plan in
            Planner::new(brief).finish().all.iter().filter(|plan| plan.recipe.skew_count() > 1 && plan.drift < 25.0)
        {
            let name = format!("{} in {}", written(&plan.recipe), editor.key);
            let [text, photo] = charts.each_ref().map(|chart| chart.likeness(&plan.recipe, editor));
            let text_miss = plan.look.likeness.text_db - text;
            let photo_miss = plan.look.likeness.photo_db - photo;
            // Among grainy results, grain decides.
            let allowed = if plan.is_clean() { 1.5 } else { 2.5 };
            assert!(text_miss.abs() < allowed && photo_miss.abs() < 3.0, "{name}: {text_miss}, {photo_miss}");
            if plan.recipe.keeps_every_pixel() {
                let ratio = plan.look.grain_px / grain(&plan.recipe);
                assert!((0.8..1.25).contains(&ratio), "{name}: {ratio}");
            }
        }
    }
}

#[test]
fn two_passes_are_said_to_leave_halos_in_paint() {
    let plans = planned(6.24, Size::new(4000, 3000), Treatment::Plain);
    let plan = plans.of(two_pass::METHOD).unwrap();
    assert!(Chart::photo(Size::DEFAULT).likeness(&plan.recipe, Editor::default()) < 29.0);
    assert_eq!(plan.look.grade, Grade::Haloed);
    assert_eq!(plans.warning(plan), Some(Warning::Halos));
}

/// With `--nocapture` it prints the rows for Windows 10 in docs/mathematics.md. A recipe looks alike at any size, so one chart serves.
#[test]
fn the_recommendation_meets_its_marks_from_1_to_22_degrees() {
    let paint = Editor::default();
    let charts = charts(Size::DEFAULT);
    let mut faults = Vec::new();
    for (picture, mark) in
        [(Size::DEFAULT, 26.5), (Size::SCREENSHOT, 26.0), (Size::SCANNED_PAGE, 24.0), (Size::PHONE_PHOTO, 23.0)]
    {
        let mut columns: [Vec<f64>; 5] = Default::default();
        for hundredths in (100..=2200).step_by(105) {
            let plans = Planner::new(Brief::plain(f64::from(hundredths) / 100.0, picture)).plans();
            let plan = plans.selected(None).unwrap();
            let magnify = plans.of(magnify::METHOD).unwrap();
            let [text, photo] = charts.each_ref().map(|chart| chart.likeness(&plan.recipe, paint));
            let gain = photo - charts[1].likeness(&magnify.recipe, paint);
            let dialogs = paint.dialogs(&plan.recipe, true).len();
            let is_sound = plan.is_clean() && plan.is_accurate && plan.room.fits() && dialogs <= 3;
            if !is_sound || text < mark || gain < -0.5 && magnify.room.fits() {
                faults
                    .push(format!("{picture} {hundredths} {}: {text:.1}, {gain:.1} {is_sound}", written(&plan.recipe)));
            }
            columns
                .iter_mut()
                .zip([text, photo, gain, dialogs as f64, plan.room.canvas.pixels() as f64 / 1e6])
                .for_each(|(column, value)| column.push(value));
        }
        columns.iter_mut().for_each(|column| column.sort_by(f64::total_cmp));
        let [text, photo, gain, dialogs, canvas] = columns.map(|column| (column[column.len() / 2], column[0]));
        let [text, photo] = [text, photo].map(|(median, worst)| format!("{median:.1} ({worst:.1})"));
        println!("| `paint` | {picture} | {text} | {photo} | {} | {:.0} |", dialogs.0, canvas.0);
        assert!(gain.0 >= 0.0 && (picture != Size::DEFAULT || dialogs.0 == 2.0));
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_angle_is_accurate_in_three_dialogs_at_the_usual_sizes() {
    let mut faults = Vec::new();
    for picture in Size::USUAL {
        for hundredths in (1..=4500).step_by(37) {
            let planner = Planner::new(Brief::plain(f64::from(hundredths) / 100.0, picture));
            let plan = planner.plans().recommended.unwrap_or_else(|| planner.finish().recommended.unwrap());
            let dialogs = Editor::default().dialogs(&plan.recipe, true).len();
            let should_be_clean = picture.pixels() < 3_000_000 || (100..=2200).contains(&hundredths);
            if !((plan.is_clean() || !should_be_clean) && plan.is_accurate && plan.room.fits() && dialogs <= 3) {
                faults.push(format!("{picture} {hundredths} {} {:?}", written(&plan.recipe), plan.look.grade));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

fn recommended_in(key: &str, degrees: f64, picture: Size) -> Plan {
    let planner = Planner::new(Brief { editor: Editor::from_key(key).unwrap(), ..Brief::plain(degrees, picture) });
    planner.plans().recommended.unwrap_or_else(|| planner.finish().recommended.unwrap())
}

/// The least, the median and the most.
fn spread(values: impl Iterator<Item = f64>) -> [f64; 3] {
    let mut sorted: Vec<f64> = values.collect();
    sorted.sort_by(f64::total_cmp);
    [sorted[0], sorted[sorted.len() / 2], sorted[sorted.len() - 1]]
}

/// With `--nocapture` it prints the rows for Windows 11 in docs/mathematics.md.
#[test]
fn the_recommendation_meets_its_marks_in_windows_11() {
    let editor = Editor::from_key("paint11").unwrap();
    let charts = charts(Size::DEFAULT);
    for (picture, most_megapixels) in Size::USUAL.into_iter().zip([15.0, 25.0, 100.0, 100.0]) {
        let angles = (100..=2200).step_by(105).map(|hundredths| f64::from(hundredths) / 100.0);
        let plans: Vec<Plan> = angles.map(|degrees| recommended_in("paint11", degrees, picture)).collect();
        let [text, photo] =
            charts.each_ref().map(|chart| spread(plans.iter().map(|plan| chart.likeness(&plan.recipe, editor))));
        let steps = spread(plans.iter().map(|plan| plan.recipe.steps().len() as f64));
        let [_, canvas, _] = spread(plans.iter().map(|plan| plan.room.canvas.pixels() as f64 / 1e6));
        let [text_db, photo_db] = [text, photo].map(|[worst, median, _]| format!("{median:.1} ({worst:.1})"));
        println!("| `paint11` | {picture} | {text_db} | {photo_db} | {} | {canvas:.0} |", steps[1]);
        assert!(plans.iter().all(|plan| plan.is_clean() && plan.is_accurate && plan.room.fits()), "{picture}");
        assert!(text[1] >= 26.0 && photo[1] >= 35.0 && steps[2] <= 5.0 && canvas <= most_megapixels, "{picture}");
    }
}

#[test]
fn windows_11_needs_at_most_five_steps_up_to_22_degrees() {
    let mut faults = Vec::new();
    for picture in Size::USUAL {
        for degrees in (100..=2200).step_by(13).map(|hundredths| f64::from(hundredths) / 100.0) {
            let plan = recommended_in("paint11", degrees, picture);
            if !(plan.recipe.steps().len() <= 5 && plan.is_clean() && plan.is_accurate && plan.room.fits()) {
                faults.push(format!("{picture} {degrees} {} {:?}", written(&plan.recipe), plan.look.likeness));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn what_is_recommended_to_the_unsure_is_clean_in_both_paints() {
    let charts = charts(Size::DEFAULT);
    for picture in Size::USUAL {
        for degrees in [1.4, 6.24, 12.5, 22.0] {
            let recipe = recommended_in("unsure", degrees, picture).recipe;
            for editor in ["paint", "paint11"].map(|key| Editor::from_key(key).unwrap()) {
                let [text, photo] = charts.each_ref().map(|chart| chart.likeness(&recipe, editor));
                assert!(text >= 23.0 && photo >= 31.0, "{} in {}: {text}, {photo}", written(&recipe), editor.key);
            }
        }
    }
}

/// The weighted sum of a grey picture's pixels in these columns and rows.
fn grey_through(picture: &Bitmap, columns: &[(u32, f64)], rows: &[(u32, f64)]) -> [u8; 4] {
    let at = |x: u32, y: u32| f64::from(picture.pixels()[(y * picture.size().width + x) as usize][0]);
    let weighed = rows.iter().flat_map(|(y, down)| columns.iter().map(move |(x, across)| down * across * at(*x, *y)));
    let level = weighed.sum::<f64>().round() as u8;
    [level, level, level, 255]
}

#[test]
fn the_true_rotation_is_at_least_as_sharp_as_catmull_rom() {
    let chart = Chart::text(Size::DEFAULT);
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
        let ours = turn.replay(&chart.0, Crop::All, WHITE);
        let rival = Bitmap::from_fn(ours.size(), |x, y| {
            let (x, y) = ours.landing().origin_of((f64::from(x) + 0.5, f64::from(y) + 0.5));
            grey_through(&chart.0, &taps(x, 800), &taps(y, 600))
        });
        let [ours, rival] =
            [&ours, &Replay::whole(&rival, WHITE)].map(|result| chart.likeness_of(result, ours.landing()));
        assert!(ours >= rival, "at {degrees_clockwise}°: {ours:.1} dB against {rival:.1}");
    }
}

#[test]
fn the_true_rotation_scores_35_db_on_text() {
    let chart = Chart::text(Size::DEFAULT);
    for degrees_clockwise in [0.1, 0.3, 1.4].into_iter().chain((1..=45).map(f64::from)) {
        let turn = TrueTurn { degrees_clockwise, squaring: (1.0, 1.0), is_pixel_art: false };
        let result = turn.replay(&chart.0, Crop::All, WHITE);
        let likeness = chart.likeness_of(&result, result.landing());
        assert!(likeness >= 35.0, "at {degrees_clockwise}°: {likeness:.2} dB");
    }
}

#[test]
fn the_largest_enlargement_stays_under_31_db_on_text() {
    let chart = Chart::text(Size::DEFAULT);
    for editor in [crisp::tuned_to(), cubic::tuned_to()] {
        let likeness = chart.likeness(&recipe("S500x500; H10; V-10; S20x20"), editor);
        assert!(likeness < 31.0, "in {}: {likeness:.2} dB", editor.key);
    }
}
