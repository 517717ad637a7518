use super::*;
use crate::{
    check::Check,
    recipe::tests::{random_recipe, recipe, written},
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
            assert!(editor == Editor::default() || !notation.replace("; ", "").contains(' '), "{notation}");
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
