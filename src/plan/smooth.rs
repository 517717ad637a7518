//! Enlarge first and shrink after, so that the shrink averages the skews' jagged edges away.

use super::room::Room;
use crate::{
    recipe::{Recipe, Step},
    size::Size,
};

/// Wraps the skews in 400% and 25%, or in 200% and 50% where that canvas would be too large.
pub fn wrap(recipe: &Recipe, picture: Size) -> Recipe {
    let Some(first_skew) = recipe.steps().iter().position(|step| matches!(step, Step::Skew(..))) else {
        return recipe.clone();
    };
    let (turn, skews) = recipe.steps().split_at(first_skew);
    let wrapped =
        |up: u16, down: u16| Recipe::new(&[turn, &[Step::Resize(up, up)], skews, &[Step::Resize(down, down)]].concat());
    let fourfold = wrapped(400, 25);
    if Room::of(&fourfold, picture).fits() { fourfold } else { wrapped(200, 50) }
}
