//! The whole-degree skews with the least drift, however grainy.

use super::{About, Method, Search, Title, gentle, skew_search::MAX_SKEWS};

pub const MIN_SKEWS: usize = 2;

pub const METHOD: Method = at_most(MAX_SKEWS);

pub const fn at_most(skews: usize) -> Method {
    let about = &About {
        key: "skews",
        title: |plan| match (plan.recipe.skew_count(), plan.method.most_skews) {
            (skews, Some(most)) if skews < most => Title::UpToSkews(most),
            (skews, _) => Title::Skews(skews),
        },
        search: Search::Sliced,
        resizes: false,
        competes: |_| true,
        earns_row: |plans, plan| plans.exact_skews() == Some(plan) && plans.gains_on(plan, gentle::METHOD),
    };
    Method { about, most_skews: Some(skews) }
}
