//! The ways to make a turn out of an editor's steps.
//!
//! Each has one file, whose `recipe` is a plain function of the angle and the picture's size. It does not know the
//! user's editor, nor how it compares with the others. Links name methods, so a released one never changes its
//! numbers. That is why each keeps the yardstick that it was released with:
//!
//! | Method | Chooses among its recipes by |
//! |---|---|
//! | `crisp` | Likeness as Windows 10 resizes, less the cost of its dialogs and its canvas |
//! | `cubic` | The fewest steps that are good enough as Windows 11 resizes |
//! | `magnify`, `twopass` | The fewest steps that are good enough by `evenness`, which assumes no real editor |
//! | `stretch` | Drift, then whether the last resize smooths, then steps and canvas |
//! | `improved`, `sprite`, `gentle`, `skews` | Drift, the number of skews and grain, as their `SkewGoal` says |
//! | `single` | Drift |

mod best;
mod chain;
pub mod classic;
pub mod crisp;
pub mod cubic;
mod evenness;
pub mod gentle;
pub mod improved;
pub mod magnify;
mod method;
pub mod single;
mod skew_search;
pub mod skews;
mod split;
pub mod sprite;
pub mod stretch;
pub mod two_pass;

pub use method::{Method, MethodId};
pub use skew_search::{MAX_SKEWS, SkewSearch};
pub use skews::MIN_SKEWS;
pub use split::Split;

use crate::{recipe::Recipe, size::Size};

/// In the order they are listed.
pub const METHODS: &[Method] = &[
    crisp::METHOD,
    cubic::METHOD,
    magnify::METHOD,
    two_pass::METHOD,
    stretch::METHOD,
    classic::METHOD,
    improved::METHOD,
    sprite::METHOD,
    gentle::METHOD,
    skews::METHOD,
    single::METHOD,
];

impl Method {
    /// For any angle. Only `classic` may have no answer.
    pub fn recipe(self, degrees: f64, picture: Size) -> Option<Recipe> {
        let split = Split::new(degrees);
        let rest = split.rest_degrees;
        let turned = split.turned(picture);
        let for_rest = match self.id {
            // The formula is for the whole angle, with no quarter turn.
            MethodId::Classic => return classic::recipe(degrees),
            MethodId::Crisp => crisp::recipe(rest, turned),
            MethodId::Cubic => cubic::recipe(rest, turned),
            MethodId::Magnify => magnify::recipe(rest, turned),
            MethodId::TwoPass => two_pass::recipe(rest, turned),
            MethodId::Stretch => stretch::recipe(rest, turned),
            MethodId::Improved => improved::recipe(rest, turned),
            MethodId::Sprite => sprite::recipe(rest, turned),
            MethodId::Gentle => gentle::recipe(rest, turned),
            MethodId::Skews => skews::recipe(rest, turned, self.most_skews.unwrap_or(MAX_SKEWS)),
            MethodId::Single => single::recipe(rest),
        };
        Some(split.complete(&for_rest))
    }

    /// Only `skews` makes use of the count.
    pub fn from_key(key: &str, most_skews: usize) -> Option<Self> {
        let method = METHODS.iter().find(|method| method.key == key)?;
        Some(Self { most_skews: method.most_skews.and(Some(most_skews)), ..*method })
    }

    /// Orders methods as they are listed.
    pub fn place(self) -> (Option<usize>, Option<usize>) {
        (METHODS.iter().position(|method| method.id == self.id), self.most_skews)
    }
}
