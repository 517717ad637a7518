use super::*;
use crate::{
    angle::Angle,
    editor::EDITORS,
    plan::{Brief, Planner, Treatment},
    recipe::tests::{random_recipe, recipe},
};

#[test]
fn the_guide_types_exactly_the_numbers_of_the_notation() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..500 {
        let steps = random_recipe(&mut random, 89, 1..=500);
        for editor in EDITORS.iter().copied() {
            let guide = Guide::new(&steps, Some(Size::DEFAULT), editor, random.bool(), Crop::All);
            for (instruction, dialog) in guide.instructions.iter().zip(guide.notation.split("; ")) {
                let Action::Fill { groups, .. } = &instruction.action else { continue };
                let typed: Vec<i32> = groups.iter().flat_map(FieldGroup::typed).map(|field| field.value).collect();
                let noted: Vec<i32> =
                    dialog.split(['H', 'V', 'S', 'x', ' ']).filter_map(|part| part.parse().ok()).collect();
                assert_eq!(typed, noted);
            }
            assert!(guide.plain_text(Angle::from_degrees(-30.0)).is_ascii());
        }
    }
}

#[test]
fn copied_text_is_numbered_and_in_the_order_in_which_it_is_done() {
    let guide =
        Guide::new(&recipe("R270; S200x100; V-1; H20"), Some(Size::DEFAULT), Editor::default(), false, Crop::All);
    let text = guide.plain_text(Angle::from_degrees(-89.5));
    assert!(text.starts_with("Rotate 89.5 degrees anticlockwise in Paint\n"));
    let steps = "\
Leave nothing selected. Just pasted? Click outside the picture; Esc can discard it. New corners take Color 2.
Wrong number? Undo back to that step, and do it again.

1. Choose Rotate > Rotate left 90 degrees.
   The size is now 600 x 800 px.
2. Click Resize (in English: Ctrl+W). Resize (Percentage, Maintain aspect ratio off) > Horizontal: 200%, Vertical: 100%. Click OK.
   The size is now 1200 x 800 px.
3. Click Resize (in English: Ctrl+W). Skew (Degrees) > Vertical: -1 degrees. Click OK.
   The size is now 1200 x 821 px.
";
    assert!(text.contains(steps) && text.ends_with("click Crop.\n"), "{text}");
}

#[test]
fn a_dialog_shows_every_field_and_marks_those_to_type() {
    let fields = |editor: &str| {
        let guide =
            Guide::new(&recipe("V-11"), Some(Size::DEFAULT), Editor::from_key(editor).unwrap(), false, Crop::All);
        let Action::Fill { groups, .. } = &guide.instructions[0].action else { panic!("a skew has a dialog") };
        groups.iter().flat_map(|group| group.fields).map(|field| (field.value, field.is_typed)).collect::<Vec<_>>()
    };
    assert_eq!(fields("paint"), [(100, false), (100, false), (0, false), (-11, true)]);
    assert_eq!(fields("kolourpaint"), [(0, false), (-11, true)]);
}

#[test]
fn the_last_instruction_follows_the_crop() {
    let cropping = |notation: &str, crop| {
        Guide::new(&recipe(notation), Some(Size::new(640, 427)), Editor::default(), false, crop)
            .cropping
            .unwrap_or_default()
    };
    // The canvas ends at 744 × 572, with the picture in its middle.
    let twelve_degrees = |crop| cropping("H6; V-12; H6", crop);
    assert!(twelve_degrees(Crop::All).contains("select the turned picture (about 715 × 554 px)"));
    assert!(
        twelve_degrees(Crop::Inside).contains("blank corners: select 491 × 327 px"),
        "{}",
        twelve_degrees(Crop::Inside)
    );
    assert!(
        twelve_degrees(Crop::Same).contains("select 640 × 427 px, starting 53 across and 72 down"),
        "{}",
        twelve_degrees(Crop::Same)
    );
    assert_eq!(cropping("S500x357; V-1; H2; S20x28", Crop::All), "");
    assert!(cropping("R90", Crop::Same).contains("select 427 × 427 px") && cropping("R90", Crop::Inside).is_empty());
}

#[test]
fn without_a_size_the_text_gives_none_but_the_largest_that_it_suits() {
    let steps = recipe("S400x400; H10; V-10; S25x25");
    for crop in [Crop::All, Crop::Inside, Crop::Same] {
        let guide = Guide::new(&steps, None, Editor::default(), true, crop);
        let text = guide.plain_text(Angle::from_degrees(10.0));
        let largest = guide.suits_up_to.unwrap();
        assert_eq!(text.matches(" px").count(), 1, "{text}");
        assert!(text.lines().nth(1) == Some("For pictures up to 2400 x 1800 px."), "{text}");
        assert!(Room::of(&steps, largest).fits() && !Room::of(&steps, largest.scaled(1.2)).fits());
    }
}

#[test]
fn keys_are_only_ever_an_aside() {
    for aside in
        asides().iter().map(|aside| &aside.text[..]).filter(|text| !include_str!("retired.txt").contains(text.trim()))
    {
        assert!(!aside.replace("(in English: Ctrl+", "").contains("Ctrl+"), "{aside}");
    }
}

fn recommended(brief: Brief) -> Guide {
    let plans = Planner::new(brief).finish();
    Guide::for_plan(&plans, plans.selected(None).unwrap(), false, Crop::All)
}

#[test]
fn steps_that_visibly_miss_say_what_they_turn() {
    let in_windows_98 =
        |degrees| Brief { editor: Editor::from_key("win98").unwrap(), ..Brief::plain(degrees, Size::DEFAULT) };
    let slight = recommended(in_windows_98(-1.4));
    assert_eq!(slight.real_turn_in_words().unwrap(), "These turn 1° anticlockwise.");
    assert!(slight.plain_text(Angle::from_degrees(-1.4)).contains("These turn 1 degrees anticlockwise.\n"));
    assert_eq!(recommended(in_windows_98(30.0)).real_turn, None);
    assert_eq!(recommended(Brief::plain(1.4, Size::DEFAULT)).real_turn, None);
}

#[test]
fn pixel_art_of_no_size_is_a_sprite_and_says_how_large_it_may_be() {
    let sprite = |degrees| {
        recommended(Brief {
            treatment: Treatment::PixelArt,
            is_size_known: false,
            ..Brief::plain(degrees, Size::DEFAULT)
        })
    };
    assert_eq!(sprite(45.0).notation, "H23; V-35; H23");
    for degrees in [0.7, 5.0, 30.0, 45.0, 100.0] {
        let guide = sprite(degrees);
        let largest = guide.suits_up_to.unwrap();
        assert!(guide.recipe.drift(degrees) * largest.radius() <= 1000.0 && largest.width >= 64, "{degrees}");
    }
    assert_eq!(sprite(90.0).size_caution(), None);
}
