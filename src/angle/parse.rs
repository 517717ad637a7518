//! Typed text to an angle.

use super::{
    Angle, AngleError,
    problem::MAX_CHARS,
    spellings::{Token, Unit},
    words::tokens,
};
use crate::text::fold_typed;
use Token::{Direction, Number, Part, Pi, Sign, Slash, Times};

/// Beyond this a float no longer holds the decimals that are left after whole turns.
const MAX_DEGREES: f64 = 1e9;

impl Angle {
    pub fn parse(text: &str) -> Result<Self, AngleError> {
        if text.chars().count() > MAX_CHARS {
            return Err(AngleError::TooLong);
        }
        let folded = fold_typed(text).replace('\n', " ");
        let degrees = evaluate(&tokens(&css_argument(&folded).unwrap_or(folded))?)?;
        if degrees.abs() > MAX_DEGREES {
            return Err(AngleError::TooLarge);
        }
        Ok(Self::from_degrees(degrees))
    }
}

/// The angle in `transform: rotate(30deg);`. Only there is "grad" a gradian and not the German degree.
fn css_argument(text: &str) -> Option<String> {
    let (function, argument) = text.split_once('(')?;
    let is_rotate = matches!(function.trim().trim_start_matches("transform:").trim(), "rotate" | "rotatez");
    is_rotate.then(|| argument.trim_end_matches([')', ';', ' ']).replace("grad", "gon"))
}

fn evaluate(tokens: &[Token]) -> Result<f64, AngleError> {
    let (direction, tokens) = match tokens {
        [Direction(sign), rest @ ..] | [rest @ .., Direction(sign)] => (*sign, rest),
        _ => (1.0, tokens),
    };
    let (sign, tokens) = match tokens {
        [Sign(sign), rest @ ..] => (*sign, rest),
        _ => (1.0, tokens),
    };
    Ok(direction * sign * magnitude(tokens)?)
}

fn magnitude(tokens: &[Token]) -> Result<f64, AngleError> {
    let count = |is_kind: fn(&Token) -> bool| tokens.iter().filter(|token| is_kind(token)).count();
    let numbers = count(|token| matches!(token, Number(_) | Part(_) | Pi));
    if numbers == 0 {
        return Err(AngleError::NoNumber);
    }
    if count(|token| matches!(token, Direction(_))) > 0 {
        return Err(AngleError::Directions);
    }
    if numbers == 1 && count(|token| matches!(token, Sign(_))) > 0 {
        return Err(AngleError::Signs);
    }
    let (quantity, unit) = match *tokens {
        // 360°/5
        [Number(whole), Token::Unit(unit), Slash, Number(parts)] => (Some(divided(whole, parts)), Some(unit)),
        [ref rest @ .., Token::Unit(unit)] => (quantity(rest), Some(unit)),
        _ => (quantity(tokens), None),
    };
    match (quantity, unit, tokens.contains(&Pi)) {
        (Some(radians), None | Some(Unit::Radians), true) => Ok(radians?.to_degrees()),
        (Some(_), Some(_), true) => Err(AngleError::PiWithUnit),
        (Some(value), unit, false) => Ok(value? * degrees_in(unit.unwrap_or(Unit::Degrees))),
        _ if count(|token| matches!(token, Slash | Times | Part(_) | Pi)) > 0 => {
            Err(AngleError::Fraction { could_go_on: matches!(tokens.last(), Some(Slash | Times)) })
        }
        _ => sexagesimal(tokens).unwrap_or(match tokens {
            _ if numbers == 1 => Err(AngleError::Units),
            // The start of 22 1/2.
            [Number(_), Number(..10.0)] => Err(AngleError::Numbers { could_go_on: true }),
            _ => Err(AngleError::Numbers { could_go_on: false }),
        }),
    }
}

/// A number, a fraction, a whole number and a fraction, or a multiple of π. `None` if it is none of those.
fn quantity(tokens: &[Token]) -> Option<Result<f64, AngleError>> {
    let times = |factor: f64, value: Option<Result<f64, AngleError>>| value.map(|value| Ok(factor * value?));
    match *tokens {
        [Number(value)] | [Part(value)] => Some(Ok(value)),
        [Number(whole), Part(part)] if whole.fract() == 0.0 => Some(Ok(whole + part)),
        [Number(over), Slash, Number(under)] => Some(divided(over, under)),
        [Number(whole), Number(over), Slash, Number(under)]
            if whole.fract() == 0.0 && (over < under || under == 0.0) =>
        {
            Some(divided(over, under).map(|part| whole + part))
        }
        [Pi] => Some(Ok(std::f64::consts::PI)),
        [ref multiple @ .., Pi, Slash, Number(under)] if !multiple.contains(&Slash) => {
            quantity(&tokens[..tokens.len() - 2]).map(|over| divided(over?, under))
        }
        // 1/6pi could be 1/(6π), so a fraction needs its times sign.
        [ref factor @ .., Times, Pi] | [ref factor @ .., Pi]
            if !factor.contains(&Pi) && (tokens.contains(&Times) || !factor.contains(&Slash)) =>
        {
            times(std::f64::consts::PI, quantity(factor))
        }
        _ => None,
    }
}

fn divided(over: f64, under: f64) -> Result<f64, AngleError> {
    if under == 0.0 { Err(AngleError::ByZero) } else { Ok(over / under) }
}

fn degrees_in(unit: Unit) -> f64 {
    match unit {
        Unit::Degrees => 1.0,
        Unit::Minutes => 1.0 / 60.0,
        Unit::Seconds => 1.0 / 3600.0,
        Unit::Radians => 1f64.to_degrees(),
        Unit::Gradians => 0.9,
        Unit::Turns => 360.0,
    }
}

/// Degrees, minutes and seconds, each optional but in that order. `None` if it is not that.
fn sexagesimal(tokens: &[Token]) -> Option<Result<f64, AngleError>> {
    let mut rest = tokens;
    let mut degrees = 0.0;
    for unit in [Unit::Degrees, Unit::Minutes, Unit::Seconds] {
        let follows_a_part = rest.len() < tokens.len();
        match rest {
            [Number(value), Token::Unit(found), after @ ..] if *found == unit => {
                if follows_a_part && *value >= 60.0 {
                    return Some(Err(AngleError::Sixty));
                }
                degrees += value * degrees_in(unit);
                rest = after;
            }
            // The first of two apostrophes that will mark seconds is still on its way.
            [Number(_)] | [Number(_), Token::Unit(Unit::Minutes)] if follows_a_part => {
                return Some(Err(AngleError::NoMark));
            }
            _ => {}
        }
    }
    rest.is_empty().then_some(Ok(degrees))
}
