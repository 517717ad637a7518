//! Turning a part in one click: copy it in Paint, click here, and paste it back.

mod turner;
mod view;

pub use turner::Turner;
pub use view::{TurnCopiedButton, TurnCopiedOutcome};
