use super::*;
use crate::{
    editor::EDITORS,
    recipe::tests::{assert_near, recipe, written},
};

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
        let message = Check::new(text, Editor::default()).unwrap_err();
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
            Check::new(&text, EDITORS[random.usize(..3)]).map_or_else(|message| message, |check| check.verdict());
        assert!(said.ends_with('.'), "{text}: {said}");
    }
}

#[test]
fn verdicts_tell_turns_from_distortions() {
    let check = |text, editor| Check::new(text, editor).unwrap();
    let misprint = check("H 4°; H 19°; V 10°; V 28°; H 4°; H 19°", Editor::default());
    assert!(misprint.verdict().starts_with("No rotation"));
    assert!(misprint.notes[0].contains("would turn 45.0"), "{:?}", misprint.notes);
    assert_eq!(check("H15; V-11; V-17; H15", Editor::default()).verdict(), "Turns 30° clockwise.");
    assert_eq!(
        check("H15; V-11; V-17; H15", Editor::from_key("jspaint").unwrap()).verdict(),
        "Turns 30° anticlockwise."
    );
    assert_eq!(check("S200x50", Editor::default()).figures().map(|figure| figure.1), ["0°", "100%", "300%"]);

    let shared = check("H15 V-27; H15", Editor::from_key("jspaint").unwrap());
    assert_eq!(shared.recipe, None);
    assert_near(shared.matrix.stretches().0 * shared.matrix.stretches().1, 1.1365, 0.001);
}
