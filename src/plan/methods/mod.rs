//! The ways to make a turn out of an editor's steps. Each has one file, which holds its key, its title and its search.

mod best;
pub mod classic;
pub mod crisp;
pub mod cubic;
mod evenness;
pub mod gentle;
pub mod improved;
pub mod magnify;
pub mod single;
pub mod skew_search;
pub mod skews;
pub mod sprite;
pub mod stretch;
pub mod two_pass;

use super::{Brief, Plan, Plans, Title};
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

#[derive(Clone, Copy, Debug)]
pub struct Method {
    about: &'static About,
    /// Only `skews` comes in several lengths.
    pub most_skews: Option<usize>,
}

#[derive(Debug)]
pub struct About {
    /// Its name in links.
    pub key: &'static str,
    pub title: fn(&Plan) -> Title,
    pub search: Search,
    /// Whether its recipes resize of their own accord, so that smoothing has nothing to add.
    pub resizes: bool,
    /// Whether it is planned, and may be recommended, without being named.
    pub competes: fn(Brief) -> bool,
    /// Whether its plan offers something that the others lack.
    pub earns_row: fn(&Plans, &Plan) -> bool,
}

#[derive(Debug)]
pub enum Search {
    /// For the whole angle, with no quarter turn. It may have no answer.
    Direct(fn(f64) -> Option<Recipe>),
    /// For the 0° to 45° that a quarter turn leaves, and the picture after that turn.
    AfterTurn(fn(f64, Size) -> Recipe),
    /// The planner runs it, in slices, because it can be slow.
    Sliced,
}

impl Method {
    const fn new(about: &'static About) -> Self {
        Self { about, most_skews: None }
    }

    /// Only `skews` makes use of the count.
    pub fn from_key(key: &str, most_skews: usize) -> Option<Self> {
        let method = METHODS.iter().find(|method| method.key == key)?;
        Some(Self { most_skews: method.most_skews.and(Some(most_skews)), ..*method })
    }

    /// Orders methods as they are listed.
    pub fn place(self) -> (Option<usize>, Option<usize>) {
        (METHODS.iter().position(|method| method.key == self.key), self.most_skews)
    }
}

impl std::ops::Deref for Method {
    type Target = About;

    fn deref(&self) -> &About {
        self.about
    }
}

impl PartialEq for Method {
    fn eq(&self, other: &Self) -> bool {
        (self.key, self.most_skews) == (other.key, other.most_skews)
    }
}
