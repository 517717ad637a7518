mod prose;

use super::*;
use crate::{
    editor::EDITORS,
    guide::Guide,
    plan::{Brief, Planner, Treatment},
    recipe::{
        Crop,
        tests::{assert_near, recipe, written},
    },
    size::Size,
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
        ("Resize horizontal 200, vertical 50", "S200x50"),
        ("Resize:\nHorizontal: 200\nVertical: 50\nSkew:\nHorizontal: 20\nVertical: 5", "S200x50; H20; V5"),
        ("stretch V 50 H 200; H 20", "S200x50; H20"),
        ("resize 200 horizontally and 50 vertically", "S200x50"),
        ("resize width 200%, height 50%, horizontal 15", "S200x50; H15"),
        ("resize to 200% by 50%", "S200x50"),
        ("resize horizontal 200; V-1", "S200x100; V-1"),
        ("skew vertically by minus 27 degrees", "V-27"),
        ("scale down to 25%", "S25x25"),
        ("rotate 90 degrees counter-clockwise; turn right", "R270; R90"),
        ("Open Resize and Skew. Set horizontal to 200% and click OK.", "S200x100"),
    ] {
        assert_eq!(written(&recipe(text)), notation, "{text}");
    }
}

#[test]
fn talk_around_the_steps_is_passed_over_and_shown() {
    for (text, passed_over) in [
        ("Hi Sam! Here's how I did it:\nH15; V-27; H15\nHope that helps, don't forget to save 🙂", "hi sam"),
        ("In Paint, skew horizontally 15, vertically -27, horizontally 15. That's it!", "in paint"),
        ("Someone told me to skew right 15, then vertical -27, then skew 15 degrees to the right", "someone told me"),
        ("On Windows 10 it takes 3 steps: 1. H15; 2. V-27; 3. H15", "on windows 10 it takes 3 steps"),
        ("## Tilting\n\n1. **Horizontal:** `15`\n2. **Vertical:** `-27`\n3. _Horizontal_: 15\n---", "tilting"),
        (
            "| Step | Axis | Value |\n|---|---|---|\n| 1 | Horizontal | 15 |\n| 2 | Vertical | -27 |\n| 3 | Horizontal | 15 |",
            "step axis value",
        ),
        ("From https://example.org/a1?b=2\n* H15\n* V-27\n* H15", "from https://example.org/a1?b=2"),
    ] {
        let check = Check::new(text, Editor::default()).unwrap_or_else(|problem| panic!("{text}: {problem}"));
        assert_eq!((&check.read_as[..], &check.passed_over[0][..]), ("H15; V-27; H15", passed_over), "{text}");
    }
    assert_eq!(written(&recipe("Look in the Resize section:\nHorizontal: 50\nVertical: 60")), "S50x60");
    let leftwards = |editor| Check::new("skew left 15", Editor::from_key(editor).unwrap()).unwrap().recipe;
    assert_eq!(["paint", "jspaint"].map(leftwards), [Some(recipe("H-15")), Some(recipe("H-15"))]);
}

#[test]
fn a_stated_goal_is_checked_and_is_no_step() {
    for (text, said) in [
        ("To rotate by 30 degrees: H15; V-27; H15", "matches the stated 30°."),
        ("Rotate 30°: H-15; V27; H-15", "matches the stated 30°."),
        ("H15; V-27; H15. This gives a 30° clockwise rotation.", "matches the stated 30° clockwise"),
        ("To rotate 90 degrees, H45; V-45; H45", "matches the stated 90°"),
        ("To turn it 30 degrees left: H15; V-27; H15", "the other way"),
        ("For a 45 degree rotation: H15; V-27; H15", "do not make that turn"),
    ] {
        let check = Check::new(text, Editor::default()).unwrap_or_else(|problem| panic!("{text}: {problem}"));
        assert!(check.against_goal().unwrap().contains(said) && check.recipe.unwrap().steps().len() == 3, "{text}");
    }
    assert_eq!(written(&recipe("Use the menu to rotate 90 degrees, then H15")), "R90; H15");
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
        (
            "H15; V3 banana",
            "Step 3: “banana” was not understood. Write steps like H15; V-27; H15. Read so far: H15; V3.",
        ),
        ("H15 twice", "“twice”"),
        ("flip horizontally", "“flip”"),
        ("stretch horizontal 200%, vertical 50", "could be a skew or a resize"),
        ("skew horizontally 50%", "could be a skew or a resize"),
        ("shrink by 25%", "two ways"),
        ("- 15 degrees horizontally", "bullet or a minus"),
        ("skew -15 left", "two ways"),
        ("skew vertically 15 left", "two ways"),
        ("skew 15 clockwise", "two ways"),
        ("skew right 15, skew down 27, skew right 15", "two ways"),
        ("skew down 27, then skew left 15", "two ways"),
        ("H15; V-27. Repeat the first one.", "“repeat” could change"),
        ("H15; V-27; do step 1 again", "could change"),
        ("don't skew horizontally 15", "“don't” could change"),
        ("H15; then skew it vertically a little", "“little”"),
        ("H15; skew vertically by twenty", "“twenty”"),
        ("skaliere horizontal 50", "“skaliere”"),
        ("H15; rotate 45; V3", "R45"),
        ("To rotate by 30 degrees", "R30"),
        ("H15; V-27; I used 12 once", "“used”"),
        ("Hello there!", "no steps"),
        ("skew 15", "needs H or V"),
        ("resize 200 50", "needs H or V"),
        ("stretch 2x", "“x” needs a number"),
        ("H15; resize", "“resize” needs a number"),
        ("H15; V", "Step 2: “v” needs a number"),
        ("15, -27", "needs H or V"),
        (";;", "no steps"),
        (&"H1;".repeat(41), "at most 40 steps"),
        (&" ".repeat(4001), "at most 4000 characters"),
    ] {
        let message = Check::new(text, Editor::default()).unwrap_err().to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn any_pasted_text_gives_a_message_or_figures() {
    let pieces = [
        "H", "V", "S", "R", "x", "89", "500", "1", "-", ".", ",", ";", " ", "%", "é", "skew", "\n", "H89;V89;",
        "resize ", " and ", "left", "both", "by",
    ];
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..20_000 {
        let text: String = (0..random.usize(..12)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        let said = Check::new(&text, EDITORS[random.usize(..3)])
            .map_or_else(|problem| problem.to_string(), |check| check.verdict());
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

#[test]
fn a_turn_is_the_same_however_it_is_worded() {
    for text in [
        "skew 60 across, 400% down, skew −60 down, then 50% both ways",
        "First, horizontal skew by 60 degrees. Next, vertical stretch by 400%. Then vertical skew by -60 degrees. \
         Finally, horizontal and vertical stretch by 50%.",
        "Shear horizontally 60°, stretch vertically 400%, shear again vertically by -60°, and stretch 50% horizontally and vertically",
        "skew 60 degrees horizontally\nstretch the image 400 percent vertically\nskew -60 degrees vertically\nresize to 50%",
        "1) a 60 degree horizontal shear; 2) a 400% vertical stretch; 3) a -60° vertical shear; 4) shrink to 50%",
    ] {
        let check = Check::new(text, Editor::default()).unwrap_or_else(|problem| panic!("{text}: {problem}"));
        assert_eq!(
            (&check.read_as[..], &check.verdict()[..]),
            ("H60; S100x400; V-60; S50x50", "Turns 60° clockwise."),
            "{text}"
        );
    }
}

#[test]
fn our_own_copied_steps_read_back_for_every_method_and_editor() {
    let mut random = fastrand::Rng::with_seed(21);
    for round in 0..24 {
        let degrees = [0.0, 90.0, -90.0, 180.0].get(round).copied().unwrap_or(random.f64() * 360.0 - 180.0);
        let angle = Angle::from_degrees(degrees);
        let picture = Size::new(random.u32(1..4000), random.u32(1..4000));
        let treatment = [Treatment::Plain, Treatment::Smooth][round % 2];
        for plan in Planner::new(Brief { treatment, ..Brief::plain(degrees, picture) }).finish().all {
            for &editor in EDITORS {
                let crop = [Crop::All, Crop::Inside, Crop::Same][random.usize(..3)];
                let text =
                    Guide::new(&plan.recipe, Some(picture).filter(|_| random.bool()), editor, random.bool(), crop)
                        .plain_text(angle);
                let on_one_line = text.split_whitespace().collect::<Vec<_>>().join(" ");
                let form = [text.replace('\n', "\r\n"), on_one_line, text][random.usize(..3)].clone();
                let check = Check::new(&form, EDITORS[random.usize(..EDITORS.len())]);
                let read = check.map(|check| (check.recipe, check.editor.key, check.passed_over));
                assert_eq!(read, Ok((Some(plan.recipe.clone()), editor.key, vec![])), "{form}");
            }
        }
    }
}

#[test]
fn steps_copied_from_the_first_release_still_read() {
    let text = "\
Rotate 30 degrees clockwise in JS Paint
Sizes are for a picture of 800 x 600 px. Turning just a part? Keep one selection throughout, with room to grow and Transparent selection off.

1. Stretch and Skew > Skew > Horizontal: -15. Click OK.
   Choose Image > Stretch/Skew (Ctrl+W would close the tab).
   New corners take the background colour (the right-click colour).
   The size is now 960 x 600 px.
2. Stretch and Skew > Skew > Vertical: 27. Click OK.
   The size is now 960 x 1089 px.

Last, trim the spare edges: select the turned picture (about 993 x 920 px), then move it to the top left and drag the canvas edges in.
";
    let check = Check::new(text, Editor::default()).unwrap();
    assert_eq!(check.recipe, Some(recipe("H15; V-27")));
    assert!(check.notes[0].contains("for JS Paint"));
}

#[test]
fn steps_copied_with_earlier_wording_still_read() {
    for text in include_str!("kept_steps.txt").split("\n\n\n") {
        let check = Check::new(text, Editor::default()).unwrap_or_else(|problem| panic!("{text}: {problem}"));
        let named = text.lines().next().unwrap().split_once(" in ").unwrap().1;
        assert_eq!(check.editor.name, named.replace("Paint 98/XP", "Windows XP Paint"));
        assert_eq!((check.recipe, check.passed_over), (Some(recipe("R90; S200x100; H9; V-9")), vec![]), "{text}");
    }
}
