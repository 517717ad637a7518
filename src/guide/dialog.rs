//! An editor's dialog as it should look before OK is clicked: every field, and which of them to type.

use crate::{
    editor::{AspectLock, Editor},
    recipe::{Axis, Step, Turn},
};

const AXES: [Axis; 2] = [Axis::Horizontal, Axis::Vertical];

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Turn(Turn),
    Fill(Dialog),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Dialog {
    /// Which dialog it is, in an editor that has two.
    pub purpose: Operation,
    /// Whether an earlier step has opened a dialog.
    pub is_repeat: bool,
    pub groups: Vec<FieldGroup>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FieldGroup {
    pub operation: Operation,
    /// What to turn off before typing unequal percentages.
    pub lock_to_open: Option<AspectLock>,
    pub fields: [Field; 2],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operation {
    Resize,
    Skew,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Field {
    pub axis: Axis,
    pub value: i32,
    /// Otherwise it is left as the dialog opens.
    pub is_typed: bool,
}

impl Operation {
    pub fn unit(self) -> &'static str {
        match self {
            Self::Resize => "%",
            Self::Skew => "°",
        }
    }
}

impl Dialog {
    pub fn has_a_minus(&self) -> bool {
        self.groups.iter().flat_map(|group| group.fields).any(|field| field.value < 0)
    }
}

impl FieldGroup {
    pub fn is_typed(&self) -> bool {
        self.fields.iter().any(|field| field.is_typed)
    }
}

/// What to do for steps that share a dialog.
pub fn action_for(steps: &[Step], editor: Editor, is_repeat: bool) -> Action {
    let mut percents = None;
    let mut degrees = [0; 2];
    for step in steps {
        match editor.translate(*step) {
            Step::Turn(turn) => return Action::Turn(turn),
            Step::Resize(across, down) => percents = Some([across, down]),
            Step::Skew(axis, skew) => degrees[axis as usize] = skew,
        }
    }
    let purpose = if percents.is_some() { Operation::Resize } else { Operation::Skew };
    let mut groups = vec![resize_group(percents, editor), skew_group(degrees)];
    groups.retain(|group| editor.has_one_dialog() || group.operation == purpose);
    Action::Fill(Dialog { purpose, is_repeat, groups })
}

/// Both percentages are typed, because a lock on the aspect ratio can change one behind the user's back.
fn resize_group(percents: Option<[u16; 2]>, editor: Editor) -> FieldGroup {
    let values = percents.unwrap_or([100; 2]);
    FieldGroup {
        operation: Operation::Resize,
        lock_to_open: editor.aspect_lock.filter(|_| values[0] != values[1]),
        fields: AXES.map(|axis| Field { axis, value: values[axis as usize].into(), is_typed: percents.is_some() }),
    }
}

fn skew_group(degrees: [i8; 2]) -> FieldGroup {
    let field = |axis: Axis| {
        let value = degrees[axis as usize].into();
        Field { axis, value, is_typed: value != 0 }
    };
    FieldGroup { operation: Operation::Skew, lock_to_open: None, fields: AXES.map(field) }
}
