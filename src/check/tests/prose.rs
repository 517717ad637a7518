//! Steps in ordinary sentences: they are read rightly, or a question is asked.

use super::*;

fn read(text: &str) -> Result<Recipe, CheckError> {
    Check::new(text, Editor::default()).map(|check| check.recipe.unwrap())
}

fn is_a_question(problem: &CheckError) -> bool {
    matches!(
        problem,
        CheckError::OneDialogOrSeveral { .. }
            | CheckError::InStep { fault: Fault::TwoReadings { .. } | Fault::StepOrTalk { .. }, .. }
    )
}

#[test]
fn ordinary_sentences_are_read() {
    for (text, notation) in [
        (
            "Skew horizontally (x-axis) by 15. Skew vertically (y-axis) by -27. Skew horizontally (x-axis) by 15.",
            "H15; V-27; H15",
        ),
        (
            "Apply a 15-degree horizontal skew, a -27-degree vertical skew and a 15-degree horizontal skew.",
            "H15; V-27; H15",
        ),
        (
            "Shear the tile horizontally by 15 degrees, then vertically by -27 degrees, then horizontally by 15 degrees.",
            "H15; V-27; H15",
        ),
        ("Stretch 87, 115\nSkew 23, -30", "S87x115; H23; V-30"),
        ("Stretch 87%, 115%. Skew 23, 2.", "S87x115; H23; V2"),
        ("Vertical skew - -27\nHorizontal resize - 200", "V-27; S200x100"),
        ("Take the logo and skew it horizontally by 15 once more", "H15"),
        ("Click Resize. Horizontal: 200", "S200x100"),
        ("In the dialog, skew vertically -5 and click OK. Resize to 50%.", "V-5; S50x50"),
    ] {
        assert_eq!(read(text), Ok(recipe(notation)), "{text}");
    }
}

#[test]
fn what_can_be_read_two_ways_gets_a_question_that_shows_both() {
    use Ambiguity::*;
    let step_or_talk = |clause: &str, step: &str| Fault::StepOrTalk { clause: clause.into(), step: step.into() };
    for (text, question) in [
        (
            "Paint can only rotate by 90 degrees, but there is a trick. Skew horizontally by 10 degrees.",
            step_or_talk("paint can only rotate by 90 degrees", "R90"),
        ),
        ("H45; V-45; H45. Together it rotates 90 degrees.", step_or_talk("together it rotates 90 degrees", "R90")),
        ("The limit is a horizontal skew of 89. H15", step_or_talk("the limit is a horizontal skew of 89", "H89")),
        ("Skew horizontally 15, but first skew vertically -27", step_or_talk("but first skew vertically -27", "V-27")),
        ("Horizontal skew - 15\nVertical skew - -27\nHorizontal skew - 15", two_readings(Dash, "H15", "H-15")),
        ("Horizontal skew—15", two_readings(Dash, "H15", "H-15")),
        ("Click Resize. Horizontal: 15", two_readings(SkewOrResize, "H15", "S15x100")),
        ("Resize horizontal 200, then vertical 15", two_readings(SkewOrResize, "V15", "S200x15")),
        ("shrink by 25%", two_readings(ByOrTo, "S25x25", "S75x75")),
        ("width 50", two_readings(SkewOrResize, "H50", "S50x100")),
        ("skew 15 clockwise", two_readings(Direction, "H15", "H-15")),
    ] {
        assert_eq!(fault(text), question, "{text}");
    }
    assert_eq!(
        problem(
            "In the Resize and Skew box, set skew horizontal 23 and vertical -30, and resize horizontal 87% and vertical 115%. Click OK once."
        ),
        CheckError::OneDialogOrSeveral { together: "S87x115 H23 V-30".into(), apart: "H23; V-30; S87x115".into() }
    );
    for text in [
        "H15; V-27; and once more",
        "skew 15 horizontally after you skew vertically 3",
        "skew back 15 across",
        "Skew 15, -27, 15",
    ] {
        assert!(read(text).is_err(), "{text}");
    }
}

fn pick<'a>(random: &mut fastrand::Rng, choices: &'a str) -> &'a str {
    random.choice(choices.split('|').collect::<Vec<_>>()).unwrap()
}

/// `#` stands for a number, `@` for an axis as an adjective, `~` for one as an adverb, and `$` for its coordinate.
fn in_prose(step: Step, random: &mut fastrand::Rng) -> String {
    match step {
        Step::Skew(axis, degrees) => {
            let form = pick(
                random,
                "skew ~ by # degrees|shear the logo ~ by #°|apply a #-degree @ skew|@ skew - #|@ skew: #|@ skew—#|\
                 skew ~ ($-axis) by #|set the @ skew to #|skew it # degrees ~|a @ shear of #|- @ skew = #|skew # ~ ($ axis)",
            );
            let adjective = ["horizontal", "vertical"][axis as usize];
            let worded = form.replace('@', adjective).replace('~', &format!("{adjective}ly"));
            worded.replace('$', ["x", "y"][axis as usize]).replace('#', &degrees.to_string())
        }
        Step::Resize(across, down) => {
            let form = pick(
                random,
                "stretch #, #|resize to #% by #%|resize horizontal #% and vertical #%|stretch the picture #% across and #% down|\
                 Resize:\nHorizontal: #\nVertical: #|resize horizontal - #, vertical - #|scale the width to #% and the height to #%",
            );
            form.replacen('#', &across.to_string(), 1).replace('#', &down.to_string())
        }
        Step::Turn(turn) => pick(random, "rotate # degrees|rotate it #° clockwise|turn the image by # degrees")
            .replace('#', &turn.degrees_clockwise().to_string()),
    }
}

#[test]
fn a_recipe_in_any_prose_comes_back_whole_or_gets_a_question() {
    const TALK: &str = "||||||||Hi all!|Paint can only rotate by 90 degrees.|This works in Windows 10.|\
        The most is a horizontal skew of 89.|It takes 3 steps.|Open the Resize and Skew box.|Click Resize.|\
        I tried to skew horizontally 40 at first.|Hope that helps!|Paint rotates 180 degrees by itself.|My picture is 80 wide.";
    let mut random = fastrand::Rng::with_seed(24);
    let mut understood = 0;
    for _ in 0..3000 {
        let original = crate::recipe::tests::random_recipe(&mut random, 60, 20..=400);
        let mut text = format!("{} ", pick(&mut random, TALK));
        for (number, step) in (1..).zip(original.steps()) {
            let joint = pick(&mut random, ". |. Then |, then |\n|; |. Click OK. |. Next, |\n#. |\nStep #: |, and ");
            text += &joint.replace('#', &number.to_string());
            text += &in_prose(*step, &mut random);
        }
        text += &format!(". {}", pick(&mut random, TALK));
        match read(&text) {
            Ok(found) => {
                assert_eq!(written(&found), written(&original), "{text}");
                understood += 1;
            }
            Err(problem) => assert!(is_a_question(&problem) || original.steps().is_empty(), "{text}: {problem:?}"),
        }
    }
    assert!(understood > 1000, "{understood}");
}
