//! Reads steps in the notation, or as tutorials write them.

use crate::recipe::{Axis, MAX_RESIZE_PERCENT, MAX_SKEW_DEGREES, Step, Turn};
use crate::text::{decimal, excerpt, fold_typed, parse_decimal};

pub const MAX_CHARS: usize = 2000;
pub const MAX_STEPS: usize = 40;

/// Words that tutorials put around the ones that matter.
const FILLER: &[&str] = &["°", "deg", "degree", "degrees", "by", "to", "of", "step", "ok"];

#[derive(Clone, Copy, PartialEq)]
enum Token<'a> {
    Word(&'a str),
    Number(f64),
    /// Ends a dialog.
    Break,
}

/// The steps as written, grouped where only spaces separate them.
pub fn parse(text: &str) -> Result<Vec<Vec<Step>>, String> {
    if text.chars().count() > MAX_CHARS {
        return Err(format!("That is too long: at most {MAX_CHARS} characters can be checked."));
    }
    let folded = fold_typed(text);
    let tokens = tokens(&folded);
    let mut rest = &tokens[..];
    let mut groups = vec![Vec::new()];
    let mut count = 0;
    while let [first, after @ ..] = rest {
        if *first == Token::Break {
            groups.push(Vec::new());
            rest = after;
            continue;
        }
        count += 1;
        if count > MAX_STEPS {
            return Err(format!("That is too long: at most {MAX_STEPS} steps can be checked."));
        }
        let (step, after) = step(rest).map_err(|cause| format!("Step {count}{cause}"))?;
        let last = groups.len() - 1;
        groups[last].extend(step.filter(|step| !step.does_nothing()));
        rest = after;
    }
    if count == 0 {
        return Err("There are no steps here. Write them like H15; V-27; H15.".into());
    }
    groups.retain(|group| !group.is_empty());
    Ok(groups)
}

fn tokens(text: &str) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let starts_item = matches!(tokens.last(), None | Some(Token::Break));
        let length = if let Some((value, length)) = number(rest) {
            // A number that opens an item, as in "1." or "Step 2:", only counts the items.
            let after = &rest[length..];
            if !(starts_item && after.starts_with(['.', ')', ':'])) {
                tokens.push(Token::Number(value));
            }
            length
        } else {
            let letters = rest.find(|next: char| !next.is_ascii_alphabetic()).unwrap_or(rest.len());
            let word = &rest[..letters.max(first.len_utf8())];
            match word {
                ";" | "," | "." | "\n" | "→" | ">" | "then" | "and" => tokens.push(Token::Break),
                " " | ":" | "=" | "(" | ")" => {}
                "-" | "*" | "•" if starts_item => {}
                _ if FILLER.contains(&word) => {}
                _ => tokens.push(Token::Word(word)),
            }
            word.len()
        };
        rest = &rest[length..];
    }
    tokens
}

/// A signed number at the start of `text`, and its length in bytes.
fn number(text: &str) -> Option<(f64, usize)> {
    let unsigned = text.strip_prefix(['-', '+']).map_or(text, |after| after.trim_start_matches(' '));
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let whole = digits(unsigned);
    let decimals = unsigned[whole..].strip_prefix(['.', ',']).map_or(0, digits);
    let length = whole + if decimals > 0 { decimals + 1 } else { 0 };
    let value = parse_decimal(&unsigned[..length])?;
    Some((if text.starts_with('-') { -value } else { value }, text.len() - unsigned.len() + length))
}

fn axis(word: &str) -> Option<Axis> {
    match word {
        "h" | "hor" | "horiz" | "horizontal" | "horizontally" => Some(Axis::Horizontal),
        "v" | "ver" | "vert" | "vertical" | "vertically" => Some(Axis::Vertical),
        _ => None,
    }
}

/// The step that `tokens` start with, and what follows it. An error goes on from "Step 3".
fn step<'a>(tokens: &'a [Token<'a>]) -> Result<(Option<Step>, &'a [Token<'a>]), String> {
    use Token::{Number, Word};
    match tokens {
        [Word("skew"), rest @ ..] if matches!(rest, [Word(word), ..] if axis(word).is_some()) => step(rest),
        [Word("s" | "resize" | "stretch" | "scale"), rest @ ..] => resize(rest),
        [Word("r" | "rotate"), Word("left"), Number(degrees), rest @ ..] => Ok((turn(-degrees)?, rest)),
        [Word("r" | "rotate"), Word("right"), Number(degrees), rest @ ..]
        | [Word("r" | "rotate"), Number(degrees), rest @ ..] => Ok((turn(*degrees)?, rest)),
        [Word(word), rest @ ..] => match (axis(word), rest) {
            (Some(_), [Number(_), Word("%"), ..]) => resize(tokens),
            (Some(axis), [Number(degrees), rest @ ..] | [Word("skew"), Number(degrees), rest @ ..]) => {
                Ok((Some(skew(axis, *degrees)?), rest))
            }
            (Some(_), _) => Err(format!(": “{word}” needs a number after it.")),
            (None, _) => Err(format!(": “{}” is not a step. Write steps like H15; V-27; H15.", excerpt(word))),
        },
        _ => Err(": a number needs H or V in front of it.".into()),
    }
}

fn skew(axis: Axis, degrees: f64) -> Result<Step, String> {
    if degrees.fract() == 0.0 && degrees.abs() <= MAX_SKEW_DEGREES.into() {
        return Ok(Step::Skew(axis, degrees as i8));
    }
    let written = format!("{}{}", &axis.name()[..1], decimal(degrees, 6));
    Err(format!(
        ", {written}: Paint would refuse it. Skews are whole degrees from -{MAX_SKEW_DEGREES} to {MAX_SKEW_DEGREES}."
    ))
}

fn turn(degrees: f64) -> Result<Option<Step>, String> {
    if degrees % 90.0 == 0.0 && degrees.abs() <= 360.0 {
        return Ok(Turn::from_quarters((degrees / 90.0) as i32).map(Step::Turn));
    }
    Err(format!(", R{}: Paint would refuse it. It turns by 90, 180 or 270 only.", decimal(degrees, 6)))
}

/// `400x100`, `400% x 100%`, `400%` or `horizontal 400%`.
fn resize<'a>(tokens: &'a [Token<'a>]) -> Result<(Option<Step>, &'a [Token<'a>]), String> {
    use Token::{Number, Word};
    let percentage = |tokens: &'a [Token<'a>]| match tokens {
        [Number(percent), Word("%"), rest @ ..] | [Number(percent), rest @ ..] => Ok((*percent, rest)),
        _ => Err(String::from(": a resize needs its percentages, like S200x100.")),
    };
    let (only, tokens) = match tokens {
        [Word(word), rest @ ..] if axis(word).is_some() => (axis(word), rest),
        _ => (None, tokens),
    };
    let (first, rest) = percentage(tokens)?;
    let (across, (down, rest)) = match (only, rest) {
        (Some(Axis::Horizontal), _) => (first, (100.0, rest)),
        (Some(Axis::Vertical), _) => (100.0, (first, rest)),
        (None, [Word("x"), second @ ..]) => (first, percentage(second)?),
        (None, _) => (first, (first, rest)),
    };
    let accepted = |percent: f64| percent.fract() == 0.0 && (1.0..=MAX_RESIZE_PERCENT.into()).contains(&percent);
    if accepted(across) && accepted(down) {
        return Ok((Some(Step::Resize(across as u16, down as u16)), rest));
    }
    let written = format!("S{}x{}", decimal(across, 6), decimal(down, 6));
    Err(format!(", {written}: Paint would refuse it. Resizes are whole percentages from 1 to {MAX_RESIZE_PERCENT}."))
}
