//! The picture's size: where to find it, and why text is not one.

use crate::{
    catalogue::{Message, msg},
    editor::{Editor, Family},
    size::{MAX_SIDE, Size, SizeError},
};

pub fn where_to_find(editor: Editor) -> Message {
    let example = Size::DEFAULT;
    match editor.family {
        Family::Ribbon | Family::KolourPaint => msg!(size_in_bottom_bar, example),
        Family::Windows11 | Family::RibbonOrWindows11 => msg!(size_in_wide_bottom_bar, example),
        Family::Menus | Family::JsPaint => msg!(size_in_attributes),
    }
}

/// When the size is needed, for steps that suit pictures up to `size`.
pub fn when_needed(size: Size) -> Vec<Message> {
    let rules_out_a_phone = size.pixels() < Size::PHONE_PHOTO.pixels();
    [msg!(size_limit_here, size)].into_iter().chain(rules_out_a_phone.then(|| msg!(size_phone_is_larger))).collect()
}

pub fn error(error: SizeError, editor: Editor) -> Vec<Message> {
    match error {
        SizeError::OutOfRange => vec![msg!(size_out_of_range, most = MAX_SIDE)],
        SizeError::NotASize(text) => vec![msg!(size_not_a_size, text, example = Size::DEFAULT)],
        SizeError::NotInPixels => vec![msg!(size_not_in_pixels), where_to_find(editor)],
    }
}

pub fn usual() -> [(Size, Message); 4] {
    [
        (Size::DEFAULT, msg!(size_small, size = Size::DEFAULT)),
        (Size::SCREENSHOT, msg!(size_screenshot, size = Size::SCREENSHOT)),
        (Size::SCANNED_PAGE, msg!(size_scan, size = Size::SCANNED_PAGE)),
        (Size::PHONE_PHOTO, msg!(size_phone, size = Size::PHONE_PHOTO)),
    ]
}
