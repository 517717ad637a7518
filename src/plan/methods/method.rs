//! A method's identity, as links and plans carry it.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Method {
    pub id: MethodId,
    /// Its name in links.
    pub key: &'static str,
    /// Whether its recipes resize of their own accord, so that smoothing has nothing to add.
    pub resizes: bool,
    /// Only `skews` comes in several lengths.
    pub most_skews: Option<usize>,
}

/// Matched in full wherever methods differ, so that the compiler names each place that a new one must be added to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MethodId {
    Crisp,
    Cubic,
    Magnify,
    TwoPass,
    Stretch,
    Classic,
    Improved,
    Sprite,
    Gentle,
    Skews,
    Single,
}

impl Method {
    /// One whose recipes keep every pixel.
    pub(super) const fn of_skews(id: MethodId, key: &'static str) -> Self {
        Self { id, key, resizes: false, most_skews: None }
    }

    pub(super) const fn with_resizes(id: MethodId, key: &'static str) -> Self {
        Self { id, key, resizes: true, most_skews: None }
    }
}
