//! Whether steps in prose share a dialog. That matters, because a dialog does them in an order of its own.

use super::{
    grammar::{Group, SharingPhrase, StepList, joined},
    problem::CheckError,
    vocabulary::{Meaning, Sharing},
    words::Word,
};
use crate::{editor::Editor, recipe::Step};

/// Words that show a text to think in visits to the dialog.
const DIALOG_WORDS: [&str; 3] = ["ok", "box", "dialog"];

/// A step, and the place of its group in the list.
#[derive(Clone, Copy)]
struct GroupedStep {
    step: Step,
    group: usize,
}

/// Puts the steps into one group where the words plainly say so, and asks where they only may.
pub fn settle(list: StepList, words: &[Word], editor: Editor) -> Result<Vec<Group>, CheckError> {
    let StepList { groups, sharing_phrases } = list;
    let steps: Vec<GroupedStep> = (0..).zip(&groups).flat_map(|(group, of)| grouped_steps(of, group)).collect();
    let is_one_visit = groups.iter().skip(1).all(|group| !group.is_later);
    let is_said_of_all =
        sharing_phrases.iter().all(|phrase| phrase.steps_before == 0 || phrase.steps_before >= steps.len());
    if is_one_visit && fits(&steps) && is_said_of_all && plainly_says_one_dialog(words) {
        return Ok(vec![Group { steps: written(&steps), is_later: false }]);
    }
    for &phrase in &sharing_phrases {
        for run in runs_beside(phrase, &steps, &groups) {
            refuse_if_sharing_matters(run, editor.can_combine())?;
        }
    }
    if !sharing_phrases.is_empty() || words.iter().any(|word| DIALOG_WORDS.contains(&&word.text[..])) {
        // Steps with no "then" between them may be meant for one dialog.
        for visit in steps.chunk_by(|step, next| !comes_later(step, next, &groups)) {
            refuse_if_sharing_matters(visit, true)?;
        }
    }
    Ok(groups)
}

/// The steps in the order in which a dialog does them, if they fit into one.
pub fn as_one_dialog(steps: &[Step]) -> Option<Vec<Step>> {
    let mut places = [None; 3];
    for step in steps {
        if places[usize::from(step.place_in_dialog()?)].replace(*step).is_some() {
            return None;
        }
    }
    Some(places.into_iter().flatten().collect())
}

/// A word that we do not know could turn it round, as in "avoid a single dialog" or "one dialog each".
fn plainly_says_one_dialog(words: &[Word]) -> bool {
    let numbers = |words: &[Word]| words.iter().filter(|word| word.meaning.is_number()).count();
    let is_plain = |sentence: &[Word]| {
        let has = |meaning: Meaning| sentence.iter().any(|word| word.meaning == meaning);
        let is_heading = sentence.last().is_some_and(|word| word.meaning == Meaning::Colon);
        let is_about_all = is_heading || [0, numbers(words)].contains(&numbers(sentence));
        let is_understood = ![Meaning::Unknown, Meaning::Doubt, Meaning::Changer].into_iter().any(has);
        has(Meaning::Sharing(Sharing::OneDialog)) && is_about_all && is_understood
    };
    words.split(|word| word.meaning.is_stop()).any(is_plain)
}

/// The steps that "together" or the like may be said of.
fn runs_beside<'a>(
    phrase: SharingPhrase,
    steps: &'a [GroupedStep],
    groups: &[Group],
) -> impl Iterator<Item = &'a [GroupedStep]> {
    let at = phrase.steps_before.min(steps.len());
    let before = (0..at).map(|start| &steps[start..at]).find(|run| fits(run));
    let after = (at..=steps.len()).rev().map(|end| &steps[at..end]).find(|run| fits(run));
    let around = at.checked_sub(1).and_then(|start| steps.get(start..=at));
    let around = around.filter(|pair| phrase.follows_then || !comes_later(&pair[0], &pair[1], groups));
    [before, after, around].into_iter().flatten()
}

/// Without `skews_in_turn`, a dialog does both of its skews at once, so sharing one matters in any order.
fn refuse_if_sharing_matters(run: &[GroupedStep], skews_in_turn: bool) -> Result<(), CheckError> {
    let apart = written(run);
    let Some(together) = as_one_dialog(&apart) else { return Ok(()) };
    let is_one_group = run.iter().all(|grouped| grouped.group == run[0].group);
    let skews_at_once = !skews_in_turn && matches!(together[..], [.., Step::Skew(..), Step::Skew(..)]);
    if is_one_group || together == apart && !skews_at_once {
        return Ok(());
    }
    Err(CheckError::OneDialogOrSeveral { together: joined(&together, " "), apart: joined(&apart, "; ") })
}

fn comes_later(step: &GroupedStep, next: &GroupedStep, groups: &[Group]) -> bool {
    (step.group + 1..=next.group).any(|group| groups[group].is_later)
}

fn fits(run: &[GroupedStep]) -> bool {
    as_one_dialog(&written(run)).is_some()
}

fn grouped_steps(of: &Group, group: usize) -> impl Iterator<Item = GroupedStep> {
    of.steps.iter().map(move |&step| GroupedStep { step, group })
}

fn written(run: &[GroupedStep]) -> Vec<Step> {
    run.iter().map(|grouped| grouped.step).collect()
}
