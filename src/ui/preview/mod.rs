//! The user's picture, or the sample: opening it, showing it turned, and saving it. Two screens are built from this.

mod calls;
mod finding;
mod finish;
mod model;
mod opening;
pub mod pointer;
mod save_choices;
mod saving;
mod screen;
mod subject;
mod zoom;

pub use finding::{FindButton, FindingNote};
pub use model::Preview;
pub use opening::{FileChooser, Troubles, source};
pub use save_choices::{SaveChoices, SaveNotes};
pub use saving::SaveButtons;
pub use screen::Screen;
pub use zoom::Zoom;
