use super::*;
use crate::{
    check::Check,
    guide::Guide,
    plan::{Brief, Planner, Treatment, classic},
    raster::{Bitmap, Extent, Replay, WHITE},
    recipe::{
        Crop,
        tests::{assert_near, random_recipe, recipe, written},
    },
    size::Size,
};

#[test]
fn notation_round_trips_in_every_editor() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..2000 {
        let original = random_recipe(&mut random, 89, 1..=500);
        for editor in EDITORS.iter().copied().filter(|_| !original.steps().is_empty()) {
            let notation = editor.notation(&original, random.bool());
            let check = Check::new(&notation, editor).unwrap();
            assert_eq!((check.recipe.as_ref(), &check.read_as), (Some(&original), &notation));
            assert!(editor.can_combine() || !notation.replace("; ", "").contains(' '), "{notation}");
        }
    }
}

#[test]
fn each_editor_has_its_signs_and_dialogs() {
    let steps = recipe("R90; S400x400; H15; V-11; V-17; H15; S25x25");
    assert_eq!(Editor::default().notation(&steps, true), "R90; S400x400 H15 V-11; V-17; H15; S25x25");
    assert_eq!(
        Editor::from_key("jspaint").unwrap().notation(&steps, true),
        "R90; S400x400; H-15; V11; V17; H-15; S25x25"
    );
    assert_eq!(Editor::from_key("kolourpaint").unwrap().notation(&steps, true), written(&steps));
}

fn sizes(editor: &str, picture: (u32, u32), notation: &str) -> Vec<(u32, u32)> {
    let picture = Size::new(picture.0, picture.1);
    let editor = Editor::from_key(editor).unwrap();
    let guide = Guide::new(&recipe(notation), Some(picture), editor, false, Crop::All);
    guide.instructions.iter().map(|step| (step.canvas.width, step.canvas.height)).collect()
}

#[test]
fn each_editor_rounds_sizes_its_own_way() {
    assert_eq!(sizes("paint", (300, 200), "S201x100; V45"), [(603, 200), (603, 803)]);
    assert_eq!(sizes("xp", (800, 600), "H15; V-27"), [(961, 600), (961, 1090)]);
    // As recorded in Windows 10.
    assert_eq!(sizes("paint", (482, 542), "S95x106; H17; V-19"), [(458, 574), (633, 574), (633, 792)]);
    assert_eq!(sizes("kolourpaint", (800, 600), "H15; V-27; S50x25"), [(961, 600), (961, 1090), (481, 273)]);
}

/// What the real JS Paint did.
#[test]
fn js_paint_gives_its_recorded_figures() {
    assert_eq!(sizes("jspaint", (300, 200), "S201x100"), [(602, 200)]);
    assert_eq!(sizes("jspaint", (300, 200), "V45"), [(300, 499)]);
    let editor = Editor::from_key("jspaint").unwrap();
    assert_near(Check::new("H15; V-27; H15", editor).unwrap().angle().degrees(), -30.0, 0.5);
    let brief = Brief { treatment: Treatment::Smooth, editor, ..Brief::plain(-30.0, Size::DEFAULT) };
    let plans = Planner::new(brief).finish();
    assert_eq!(editor.notation(&plans.selected(None).unwrap().recipe, true), "H15; V-11; V-17; H15");

    // It never blends, so smoothing must not be called clean or be previewed so.
    let smoothed = plans.of(classic::METHOD).unwrap();
    assert!(!smoothed.is_clean() && plans.warning(smoothed) == Some(crate::plan::Warning::ResizeNeverBlends));
    let squares = Bitmap::from_fn(Size::new(40, 30), |x, y| if (x + y) % 2 == 0 { WHITE } else { [0, 0, 0, 255] });
    let result = Replay::new(&squares, smoothed.recipe.steps(), editor, WHITE, Extent::Canvas).unwrap().to_bitmap();
    assert!(result.pixels().iter().all(|pixel| matches!(pixel[0], 0 | 255)));
}

#[test]
fn windows_gets_the_paint_of_its_version_or_else_one_that_suits_both() {
    let windows = "Mozilla/5.0 (Windows NT 10.0; Win64; x64)";
    for (user_agent, version, key) in [
        (windows, None, "unsure"),
        (windows, Some(""), "unsure"),
        (windows, Some("13.0.0"), "paint11"),
        (windows, Some("10.0.0"), "paint"),
        ("Mozilla/5.0 (Windows NT 6.1; rv:115.0)", None, "paint"),
        ("Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7)", Some("15.1.0"), "paint"),
    ] {
        assert_eq!(Editor::likely_on(user_agent, version).key, key, "{user_agent} {version:?}");
    }
}
