//! An editor's name, and the labels in its dialogs.

use crate::{
    catalogue::{Message, Value, label, msg},
    editor::{Combining, Editor, Family},
    guide::Operation,
    recipe::{Axis, Turn},
};

pub fn name(editor: Editor) -> Message {
    match (editor.family, editor.resizing.blends()) {
        (Family::Ribbon, _) => msg!(editor_paint),
        (Family::Windows11, _) => msg!(editor_paint11),
        (Family::RibbonOrWindows11, _) => msg!(editor_unsure),
        (Family::Menus, true) => msg!(editor_xp),
        (Family::Menus, false) => msg!(editor_win98),
        (Family::JsPaint, _) => msg!(editor_jspaint),
        (Family::KolourPaint, _) => msg!(editor_kolourpaint),
    }
}

impl From<Editor> for Value {
    fn from(editor: Editor) -> Self {
        name(editor).into()
    }
}

pub fn dialog_title(purpose: Operation, editor: Editor) -> Message {
    if editor.has_one_dialog() || purpose == Operation::Resize { label!(dialog_title) } else { label!(skew_button) }
}

pub fn group(operation: Operation) -> Message {
    match operation {
        Operation::Resize => label!(resize_group),
        Operation::Skew => label!(skew_group),
    }
}

pub fn field(operation: Operation, axis: Axis, editor: Editor) -> Message {
    let is_by_sides = operation == Operation::Resize && editor.family == Family::KolourPaint;
    match (axis, is_by_sides) {
        (Axis::Horizontal, false) => label!(horizontal),
        (Axis::Vertical, false) => label!(vertical),
        (Axis::Horizontal, true) => label!(width),
        (Axis::Vertical, true) => label!(height),
    }
}

/// The radio buttons above a resize's fields. The first is the one to select.
pub fn resize_modes(editor: Editor) -> Vec<Message> {
    match editor.family {
        Family::Ribbon | Family::Windows11 | Family::RibbonOrWindows11 => vec![label!(percentage), label!(pixels)],
        Family::KolourPaint => vec![label!(smooth_scale)],
        Family::Menus | Family::JsPaint => Vec::new(),
    }
}

pub fn turn_item(turn: Turn) -> Message {
    match turn {
        Turn::Right => label!(rotate_right),
        Turn::Half => label!(rotate_half),
        Turn::Left => label!(rotate_left),
    }
}

pub fn effect_of_smoothing(editor: Editor) -> Message {
    if editor.resizing.blends() { msg!(option_smooth_effect) } else { msg!(option_smooth_useless) }
}

pub fn effect_of_combining(editor: Editor) -> Message {
    match editor.combining {
        Combining::ByDefault => msg!(option_combine_known),
        Combining::OnRequest => msg!(option_combine_assumed),
        Combining::Never => msg!(option_combine_useless),
    }
}
