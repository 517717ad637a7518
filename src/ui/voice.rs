//! Text that changes, and stays true when the browser translates the page.
//!
//! A translator swaps each text node for an element of its own, and Leptos would go on updating the node that is gone.
//! So views hold only literals as children. All other text is written with `use:text`, which replaces all that its
//! element holds, and marks numbers and the notation as not to be translated.

use crate::text::{Piece, pieces};
use leptos::prelude::*;
use web_sys::Element;

/// What a view may give as its text.
pub trait Wording {
    fn into_text(self) -> String;
}

impl Wording for String {
    fn into_text(self) -> String {
        self
    }
}

impl Wording for &str {
    fn into_text(self) -> String {
        self.into()
    }
}

impl<Text: Wording> Wording for Option<Text> {
    fn into_text(self) -> String {
        self.map(Text::into_text).unwrap_or_default()
    }
}

/// The directive for text that follows signals.
pub fn text<Text: Wording>(element: Element, wording: impl Fn() -> Text + 'static) {
    follow(element, Box::new(move || wording().into_text()));
}

/// The directive for text that is known when its view is made. Leptos reuses the elements of a view that it makes again.
pub fn fixed_text(element: Element, wording: impl Wording) {
    write(&element, &wording.into_text());
}

fn follow(element: Element, wording: Box<dyn Fn() -> String>) {
    Effect::new(move |shown: Option<String>| {
        let wanted = wording();
        if shown.as_ref() != Some(&wanted) {
            write(&element, &wanted);
        }
        wanted
    });
}

fn write(element: &Element, sentence: &str) {
    element.set_text_content(None);
    for piece in pieces(sentence) {
        match piece {
            Piece::Words(words) => element.append_with_str_1(words).ok(),
            Piece::Figures(figures) => untranslated(figures).and_then(|span| element.append_with_node_1(&span).ok()),
        };
    }
}

fn untranslated(figures: &str) -> Option<Element> {
    let span = document().create_element("span").ok()?;
    span.set_attribute("translate", "no").ok()?;
    span.set_text_content(Some(figures));
    Some(span)
}
