use super::*;
use crate::{
    editor::EDITORS,
    recipe::tests::{random_recipe, recipe},
};

#[test]
fn the_guide_types_exactly_the_numbers_of_the_notation() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..500 {
        let steps = random_recipe(&mut random, 89, 1..=500);
        for editor in EDITORS.iter().copied() {
            let guide = Guide::new(&steps, Size::DEFAULT, editor, random.bool());
            for (instruction, dialog) in guide.instructions.iter().zip(guide.notation.split("; ")) {
                let Action::Fill(groups) = &instruction.action else { continue };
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
    let guide = Guide::new(&recipe("R270; S200x100; V-1"), Size::DEFAULT, Editor::default(), false);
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
