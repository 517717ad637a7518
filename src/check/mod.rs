//! What somebody else's steps really do.

mod draft;
mod grammar;
mod problem;
mod sift;
#[cfg(test)]
mod tests;
mod tokens;
mod vocabulary;
mod words;

pub use problem::{MAX_CHARS, Problem};

use crate::{
    angle::Angle,
    editor::Editor,
    recipe::{Axis, Matrix, Recipe, Step, tangent},
    text::decimal,
};
use grammar::Group;
use sift::Goal;
use vocabulary::Meaning;

/// Words that show a text to think in visits to the dialog.
const DIALOG_WORDS: [&str; 3] = ["ok", "box", "dialog"];

/// Distortion, as a fraction, up to which steps count as a clean turn, and as a turn at all.
const CLEAN_DISTORTION: f64 = 0.005;
const ROUGH_DISTORTION: f64 = 0.1;
/// Whole-degree skews may miss a stated goal by this much.
const GOAL_DEGREES: f64 = 1.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Check {
    /// The steps with Paint's signs. `None` where the editor does something that Paint cannot.
    pub recipe: Option<Recipe>,
    pub editor: Editor,
    pub matrix: Matrix,
    /// The steps in the notation, as they were understood.
    pub read_as: String,
    /// The words that were taken for talk.
    pub passed_over: Vec<String>,
    goal: Option<Goal>,
    pub notes: Vec<String>,
}

impl Check {
    pub fn new(text: &str, chosen: Editor) -> Result<Self, Problem> {
        if text.chars().count() > MAX_CHARS {
            return Err(Problem::TooLong);
        }
        let words::Reading { words, editor: named, .. } = words::read(text);
        let speaks_of_dialogs = words.iter().any(|word| DIALOG_WORDS.contains(&&word.text[..]));
        let sift::Sifted { words, passed_over, goal } = sift::sift(&words);
        let editor = named.unwrap_or(chosen);
        let groups = match grammar::steps(&words, editor.skew_sign) {
            // Our own text for an angle that needs none.
            Err(Problem::NoSteps) if named.is_some() => Vec::new(),
            outcome => outcome?,
        };
        if speaks_of_dialogs {
            refuse_doubtful_order(&groups)?;
        }
        let mut steps = Vec::new();
        let mut matrix = Matrix::IDENTITY;
        let mut dialogs = Vec::new();
        let mut reordered = false;
        let mut at_once = false;
        for group in groups.into_iter().map(|group| group.steps).filter(|steps| !steps.is_empty()) {
            let dialog = as_one_dialog(&group);
            reordered |= editor.can_combine() && dialog.as_ref().is_some_and(|dialog| *dialog != group);
            for dialog in dialog.map_or_else(|| group.iter().map(|step| vec![*step]).collect(), |dialog| vec![dialog]) {
                dialogs.push(joined(&dialog, " "));
                let dialog: Vec<Step> = dialog.into_iter().map(|step| editor.translate(step)).collect();
                matrix = matrix.then(match &dialog[..] {
                    [resize @ .., Step::Skew(_, across), Step::Skew(_, up)] if !editor.can_combine() => {
                        at_once = true;
                        Recipe::new(resize).matrix().then(Matrix::new(1.0, tangent(*across), tangent(*up), 1.0))
                    }
                    _ => Recipe::new(&dialog).matrix(),
                });
                steps.extend(dialog);
            }
        }
        let recipe = Recipe::new(&steps);
        let mut notes = Vec::new();
        if editor != chosen {
            notes.push(format!("These steps say that they are for {}, and were read with its signs.", editor.name));
        }
        if reordered {
            notes.push("In one dialog Paint resizes first, then skews horizontally, then vertically. Put a ; between steps to keep your order.".into());
        }
        if at_once {
            let name = editor.name;
            notes.push(format!(
                "{name} does both skews of a dialog at once, which the preview cannot show. Put a ; between them."
            ));
        }
        let sides = words.iter().filter(|word| matches!(word.meaning, Meaning::Side(_))).count();
        if sides > steps.iter().filter(|step| matches!(step, Step::Turn(_))).count() {
            notes.push("A skew to the left or right was read as the way that the top of the picture moves.".into());
        }
        notes.extend(missing_minus_hint(&recipe));
        Ok(Self {
            recipe: (!at_once).then_some(recipe),
            editor,
            matrix,
            read_as: dialogs.join("; "),
            passed_over,
            goal,
            notes,
        })
    }

    pub fn angle(&self) -> Angle {
        nearest_angle(self.matrix)
    }

    pub fn verdict(&self) -> String {
        let turn = self.angle().in_words();
        match distortion(self.matrix) {
            ..=CLEAN_DISTORTION if self.angle().degrees() == 0.0 => "No rotation: the picture is not turned.".into(),
            ..=CLEAN_DISTORTION => format!("Turns {turn}."),
            ..=ROUGH_DISTORTION => format!("Turns about {turn}, with some distortion."),
            _ => "No rotation: these steps pull the picture out of shape.".into(),
        }
    }

    /// Whether the steps do what the text says they do, if it says.
    pub fn against_goal(&self) -> Option<String> {
        let Goal { degrees, has_direction } = self.goal?;
        let meets = |degrees: f64| {
            let miss = Angle::from_degrees(self.angle().degrees() - degrees).degrees().abs();
            miss <= GOAL_DEGREES.min(degrees.abs() / 2.0) && distortion(self.matrix) <= ROUGH_DISTORTION
        };
        let stated = if has_direction { Angle::from_degrees(degrees).in_words() } else { format!("{degrees}°") };
        Some(match (meets(degrees), meets(-degrees), has_direction) {
            (true, ..) | (_, true, false) => format!("That matches the stated {stated}."),
            (_, true, true) => format!("The text says {stated}, but its steps turn the other way."),
            _ => format!("The text says {stated}, but its steps do not make that turn."),
        })
    }

    /// Labelled figures: the nearest turn, the scale and the distortion.
    pub fn figures(&self) -> [(&'static str, String); 3] {
        let percent = |fraction: f64| match fraction {
            ..1e4 => format!("{}%", decimal(fraction * 100.0, 2)),
            _ => "extreme".into(),
        };
        let (most, least) = self.matrix.stretches();
        [
            ("Nearest turn", self.angle().in_words()),
            ("Scale", percent((most * least).abs().sqrt())),
            ("Distortion", percent(distortion(self.matrix))),
        ]
    }
}

/// Steps with no "then" between them may be meant for one dialog, which has an order of its own.
fn refuse_doubtful_order(groups: &[Group]) -> Result<(), Problem> {
    for visit in groups.chunk_by(|_, next| !next.is_later).filter(|visit| visit.len() > 1) {
        let written: Vec<Step> = visit.iter().flat_map(|group| &group.steps).copied().collect();
        if let Some(dialog) = as_one_dialog(&written).filter(|dialog| *dialog != written) {
            return Err(Problem::OneDialogOrSeveral { together: joined(&dialog, " "), apart: joined(&written, "; ") });
        }
    }
    Ok(())
}

fn joined(steps: &[Step], separator: &str) -> String {
    steps.iter().map(Step::to_string).collect::<Vec<_>>().join(separator)
}

/// The group in the order a dialog does it, if it fits into one.
fn as_one_dialog(group: &[Step]) -> Option<Vec<Step>> {
    let mut places = [None; 3];
    for step in group {
        if places[usize::from(step.place_in_dialog()?)].replace(*step).is_some() {
            return None;
        }
    }
    Some(places.into_iter().flatten().collect())
}

fn nearest_angle(matrix: Matrix) -> Angle {
    Angle::measured(matrix.nearest_rotation())
}

/// How much more the most stretched direction is stretched than the least.
fn distortion(matrix: Matrix) -> f64 {
    match matrix.stretches() {
        (most, least) if least > 0.0 => most / least - 1.0,
        _ => f64::INFINITY,
    }
}

/// Tutorials are known to lose the minus signs of their vertical skews.
fn missing_minus_hint(recipe: &Recipe) -> Option<String> {
    let mended = recipe.map(|step| match step {
        Step::Skew(Axis::Vertical, _) => step.mirrored(),
        _ => step,
    });
    (distortion(recipe.matrix()) > ROUGH_DISTORTION && distortion(mended.matrix()) <= ROUGH_DISTORTION).then(|| {
        let turn = nearest_angle(mended.matrix()).in_words();
        format!("Minus signs may be missing: with every vertical sign reversed, it would turn {turn}.")
    })
}
