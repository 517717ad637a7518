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
                assert_eq!(instruction.notation, dialog);
                let Action::Fill(Dialog { groups, .. }) = &instruction.action else { continue };
                let fields = groups.iter().flat_map(|group| group.fields);
                let typed: Vec<i32> = fields.filter(|field| field.is_typed).map(|field| field.value).collect();
                let noted: Vec<i32> =
                    dialog.split(['H', 'V', 'S', 'x', ' ']).filter_map(|part| part.parse().ok()).collect();
                assert_eq!(typed, noted);
            }
        }
    }
}

#[test]
fn a_dialog_shows_every_field_and_marks_those_to_type() {
    let fields = |editor: &str| {
        let guide =
            Guide::new(&recipe("V-11"), Some(Size::DEFAULT), Editor::from_key(editor).unwrap(), false, Crop::All);
        let Action::Fill(Dialog { groups, .. }) = &guide.instructions[0].action else { panic!("a skew has a dialog") };
        groups.iter().flat_map(|group| group.fields).map(|field| (field.value, field.is_typed)).collect::<Vec<_>>()
    };
    assert_eq!(fields("paint"), [(100, false), (100, false), (0, false), (-11, true)]);
    assert_eq!(fields("kolourpaint"), [(0, false), (-11, true)]);
}

#[test]
fn the_last_instruction_follows_the_crop() {
    let cropping = |notation: &str, crop| {
        Guide::new(&recipe(notation), Some(Size::new(640, 427)), Editor::default(), false, crop).cropping
    };
    // The canvas ends at 744 × 572, with the picture in its middle.
    let twelve_degrees = |crop| cropping("H6; V-12; H6", crop).unwrap();
    assert_eq!(twelve_degrees(Crop::All), Cropping::SpareEdges(Size::new(715, 554)));
    assert!(matches!(twelve_degrees(Crop::Inside), Cropping::Box { size: Size { width: 491, height: 327 }, .. }));
    let original = Size::new(640, 427);
    assert_eq!(twelve_degrees(Crop::Same), Cropping::Box { size: original, left: 53, top: 72, widened_to: None });
    assert_eq!(cropping("S500x357; V-1; H2; S20x28", Crop::All), None);
    assert_eq!(
        cropping("R90", Crop::Same),
        Some(Cropping::Box { size: Size::new(427, 427), left: 0, top: 107, widened_to: Some(original) })
    );
    assert_eq!(cropping("R90", Crop::Inside), None);
}

#[test]
fn without_a_size_no_figures_are_given_but_the_largest_size_that_the_steps_suit() {
    let steps = recipe("S400x400; H10; V-10; S25x25");
    for crop in [Crop::All, Crop::Inside, Crop::Same] {
        let guide = Guide::new(&steps, None, Editor::default(), true, crop);
        let largest = Size::new(2400, 1800);
        assert_eq!((guide.suits_up_to, guide.cropping), (Some(largest), Some(Cropping::ByEye(crop))));
        assert!(Room::of(&steps, largest).fits() && !Room::of(&steps, largest.scaled(1.2)).fits());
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
    assert_eq!(slight.real_turn, Some(Angle::from_degrees(-1.0)));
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
    assert_eq!(sprite(90.0).suits_up_to, None);
}
