use super::{check::Check, guide::Guide, *};
use crate::angle::Angle;

pub fn recipe(notation: &str) -> Recipe {
    Check::new(notation, Editor::Paint).unwrap().recipe.unwrap()
}

pub fn written(recipe: &Recipe) -> String {
    Editor::Paint.notation(recipe, false)
}

pub fn random_recipe(random: &mut fastrand::Rng, max_skew: i8, percents: std::ops::RangeInclusive<u16>) -> Recipe {
    let steps: Vec<Step> = (0..random.usize(1..=7))
        .map(|_| match random.u8(..8) {
            0 => Step::Turn(Turn::from_quarters(random.i32(1..4)).unwrap()),
            1 | 2 => Step::Resize(random.u16(percents.clone()), random.u16(percents.clone())),
            3..=5 => Step::Skew(Axis::Horizontal, random.i8(-max_skew..=max_skew)),
            _ => Step::Skew(Axis::Vertical, random.i8(-max_skew..=max_skew)),
        })
        .collect();
    Recipe::new(&steps)
}

#[track_caller]
pub fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "{found} is not {expected}");
}

#[test]
fn worked_figures() {
    assert_near(recipe("H15; V-27; H15").drift(30.0), 10.21, 0.005);
    assert_near(recipe("H15; V-11; V-17; H15").drift(30.0), 0.119, 0.0005);
    assert_near(recipe("H4; H19; V-10; V-28; H4; H19").drift(45.0), 1.101, 0.0005);
    assert_near(recipe("H10; V11; H11; V-41; H25").drift(45.0), 1.089, 0.0005);
    assert_near(recipe("S200x100; H1; S125x500; V-1; S40x20").drift(0.5), 0.04, 0.005);
    assert_near(Recipe::default().drift(0.5), 8.7, 0.05);
    assert_near(recipe("R90").drift(90.0), 0.0, 1e-9);
}

#[test]
fn skews_on_one_axis_add_their_tangents() {
    let combined = recipe("V11; V17").matrix().c.atan().to_degrees();
    let wanted = 0.5f64.atan().to_degrees();
    assert_near(combined, 26.570, 0.0005);
    assert_near(100.0 * (combined / wanted - 1.0), 0.018, 0.002);
    assert_near(100.0 * (27.0 / wanted - 1.0), 1.6, 0.05);
}

#[test]
fn canvases_grow_by_whole_pixels() {
    assert_eq!(recipe("H15; V-27; H15").working_canvas(Size::DEFAULT), Size::new(1251, 1089));
    assert_eq!(recipe("R90; H45").working_canvas(Size::DEFAULT), Size::new(1400, 800));
    assert_eq!(recipe("S400x400; S25x25").working_canvas(Size::DEFAULT), Size::new(3200, 2400));
    assert_eq!(Step::Resize(1, 50).canvas_after(Size::new(3, 3)), Size::new(1, 1));
}

#[test]
fn notation_round_trips_in_every_editor() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..2000 {
        let original = random_recipe(&mut random, 89, 1..=500);
        for editor in Editor::ALL.into_iter().filter(|_| !original.steps().is_empty()) {
            let notation = editor.notation(&original, random.bool());
            let check = Check::new(&notation, editor).unwrap();
            assert_eq!((check.recipe.as_ref(), &check.read_as), (Some(&original), &notation));
            assert!(editor == Editor::Paint || !notation.replace("; ", "").contains(' '), "{notation}");
        }
    }
}

#[test]
fn each_editor_has_its_signs_and_dialogs() {
    let steps = recipe("R90; S400x400; H15; V-11; V-17; H15; S25x25");
    assert_eq!(Editor::Paint.notation(&steps, true), "R90; S400x400 H15 V-11; V-17; H15; S25x25");
    assert_eq!(Editor::JsPaint.notation(&steps, true), "R90; S400x400; H-15; V11; V17; H-15; S25x25");
    assert_eq!(Editor::KolourPaint.notation(&steps, true), written(&steps));
}

#[test]
fn the_guide_types_exactly_the_numbers_of_the_notation() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..500 {
        let steps = random_recipe(&mut random, 89, 1..=500);
        for editor in Editor::ALL {
            let guide = Guide::new(&steps, Size::DEFAULT, editor, random.bool());
            for (instruction, dialog) in guide.instructions.iter().zip(guide.notation.split("; ")) {
                let guide::Action::Fill(groups) = &instruction.action else { continue };
                let typed: Vec<i32> = groups.iter().flat_map(|group| &group.fields).map(|field| field.1).collect();
                let noted: Vec<i32> =
                    dialog.split(['H', 'V', 'S', 'x', ' ']).filter_map(|part| part.parse().ok()).collect();
                assert_eq!(typed, noted);
            }
            assert!(guide.plain_text(Angle::from_degrees(-30.0), Size::DEFAULT).is_ascii());
        }
    }
}

#[test]
fn copied_text_is_numbered_and_reminds_where_it_matters() {
    let guide = Guide::new(&recipe("R270; S200x100; V-1"), Size::DEFAULT, Editor::Paint, false);
    let text = guide.plain_text(Angle::from_degrees(-89.5), Size::DEFAULT);
    assert!(text.starts_with("Rotate 89.5 degrees anticlockwise in Paint\n"));
    let steps = "\
1. Choose Rotate > Rotate left 90 degrees.
   The size is now 600 x 800 px.
2. Resize and Skew > Resize (Percentage, Maintain aspect ratio off) > Horizontal: 200, Vertical: 100. Click OK.
   In Paint, click the Resize button (or press Ctrl+W there).
   The size is now 1200 x 800 px.
3. Resize and Skew > Skew (Degrees) > Vertical: -1. Click OK.
   New corners take the background colour (Color 2).
   The size is now 1200 x 820 px.
";
    assert!(text.contains(steps) && text.ends_with("click Crop.\n"), "{text}");
}

#[test]
fn tutorials_are_read() {
    for (text, notation) in [
        ("H 4°; H 19°; V 10°", "H4; H19; V10"),
        ("horizontal 15, vertical -27", "H15; V-27"),
        ("H15,V−27,H15", "H15; V-27; H15"),
        ("h15 v-27 h15", "H15; V-27; H15"),
        ("1. Skew horizontally by 15 degrees.\r\n2) Vertical skew: – 27\nStep 3: H=+15", "H15; V-27; H15"),
        ("- H15\n- V-27", "H15; V-27"),
        ("Rotate left 90° then resize 400% and stretch vertical 50%", "R270; S400x400; S100x50"),
        ("horizontal 200%, S 50% × 25%; H0; R360", "S200x100; S50x25"),
        ("V-27 H15", "H15; V-27"),
    ] {
        assert_eq!(written(&recipe(text)), notation, "{text}");
    }
}

#[test]
fn what_paint_would_refuse_is_named() {
    for (text, cause) in [
        ("H15; V-26.565; H15", "Step 2, V-26.565: Paint would refuse"),
        ("H15; V-26,5", "Step 2, V-26.5: Paint would refuse"),
        ("H90", "Step 1, H90: Paint would refuse"),
        ("H1 V1 S501x100", "Step 3, S501x100: Paint would refuse"),
        ("S0x100", "Step 1, S0x100"),
        ("R45", "Step 1, R45"),
        ("H15; banana", "Step 2: “banana”"),
        ("H15; V", "Step 2: “v” needs a number"),
        ("15, -27", "needs H or V"),
        (";;", "no steps"),
        (&"H1;".repeat(41), "at most 40 steps"),
        (&" ".repeat(2001), "at most 2000 characters"),
    ] {
        let message = Check::new(text, Editor::Paint).unwrap_err();
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn any_pasted_text_gives_a_message_or_figures() {
    let pieces =
        ["H", "V", "S", "R", "x", "89", "500", "1", "-", ".", ",", ";", " ", "%", "é", "skew", "\n", "H89;V89;"];
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..20_000 {
        let text: String = (0..random.usize(..12)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        let said =
            Check::new(&text, Editor::ALL[random.usize(..3)]).map_or_else(|message| message, |check| check.verdict());
        assert!(said.ends_with('.'), "{text}: {said}");
    }
}

#[test]
fn verdicts_tell_turns_from_distortions() {
    let check = |text, editor| Check::new(text, editor).unwrap();
    let misprint = check("H 4°; H 19°; V 10°; V 28°; H 4°; H 19°", Editor::Paint);
    assert!(misprint.verdict().starts_with("No rotation"));
    assert!(misprint.notes[0].contains("would turn 45.0"), "{:?}", misprint.notes);
    assert_eq!(check("H15; V-11; V-17; H15", Editor::Paint).verdict(), "Turns 30° clockwise.");
    assert_eq!(check("H15; V-11; V-17; H15", Editor::JsPaint).verdict(), "Turns 30° anticlockwise.");
    assert_eq!(check("S200x50", Editor::Paint).figures().map(|figure| figure.1), ["0°", "100%", "300%"]);

    let shared = check("H15 V-27; H15", Editor::JsPaint);
    assert_eq!(shared.recipe, None);
    assert_near(shared.matrix.stretches().0 * shared.matrix.stretches().1, 1.1365, 0.001);
}
