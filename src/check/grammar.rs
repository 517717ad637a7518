//! Gathers words into steps. A step's verb, axis and number may come in any order; a word that finds its place
//! taken begins the next step.

use super::{
    MAX_STEPS,
    problem::{Fault, Problem},
    words::{Meaning, Verb, Word},
};
use crate::{
    recipe::{Axis, MAX_RESIZE_PERCENT, MAX_SKEW_DEGREES, Step, Turn},
    text::decimal,
};

/// The words of one step so far.
#[derive(Default)]
struct Draft {
    verb: Option<Verb>,
    /// The verb stood before a break, like a dialog's title, so a unit may overrule it.
    verb_is_title: bool,
    axes: Vec<Axis>,
    is_notation: bool,
    numbers: Vec<f64>,
    /// What the unit says the verb is.
    unit: Option<Verb>,
    side: Option<i8>,
    /// The side was left or right, which a skew can go, and not clockwise.
    side_is_lateral: bool,
    /// The axis was given as "down".
    says_down: bool,
    /// The last word that still waits for a number.
    waiting: Option<String>,
}

/// A resize of one axis, which the next step may complete with the other.
struct HalfResize {
    axis: Axis,
    percent: f64,
    is_notation: bool,
    has_unit: bool,
}

#[derive(Default)]
struct Reader {
    /// Steps that only spaces separate share a group.
    groups: Vec<Vec<Step>>,
    starts_group: bool,
    count: usize,
    draft: Draft,
    half_resize: Option<HalfResize>,
    /// The sign that moves the top to the right in this editor.
    rightwards: i8,
    /// Beside skews to the left or right, "down" would be a direction, and no longer just the axis.
    has_lateral_skew: bool,
    has_downward_skew: bool,
}

/// The steps as written, in their groups.
pub fn steps(words: &[Word], rightwards: i8) -> Result<Vec<Vec<Step>>, Problem> {
    let mut reader = Reader { rightwards, ..Reader::default() };
    let outcome = (0..words.len()).try_for_each(|index| reader.take(&words[index], &words[index + 1..]));
    let outcome = outcome.and_then(|()| reader.end_step()).and_then(|()| reader.refuse_waiting());
    reader.groups.iter_mut().for_each(|group| group.retain(|step| !step.does_nothing()));
    reader.groups.retain(|group| !group.is_empty());
    match outcome {
        _ if reader.count > MAX_STEPS => Err(Problem::TooManySteps),
        Ok(()) if reader.count == 0 => Err(Problem::NoSteps),
        Ok(()) => Ok(reader.groups),
        Err(fault) => {
            let read_as: Vec<String> = reader.groups.iter().flatten().map(Step::to_string).collect();
            Err(Problem::InStep { number: reader.count + 1, fault, read_as: read_as.join("; ") })
        }
    }
}

impl Reader {
    fn take(&mut self, word: &Word, later: &[Word]) -> Result<(), Fault> {
        let is_break = |word: &&Word| matches!(word.meaning, Meaning::And | Meaning::Pause | Meaning::Stop);
        let number_follows =
            later.iter().take_while(|word| !is_break(word)).any(|word| matches!(word.meaning, Meaning::Number(_)));
        let next = later.first().map(|word| word.meaning);
        let draft = &self.draft;
        let has_number = !draft.numbers.is_empty();
        let ends_step = match word.meaning {
            Meaning::Verb(_) => draft.verb.is_some() || draft.is_notation || number_follows,
            Meaning::Letter(_) if matches!(next, Some(Meaning::Number(_))) => true,
            Meaning::Axis(_) | Meaning::Letter(_) | Meaning::BothAxes => {
                let has_axis = !draft.axes.is_empty() && number_follows;
                has_axis || draft.numbers.len() > 1 || draft.verb == Some(Verb::Turn)
            }
            Meaning::Number(_) => has_number && draft.waiting.is_none(),
            // "Horizontal and vertical" is one step.
            Meaning::And if !draft.axes.is_empty() && matches!(next, Some(Meaning::Axis(_) | Meaning::Letter(_))) => {
                number_follows
            }
            Meaning::And | Meaning::Pause | Meaning::Stop | Meaning::Title(_) => true,
            Meaning::Unknown | Meaning::Changer | Meaning::Doubt => {
                draft.verb.is_some() && !draft.axes.is_empty() || draft.is_notation
            }
            _ => false,
        };
        if ends_step {
            self.end_step()?;
        }
        let draft = &mut self.draft;
        let mut waits = draft.numbers.is_empty();
        match word.meaning {
            Meaning::Verb(verb) => (draft.verb, draft.verb_is_title) = (Some(verb), false),
            Meaning::Axis(axis) => {
                draft.axes.push(axis);
                draft.says_down |= word.text == "down";
            }
            Meaning::Letter(axis) => {
                draft.axes.push(axis);
                draft.is_notation = true;
            }
            Meaning::BothAxes => draft.axes = vec![Axis::Horizontal, Axis::Vertical],
            Meaning::Times if draft.numbers.len() == 1 => waits = true,
            Meaning::Number(value) => {
                draft.numbers.push(value);
                draft.waiting = None;
                return Ok(());
            }
            Meaning::Percent | Meaning::Degrees => {
                // Before a number it is only a dialog's label.
                let unit = if word.meaning == Meaning::Percent { Verb::Resize } else { Verb::Skew };
                draft.unit = (!draft.numbers.is_empty()).then_some(unit);
                return Ok(());
            }
            Meaning::Title(verb) => {
                draft.verb = Some(verb);
                draft.verb_is_title = true;
                return Ok(());
            }
            Meaning::Side(side) => {
                draft.side = Some(side);
                draft.side_is_lateral = matches!(&word.text[..], "left" | "right");
            }
            Meaning::Stop if !draft.axes.is_empty() => return self.refuse_waiting(),
            Meaning::And | Meaning::Pause | Meaning::Stop => {
                draft.verb_is_title |= draft.numbers.is_empty() && draft.axes.is_empty();
                self.starts_group |= draft.numbers.is_empty();
                return Ok(());
            }
            Meaning::Filler | Meaning::Colon | Meaning::Chatter => return Ok(()),
            Meaning::Changer | Meaning::Doubt => return Err(Fault::CouldChange(word.text.clone())),
            Meaning::ByOrTo => return Err(Fault::ByOrTo(word.text.clone())),
            Meaning::BulletOrMinus => return Err(Fault::BulletOrMinus),
            Meaning::Times | Meaning::Unknown => return Err(Fault::Unknown(word.text.clone())),
        }
        if waits {
            draft.waiting = Some(word.text.clone());
        }
        Ok(())
    }

    fn refuse_waiting(&mut self) -> Result<(), Fault> {
        self.draft.waiting.take().map_or(Ok(()), |word| Err(Fault::NoNumber(word)))
    }

    /// Adds the draft to the steps, if it is complete.
    fn end_step(&mut self) -> Result<(), Fault> {
        match (&self.draft.numbers[..], self.draft.verb, self.draft.side) {
            // "Rotate left" is a menu item.
            ([], Some(Verb::Turn), Some(_)) => self.draft.numbers.push(90.0),
            ([], ..) => return Ok(()),
            _ => self.refuse_waiting()?,
        }
        let draft = std::mem::take(&mut self.draft);
        let half = self.half_resize.take().filter(|half| draft.axes == [half.axis.other()] && draft.verb.is_none());
        let verb = verb_of(&draft, half.as_ref())?;
        self.has_lateral_skew |= verb == Verb::Skew && draft.side_is_lateral;
        self.has_downward_skew |= verb == Verb::Skew && draft.says_down;
        let steps = match (verb, &draft.axes[..], &draft.numbers[..]) {
            _ if self.has_lateral_skew && self.has_downward_skew => return Err(Fault::SideOfSkew),
            (Verb::Turn, [], &[degrees]) => turn(degrees * f64::from(draft.side.unwrap_or(1)))?,
            (Verb::Skew, [] | [Axis::Horizontal], &[degrees @ (0.0..)])
                if draft.side_is_lateral && draft.verb.is_some() =>
            {
                vec![skew(Axis::Horizontal, degrees * f64::from(draft.side.unwrap_or(1) * self.rightwards))?]
            }
            _ if draft.side.is_some() => return Err(Fault::SideOfSkew),
            (Verb::Skew, [_, ..], &[degrees]) => {
                draft.axes.iter().map(|axis| skew(*axis, degrees)).collect::<Result<_, _>>()?
            }
            (Verb::Resize, &[axis], &[percent]) => {
                let other = half.as_ref().map_or(100.0, |half| half.percent);
                let step = if axis == Axis::Horizontal { resize(percent, other) } else { resize(other, percent) }?;
                if let Some(first_half) =
                    self.groups.last_mut().and_then(|group| group.last_mut()).filter(|_| half.is_some())
                {
                    *first_half = step;
                    return Ok(());
                }
                let has_unit = draft.unit.is_some();
                self.half_resize = Some(HalfResize { axis, percent, is_notation: draft.is_notation, has_unit });
                vec![step]
            }
            (Verb::Resize, [], _) if draft.verb.is_none() => return Err(Fault::NoAxis),
            (Verb::Resize, _, &[both]) => vec![resize(both, both)?],
            (Verb::Resize, [], &[across, down]) => vec![resize(across, down)?],
            _ => return Err(Fault::NoAxis),
        };
        if std::mem::take(&mut self.starts_group) || self.groups.is_empty() {
            self.groups.push(Vec::new());
        }
        if let Some(group) = self.groups.last_mut() {
            group.extend(&steps);
        }
        self.count += 1;
        Ok(())
    }
}

/// A step without a verb is a skew, unless it is in percent or completes a resize.
fn verb_of(draft: &Draft, half: Option<&HalfResize>) -> Result<Verb, Fault> {
    match (draft.verb, draft.unit, half) {
        (Some(Verb::Turn), None | Some(Verb::Skew), _) if draft.axes.is_empty() => Ok(Verb::Turn),
        (Some(verb), Some(unit), _) if verb != unit && !draft.verb_is_title => Err(Fault::SkewOrResize),
        (_, Some(unit), _) => Ok(unit),
        (Some(Verb::Turn), None, _) if draft.verb_is_title => Ok(Verb::Skew),
        (Some(verb), None, _) => Ok(verb),
        (None, None, Some(half)) if draft.is_notation && !half.is_notation => Ok(Verb::Skew),
        (None, None, Some(half)) if half.has_unit && draft.numbers[0].abs() <= MAX_SKEW_DEGREES.into() => {
            if draft.numbers[0] < 0.0 { Ok(Verb::Skew) } else { Err(Fault::SkewOrResize) }
        }
        (None, None, Some(_)) => Ok(Verb::Resize),
        (None, None, None) => Ok(Verb::Skew),
    }
}

fn skew(axis: Axis, degrees: f64) -> Result<Step, Fault> {
    if degrees.fract() == 0.0 && degrees.abs() <= MAX_SKEW_DEGREES.into() {
        return Ok(Step::Skew(axis, degrees as i8));
    }
    Err(Fault::Skew(format!("{}{}", &axis.name()[..1], decimal(degrees, 6))))
}

fn turn(degrees: f64) -> Result<Vec<Step>, Fault> {
    if degrees % 90.0 == 0.0 && degrees.abs() <= 360.0 {
        return Ok(Turn::from_quarters((degrees / 90.0) as i32).map(Step::Turn).into_iter().collect());
    }
    Err(Fault::Turn(format!("R{}", decimal(degrees, 6))))
}

fn resize(across: f64, down: f64) -> Result<Step, Fault> {
    let accepted = |percent: f64| percent.fract() == 0.0 && (1.0..=MAX_RESIZE_PERCENT.into()).contains(&percent);
    if accepted(across) && accepted(down) {
        return Ok(Step::Resize(across as u16, down as u16));
    }
    Err(Fault::Resize(format!("S{}x{}", decimal(across, 6), decimal(down, 6))))
}
