//! Parts the steps from the talk around them, clause by clause. A word that might change a step is never passed over:
//! it stays, and the grammar names it.

use super::words::{Meaning, Verb, Word};

/// Words that show a turn to be spoken of, and not to be done.
const GOAL_CUES: &[&str] = &[
    "to", "for", "how", "rotation", "rotates", "rotated", "turns", "turned", "gives", "get", "result", "want", "goal",
];

/// The turn that the text says its steps make.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Goal {
    pub degrees: f64,
    /// Otherwise it may be meant either way round.
    pub has_direction: bool,
}

#[derive(Default)]
pub struct Sifted {
    pub words: Vec<Word>,
    pub passed_over: Vec<String>,
    pub goal: Option<Goal>,
}

#[derive(Clone, Copy)]
struct Clause<'a>(&'a [Word]);

pub fn sift(words: &[Word]) -> Sifted {
    let clauses: Vec<Clause> = words.split_inclusive(|word| is_break(word.meaning)).map(Clause).collect();
    let has_other_steps = clauses.iter().filter(|clause| clause.has_number()).count() > 1;
    let mut sifted = Sifted::default();
    for (index, clause) in clauses.iter().enumerate() {
        let next = clauses[index + 1..].iter().find(|next| next.has(|meaning| !is_idle(meaning) && !is_break(meaning)));
        let awaits_axis = next.is_some_and(|next| next.has_number() && !next.has_axis());
        let goal = clause.goal().filter(|_| has_other_steps && sifted.goal.is_none());
        if goal.is_some() {
            sifted.goal = goal;
            sifted.words.push(Word { meaning: Meaning::Stop, text: String::new() });
        } else if clause.is_talk(awaits_axis) {
            sifted.pass_over_whole(*clause);
        } else {
            sifted.keep_step(*clause);
        }
    }
    sifted
}

impl Sifted {
    fn pass_over_whole(&mut self, clause: Clause) {
        let said = clause.0.iter().filter(|word| !is_break(word.meaning));
        self.note(said.map(|word| &word.text[..]).collect());
        self.words.extend(clause.0.iter().filter_map(|word| match word.meaning {
            Meaning::Verb(verb @ (Verb::Skew | Verb::Resize)) => {
                Some(Word { meaning: Meaning::Title(verb), ..word.clone() })
            }
            Meaning::Pause | Meaning::Stop => Some(word.clone()),
            _ => None,
        }));
    }

    /// Unknown words may lead up to a step, if its own words say what kind it is.
    fn keep_step(&mut self, clause: Clause) {
        let says_its_kind = clause.has(|meaning| {
            matches!(meaning, Meaning::Verb(_) | Meaning::Letter(_) | Meaning::Percent | Meaning::Degrees)
        });
        let lead = clause.0.iter().take_while(|word| is_idle(word.meaning) || word.meaning == Meaning::And).count();
        let mut passed = Vec::new();
        for (index, word) in clause.0.iter().enumerate() {
            match word.meaning {
                Meaning::Filler | Meaning::Colon => {}
                Meaning::Chatter => passed.push(&word.text[..]),
                Meaning::Unknown if index < lead && says_its_kind && word.text.starts_with(char::is_alphabetic) => {
                    passed.push(&word.text);
                }
                _ => self.words.push(word.clone()),
            }
        }
        self.note(passed);
    }

    fn note(&mut self, passed: Vec<&str>) {
        self.passed_over.extend(Some(passed.join(" ")).filter(|text| !text.is_empty()));
    }
}

impl Clause<'_> {
    fn has(self, wanted: impl Fn(Meaning) -> bool) -> bool {
        self.0.iter().any(|word| wanted(word.meaning))
    }

    fn has_number(self) -> bool {
        self.has(|meaning| matches!(meaning, Meaning::Number(_)))
    }

    fn has_axis(self) -> bool {
        self.has(|meaning| matches!(meaning, Meaning::Axis(_) | Meaning::Letter(_) | Meaning::BothAxes))
    }

    fn side(self) -> Option<i8> {
        self.0.iter().find_map(|word| if let Meaning::Side(side) = word.meaning { Some(side) } else { None })
    }

    fn is_talk(self, next_awaits_axis: bool) -> bool {
        let has_verb = self.has(|meaning| matches!(meaning, Meaning::Verb(_)));
        let is_step = self.has_number()
            || self.has_axis() && (has_verb || next_awaits_axis)
            || has_verb && self.side().is_some()
            || self.has(|meaning| matches!(meaning, Meaning::Changer | Meaning::Percent | Meaning::BulletOrMinus));
        !is_step && self.has(|meaning| matches!(meaning, Meaning::Unknown | Meaning::Chatter | Meaning::Doubt))
    }

    /// A quarter turn can also be a step, so it is a goal only where the clause opens like one.
    fn goal(self) -> Option<Goal> {
        let mut numbers =
            self.0.iter().filter_map(|word| if let Meaning::Number(value) = word.meaning { Some(value) } else { None });
        let (Some(degrees), None) = (numbers.next(), numbers.next()) else { return None };
        let is_turn = self.has(|meaning| meaning == Meaning::Verb(Verb::Turn))
            && !self.has_axis()
            && !self.has(|meaning| matches!(meaning, Meaning::Percent | Meaning::Changer));
        let is_stated = if degrees % 90.0 == 0.0 {
            matches!(&self.0[0].text[..], "to" | "for" | "how")
        } else {
            self.has(|meaning| meaning == Meaning::Colon)
                || self.0.iter().any(|word| GOAL_CUES.contains(&&word.text[..]))
        };
        let has_direction = self.side().is_some() || degrees < 0.0;
        (is_turn && is_stated).then(|| Goal { degrees: degrees * f64::from(self.side().unwrap_or(1)), has_direction })
    }
}

fn is_break(meaning: Meaning) -> bool {
    matches!(meaning, Meaning::Stop | Meaning::Pause | Meaning::Colon)
}

fn is_idle(meaning: Meaning) -> bool {
    matches!(meaning, Meaning::Filler | Meaning::Chatter | Meaning::Unknown)
}
