//! The numbers in prose of any language, and which of them may number the items of a list.

use super::problem::MAX_STEPS;
use crate::text::{fold_typed, parse_decimal};

/// What quoting, indenting and emphasis may put before an item's number.
const BEFORE_AN_ITEM: [char; 5] = [' ', '>', '*', '_', '#'];
/// Lines may have been joined, so an item can also follow one of these.
const SENTENCE_ENDS: [char; 4] = ['\n', '.', '!', '?'];

#[derive(Clone, Copy)]
pub struct Numeral {
    pub value: f64,
    /// Its value, if it is written like the number of an item: `2.` or `2)`.
    pub item: Option<usize>,
    /// An item's number does, and the one in "Type 2." does not.
    pub opens_a_sentence: bool,
    /// Whether any letter stands between it and the end of the prose.
    pub precedes_words: bool,
}

pub fn numerals(prose: &str) -> Vec<Numeral> {
    // Chinese puts no space after these, so they would fold into decimal points.
    let folded = fold_typed(&prose.replace('，', ", ").replace('。', ". ").replace('\\', ""));
    let mut numerals = Vec::new();
    let mut done = 0;
    while let Some(gap) = folded[done..].find(|next: char| next.is_ascii_digit()) {
        let (before, rest) = folded.split_at(done + gap);
        let (digits, after) = rest.split_at(number_length(rest));
        done = before.len() + digits.len();
        let Some(size) = parse_decimal(digits) else { continue };
        let is_negative = before.ends_with('-');
        let is_marked = !is_negative && after.starts_with(['.', ')']);
        let lead = before.trim_end_matches(BEFORE_AN_ITEM);
        numerals.push(Numeral {
            value: if is_negative { -size } else { size },
            item: digits.parse().ok().filter(|item| is_marked && (1..=MAX_STEPS).contains(item)),
            opens_a_sentence: lead.is_empty() || lead.ends_with(SENTENCE_ENDS),
            precedes_words: after.contains(char::is_alphabetic),
        });
    }
    numerals
}

/// Whether `wanted` are among the numerals, in that order.
pub fn hold(numerals: &[Numeral], wanted: &[f64]) -> bool {
    let mut rest = numerals.iter();
    wanted.iter().all(|value| rest.any(|numeral| numeral.value == *value))
}

/// In bytes, with any decimals.
fn number_length(text: &str) -> usize {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let whole = digits(text);
    match text[whole..].strip_prefix(['.', ',']).map_or(0, digits) {
        0 => whole,
        decimals => whole + 1 + decimals,
    }
}
