//! Paint of Windows 10 or 11, for those who do not know which. Its words are true in both.
//!
//! It is planned and previewed as Windows 10 resizes, because what is clean there is clean in Windows 11 too.

use super::{AspectLock, Combining, Editor, Facts, Family, paint};

pub const UNSURE: Editor = Editor(&Facts {
    key: "unsure",
    family: Family::RibbonOrWindows11,
    combining: Combining::OnRequest,
    aspect_lock: Some(AspectLock::TickBoxOrChain),
    ..paint::FACTS
});
