//! A guide as plain text, and the parts of that text that are not steps, for reading it back.

use super::{Action, FieldGroup, Guide, Instruction};
use crate::{
    angle::Angle,
    editor::{EDITORS, Editor},
    recipe::{Axis, Crop, Recipe, Step, Turn},
    size::Size,
};

/// Sentences, and parts of them, that earlier releases wrote and today's does not. People keep what they copied.
const RETIRED: &str = include_str!("retired.txt");
/// What headings once called an editor, and its key.
const RETIRED_NAMES: &[(&str, &str)] = &[("Paint 98/XP", "xp")];

/// Words around the steps. Its numbers stand for any numbers.
pub struct Aside {
    pub text: String,
    /// For a heading, the editor that it names.
    pub editor: Option<Editor>,
}

impl Guide {
    /// Numbered instructions in ASCII, which survives any text field.
    pub fn plain_text(&self, angle: Angle) -> String {
        let mut text = self.heading(angle, self.editor.name);
        if !self.instructions.is_empty() {
            text.extend(self.suits_up_to.is_none().then(|| format!(" {}", self.editor.about_sizes)));
            text += "\n";
        }
        let mut opened = Vec::new();
        for (index, instruction) in self.instructions.iter().enumerate() {
            text += &format!("\n{}. {}", index + 1, instruction.sentence());
            let how_to_open = instruction.how_to_open.filter(|how| !opened.contains(how));
            opened.extend(how_to_open);
            for line in how_to_open.into_iter().chain(instruction.reminder.as_deref()) {
                text += &format!("\n   {line}");
            }
            text.extend(self.suits_up_to.is_none().then(|| format!("\n   {}", instruction.size_now())));
        }
        text.extend(self.cropping.iter().map(|cropping| format!("\n\n{cropping}")));
        ascii(&text) + "\n"
    }

    fn heading(&self, angle: Angle, editor_name: &str) -> String {
        let second_line = match (&self.instructions[..], self.suits_up_to) {
            ([], _) => "There are no steps: leave the picture as it is.".into(),
            (_, None) => format!("Sizes are for a picture of {} px.", self.picture),
            (_, Some(_)) => self.size_caution().unwrap_or_else(|| "For pictures of any size.".into()),
        };
        format!("Rotate {} in {editor_name}\n{second_line}", angle.in_words())
    }
}

impl Instruction {
    fn sentence(&self) -> String {
        match &self.action {
            Action::Pick(item) => format!("Choose {} > {item}.", self.title),
            Action::Fill(groups) => {
                let groups: Vec<String> = groups.iter().filter_map(FieldGroup::sentence).collect();
                format!("{} > {} Click OK.", self.title, groups.join(" "))
            }
        }
    }

    fn size_now(&self) -> String {
        format!("The size is now {} px.", self.canvas)
    }
}

impl FieldGroup {
    fn sentence(&self) -> Option<String> {
        let fields: Vec<String> = self.typed().map(|field| format!("{}: {}", field.label, field.value)).collect();
        let settings: Vec<&str> = self.mode.into_iter().chain(self.unlock.as_deref()).collect();
        let settings = if settings.is_empty() { String::new() } else { format!(" ({})", settings.join(", ")) };
        (!fields.is_empty()).then(|| format!("{}{settings} > {}.", self.name, fields.join(", ")))
    }
}

fn ascii(text: &str) -> String {
    text.replace('°', " degrees").replace('×', "x")
}

/// Everything that `plain_text` can write besides the steps, gathered from guides that have it all.
pub fn asides() -> Vec<Aside> {
    let steps = [
        Step::Turn(Turn::Right),
        Step::Resize(100, 99),
        Step::Skew(Axis::Horizontal, 9),
        Step::Skew(Axis::Vertical, -9),
    ];
    let mut sentences: Vec<String> = RETIRED.lines().map(String::from).collect();
    let mut asides = Vec::new();
    for &editor in EDITORS {
        let retired_names = RETIRED_NAMES.iter().filter(|(_, key)| *key == editor.key).map(|(name, _)| *name);
        let names: Vec<&str> = retired_names.chain([editor.name]).collect();
        let cases = [Crop::All, Crop::Inside, Crop::Same].map(|crop| (&steps[..], crop));
        let cases = cases.into_iter().chain([(&steps[..1], Crop::All), (&[], Crop::All)]);
        for (size, (steps, crop)) in cases.flat_map(|case| [(None, case), (Some(Size::DEFAULT), case)]) {
            let guide = Guide::new(&Recipe::new(steps), size, editor, false, crop);
            for name in names.iter().filter(|_| crop == Crop::All) {
                let turns = [-1.0, 0.0, 1.0].map(|degrees| ascii(&guide.heading(Angle::from_degrees(degrees), name)));
                asides.extend(turns.map(|text| Aside { text, editor: Some(editor) }));
            }
            for instruction in &guide.instructions {
                sentences.push(instruction.size_now());
                sentences
                    .extend(instruction.how_to_open.map(String::from).into_iter().chain(instruction.reminder.clone()));
            }
            sentences.extend(guide.cropping);
        }
        sentences.push(editor.about_sizes.into());
    }
    for text in sentences.iter().flat_map(|text| text.split_inclusive(". ")).map(ascii) {
        if asides.iter().all(|aside: &Aside| aside.text != text) {
            asides.push(Aside { text, editor: None });
        }
    }
    asides
}
