//! The sentences that earlier releases wrote around their copied steps, which had no codes in brackets.
//!
//! People keep what they copied, so the list stays as it is. It needs nothing new, since `coded` reads today's text.

use super::tokens::Pattern;
use crate::editor::Editor;
use std::sync::LazyLock;

/// One sentence to a line. A heading is preceded by the key of the editor that it names, and a tab.
const LIST: &str = include_str!("released.txt");

pub static SENTENCES: LazyLock<Vec<(Pattern, Option<Editor>)>> = LazyLock::new(|| LIST.lines().map(sentence).collect());

fn sentence(line: &str) -> (Pattern, Option<Editor>) {
    match line.split_once('\t') {
        // In a heading only the angle varies. Its other numbers tell Windows 11 from Windows 98.
        Some((key, heading)) => (Pattern::new(heading, 1), Editor::from_key(key)),
        None => (Pattern::new(line, usize::MAX), None),
    }
}
