//! Why a call to the worker gave nothing.

use crate::{file::Problem, protocol::Refusal, text::excerpt};

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("“{}” {problem}", excerpt(name))]
    File { name: String, problem: Problem },
    #[error("What you copied {0}")]
    Copied(Problem),
    #[error("{0}")]
    Refused(Refusal),
    #[error("“{}” stopped the preview, which was restarted. It may be damaged, or too large for this device.", excerpt(.0))]
    FileCrashed(String),
    #[error("The preview stopped unexpectedly and was restarted.")]
    Restarted,
    #[error("The preview stopped partway and was restarted. Please try again.")]
    Interrupted,
    #[error("The preview could not be started. The steps still hold; reload the page to try again.")]
    CannotStart,
    #[error("A newer request has taken this one’s place.")]
    Overtaken,
    #[error(
        "The picture was not copied: the browser refused, or something else was copied first. Try again, or download it."
    )]
    NotCopied,
}
