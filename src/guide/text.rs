//! A guide as plain text, and the parts of that text that are not steps, for reading it back.

use super::{AFTER_A_SLIP, Action, FieldGroup, Guide, Instruction};
use crate::{
    angle::Angle,
    editor::{DialogWords, EDITORS, Editor},
    recipe::{Axis, Crop, Recipe, Step, Turn},
    size::Size,
};

/// Sentences, and parts of them, that earlier releases wrote and today's does not. People keep what they copied.
const RETIRED: &str = include_str!("retired.txt");
/// What headings once called an editor, and its key.
const RETIRED_NAMES: &[(&str, &str)] = &[("Paint 98/XP", "xp")];

/// An angle for each way of putting one into words.
const EACH_DIRECTION: [f64; 3] = [-1.0, 0.0, 1.0];

/// Words around the steps. Its numbers stand for any numbers.
pub struct Aside {
    pub text: String,
    /// For a heading, the editor that it names.
    pub editor: Option<Editor>,
}

impl Guide {
    /// Numbered instructions in ASCII, which survives any text field. All is in the order in which it is done.
    pub fn plain_text(&self, angle: Angle) -> String {
        let mut text = heading(angle, self.editor.name);
        for line in self.before_the_steps(angle) {
            text += &format!("\n{line}");
        }
        if !self.instructions.is_empty() {
            text += "\n";
        }
        for (number, instruction) in (1..).zip(&self.instructions) {
            text += &format!("\n{number}. {}", instruction.action.sentences());
            if self.is_size_known {
                text += &format!("\n   {}", instruction.size_now());
            }
        }
        if let Some(cropping) = &self.cropping {
            text += &format!("\n\n{cropping}");
        }
        ascii(&text) + "\n"
    }

    fn before_the_steps(&self, angle: Angle) -> Vec<String> {
        if self.instructions.is_empty() {
            let nothing_to_do = Some("There are no steps: leave the picture as it is.".into());
            return [self.size_caution(), nothing_to_do].into_iter().flatten().collect();
        }
        let sizes = match self.is_size_known {
            true => format!("Sizes are for a picture of {} px. {}", self.picture, self.editor.about_sizes),
            false => self.size_caution().unwrap_or_else(|| "For pictures of any size.".into()),
        };
        let lines = [
            self.shortcut(angle),
            Some(sizes),
            self.real_turn_in_words(),
            self.preparation(),
            Some(AFTER_A_SLIP.into()),
        ];
        lines.into_iter().flatten().collect()
    }
}

fn heading(angle: Angle, editor_name: &str) -> String {
    format!("Rotate {} in {editor_name}", angle.in_words())
}

fn how_to_open(dialog: &DialogWords) -> String {
    format!("{} {}.", dialog.opener, dialog.aside)
}

impl Action {
    fn sentences(&self) -> String {
        match self {
            Self::Pick { menu, item, needs_ok: false } => format!("Choose {menu} > {item}."),
            Self::Pick { menu, item, needs_ok: true } => format!("Choose {menu} > {item}. Click OK."),
            Self::Fill { dialog, groups } => {
                let mut sentences = vec![how_to_open(dialog)];
                sentences.extend(groups.iter().filter_map(FieldGroup::sentence));
                sentences.push("Click OK.".into());
                sentences.extend(dialog.afterwards.map(String::from));
                sentences.join(" ")
            }
        }
    }
}

impl Instruction {
    fn size_now(&self) -> String {
        format!("The size is now {} px.", self.canvas)
    }
}

impl FieldGroup {
    fn sentence(&self) -> Option<String> {
        let unit = self.operation.unit();
        let fields: Vec<String> = self.typed().map(|field| format!("{}: {}{unit}", field.label, field.value)).collect();
        let unlock = self.lock.map(|lock| match self.lock_aside {
            Some(aside) => format!("{lock} {aside} off"),
            None => format!("{lock} off"),
        });
        let settings: Vec<&str> = self.mode.into_iter().chain(unlock.as_deref()).collect();
        let settings = if settings.is_empty() { String::new() } else { format!(" ({})", settings.join(", ")) };
        (!fields.is_empty()).then(|| format!("{}{settings} > {}.", self.name, fields.join(", ")))
    }
}

fn ascii(text: &str) -> String {
    text.replace('°', " degrees").replace('×', "x").replace('’', "'")
}

/// Everything that `plain_text` can write besides the steps, today or in an earlier release.
pub fn asides() -> Vec<Aside> {
    let mut asides = Vec::new();
    let mut sentences: Vec<String> = RETIRED.lines().map(String::from).collect();
    for &editor in EDITORS {
        let retired_names = RETIRED_NAMES.iter().filter(|(_, key)| *key == editor.key).map(|(name, _)| *name);
        for name in retired_names.chain([editor.name]) {
            let headings = EACH_DIRECTION.map(|degrees| ascii(&heading(Angle::from_degrees(degrees), name)));
            asides.extend(headings.map(|text| Aside { text, editor: Some(editor) }));
        }
        sentences.extend(sentences_around_the_steps(editor));
    }
    for text in sentences.iter().flat_map(|text| text.split_inclusive(". ")).map(ascii) {
        if asides.iter().all(|aside: &Aside| aside.text != text) {
            asides.push(Aside { text, editor: None });
        }
    }
    asides
}

/// Gathered from guides that have them all.
fn sentences_around_the_steps(editor: Editor) -> Vec<String> {
    let steps = [
        Step::Turn(Turn::Right),
        Step::Resize(100, 99),
        Step::Skew(Axis::Horizontal, 9),
        Step::Skew(Axis::Vertical, -9),
    ];
    let mut sentences = Vec::new();
    for dialog in [&editor.resize, &editor.skew] {
        sentences.push(how_to_open(dialog));
        sentences.extend(dialog.afterwards.map(String::from));
    }
    for recipe in [&steps[..], &steps[..1], &[]].map(Recipe::new) {
        for size in [None, Some(Size::DEFAULT)] {
            for (crop, degrees) in [Crop::All, Crop::Inside, Crop::Same].into_iter().zip(EACH_DIRECTION) {
                let angle = Angle::from_degrees(degrees);
                let guide = Guide { real_turn: Some(angle), ..Guide::new(&recipe, size, editor, false, crop) };
                sentences.extend(guide.before_the_steps(angle));
                sentences.extend(guide.instructions.first().map(Instruction::size_now));
                sentences.extend(guide.cropping);
            }
        }
    }
    sentences
}
