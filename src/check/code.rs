//! What "Copy steps" puts in square brackets, the same in every language: `[editor=paint11]` and `[H21 V-33]`.

use super::draft::Written;
use crate::text::{fold_typed, parse_decimal};

/// Wrapping, a mail's quoting and Markdown's escapes may have put these anywhere.
const STRAY_MARKS: [char; 4] = [' ', '\n', '>', '\\'];

pub enum Bracket {
    /// An editor's key.
    Editor(String),
    Dialog(DialogCode),
}

/// One dialog in the notation, with its editor's own signs.
pub struct DialogCode(pub Vec<Written>);

impl Bracket {
    /// `None` if what stands between the brackets is anything else.
    pub fn parse(inside: &str) -> Option<Self> {
        let bare = fold_typed(inside).replace(STRAY_MARKS, "");
        match bare.strip_prefix("editor=") {
            Some(key) => Some(Self::Editor(key.into())),
            None => DialogCode::parse(&bare).map(Self::Dialog),
        }
    }
}

impl DialogCode {
    fn parse(bare: &str) -> Option<Self> {
        let mut terms = Vec::new();
        let mut rest = bare;
        while let Some((letter, after)) = rest.split_at_checked(1) {
            // A dialog has each field once.
            if after.contains(letter) {
                return None;
            }
            let (value, after) = after.split_at(after.find(['s', 'h', 'v', 'r']).unwrap_or(after.len()));
            terms.push(term(letter, value)?);
            rest = after;
        }
        (rest.is_empty() && !terms.is_empty()).then_some(Self(terms))
    }

    /// In order. A turn is picked from a menu, and has none.
    pub fn numbers_to_type(&self) -> Vec<f64> {
        let numbers = self.0.iter().flat_map(|term| match *term {
            Written::Skew(across, up) => [across, up],
            Written::Resize(across, down) => [Some(across), Some(down)],
            Written::Turn(_) => [None, None],
        });
        numbers.flatten().collect()
    }

    pub fn notation(&self) -> String {
        self.0.iter().map(Written::to_string).collect::<Vec<_>>().join(" ")
    }
}

fn term(letter: &str, value: &str) -> Option<Written> {
    match letter {
        "h" => Some(Written::Skew(Some(signed(value)?), None)),
        "v" => Some(Written::Skew(None, Some(signed(value)?))),
        "r" => Some(Written::Turn(signed(value)?)),
        "s" => {
            let (across, down) = value.split_once('x')?;
            Some(Written::Resize(signed(across)?, signed(down)?))
        }
        _ => None,
    }
}

fn signed(text: &str) -> Option<f64> {
    // The comma of `[H15, V-27]` parts two dialogs, and is no decimal point.
    if !text.ends_with(|last: char| last.is_ascii_digit()) {
        return None;
    }
    match text.strip_prefix('-') {
        Some(digits) => Some(-parse_decimal(digits)?),
        None => parse_decimal(text),
    }
}
