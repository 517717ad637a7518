//! The notation: `R90; S400x400 H15 V-27; H15; S25x25`, with Paint's signs.
//!
//! A semicolon parts two visits to the dialog, and a space parts steps that share one. Only the exact notation is read
//! here. What people write by hand is for the checker.

use super::{Axis, MAX_RESIZE_PERCENT, MAX_SKEW_DEGREES, Recipe, Step, Turn};
use std::{fmt, str::FromStr};

/// For a resize, a horizontal skew and a vertical one.
const PLACES_IN_A_DIALOG: u8 = 3;

/// A word is not a step, or is one that Paint would refuse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NotAStep;

impl fmt::Display for Step {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Skew(Axis::Horizontal, degrees) => write!(out, "H{degrees}"),
            Self::Skew(Axis::Vertical, degrees) => write!(out, "V{degrees}"),
            Self::Resize(across, down) => write!(out, "S{across}x{down}"),
            Self::Turn(turn) => write!(out, "R{}", turn.degrees_clockwise()),
        }
    }
}

/// Each step has a dialog of its own.
impl fmt::Display for Recipe {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let words: Vec<String> = self.steps().iter().map(Step::to_string).collect();
        out.write_str(&words.join("; "))
    }
}

impl FromStr for Step {
    type Err = NotAStep;

    fn from_str(word: &str) -> Result<Self, NotAStep> {
        let step = match word.split_at_checked(1) {
            Some(("H", degrees)) => skew(Axis::Horizontal, degrees),
            Some(("V", degrees)) => skew(Axis::Vertical, degrees),
            Some(("S", percents)) => resize(percents),
            Some(("R", degrees)) => turn(degrees),
            _ => None,
        };
        step.ok_or(NotAStep)
    }
}

impl FromStr for Recipe {
    type Err = NotAStep;

    fn from_str(text: &str) -> Result<Self, NotAStep> {
        let mut steps = Vec::new();
        for dialog in text.split(';') {
            let group = dialog.split_whitespace().map(str::parse).collect::<Result<Vec<Step>, _>>()?;
            // A dialog has an order of its own. Steps that could not share one stay as they are written.
            if fits_one_dialog(&group) {
                let at = |place: u8| group.iter().find(|step| step.place_in_dialog() == Some(place));
                steps.extend((0..PLACES_IN_A_DIALOG).filter_map(at));
            } else {
                steps.extend(group);
            }
        }
        Ok(Self::new(&steps))
    }
}

fn skew(axis: Axis, degrees: &str) -> Option<Step> {
    let degrees = degrees.parse().ok()?;
    (-MAX_SKEW_DEGREES..=MAX_SKEW_DEGREES).contains(&degrees).then_some(Step::Skew(axis, degrees))
}

fn resize(percents: &str) -> Option<Step> {
    let percent = |digits: &str| digits.parse().ok().filter(|percent| (1..=MAX_RESIZE_PERCENT).contains(percent));
    let (across, down) = percents.split_once('x')?;
    Some(Step::Resize(percent(across)?, percent(down)?))
}

fn turn(degrees: &str) -> Option<Step> {
    let degrees: u16 = degrees.parse().ok()?;
    [Turn::Right, Turn::Half, Turn::Left].into_iter().find(|turn| turn.degrees_clockwise() == degrees).map(Step::Turn)
}

/// Whether each step has a place in the dialog that no other takes.
fn fits_one_dialog(steps: &[Step]) -> bool {
    steps.iter().enumerate().all(|(index, step)| {
        let place = step.place_in_dialog();
        place.is_some() && steps[..index].iter().all(|earlier| earlier.place_in_dialog() != place)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::recipe::tests::{self, random_recipe};

    #[test]
    fn each_kind_of_step_is_read() {
        let expected = [
            Step::Turn(Turn::Left),
            Step::Resize(500, 1),
            Step::Skew(Axis::Horizontal, 89),
            Step::Skew(Axis::Vertical, -89),
        ];
        assert_eq!("R270; S500x1; H89; V-89".parse(), Ok(Recipe::new(&expected)));
        assert_eq!("".parse(), Ok(Recipe::default()));
        assert_eq!("H0; S100x100".parse(), Ok(Recipe::default()));
    }

    #[test]
    fn what_is_written_is_read_back() {
        let mut random = fastrand::Rng::with_seed(12);
        for _ in 0..500 {
            let recipe = random_recipe(&mut random, MAX_SKEW_DEGREES, 1..=MAX_RESIZE_PERCENT);
            assert_eq!(recipe.to_string().parse(), Ok(recipe));
        }
    }

    #[test]
    fn steps_that_share_a_dialog_are_done_in_its_order() {
        for (text, expected) in [
            ("S400x400 H15 V-27; H15", "S400x400; H15; V-27; H15"),
            ("V-27 H15 S50x60", "S50x60; H15; V-27"),
            ("V-27; H15", "V-27; H15"),
            ("V-27 H15 V3", "V-27; H15; V3"),
            ("V-27 R90 H15", "V-27; R90; H15"),
        ] {
            let parsed: Recipe = text.parse().unwrap();
            assert_eq!(parsed.to_string(), expected);
            assert_eq!(parsed, tests::recipe(text), "the checker reads {text} otherwise");
        }
    }

    #[test]
    fn prose_and_what_paint_would_refuse_are_no_steps() {
        for text in [
            "H90",
            "V-90",
            "H-128",
            "H1.5",
            "H",
            "15",
            "S0x100",
            "S100x501",
            "S100",
            "R45",
            "H15 then V-27",
            "Н15",
            "H−1",
        ] {
            assert_eq!(text.parse::<Recipe>(), Err(NotAStep), "{text}");
        }
    }
}
