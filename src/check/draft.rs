//! The words of one step, and what they can mean. Where that is two things, neither is chosen.

use super::{
    problem::{Ambiguity, Fault},
    vocabulary::Verb,
};
use crate::{
    recipe::{Axis, MAX_RESIZE_PERCENT, MAX_SKEW_DEGREES, Step, Turn},
    text::decimal,
};

#[derive(Default)]
pub struct Draft {
    pub verb: Option<Verb>,
    pub verb_source: VerbSource,
    pub axes: Vec<Axis>,
    pub numbers: Vec<f64>,
    /// What the unit says the verb is.
    pub unit: Option<Verb>,
    pub is_notation: bool,
    /// The axis was given as a width or a height.
    pub tells_extent: bool,
    pub says_down: bool,
    pub side: Option<i8>,
    /// The side was left or right, which a skew can go, and not clockwise.
    pub side_is_lateral: bool,
    pub has_dash: bool,
    pub resize_by: Option<i8>,
    /// The clause, if it may be only talk.
    pub maybe_talk: Option<String>,
    /// The last word that still waits for a number.
    pub waiting: Option<String>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum VerbSource {
    #[default]
    OwnClause,
    /// It stood before a break, like a dialog's title, so a unit overrules it.
    Heading,
    /// It was only spoken of. The button that opens the skews is called Resize too.
    Mention,
}

/// A resize of one axis, which the next step may complete with the other.
#[derive(Clone, Copy)]
pub struct HalfResize {
    pub axis: Axis,
    pub percent: f64,
    pub is_notation: bool,
    /// Otherwise it had a unit that the next step lacks, or a "then" has come between them.
    pub leads_on: bool,
}

/// A step as it is written, whether or not Paint would take it.
#[derive(Clone, Copy)]
pub enum Written {
    /// Horizontal and vertical, in one dialog.
    Skew(Option<f64>, Option<f64>),
    Resize(f64, f64),
    Turn(f64),
}

impl Draft {
    pub fn set_verb(&mut self, verb: Verb, source: VerbSource) {
        self.verb = Some(verb);
        self.verb_source = source;
    }

    /// `rightwards` is the sign that moves the top to the right in this editor.
    pub fn read(&self, half: Option<HalfResize>, rightwards: i8) -> Result<Written, Fault> {
        let number = self.numbers[0];
        let as_a = |verb: Verb, number: f64| self.written(verb, number, half);
        let (verb, may_be_either) = self.kind(half);
        let plain = as_a(verb, number);
        let written = if may_be_either {
            let (skew, resize) = (as_a(Verb::Skew, number)?, as_a(Verb::Resize, number)?);
            // A word and a unit that contradict each other are not settled by what Paint would take.
            if self.unit.is_some() || self.tells_extent {
                return Err(ask(Ambiguity::SkewOrResize, skew, resize));
            }
            only_possible(Ambiguity::SkewOrResize, skew, resize)?
        } else if let Some(side) = self.side.filter(|_| verb != Verb::Turn) {
            self.sideways(verb, f64::from(side * rightwards))?
        } else if self.has_dash {
            only_possible(Ambiguity::Dash, plain?, as_a(verb, -number)?)?
        } else if let Some(direction) = self.resize_by {
            return Err(ask(Ambiguity::ByOrTo, plain?, as_a(verb, 100.0 + f64::from(direction) * number)?));
        } else {
            plain?
        };
        match &self.maybe_talk {
            Some(clause) if written.steps().is_ok() => {
                Err(Fault::StepOrTalk { clause: clause.clone(), step: written.to_string() })
            }
            _ => Ok(written),
        }
    }

    /// The likelier verb, and whether it could be both a skew and a resize. Without any sign, it is a skew.
    fn kind(&self, half: Option<HalfResize>) -> (Verb, bool) {
        match (self.verb, self.unit, half) {
            (Some(Verb::Turn), None | Some(Verb::Skew), _) if self.axes.is_empty() => (Verb::Turn, false),
            (Some(verb), Some(unit), _) if self.verb_source == VerbSource::OwnClause => (unit, verb != unit),
            (_, Some(unit), _) => (unit, false),
            (Some(Verb::Turn), None, _) if self.verb_source != VerbSource::OwnClause => (Verb::Skew, false),
            (Some(Verb::Resize), None, _) if self.verb_source == VerbSource::Mention => {
                (Verb::Resize, !self.axes.is_empty())
            }
            (Some(verb), None, _) => (verb, false),
            (None, None, Some(half)) if self.is_notation && !half.is_notation => (Verb::Skew, false),
            (None, None, Some(half)) => (Verb::Resize, !half.leads_on),
            (None, None, None) => (Verb::Skew, self.tells_extent),
        }
    }

    /// With `first` for the first number. Two numbers with no axis are the horizontal and the vertical one.
    fn written(&self, verb: Verb, first: f64, half: Option<HalfResize>) -> Result<Written, Fault> {
        let on = |axis: Axis| self.axes.contains(&axis).then_some(first);
        let other_half = half.map_or(100.0, |half| half.percent);
        Ok(match (verb, self.axes.len(), &self.numbers[1..]) {
            (Verb::Turn, 0, []) => Written::Turn(first * f64::from(self.side.unwrap_or(1))),
            (Verb::Skew, 1.., []) => Written::Skew(on(Axis::Horizontal), on(Axis::Vertical)),
            (Verb::Resize, 1.., []) => {
                Written::Resize(on(Axis::Horizontal).unwrap_or(other_half), on(Axis::Vertical).unwrap_or(other_half))
            }
            _ if self.verb.is_none() => return Err(Fault::NoAxis),
            (Verb::Skew, 0, &[second]) => Written::Skew(Some(first), Some(second)),
            (Verb::Resize, 0, &[second]) => Written::Resize(first, second),
            (Verb::Resize, 0, []) => Written::Resize(first, first),
            _ => return Err(Fault::NoAxis),
        })
    }

    /// A skew to the left or right is the way that the top moves. Any other side leaves its sign open.
    fn sideways(&self, verb: Verb, sign: f64) -> Result<Written, Fault> {
        let degrees = self.numbers[0];
        let is_vertical = self.axes.contains(&Axis::Vertical) || self.says_down;
        let skew = |degrees: f64| {
            if is_vertical { Written::Skew(None, Some(degrees)) } else { Written::Skew(Some(degrees), None) }
        };
        let is_plain = self.side_is_lateral && self.verb.is_some() && !is_vertical && !self.has_dash && degrees >= 0.0;
        match (verb, self.numbers.len()) {
            (Verb::Skew, 1) if is_plain => Ok(skew(sign * degrees)),
            (Verb::Skew, 1) => Err(ask(Ambiguity::Direction, skew(degrees), skew(-degrees))),
            _ => Err(Fault::NoAxis),
        }
    }
}

pub fn ask(cause: Ambiguity, one: Written, other: Written) -> Fault {
    Fault::TwoReadings { cause, one: one.to_string(), other: other.to_string() }
}

/// A reading that Paint would refuse is none.
fn only_possible(cause: Ambiguity, one: Written, other: Written) -> Result<Written, Fault> {
    match (one.steps(), other.steps()) {
        (Ok(ones), Ok(others)) if ones != others => Err(ask(cause, one, other)),
        (Err(_), Ok(_)) => Ok(other),
        _ => Ok(one),
    }
}

impl Written {
    pub fn steps(self) -> Result<Vec<Step>, Fault> {
        let is_skew = |degrees: &f64| degrees.fract() == 0.0 && degrees.abs() <= MAX_SKEW_DEGREES.into();
        let is_percent = |percent: f64| percent.fract() == 0.0 && (1.0..=MAX_RESIZE_PERCENT.into()).contains(&percent);
        match self {
            Self::Skew(across, up) if across.iter().chain(&up).all(is_skew) => {
                let skews = [(Axis::Horizontal, across), (Axis::Vertical, up)];
                Ok(skews.into_iter().filter_map(|(axis, degrees)| Some(Step::Skew(axis, degrees? as i8))).collect())
            }
            Self::Resize(across, down) if is_percent(across) && is_percent(down) => {
                Ok(vec![Step::Resize(across as u16, down as u16)])
            }
            Self::Turn(degrees) if degrees % 90.0 == 0.0 && degrees.abs() <= 360.0 => {
                Ok(Vec::from_iter(Turn::from_quarters((degrees / 90.0) as i32).map(Step::Turn)))
            }
            Self::Skew(..) => Err(Fault::Skew(self.to_string())),
            Self::Resize(..) => Err(Fault::Resize(self.to_string())),
            Self::Turn(_) => Err(Fault::Turn(self.to_string())),
        }
    }
}

/// In the notation.
impl std::fmt::Display for Written {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let term = |letter: char, value: f64| format!("{letter}{}", decimal(value, 6));
        let terms = match *self {
            Self::Skew(across, up) => [across.map(|degrees| term('H', degrees)), up.map(|degrees| term('V', degrees))],
            Self::Resize(across, down) => [Some(term('S', across) + &term('x', down)), None],
            Self::Turn(degrees) => [Some(term('R', degrees)), None],
        };
        out.write_str(&terms.into_iter().flatten().collect::<Vec<_>>().join(" "))
    }
}
