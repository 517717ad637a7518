//! A recipe in one editor's words: what to open, what to type, and what to expect.

mod dialog;
#[cfg(test)]
mod tests;
mod text;

pub use dialog::{Action, Field, FieldGroup, Kind};
pub use text::asides;

use crate::{
    editor::Editor,
    plan::Room,
    recipe::{Crop, Landing, Matrix, Recipe, Step},
    size::Size,
};

/// A spare edge this thin is not worth a crop, and KolourPaint would refuse one.
const UNSEEN_EDGE_PX: u32 = 4;

#[derive(Clone, Debug, PartialEq)]
pub struct Guide {
    pub editor: Editor,
    /// The size that the canvases are worked out for.
    pub picture: Size,
    /// Set while that size is only assumed, and so no size may be shown: the largest picture that the steps suit.
    pub suits_up_to: Option<Size>,
    pub notation: String,
    pub instructions: Vec<Instruction>,
    /// How to crop at the end, if there is anything to crop.
    pub cropping: Option<String>,
}

/// One dialog to fill in, or one menu item to pick.
#[derive(Clone, Debug, PartialEq)]
pub struct Instruction {
    pub title: &'static str,
    pub action: Action,
    /// Where the dialog is found.
    pub how_to_open: Option<&'static str>,
    /// What first matters at this step.
    pub reminder: Option<String>,
    /// How many of the recipe's steps are done once this is.
    pub steps_done: usize,
    pub shape: Matrix,
    pub canvas: Size,
}

impl Guide {
    pub fn new(recipe: &Recipe, known_size: Option<Size>, editor: Editor, pack: bool, crop: Crop) -> Self {
        let picture = known_size.unwrap_or(Size::DEFAULT);
        let first_skew = recipe.steps().iter().position(|step| matches!(step, Step::Skew(..)));
        let (mut canvas, mut steps_done) = (picture, 0);
        let mut instructions = Vec::new();
        for steps in editor.dialogs(recipe, pack) {
            let these = steps_done..steps_done + steps.len();
            steps_done = these.end;
            canvas = steps.iter().fold(canvas, |canvas, step| editor.sizing.canvas_after(*step, canvas));
            let (title, how_to_open, action) = dialog::describe(steps, editor);
            let reminder = first_skew
                .filter(|first| these.contains(first))
                .map(|_| format!("New corners take {}.", editor.background));
            let shape = Matrix::of(&recipe.steps()[..steps_done]);
            instructions.push(Instruction { title, action, how_to_open, reminder, steps_done, shape, canvas });
        }
        let landing = Landing::of_steps(picture, recipe.steps(), &editor.sizing);
        let exact_cropping = cropping(landing, canvas, editor, crop);
        let cropping =
            exact_cropping.map(|exact| if known_size.is_some() { exact } else { cropping_by_eye(editor, crop) });
        let suits_up_to = known_size.is_none().then(|| Room::largest_picture(recipe));
        Self { editor, picture, suits_up_to, notation: editor.notation(recipe, pack), instructions, cropping }
    }

    /// What must be said before the first step while the size is not known. A quarter turn alone suits any picture.
    pub fn size_caution(&self) -> Option<String> {
        let grows = self.instructions.iter().any(|instruction| matches!(instruction.action, Action::Fill(_)));
        Some(format!("For pictures up to {} px.", self.suits_up_to.filter(|_| grows)?))
    }
}

fn cropping_by_eye(editor: Editor, crop: Crop) -> String {
    let what = match (crop, editor.autocrop) {
        (Crop::All, Some(autocrop)) => return format!("Last, {autocrop}."),
        (Crop::All, None) => "the picture",
        (Crop::Inside, _) => "the largest part with no blank corner",
        (Crop::Same, _) => "the original size from the middle",
    };
    format!("Last, select {what}, {}.", editor.crop_selection)
}

fn cropping(landing: Landing, canvas: Size, editor: Editor, crop: Crop) -> Option<String> {
    let size = landing.size_of(crop);
    let slack = if crop == Crop::All { UNSEEN_EDGE_PX } else { 0 };
    if canvas.width.abs_diff(size.width).max(canvas.height.abs_diff(size.height)) <= slack {
        return None;
    }
    // A quarter turn can leave a canvas that is narrower than the original.
    let kept = Size::new(size.width.min(canvas.width), size.height.min(canvas.height));
    let goal = match (crop, editor.autocrop) {
        (Crop::All, Some(autocrop)) => {
            return Some(format!("Last, trim the spare edges to about {kept} px: {autocrop}."));
        }
        (Crop::All, None) => {
            let crop = editor.crop_selection;
            return Some(format!("Last, trim the spare edges: select the turned picture (about {kept} px), {crop}."));
        }
        (Crop::Inside, _) => "cut off the blank corners",
        (Crop::Same, _) => "go back to the original size",
    };
    let start = |centre: f64, kept: u32, side: u32| ((centre - f64::from(kept) / 2.0).round() as u32).min(side - kept);
    let (left, top) =
        (start(landing.centre.0, kept.width, canvas.width), start(landing.centre.1, kept.height, canvas.height));
    let widen = if kept == size { String::new() } else { format!(" Then drag the canvas out to {size} px.") };
    let crop = editor.crop_selection;
    Some(format!("Last, {goal}: select {kept} px, starting {left} across and {top} down, {crop}.{widen}"))
}
