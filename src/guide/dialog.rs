//! An editor's dialog as it should look before OK is clicked: every field, and which of them to type.

use crate::{
    editor::{DialogWords, Editor},
    recipe::{Axis, Step},
};

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Pick { menu: &'static str, item: &'static str, needs_ok: bool },
    Fill { dialog: &'static DialogWords, groups: Vec<FieldGroup> },
}

#[derive(Clone, Debug, PartialEq)]
pub struct FieldGroup {
    pub name: &'static str,
    pub operation: Operation,
    /// What to choose before typing.
    pub mode: Option<&'static str>,
    /// What to turn off before typing unequal percentages.
    pub lock: Option<&'static str>,
    pub lock_aside: Option<&'static str>,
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
    pub label: &'static str,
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

impl FieldGroup {
    pub fn typed(&self) -> impl Iterator<Item = Field> {
        self.fields.into_iter().filter(|field| field.is_typed)
    }
}

/// What to do for steps that share a dialog.
pub fn action_for(steps: &[Step], editor: Editor) -> Action {
    let mut percents = None;
    let mut degrees = [0; 2];
    for step in steps {
        match editor.translate(*step) {
            Step::Turn(turn) => {
                let needs_ok = (editor.confirms_turn)(turn);
                return Action::Pick { menu: editor.turn_menu, item: editor.turns[turn as usize], needs_ok };
            }
            Step::Resize(across, down) => percents = Some([across, down]),
            Step::Skew(axis, skew) => degrees[axis as usize] = skew,
        }
    }
    let facts = editor.facts();
    let dialog = if percents.is_some() { &facts.resize } else { &facts.skew };
    let mut groups = Vec::new();
    if facts.resize.title == dialog.title {
        groups.push(resize_group(percents, editor));
    }
    if facts.skew.title == dialog.title {
        groups.push(skew_group(degrees, editor));
    }
    Action::Fill { dialog, groups }
}

/// Both percentages are typed, because a lock on the aspect ratio can change one behind the user's back.
fn resize_group(percents: Option<[u16; 2]>, editor: Editor) -> FieldGroup {
    let values = percents.unwrap_or([100; 2]);
    let lock = editor.aspect_lock.filter(|_| values[0] != values[1]);
    FieldGroup {
        name: editor.resize.group,
        operation: Operation::Resize,
        mode: editor.resize_mode.filter(|_| percents.is_some()),
        lock,
        lock_aside: lock.and(editor.aspect_lock_aside),
        fields: [Axis::Horizontal, Axis::Vertical].map(|axis| Field {
            axis,
            label: editor.resize_fields[axis as usize],
            value: values[axis as usize].into(),
            is_typed: percents.is_some(),
        }),
    }
}

fn skew_group(degrees: [i8; 2], editor: Editor) -> FieldGroup {
    let field = |axis: Axis| {
        let value = degrees[axis as usize].into();
        Field { axis, label: axis.name(), value, is_typed: value != 0 }
    };
    FieldGroup {
        name: editor.skew.group,
        operation: Operation::Skew,
        mode: None,
        lock: None,
        lock_aside: None,
        fields: [Axis::Horizontal, Axis::Vertical].map(field),
    }
}
