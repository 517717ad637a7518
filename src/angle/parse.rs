//! Typed text to an angle.

use super::Angle;
use crate::text::{excerpt, fold_typed, parse_decimal};

const MAX_CHARS: usize = 100;
/// Beyond this a float no longer holds the decimals that are left after whole turns.
const MAX_DEGREES: f64 = 1e9;

#[derive(Clone, Debug, PartialEq)]
pub struct AngleError {
    pub message: String,
    /// More typing could still make this an angle, so the message should wait.
    pub unfinished: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Unit {
    Degrees,
    Minutes,
    Seconds,
    Radians,
}

#[derive(Clone, Copy, PartialEq)]
enum Token {
    Number(f64),
    Sign(f64),
    Direction(f64),
    Unit(Unit),
}

const CLOCKWISE: Token = Token::Direction(1.0);
const ANTICLOCKWISE: Token = Token::Direction(-1.0);

/// Spellings and what they mean. Longer ones come before their own beginnings.
const SPELLINGS: &[(&[&str], Token)] = &[
    (&["-"], Token::Sign(-1.0)),
    (&["+"], Token::Sign(1.0)),
    (&["°", "degrees", "degree", "degs", "deg"], Token::Unit(Unit::Degrees)),
    (&["''", "\"", "seconds", "second", "sec"], Token::Unit(Unit::Seconds)),
    (&["'", "minutes", "minute", "min"], Token::Unit(Unit::Minutes)),
    (&["radians", "radian", "rads", "rad"], Token::Unit(Unit::Radians)),
    (&["clockwise", "cw"], CLOCKWISE),
    (&["anticlockwise", "anti-clockwise", "anti clockwise", "acw"], ANTICLOCKWISE),
    (&["counterclockwise", "counter-clockwise", "counter clockwise", "ccw"], ANTICLOCKWISE),
];

impl Angle {
    pub fn parse(text: &str) -> Result<Self, AngleError> {
        if text.chars().count() > MAX_CHARS {
            return Err(wrong(format!("That is over {MAX_CHARS} characters, too long for an angle.")));
        }
        let degrees = evaluate(&tokens(&fold_typed(text).replace('\n', " "))?)?;
        if degrees.abs() > MAX_DEGREES {
            return Err(too_large());
        }
        Ok(Self::from_degrees(degrees))
    }
}

fn tokens(text: &str) -> Result<Vec<Token>, AngleError> {
    let mut tokens = Vec::new();
    let mut rest = text.trim_start();
    while !rest.is_empty() {
        let (token, after) = if rest.starts_with(is_numeric) { number(rest)? } else { word(rest)? };
        tokens.push(token);
        rest = after.trim_start();
    }
    Ok(tokens)
}

fn is_numeric(character: char) -> bool {
    matches!(character, '0'..='9' | '.' | ',')
}

fn number(text: &str) -> Result<(Token, &str), AngleError> {
    let (digits, after) = text.split_at(text.find(|next| !is_numeric(next)).unwrap_or(text.len()));
    let exponent = after.strip_prefix('e').and_then(|power| power.trim().parse::<i64>().ok());
    match (parse_decimal(digits), exponent) {
        (Some(_), Some(10..)) => Err(too_large()),
        (Some(_), Some(_)) => Err(wrong("Write the number out in full, without the letter e.")),
        (Some(value), None) => Ok((Token::Number(value), after)),
        (None, _) if digits.len() == 1 => Err(AngleError {
            message: "The decimal point needs a digit beside it, like 0.5.".into(),
            unfinished: after.is_empty(),
        }),
        (None, _) => Err(wrong(format!("“{}” has more than one decimal point or comma.", excerpt(digits)))),
    }
}

fn word(text: &str) -> Result<(Token, &str), AngleError> {
    let spellings = || SPELLINGS.iter().flat_map(|(words, token)| words.iter().map(move |word| (*word, *token)));
    let known = spellings().find_map(|(word, token)| {
        let after = text.strip_prefix(word)?;
        let runs_on = word.ends_with(is_letter) && after.starts_with(is_letter);
        (!runs_on).then_some((token, after))
    });
    known.ok_or_else(|| {
        let first_length = text.chars().next().map_or(0, char::len_utf8);
        let stray = &text[..text.find(|next| !is_letter(next)).unwrap_or(text.len()).max(first_length)];
        let message = match stray {
            "inf" | "infinity" | "∞" => "An angle cannot be infinite. Type a number, like 30.".into(),
            "nan" => "“NaN” means “not a number”. Type a number, like 30.".into(),
            _ => format!("“{}” is not part of an angle. Type a number, like 30 or -1.5.", excerpt(stray)),
        };
        AngleError { message, unfinished: spellings().any(|(word, _)| word.starts_with(text)) }
    })
}

fn is_letter(character: char) -> bool {
    character.is_ascii_alphabetic()
}

fn evaluate(tokens: &[Token]) -> Result<f64, AngleError> {
    let (direction, tokens) = match tokens {
        [Token::Direction(sign), rest @ ..] | [rest @ .., Token::Direction(sign)] => (*sign, rest),
        _ => (1.0, tokens),
    };
    let (sign, tokens) = match tokens {
        [Token::Sign(sign), rest @ ..] => (*sign, rest),
        _ => (1.0, tokens),
    };
    Ok(direction * sign * magnitude(tokens)?)
}

fn magnitude(tokens: &[Token]) -> Result<f64, AngleError> {
    use Token::{Direction, Number, Sign};
    let numbers = tokens.iter().filter(|token| matches!(token, Number(_))).count();
    match tokens {
        [Number(degrees)] => Ok(*degrees),
        [Number(radians), Token::Unit(Unit::Radians)] => Ok(radians.to_degrees()),
        _ if numbers == 0 => Err(unfinished("Type a number for the angle, like 30.")),
        _ if tokens.iter().any(|token| matches!(token, Direction(_))) => {
            Err(wrong("Give one direction, after the number, like 30 ccw."))
        }
        _ if numbers == 1 && tokens.iter().any(|token| matches!(token, Sign(_))) => {
            Err(wrong("Use one plus or minus sign, in front of the number."))
        }
        _ => sexagesimal(tokens).unwrap_or_else(|| match numbers {
            1 => Err(wrong("Give one unit, after the number, like 30°.")),
            _ => Err(wrong("That is two numbers or more. Type just one angle.")),
        }),
    }
}

/// Degrees, minutes and seconds, each optional but in that order. `None` if it is not that.
fn sexagesimal(tokens: &[Token]) -> Option<Result<f64, AngleError>> {
    let mut rest = tokens;
    let mut degrees = 0.0;
    for (unit, per_degree) in [(Unit::Degrees, 1.0), (Unit::Minutes, 60.0), (Unit::Seconds, 3600.0)] {
        let follows_a_part = rest.len() < tokens.len();
        match rest {
            [Token::Number(value), Token::Unit(found), after @ ..] if *found == unit => {
                if follows_a_part && *value >= 60.0 {
                    return Some(Err(wrong("Minutes and seconds must be under 60.")));
                }
                degrees += value / per_degree;
                rest = after;
            }
            // The first of two apostrophes that will mark seconds is still on its way.
            [Token::Number(_)] | [Token::Number(_), Token::Unit(Unit::Minutes)] if follows_a_part => {
                return Some(Err(unfinished("That is two numbers. For minutes or seconds, add the mark: 12°30'15\".")));
            }
            _ => {}
        }
    }
    rest.is_empty().then_some(Ok(degrees))
}

fn too_large() -> AngleError {
    wrong("That number is too large for an angle. A full turn is 360.")
}

fn wrong(message: impl Into<String>) -> AngleError {
    AngleError { message: message.into(), unfinished: false }
}

fn unfinished(message: &str) -> AngleError {
    AngleError { message: message.into(), unfinished: true }
}
