//! Pasted text as a row of numbers, words and marks, and patterns to find in it.

use crate::text::{fold_typed, is_letter, parse_decimal};

/// Markdown's marks, which are dropped unseen.
const MARKUP: [char; 8] = ['*', '_', '`', '#', '|', '\\', '[', ']'];

#[derive(Clone, Debug, PartialEq)]
pub enum TextToken {
    Number(f64),
    /// A word, or any other single character.
    Text(String),
    /// Only in a pattern.
    AnyNumber,
}

impl TextToken {
    pub fn is(&self, text: &str) -> bool {
        matches!(self, Self::Text(own) if own == text)
    }
}

pub struct Pattern(Vec<TextToken>);

impl Pattern {
    /// The first `variable_numbers` numbers in `text` stand for any.
    pub fn new(text: &str, variable_numbers: usize) -> Self {
        let mut tokens = tokens(text);
        for number in tokens.iter_mut().filter(|token| matches!(token, TextToken::Number(_))).take(variable_numbers) {
            *number = TextToken::AnyNumber;
        }
        Self(tokens)
    }

    /// How many of `tokens` it takes, if they start with it. A line may have been wrapped anywhere inside it.
    fn length_in(&self, tokens: &[TextToken]) -> Option<usize> {
        let mut length = 0;
        for wanted in &self.0 {
            while length > 0 && tokens.get(length)?.is("\n") {
                length += 1;
            }
            let found = tokens.get(length)?;
            if found != wanted && !matches!((wanted, found), (TextToken::AnyNumber, TextToken::Number(_))) {
                return None;
            }
            length += 1;
        }
        Some(length)
    }
}

/// The longest pattern that `tokens` start with, and how many of them it takes.
pub fn longest<Value: Copy>(patterns: &[(Pattern, Value)], tokens: &[TextToken]) -> Option<(usize, Value)> {
    let found = patterns.iter().filter_map(|(pattern, value)| Some((pattern.length_in(tokens)?, *value)));
    found.max_by_key(|(length, _)| *length)
}

/// Also drops rules, and the first cells of a table where they count its rows.
pub fn without_markup(text: &str) -> String {
    let mut row = 1;
    let plain = |line: &str| {
        let counted = line.trim_start().strip_prefix('|').and_then(|cells| cells.split_once('|'));
        let counted = counted.filter(|(first, _)| first.trim().parse() == Ok(row));
        row += u32::from(counted.is_some());
        let line = counted.map_or(line, |(_, rest)| rest).replace("\\-", "-").replace(MARKUP, " ");
        if line.contains("--") && line.chars().all(|mark| "-: ".contains(mark)) { String::new() } else { line }
    };
    text.lines().map(plain).collect::<Vec<_>>().join("\n")
}

pub fn tokens(text: &str) -> Vec<TextToken> {
    let folded = fold_typed(text);
    let mut tokens = Vec::new();
    let mut rest = folded.trim_start_matches(' ');
    while let Some(first) = rest.chars().next() {
        let letters = word_length(rest).max(first.len_utf8());
        // In "skew-15" the dash is as likely to part the two, so it stays a token of its own.
        let before = &folded[..folded.len() - rest.len()];
        let is_joined = first == '-' && before.chars().rev().take(2).filter(|last| is_letter(*last)).count() == 2;
        let (token, length) =
            number(rest).filter(|_| !is_joined).unwrap_or_else(|| (TextToken::Text(rest[..letters].into()), letters));
        tokens.push(token);
        rest = rest[length..].trim_start_matches(' ');
    }
    tokens
}

/// In bytes. An apostrophe between letters belongs to the word, and a link is one word.
fn word_length(text: &str) -> usize {
    if text.starts_with("http://") || text.starts_with("https://") {
        return text.find(char::is_whitespace).unwrap_or(text.len());
    }
    let letters = text.find(|next| !is_letter(next)).unwrap_or(text.len());
    match text[letters..].strip_prefix('\'') {
        Some(ending) if letters > 0 && ending.starts_with(is_letter) => letters + 1 + word_length(ending),
        _ => letters,
    }
}

/// A number at the start of `text`, with a minus that touches it, and its length in bytes.
fn number(text: &str) -> Option<(TextToken, usize)> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let whole = digits(unsigned);
    let decimals = unsigned[whole..].strip_prefix(['.', ',']).map_or(0, digits);
    let length = whole + if decimals > 0 { decimals + 1 } else { 0 };
    let value = parse_decimal(&unsigned[..length])?;
    Some((TextToken::Number(if text.starts_with('-') { -value } else { value }), text.len() - unsigned.len() + length))
}
