//! A guide as plain text, and the parts of that text that are not steps, for reading it back.

use super::{Action, FieldGroup, Guide, Instruction};
use crate::{
    angle::Angle,
    editor::{EDITORS, Editor},
    recipe::{Axis, Crop, Recipe, Step, Turn},
    size::Size,
};

/// Sentences of the first release's text that today's no longer has. People keep what they copied.
const RETIRED: &[&str] = &[
    "Turning just a part? Keep one selection throughout, with room to grow and Transparent selection off.",
    "Choose Image > Stretch/Skew (Ctrl+W would close the tab).",
    "Last, trim the spare edges: select the turned picture (about 1 x 1 px), then click Crop.",
    "Last, trim the spare edges: select the turned picture (about 1 x 1 px), then move it to the top left and drag the canvas edges in.",
    "Last, trim the spare edges: select the turned picture (about 1 x 1 px), then choose Image > Set as Image (Crop).",
];

/// Words around the steps. Its numbers stand for any numbers.
pub struct Aside {
    pub text: String,
    /// For a heading, the editor that it names.
    pub editor: Option<Editor>,
}

impl Guide {
    /// Numbered instructions in ASCII, which survives any text field.
    pub fn plain_text(&self, angle: Angle) -> String {
        let mut text = self.heading(angle);
        if !self.instructions.is_empty() {
            text += &format!(" {}\n", self.editor.about_sizes);
        }
        let mut opened = Vec::new();
        for (index, instruction) in self.instructions.iter().enumerate() {
            text += &format!("\n{}. {}", index + 1, instruction.sentence());
            let how_to_open = instruction.how_to_open.filter(|how| !opened.contains(how));
            opened.extend(how_to_open);
            for line in how_to_open.into_iter().chain(instruction.reminder.as_deref()) {
                text += &format!("\n   {line}");
            }
            text += &format!("\n   {}", instruction.size_now());
        }
        text.extend(self.cropping.iter().map(|cropping| format!("\n\n{cropping}")));
        ascii(&text) + "\n"
    }

    fn heading(&self, angle: Angle) -> String {
        let second_line = match self.instructions[..] {
            [] => "There are no steps: leave the picture as it is.".into(),
            _ => format!("Sizes are for a picture of {} px.", self.picture),
        };
        format!("Rotate {} in {}\n{second_line}", angle.in_words(), self.editor.name)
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
        let settings = self.settings.as_ref().map(|settings| format!(" ({settings})")).unwrap_or_default();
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
    let mut sentences: Vec<String> = RETIRED.iter().map(|sentence| (*sentence).into()).collect();
    let mut headings = Vec::new();
    for &editor in EDITORS {
        let guide = |steps: &[Step], crop| Guide::new(&Recipe::new(steps), Size::DEFAULT, editor, false, crop);
        for guide in
            [guide(&steps, Crop::All), guide(&steps, Crop::Inside), guide(&steps, Crop::Same), guide(&[], Crop::All)]
        {
            let turns = [-1.0, 0.0, 1.0].map(|degrees| ascii(&guide.heading(Angle::from_degrees(degrees))));
            headings.extend(turns.map(|text| Aside { text, editor: Some(editor) }));
            for instruction in &guide.instructions {
                sentences.push(instruction.size_now());
                sentences
                    .extend(instruction.how_to_open.map(String::from).into_iter().chain(instruction.reminder.clone()));
            }
            sentences.extend(guide.cropping);
        }
        sentences.push(editor.about_sizes.into());
    }
    let singly = sentences.iter().flat_map(|text| text.split_inclusive(". "));
    headings.into_iter().chain(singly.map(|text| Aside { text: ascii(text), editor: None })).collect()
}
