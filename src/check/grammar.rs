//! Gathers words into steps. A step's verb, axis and number may come in any order; a word that finds its place
//! taken begins the next step. So each number is used once.

use super::{
    draft::{Draft, HalfResize, VerbSource, Written, ask},
    problem::{Ambiguity, CheckError, Fault, MAX_STEPS},
    vocabulary::{Meaning, Verb},
    words::Word,
};
use crate::recipe::{Axis, Step};

/// Steps that only spaces separate.
pub struct Group {
    pub steps: Vec<Step>,
    /// Whether the text says that they come after the group before.
    pub is_later: bool,
}

impl Group {
    /// In the notation, each step on its own.
    pub fn one_by_one(groups: &[Self]) -> String {
        let steps: Vec<Step> = groups.iter().flat_map(|group| &group.steps).copied().collect();
        joined(&steps, "; ")
    }
}

pub fn joined(steps: &[Step], separator: &str) -> String {
    steps.iter().map(Step::to_string).collect::<Vec<_>>().join(separator)
}

#[derive(Default)]
pub struct StepList {
    pub groups: Vec<Group>,
    pub sharing_phrases: Vec<SharingPhrase>,
}

/// Where the text speaks of sharing a dialog.
#[derive(Clone, Copy)]
pub struct SharingPhrase {
    pub steps_before: usize,
    /// As in "then, in the same dialog".
    pub follows_then: bool,
}

#[derive(Default)]
struct Gatherer {
    groups: Vec<Group>,
    sharing_phrases: Vec<SharingPhrase>,
    starts_group: bool,
    has_said_then: bool,
    count: usize,
    draft: Draft,
    half_resize: Option<HalfResize>,
    /// The sign that moves the top to the right in this editor.
    rightwards: i8,
    /// Beside skews to the left or right, "down" would be a direction, and no longer just the axis.
    has_lateral_skew: bool,
    downward_degrees: Option<f64>,
}

/// The steps as written, in their groups.
pub fn steps(words: &[Word], rightwards: i8) -> Result<StepList, CheckError> {
    let mut gatherer = Gatherer { rightwards, ..Gatherer::default() };
    let outcome = gatherer.take_all(words);
    for group in &mut gatherer.groups {
        group.steps.retain(|step| !step.does_nothing());
    }
    match outcome {
        _ if gatherer.count > MAX_STEPS => Err(CheckError::TooManySteps),
        Ok(()) if gatherer.count == 0 => Err(CheckError::NoSteps),
        Ok(()) => Ok(StepList { groups: gatherer.groups, sharing_phrases: gatherer.sharing_phrases }),
        Err(fault) => {
            Err(CheckError::InStep { number: gatherer.count + 1, fault, read_as: Group::one_by_one(&gatherer.groups) })
        }
    }
}

impl Gatherer {
    fn take_all(&mut self, words: &[Word]) -> Result<(), Fault> {
        for (index, word) in words.iter().enumerate() {
            let later = &words[index + 1..];
            let meaning = if self.joins_a_pair(word.meaning, later) { Meaning::Times } else { word.meaning };
            if self.is_ended_by(meaning, later) {
                self.end_step()?;
            }
            self.take(meaning, &word.text)?;
        }
        self.end_step()?;
        self.refuse_waiting()
    }

    /// As the comma does in "skew 23, -30".
    fn joins_a_pair(&self, meaning: Meaning, later: &[Word]) -> bool {
        let draft = &self.draft;
        let lacks_axes = draft.numbers.len() == 1 && draft.axes.is_empty() && draft.side.is_none();
        let mut rest = rest_of_phrase(later)
            .filter(|meaning| !matches!(meaning, Meaning::Percent | Meaning::Degrees | Meaning::Sharing(_)));
        let is_bare_number = rest.next().is_some_and(Meaning::is_number) && rest.next().is_none();
        meaning == Meaning::Pause
            && matches!(draft.verb, Some(Verb::Skew | Verb::Resize))
            && lacks_axes
            && is_bare_number
    }

    fn is_ended_by(&self, meaning: Meaning, later: &[Word]) -> bool {
        let draft = &self.draft;
        let number_follows = rest_of_phrase(later).any(Meaning::is_number);
        let next = later.first().map(|word| word.meaning);
        match meaning {
            Meaning::Verb(_) | Meaning::ResizeBy(_) => {
                draft.verb.is_some() && draft.verb_source == VerbSource::OwnClause
                    || draft.is_notation
                    || number_follows
            }
            Meaning::Letter(_) if next.is_some_and(Meaning::is_number) => true,
            _ if meaning.names_an_axis() => {
                !draft.axes.is_empty() && number_follows || draft.numbers.len() > 1 || draft.verb == Some(Verb::Turn)
            }
            Meaning::Number(_) | Meaning::Dash => !draft.numbers.is_empty() && draft.waiting.is_none(),
            // "Horizontal and vertical" is one step.
            Meaning::And if !draft.axes.is_empty() && next.is_some_and(Meaning::names_an_axis) => number_follows,
            Meaning::And | Meaning::Pause | Meaning::Stop | Meaning::Then => true,
            Meaning::Heading(_) | Meaning::Mention(_) | Meaning::MaybeTalk => true,
            Meaning::Sharing(_) => true,
            Meaning::Unknown | Meaning::Changer | Meaning::Doubt => {
                draft.verb.is_some() && !draft.axes.is_empty() || draft.is_notation
            }
            _ => false,
        }
    }

    fn take(&mut self, meaning: Meaning, text: &str) -> Result<(), Fault> {
        let draft = &mut self.draft;
        match meaning {
            Meaning::Verb(verb) => draft.set_verb(verb, VerbSource::OwnClause),
            Meaning::Heading(verb) => draft.set_verb(verb, VerbSource::Heading),
            Meaning::Mention(verb) => draft.set_verb(verb, VerbSource::Mention),
            Meaning::ResizeBy(direction) => {
                draft.set_verb(Verb::Resize, VerbSource::OwnClause);
                draft.resize_by = Some(direction);
            }
            Meaning::Axis(axis) | Meaning::Extent(axis) | Meaning::Letter(axis) => {
                draft.axes.retain(|other| *other != axis);
                draft.axes.push(axis);
                draft.says_down |= text == "down";
                draft.tells_extent |= meaning == Meaning::Extent(axis);
                draft.is_notation |= meaning == Meaning::Letter(axis);
            }
            Meaning::BothAxes => draft.axes = vec![Axis::Horizontal, Axis::Vertical],
            Meaning::Side(side) => {
                draft.side = Some(side);
                draft.side_is_lateral = matches!(text, "left" | "right");
            }
            Meaning::Number(value) => {
                draft.numbers.push(value);
                draft.waiting = None;
            }
            Meaning::Dash if draft.numbers.is_empty() => draft.has_dash = true,
            Meaning::Times if draft.numbers.len() == 1 => draft.waiting = Some(text.into()),
            // Before a number, a unit is only a dialog's label.
            Meaning::Percent => draft.unit = draft.numbers.first().and(Some(Verb::Resize)),
            Meaning::Degrees => draft.unit = draft.numbers.first().and(Some(Verb::Skew)),
            Meaning::MaybeTalk => draft.maybe_talk = Some(text.into()),
            Meaning::And | Meaning::Pause | Meaning::Stop | Meaning::Then => return self.take_break(meaning),
            Meaning::Sharing(_) => {
                let earlier = self.groups.iter().flat_map(|group| &group.steps).filter(|step| !step.does_nothing());
                self.sharing_phrases
                    .push(SharingPhrase { steps_before: earlier.count(), follows_then: self.has_said_then });
            }
            Meaning::Filler | Meaning::Colon | Meaning::Chatter | Meaning::Statement => {}
            Meaning::Changer | Meaning::Doubt | Meaning::Again => return Err(Fault::CouldChange(text.into())),
            Meaning::Dash | Meaning::Times | Meaning::Unknown => return Err(Fault::Unknown(text.into())),
        }
        let wants_a_number =
            meaning.names_an_axis() || matches!(meaning, Meaning::Verb(_) | Meaning::ResizeBy(_) | Meaning::Side(_));
        if wants_a_number && draft.numbers.is_empty() {
            draft.waiting = Some(text.into());
        }
        Ok(())
    }

    fn take_break(&mut self, meaning: Meaning) -> Result<(), Fault> {
        let draft = &mut self.draft;
        if meaning.is_stop() && !draft.axes.is_empty() {
            return self.refuse_waiting();
        }
        if draft.numbers.is_empty() && draft.axes.is_empty() && draft.verb_source == VerbSource::OwnClause {
            draft.verb_source = VerbSource::Heading;
        }
        self.starts_group |= draft.numbers.is_empty();
        self.has_said_then |= meaning == Meaning::Then;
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
        let half = half.map(|half| HalfResize { leads_on: half.leads_on && !self.has_said_then, ..half });
        let written = draft.read(half, self.rightwards)?;
        self.refuse_down_beside_sideways(&draft, written)?;
        let steps = written.steps()?;
        if let Written::Resize(..) = written {
            if half.is_some()
                && let Some(group) = self.groups.last_mut()
            {
                group.steps.pop();
                group.steps.extend(steps);
                return Ok(());
            }
            if let [axis] = draft.axes[..] {
                let leads_on = draft.unit.is_none();
                self.half_resize =
                    Some(HalfResize { axis, percent: draft.numbers[0], is_notation: draft.is_notation, leads_on });
            }
        }
        self.add(steps);
        Ok(())
    }

    fn refuse_down_beside_sideways(&mut self, draft: &Draft, written: Written) -> Result<(), Fault> {
        if let Written::Skew(_, vertical) = written {
            self.has_lateral_skew |= draft.side_is_lateral;
            self.downward_degrees = self.downward_degrees.or(vertical.filter(|_| draft.says_down));
        }
        let Some(degrees) = self.downward_degrees.filter(|_| self.has_lateral_skew) else { return Ok(()) };
        Err(ask(Ambiguity::Direction, Written::Skew(None, Some(degrees)), Written::Skew(None, Some(-degrees))))
    }

    fn add(&mut self, steps: Vec<Step>) {
        let is_later = std::mem::take(&mut self.has_said_then);
        let starts_group = std::mem::take(&mut self.starts_group);
        match self.groups.last_mut() {
            Some(group) if !starts_group => group.steps.extend(steps),
            _ => self.groups.push(Group { steps, is_later }),
        }
        self.count += 1;
    }
}

fn rest_of_phrase(later: &[Word]) -> impl Iterator<Item = Meaning> {
    let meanings = later.iter().map(|word| word.meaning);
    meanings.take_while(|meaning| !meaning.is_stop() && !matches!(meaning, Meaning::And | Meaning::Pause))
}
