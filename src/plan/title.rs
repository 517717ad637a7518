//! What a plan is called.

/// A number is a count of skews.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Title {
    NoSteps,
    JustATurn,
    Classic,
    TunedToWindows10,
    TunedToWindows11,
    Magnify,
    Single,
    Stretch,
    TwoPass,
    Gentle(usize),
    Improved(usize),
    Sprite(usize),
    Skews(usize),
    /// That many were allowed, and fewer did as well.
    UpToSkews(usize),
}
