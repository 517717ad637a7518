//! A recipe in one editor's words: what to open, what to type, and what to expect.

#[cfg(test)]
mod tests;

use crate::{
    angle::Angle,
    editor::Editor,
    recipe::{Matrix, Recipe, Step},
    size::Size,
};

const SELECTION_REMINDER: &str =
    "Turning just a part? Keep one selection throughout, with room to grow and Transparent selection off.";

#[derive(Clone, Debug, PartialEq)]
pub struct Guide {
    pub editor: Editor,
    pub notation: String,
    pub before: Option<String>,
    pub instructions: Vec<Instruction>,
    pub after: Option<String>,
}

/// One dialog to fill in, or one menu item to pick.
#[derive(Clone, Debug, PartialEq)]
pub struct Instruction {
    pub title: &'static str,
    pub action: Action,
    /// Reminders that matter here for the first time.
    pub reminders: Vec<String>,
    /// How many of the recipe's steps are done once this is.
    pub steps_done: usize,
    pub shape: Matrix,
    pub canvas: Size,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Pick(&'static str),
    Fill(Vec<FieldGroup>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct FieldGroup {
    pub name: &'static str,
    pub unit: &'static str,
    /// What to set before typing.
    pub settings: Option<String>,
    pub fields: Vec<(&'static str, i32)>,
}

impl Guide {
    pub fn new(recipe: &Recipe, picture: Size, editor: Editor, pack: bool) -> Self {
        let (mut canvas, mut shape, mut steps_done) = (picture, Matrix::IDENTITY, 0);
        let mut reminded: Vec<String> = Vec::new();
        let mut instructions = Vec::new();
        for dialog in editor.dialogs(recipe, pack) {
            for step in dialog {
                canvas = step.canvas_after(canvas);
                shape = shape.then(step.matrix());
            }
            steps_done += dialog.len();
            let mut reminders = Vec::new();
            for reminder in dialog.iter().flat_map(|step| reminders_for(*step, editor)) {
                if !reminded.contains(&reminder) {
                    reminded.push(reminder.clone());
                    reminders.push(reminder);
                }
            }
            let (title, action) = action_for(dialog, editor);
            instructions.push(Instruction { title, action, reminders, steps_done, shape, canvas });
        }
        Self {
            editor,
            notation: editor.notation(recipe, pack),
            before: (!instructions.is_empty()).then(|| SELECTION_REMINDER.into()),
            instructions,
            after: (recipe.skew_count() > 0).then(|| {
                format!(
                    "Last, trim the spare edges: select the turned picture (about {} px), then {}.",
                    turned_size(shape, picture),
                    editor.crop
                )
            }),
        }
    }

    /// Numbered instructions in ASCII, which survives any text field.
    pub fn plain_text(&self, angle: Angle, picture: Size) -> String {
        let mut lines = vec![format!("Rotate {} in {}", angle.in_words(), self.editor.name)];
        lines.push(match &self.before {
            Some(before) => format!("Sizes are for a picture of {picture} px. {before}\n"),
            None => "There are no steps: leave the picture as it is.".into(),
        });
        for (index, instruction) in self.instructions.iter().enumerate() {
            lines.push(format!("{}. {}", index + 1, instruction.sentence()));
            lines.extend(instruction.reminders.iter().map(|reminder| format!("   {reminder}")));
            lines.push(format!("   The size is now {} px.", instruction.canvas));
        }
        lines.extend(self.after.iter().map(|after| format!("\n{after}")));
        lines.join("\n").replace('°', " degrees").replace('×', "x") + "\n"
    }
}

impl Instruction {
    pub fn sentence(&self) -> String {
        match &self.action {
            Action::Pick(item) => format!("Choose {} > {item}.", self.title),
            Action::Fill(groups) => {
                let groups: Vec<String> = groups.iter().map(FieldGroup::sentence).collect();
                format!("{} > {} Click OK.", self.title, groups.join(" "))
            }
        }
    }
}

impl FieldGroup {
    fn sentence(&self) -> String {
        let fields: Vec<String> = self.fields.iter().map(|(label, value)| format!("{label}: {value}")).collect();
        let settings = self.settings.as_ref().map(|settings| format!(" ({settings})")).unwrap_or_default();
        format!("{}{settings} > {}.", self.name, fields.join(", "))
    }
}

fn action_for(dialog: &[Step], editor: Editor) -> (&'static str, Action) {
    let mut title = editor.skew.title;
    let mut groups = Vec::new();
    let mut skews = Vec::new();
    for step in dialog {
        match editor.translate(*step) {
            Step::Turn(turn) => return (editor.turn_menu, Action::Pick(editor.turns[turn as usize])),
            Step::Skew(axis, degrees) => skews.push((axis.name(), degrees.into())),
            Step::Resize(across, down) => {
                let unlock = editor.aspect_lock.filter(|_| across != down).map(|lock| format!("{lock} off"));
                let settings: Vec<String> = editor.resize_mode.map(String::from).into_iter().chain(unlock).collect();
                title = editor.resize.title;
                groups.push(FieldGroup {
                    name: editor.resize.group,
                    unit: "%",
                    settings: (!settings.is_empty()).then(|| settings.join(", ")),
                    fields: vec![(editor.resize_fields[0], across.into()), (editor.resize_fields[1], down.into())],
                });
            }
        }
    }
    if !skews.is_empty() {
        groups.push(FieldGroup { name: editor.skew.group, unit: "°", settings: None, fields: skews });
    }
    (title, Action::Fill(groups))
}

fn reminders_for(step: Step, editor: Editor) -> Vec<String> {
    match step {
        Step::Turn(_) => Vec::new(),
        Step::Resize(..) => vec![editor.resize.how_to_open.into()],
        Step::Skew(..) => vec![
            editor.skew.how_to_open.into(),
            format!("New corners take the background colour ({}).", editor.background),
        ],
    }
}

/// The box around the picture once `shape` has been applied to it.
pub fn turned_size(shape: Matrix, picture: Size) -> Size {
    let side = |from_width: f64, from_height: f64| {
        (from_width.abs() * f64::from(picture.width) + from_height.abs() * f64::from(picture.height)).round() as u32
    };
    Size::new(side(shape.a, shape.b), side(shape.c, shape.d))
}
