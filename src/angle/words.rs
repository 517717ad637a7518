//! Typed text as the numbers, units and directions in it.

use super::AngleError;
use crate::text::{excerpt, is_letter, parse_decimal};

#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    Degrees,
    Minutes,
    Seconds,
    Radians,
    Gradians,
    Turns,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Token {
    Number(f64),
    /// A fraction in one character or word.
    Part(f64),
    Pi,
    Slash,
    Times,
    Sign(f64),
    Direction(f64),
    Unit(Unit),
    Filler,
}

/// Spellings, parted by `|`. The longest that fits is taken.
const SPELLINGS: &[(&str, Token)] = &[
    ("-|minus", Token::Sign(-1.0)),
    ("+|plus", Token::Sign(1.0)),
    ("/|⁄|∕|÷", Token::Slash),
    ("*|x|·", Token::Times),
    ("pi|π", Token::Pi),
    ("½|half", Token::Part(1.0 / 2.0)),
    ("¼|quarter", Token::Part(1.0 / 4.0)),
    ("¾", Token::Part(3.0 / 4.0)),
    ("⅓", Token::Part(1.0 / 3.0)),
    ("⅔", Token::Part(2.0 / 3.0)),
    ("⅕", Token::Part(1.0 / 5.0)),
    ("⅙", Token::Part(1.0 / 6.0)),
    ("⅛", Token::Part(1.0 / 8.0)),
    ("⅜", Token::Part(3.0 / 8.0)),
    ("⅝", Token::Part(5.0 / 8.0)),
    ("⅞", Token::Part(7.0 / 8.0)),
    ("⅒", Token::Part(1.0 / 10.0)),
    (
        "°|o|d|degrees|degree|degs|deg|grad|grado|grados|gradi|grade|graden|grader|grau|graus|degré|degrés|degre|degres|\
         stopień|stopnie|stopni|stupeň|stupně|stupňů|astetta|fok|derece|derajat|độ|μοίρες|градус|градуса|градусов|\
         градуси|градусів|град|град.|度|도|องศา|درجة|درجات|درجه|מעלות|डिग्री",
        Token::Unit(Unit::Degrees),
    ),
    ("''|\"|seconds|second|sec|秒", Token::Unit(Unit::Seconds)),
    ("'|minutes|minute|min|分", Token::Unit(Unit::Minutes)),
    ("radians|radian|rads|rad|рад|弧度", Token::Unit(Unit::Radians)),
    ("gradians|gradian|gon", Token::Unit(Unit::Gradians)),
    ("turns|turn|revolutions|revolution|rev", Token::Unit(Unit::Turns)),
    (
        "clockwise|cw|right|↻|rechts|im uhrzeigersinn|droite|derecha|destra|direita|вправо|направо|по часовой|右|顺时针|\
         順時針|時計回り",
        Token::Direction(1.0),
    ),
    (
        "anticlockwise|anti-clockwise|anti clockwise|acw|counterclockwise|counter-clockwise|counter clockwise|ccw|left|↺|\
         links|gegen den uhrzeigersinn|gauche|izquierda|sinistra|esquerda|влево|налево|против часовой|左|逆时针|逆時針|反時計回り",
        Token::Direction(-1.0),
    ),
    ("rotate|tilt|by|to|towards|the|of|a|nach|à|a la|стрелке|стрелки|на|向", Token::Filler),
];

pub fn tokens(text: &str) -> Result<Vec<Token>, AngleError> {
    let mut tokens = Vec::new();
    let mut rest = text.trim_start();
    while !rest.is_empty() {
        let (token, after) = if rest.starts_with(is_numeric) { number(rest)? } else { word(rest)? };
        let is_verb = token == Token::Unit(Unit::Turns) && tokens.is_empty();
        if token != Token::Filler && !is_verb {
            tokens.push(token);
        }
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
        (Some(_), Some(10..)) => Err(AngleError::TooLarge),
        (Some(_), Some(_)) => Err(AngleError::Exponent),
        (Some(value), None) => Ok((Token::Number(value), after)),
        (None, _) if digits.len() == 1 => Err(AngleError::BarePoint { is_last: after.is_empty() }),
        (None, _) => Err(AngleError::TwoPoints(excerpt(digits))),
    }
}

fn word(text: &str) -> Result<(Token, &str), AngleError> {
    let spellings = || SPELLINGS.iter().flat_map(|(words, token)| words.split('|').map(move |word| (word, *token)));
    let known = spellings().filter_map(|(word, token)| {
        let after = text.strip_prefix(word)?;
        let runs_on = word.ends_with(is_letter) && after.starts_with(is_letter);
        (!runs_on).then_some((token, after))
    });
    known.min_by_key(|(_, after)| after.len()).ok_or_else(|| {
        let first_length = text.chars().next().map_or(0, char::len_utf8);
        match &text[..text.find(|next| !is_letter(next)).unwrap_or(text.len()).max(first_length)] {
            "inf" | "infinity" | "∞" => AngleError::Infinite,
            "nan" => AngleError::NotANumber,
            stray => AngleError::Unknown {
                word: excerpt(stray),
                could_go_on: spellings().any(|(word, _)| word.starts_with(text)),
            },
        }
    })
}
