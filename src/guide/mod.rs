//! A recipe in one editor's words: what to open, what to type, and what to expect.

mod dialog;
#[cfg(test)]
mod tests;
mod text;

pub use dialog::{Action, Field, FieldGroup, Operation};
pub use text::asides;

use crate::{
    angle::Angle,
    editor::Editor,
    plan::{Plan, Plans, Room},
    recipe::{Crop, Landing, Matrix, Recipe, Step},
    size::Size,
};

pub const AFTER_A_SLIP: &str = "Wrong number? Undo back to that step, and do it again.";

/// A spare edge this thin is not worth a crop, and KolourPaint would refuse one.
const UNSEEN_EDGE_PX: u32 = 4;

#[derive(Clone, Debug, PartialEq)]
pub struct Guide {
    pub editor: Editor,
    pub recipe: Recipe,
    /// The size that the canvases are worked out for.
    pub picture: Size,
    pub is_size_known: bool,
    /// While the size is not known, the largest picture that the steps suit. A quarter turn alone suits any.
    pub suits_up_to: Option<Size>,
    /// What the steps turn by, where that is visibly not what was asked for.
    pub real_turn: Option<Angle>,
    pub notation: String,
    pub instructions: Vec<Instruction>,
    /// How to crop at the end, if there is anything to crop.
    pub cropping: Option<String>,
}

/// One dialog to fill in, or one menu item to pick.
#[derive(Clone, Debug, PartialEq)]
pub struct Instruction {
    pub action: Action,
    /// How many of the recipe's steps are done once this is.
    pub steps_done: usize,
    pub shape: Matrix,
    pub canvas: Size,
}

impl Guide {
    pub fn new(recipe: &Recipe, known_size: Option<Size>, editor: Editor, pack: bool, crop: Crop) -> Self {
        let picture = known_size.unwrap_or(Size::DEFAULT);
        let mut canvas = picture;
        let mut steps_done = 0;
        let mut instructions = Vec::new();
        for steps in editor.dialogs(recipe, pack) {
            steps_done += steps.len();
            canvas = steps.iter().fold(canvas, |canvas, step| editor.sizing.canvas_after(*step, canvas));
            let shape = Matrix::of(&recipe.steps()[..steps_done]);
            instructions.push(Instruction { action: dialog::action_for(steps, editor), steps_done, shape, canvas });
        }
        let is_size_known = known_size.is_some();
        let landing = Landing::of_steps(picture, recipe.steps(), &editor.sizing);
        let exact_cropping = cropping(landing, canvas, editor, crop);
        let grows = recipe.steps().iter().any(|step| !matches!(step, Step::Turn(_)));
        Self {
            editor,
            recipe: recipe.clone(),
            picture,
            is_size_known,
            suits_up_to: (grows && !is_size_known).then(|| Room::largest_picture(recipe)),
            real_turn: None,
            notation: editor.notation(recipe, pack),
            instructions,
            cropping: exact_cropping.map(|exact| if is_size_known { exact } else { cropping_by_eye(editor, crop) }),
        }
    }

    /// The same, with what only the planner knows: how near the steps come to the angle.
    pub fn for_plan(plans: &Plans, plan: &Plan, pack: bool, crop: Crop) -> Self {
        let brief = plans.brief;
        let guide = Self::new(&plan.recipe, brief.is_size_known.then_some(brief.picture), brief.editor, pack, crop);
        let limits = [guide.suits_up_to, plans.largest_sprite(plan)];
        let suits_up_to = limits.into_iter().flatten().min_by_key(|size| size.height);
        Self { suits_up_to, real_turn: plans.real_turn(plan), ..guide }
    }

    pub fn size_caution(&self) -> Option<String> {
        Some(format!("For pictures up to {} px.", self.suits_up_to?))
    }

    pub fn real_turn_in_words(&self) -> Option<String> {
        Some(format!("These turn {}.", self.real_turn?.in_words()))
    }

    /// What to try before any steps, in an editor that may turn by any angle.
    pub fn shortcut(&self, angle: Angle) -> Option<String> {
        let free_rotation = self.editor.free_rotation.filter(|_| self.recipe.skew_count() > 0)?;
        Some(free_rotation(&angle.in_words()))
    }

    /// What to see to before the first step.
    pub fn preparation(&self) -> Option<String> {
        match (self.instructions.len(), self.recipe.skew_count()) {
            (0, _) => None,
            (_, 0) => Some(self.editor.preparation.into()),
            _ => Some(format!("{} New corners take {}.", self.editor.preparation, self.editor.background)),
        }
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
    let left = start(landing.centre.0, kept.width, canvas.width);
    let top = start(landing.centre.1, kept.height, canvas.height);
    let widen = if kept == size { String::new() } else { format!(" Then drag the canvas out to {size} px.") };
    let crop = editor.crop_selection;
    Some(format!("Last, {goal}: select {kept} px, starting {left} across and {top} down, {crop}.{widen}"))
}
