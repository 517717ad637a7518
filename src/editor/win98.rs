//! Paint of Windows 98. It has XP's menus, but its stretch does not blend.

use super::{Combining, Editor, Facts, Resizing, xp};

pub const WINDOWS_98: Editor =
    Editor(&Facts { key: "win98", combining: Combining::OnRequest, resizing: Resizing::Nearest, ..xp::FACTS });
