//! How to paste a turned part back, and how to turn one in place.

use crate::{
    catalogue::{Message, msg},
    editor::{Editor, Family},
    part::{Fitting, Ground},
    raster::{BLACK, Pixel, WHITE},
};

/// Whether the part that was copied is still to be removed.
#[derive(Clone, Copy, PartialEq)]
pub enum OldPart {
    MayGo,
    /// Further turns are copies to stand beside it, like the petals of a flower.
    Stays,
}

/// The numbered list. Deleting leaves the background colour, so that is set first where it is the part's own, and
/// afterwards where it is not.
pub fn pasting(fitting: Fitting, old_part: OldPart, editor: Editor) -> Vec<Vec<Message>> {
    let mut items = Vec::new();
    let deleting = Some(vec![msg!(paste_delete)]).filter(|_| old_part == OldPart::MayGo);
    let deleting_and_filling = || {
        let may_leave_a_hole = fitting.stood_on != Some(WHITE);
        Some([deleting.clone()?, Vec::from_iter(may_leave_a_hole.then(|| msg!(paste_fill_hole)))].concat())
    };
    match fitting.ground {
        Ground::Clear => items.extend(deleting_and_filling()),
        Ground::Own(colour) if colour != WHITE => {
            items.push(vec![msg!(paste_pick_ground)]);
            items.extend(deleting);
            items.push(vec![hiding_the_background(editor)]);
        }
        Ground::Own(colour) | Ground::Spare(colour) => {
            items.extend(deleting_and_filling());
            items.push(vec![setting_the_background(colour, editor)]);
            items.push(vec![hiding_the_background(editor)]);
        }
    }
    let pasting = match editor.family {
        Family::Ribbon => msg!(paste_by_button),
        Family::RibbonOrWindows11 => msg!(paste_by_either),
        Family::Windows11 | Family::Menus | Family::JsPaint | Family::KolourPaint => msg!(paste_by_menu),
    };
    items.push(vec![pasting, msg!(paste_finish)]);
    items
}

/// What to do before skewing a selection. Otherwise its blank corners cover what is around it.
pub fn preparing_in_place(editor: Editor) -> Vec<Message> {
    let mut sentences = vec![msg!(inside_pick_ground), hiding_the_background(editor), msg!(inside_select)];
    if editor.family == Family::KolourPaint {
        sentences.push(msg!(inside_selection_menu));
    }
    sentences
}

fn setting_the_background(colour: Pixel, editor: Editor) -> Message {
    let has_color_2 = matches!(editor.family, Family::Ribbon | Family::Windows11 | Family::RibbonOrWindows11);
    let [red, green, blue, _] = colour.map(u32::from);
    match (colour, has_color_2) {
        (WHITE, true) => msg!(paste_make_white),
        (BLACK, true) => msg!(paste_make_black),
        (_, true) => msg!(paste_make_colour, red, green, blue),
        (WHITE, false) => msg!(paste_right_click_white),
        (BLACK, false) => msg!(paste_right_click_black),
        (_, false) => msg!(paste_right_click_colour, red, green, blue),
    }
}

fn hiding_the_background(editor: Editor) -> Message {
    match editor.family {
        Family::Ribbon | Family::Windows11 | Family::RibbonOrWindows11 => msg!(paste_transparent_selection),
        Family::Menus | Family::JsPaint | Family::KolourPaint => msg!(paste_draw_opaque),
    }
}
