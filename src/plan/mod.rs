//! From an angle to plans: one recipe per method, what each costs, and which to recommend.
//!
//! Each layer imports only from those below it.
//!
//! | Layer | Modules | Job |
//! |---|---|---|
//! | Reports | `accuracy`, `fit`, `chart` | Replay recipes, to measure what the rest only estimates |
//! | Answers | `planner`, `warning`, `facts`, `title` | Run the methods, and say what the page shows of each plan |
//! | Policy | `policy` | What competes, what is recommended, what earns a row, what a dialog costs |
//! | Plans | `plans`, `brief` | A recipe with its measures, and what it was planned for |
//! | Methods | `methods`, `smooth` | Functions from an angle and a size to a recipe |
//! | Measures | `drift`, `room`, `look` | How accurate, how large and how clean a recipe is |

pub mod accuracy;
mod brief;
mod chart;
mod drift;
mod facts;
pub mod fit;
mod look;
mod methods;
mod planner;
mod plans;
mod policy;
mod room;
mod smooth;
#[cfg(test)]
mod tests;
mod title;
mod warning;

pub use brief::{Brief, Treatment};
pub use facts::{Growth, Miss};
pub use look::Grade;
pub use methods::{MAX_SKEWS, METHODS, MIN_SKEWS, Method, classic, improved};
pub use planner::Planner;
pub use plans::{Plan, Plans};
pub use room::{MAX_CANVAS_PIXELS, MAX_CANVAS_SIDE, Room};
pub use title::Title;
pub use warning::Warning;
