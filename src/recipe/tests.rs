use super::*;
use crate::{check::Check, editor::Editor};

pub fn recipe(notation: &str) -> Recipe {
    Check::new(notation, Editor::default()).unwrap().recipe.unwrap()
}

pub fn written(recipe: &Recipe) -> String {
    recipe.to_string()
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
