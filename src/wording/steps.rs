//! What to do in the editor before, in and after the steps.

use super::editor::turn_item;
use crate::{
    catalogue::{Message, label, msg},
    editor::{AspectLock, Editor, Family},
    guide::{Action, Cropping, Dialog, Guide, Operation},
    recipe::{Crop, Turn},
};

/// What to try before any steps, in an editor that may turn by any angle.
pub fn shortcut(guide: &Guide) -> Option<Message> {
    match guide.editor.family {
        _ if !guide.skews() => None,
        Family::Windows11 | Family::RibbonOrWindows11 => Some(msg!(shortcut_custom_rotate)),
        Family::JsPaint => Some(msg!(shortcut_jspaint)),
        Family::KolourPaint => Some(msg!(shortcut_kolourpaint)),
        Family::Ribbon | Family::Menus => None,
    }
}

pub fn real_turn(guide: &Guide) -> Option<Message> {
    Some(msg!(real_turn, turn = guide.real_turn?))
}

/// What to see to before the first step.
pub fn preparation(guide: &Guide) -> Vec<Message> {
    match guide.editor.family {
        _ if guide.instructions.is_empty() => Vec::new(),
        Family::Menus => vec![msg!(prepare_click_outside), msg!(prepare_save)],
        Family::KolourPaint => vec![msg!(prepare_deselect)],
        _ => vec![msg!(prepare_click_outside)],
    }
}

/// Said so that nobody thinks that they have broken their picture.
pub fn reassurance(guide: &Guide) -> Option<Message> {
    (guide.skews() && guide.instructions.len() > 1).then(|| msg!(expect_crooked))
}

pub fn new_corners(guide: &Guide) -> Option<Message> {
    match guide.editor.family {
        _ if !guide.skews() => None,
        Family::Ribbon | Family::Windows11 | Family::RibbonOrWindows11 => Some(msg!(expect_corners_color_2)),
        Family::Menus | Family::JsPaint | Family::KolourPaint => Some(msg!(expect_corners_background)),
    }
}

/// Said once, above the list. Where there are two dialogs, each step names its own instead.
pub fn how_to_open(guide: &Guide) -> Option<Message> {
    match guide.editor.family {
        _ if guide.instructions.iter().all(|instruction| matches!(instruction.action, Action::Turn(_))) => None,
        Family::Ribbon => Some(msg!(open_ribbon)),
        Family::Windows11 => Some(msg!(open_windows_11)),
        Family::RibbonOrWindows11 => Some(msg!(open_either)),
        Family::Menus => Some(msg!(open_menus)),
        Family::JsPaint => Some(msg!(open_jspaint)),
        Family::KolourPaint => None,
    }
}

/// How a step starts in a list that has said how to open the dialog.
pub fn opening_in_a_list(action: &Action, editor: Editor) -> Message {
    match action {
        Action::Fill(Dialog { is_repeat: false, .. }) if editor.has_one_dialog() => msg!(step_open),
        Action::Fill(_) if editor.has_one_dialog() => msg!(step_open_again),
        _ => opening(action, editor),
    }
}

/// How a step starts where it stands alone. It names no key, which could be pressed in the wrong window.
pub fn opening(action: &Action, editor: Editor) -> Message {
    let purpose = match action {
        Action::Turn(turn) => return turning(*turn, editor),
        Action::Fill(dialog) => dialog.purpose,
    };
    match editor.family {
        Family::Ribbon | Family::Windows11 => msg!(step_click_button),
        Family::RibbonOrWindows11 => msg!(step_click_either_button),
        Family::KolourPaint if purpose == Operation::Skew => msg!(step_choose_item, item = label!(skew_button)),
        Family::Menus | Family::JsPaint | Family::KolourPaint => msg!(step_choose_item, item = label!(resize_button)),
    }
}

fn turning(turn: Turn, editor: Editor) -> Message {
    let item = turn_item(turn);
    match editor.family {
        Family::Ribbon | Family::Windows11 | Family::RibbonOrWindows11 => msg!(step_turn_by_button, item),
        Family::Menus | Family::JsPaint => msg!(step_turn_by_dialog, item),
        Family::KolourPaint if editor.confirms(turn) => msg!(step_turn_in_kolourpaint, item),
        Family::KolourPaint => msg!(step_choose_item, item),
    }
}

pub fn selecting_the_mode(editor: Editor) -> Option<Message> {
    match editor.family {
        Family::Ribbon | Family::Windows11 | Family::RibbonOrWindows11 => Some(msg!(step_select_percentage)),
        Family::KolourPaint => Some(msg!(step_select_smooth_scale)),
        Family::Menus | Family::JsPaint => None,
    }
}

pub fn unlocking(lock: AspectLock) -> Message {
    match lock {
        AspectLock::TickBox => msg!(step_untick),
        AspectLock::Chain => msg!(step_unchain),
        AspectLock::TickBoxOrChain => msg!(step_untick_or_unchain),
    }
}

/// What the editor may ask after OK.
pub fn after_ok(dialog: &Dialog, editor: Editor) -> Option<Message> {
    (editor.family == Family::KolourPaint && dialog.purpose == Operation::Resize).then(|| msg!(step_confirm_large))
}

/// How far to trust the sizes beside the steps, if any are given.
pub fn about_sizes(guide: &Guide) -> Option<Message> {
    match guide.editor.family {
        _ if !guide.is_size_known => None,
        Family::JsPaint | Family::KolourPaint => Some(msg!(sizes_should_match)),
        _ => Some(msg!(sizes_may_differ)),
    }
}

pub fn cropping(guide: &Guide) -> Vec<Message> {
    let Some(cropping) = guide.cropping else { return Vec::new() };
    let family = guide.editor.family;
    let keeps_all = matches!(cropping, Cropping::ByEye(Crop::All) | Cropping::SpareEdges(_));
    let mut sentences = if keeps_all && family == Family::KolourPaint {
        vec![msg!(crop_automatically)]
    } else {
        vec![selecting(cropping), cropping_to_the_selection(family)]
    };
    match cropping {
        Cropping::SpareEdges(size) => sentences.push(msg!(crop_about, size)),
        Cropping::Box { widened_to: Some(size), .. } => sentences.push(msg!(crop_widen, size)),
        _ => {}
    }
    sentences
}

fn selecting(cropping: Cropping) -> Message {
    match cropping {
        Cropping::ByEye(Crop::All) | Cropping::SpareEdges(_) => msg!(crop_select_picture),
        Cropping::ByEye(Crop::Inside) => msg!(crop_select_inside),
        Cropping::ByEye(Crop::Same) => msg!(crop_select_middle),
        Cropping::Box { size, left, top, .. } => msg!(crop_select_box, size, left, top),
    }
}

fn cropping_to_the_selection(family: Family) -> Message {
    match family {
        Family::Ribbon | Family::Windows11 | Family::RibbonOrWindows11 => msg!(crop_click),
        Family::Menus => msg!(crop_cut_and_paste),
        Family::JsPaint => msg!(crop_hold_ctrl),
        Family::KolourPaint => msg!(crop_set_as_image),
    }
}
