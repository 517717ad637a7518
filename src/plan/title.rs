//! What a plan is called.

use super::{methods::MethodId, plans::Plan};
use crate::recipe::Step;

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

impl Plan {
    pub fn title(&self) -> Title {
        match self.recipe.steps() {
            [] => Title::NoSteps,
            [Step::Turn(_)] => Title::JustATurn,
            _ => self.title_of_method(),
        }
    }

    fn title_of_method(&self) -> Title {
        let skews = self.recipe.skew_count();
        match self.method.id {
            MethodId::Crisp => Title::TunedToWindows10,
            MethodId::Cubic => Title::TunedToWindows11,
            MethodId::Magnify => Title::Magnify,
            MethodId::TwoPass => Title::TwoPass,
            MethodId::Stretch => Title::Stretch,
            MethodId::Classic => Title::Classic,
            MethodId::Improved => Title::Improved(skews),
            MethodId::Sprite => Title::Sprite(skews),
            MethodId::Gentle => Title::Gentle(skews),
            MethodId::Skews => match self.method.most_skews {
                Some(most) if skews < most => Title::UpToSkews(most),
                _ => Title::Skews(skews),
            },
            MethodId::Single => Title::Single,
        }
    }
}
