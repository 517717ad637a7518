//! Typed text as the numbers, units and directions in it.

use super::{
    AngleError,
    spellings::{SPELLINGS, Token, Unit},
};
use crate::text::{excerpt, is_letter, parse_decimal};

/// Only those that `Angle::parse` reckons with: no fillers, and a clock only as a direction.
pub fn tokens(text: &str) -> Result<Vec<Token>, AngleError> {
    let mut spelled: Vec<(Token, &str)> = Vec::new();
    let mut could_go_on = false;
    let mut rest = text.trim_start();
    while !rest.is_empty() {
        // What has been read as short words may be the start of a longer phrase.
        could_go_on |= is_half_typed(rest);
        let (token, after) = if rest.starts_with(is_numeric) { number(rest)? } else { word(rest, could_go_on)? };
        let is_verb = token == Token::Unit(Unit::Turns) && spelled.is_empty();
        let follows_a_number = matches!(spelled.last(), Some((Token::Number(_) | Token::Part(_), _)));
        match token {
            Token::Rotation if follows_a_number => return Err(AngleError::Units),
            Token::Rotation | Token::Filler => {}
            // The "d" that ends "30 grados a la d" is the start of a word, and not a unit.
            Token::Unit(_) if !follows_a_number && starts_another_word(rest) => {
                return Err(AngleError::Unknown { word: excerpt(rest), could_go_on: true });
            }
            _ if is_verb => {}
            _ => spelled.push((token, &rest[..rest.len() - after.len()])),
        }
        rest = after.trim_start();
    }
    with_clocks_as_directions(&spelled)
}

/// "Contrario a las agujas del reloj" has the word that reverses it first, and "시계 반대 방향" has it last.
fn with_clocks_as_directions(spelled: &[(Token, &str)]) -> Result<Vec<Token>, AngleError> {
    let mut tokens = Vec::new();
    let mut rest = spelled;
    loop {
        let (token, after) = match rest {
            [] => return Ok(tokens),
            [(Token::Against, _), (Token::Clock, _), after @ ..]
            | [(Token::Clock, _), (Token::Against, _), after @ ..] => (Token::Direction(-1.0), after),
            [(Token::Clock, _), after @ ..] => (Token::Direction(1.0), after),
            [(Token::Against, word), after @ ..] => {
                return Err(AngleError::Unknown { word: excerpt(word), could_go_on: after.is_empty() });
            }
            [(token, _), after @ ..] => (*token, after),
        };
        tokens.push(token);
        rest = after;
    }
}

fn is_numeric(character: char) -> bool {
    matches!(character, '0'..='9' | '.' | ',')
}

fn number(text: &str) -> Result<(Token, &str), AngleError> {
    let (digits, after) = text.split_at(text.find(|next| !is_numeric(next)).unwrap_or(text.len()));
    let exponent = after.strip_prefix('e').and_then(|power| power.trim().parse::<i64>().ok());
    match (parse_decimal(digits), exponent) {
        (Some(_), Some(10..)) => Err(AngleError::TooLarge),
        (Some(_), Some(_)) => Err(AngleError::Exponent),
        (Some(value), None) => Ok((Token::Number(value), after)),
        (None, _) if digits.len() == 1 => Err(AngleError::BarePoint { is_last: after.is_empty() }),
        (None, _) => Err(AngleError::TwoPoints(excerpt(digits))),
    }
}

fn word(text: &str, could_go_on: bool) -> Result<(Token, &str), AngleError> {
    let known = spellings().filter_map(|(spelling, token)| {
        let after = spelling.split(' ').try_fold(text, |rest, part| rest.trim_start().strip_prefix(part))?;
        let runs_on = spelling.ends_with(is_letter) && after.starts_with(is_letter);
        (!runs_on).then_some((token, after))
    });
    known.min_by_key(|(_, after)| after.len()).ok_or_else(|| {
        let first_length = text.chars().next().map_or(0, char::len_utf8);
        match &text[..text.find(|next| !is_letter(next)).unwrap_or(text.len()).max(first_length)] {
            "inf" | "infinity" | "∞" => AngleError::Infinite,
            "nan" => AngleError::NotANumber,
            stray => AngleError::Unknown { word: excerpt(stray), could_go_on },
        }
    })
}

/// A Korean syllable is built up key by key, so the last one may still become any other.
fn is_half_typed(text: &str) -> bool {
    let settled = text.strip_suffix(|last| matches!(last, 'ㄱ'..='ㅣ' | '가'..='힣')).unwrap_or(text).replace(' ', "");
    spellings().any(|(spelling, _)| spelling.replace(' ', "").starts_with(&settled))
}

fn starts_another_word(unit: &str) -> bool {
    spellings().any(|(spelling, token)| !matches!(token, Token::Unit(_)) && spelling.starts_with(unit))
}

fn spellings() -> impl Iterator<Item = (&'static str, Token)> {
    SPELLINGS.iter().flat_map(|(words, token)| words.split('|').map(move |word| (word, *token)))
}
