//! Pasted text as a row of meanings.

use super::{
    tokens::{Pattern, Token, longest, tokens, without_markup},
    vocabulary::{Meaning, VOCABULARY},
};
use crate::{editor::Editor, guide::asides, text::excerpt};
use std::sync::LazyLock;

/// After one of these, a value is due, so a dash is its sign.
const BEFORE_A_VALUE: [&str; 7] = [":", "=", "by", "to", "of", "h", "v"];

#[derive(Clone, Debug)]
pub struct Word {
    pub meaning: Meaning,
    pub text: String,
}

#[derive(Default)]
pub struct Reading {
    pub words: Vec<Word>,
    /// The editor that the text names, if it is our own "Copy steps".
    pub editor: Option<Editor>,
    /// The number of the last item of a list.
    last_item: f64,
}

pub fn read(text: &str) -> Reading {
    let all = tokens(&without_markup(text));
    let mut reading = Reading::default();
    let mut rest = &all[..];
    while !rest.is_empty() {
        let (length, meaning) = reading.next_meaning(rest);
        let spelled: Vec<String> = rest[..length].iter().map(spelling).collect();
        reading.words.push(Word { meaning, text: excerpt(&spelled.join(" ")) });
        rest = &rest[length..];
    }
    reading
}

impl Reading {
    /// With the number of tokens that it takes.
    fn next_meaning(&mut self, rest: &[Token]) -> (usize, Meaning) {
        if let Some((length, editor)) = longest(&OWN_SENTENCES, rest) {
            self.editor = self.editor.or(editor);
            return (length, Meaning::Then);
        }
        let known = longest(&SPELLINGS, rest);
        match rest {
            [Token::Number(item), Token::Text(mark), ..] if ".):".contains(mark) && self.opens_an_item(*item) => {
                self.last_item = *item;
                (2, Meaning::Then)
            }
            [Token::Number(value), ..] => known.unwrap_or((1, Meaning::Number(*value))),
            [sign, Token::Number(value), ..] if self.is_minus(sign) => (2, Meaning::Number(-value)),
            [dash, Token::Number(0.0..), ..] if dash.is("-") => (1, Meaning::Dash),
            [by, Token::Number(_), ..] if by.is("by") && self.follows_a_number() => (1, Meaning::Times),
            [Token::Text(text), ..] if is_link_or_emoji(text) => (1, Meaning::Chatter),
            _ => known.unwrap_or((1, Meaning::Unknown)),
        }
    }

    /// Within a sentence a list must count from one, or the 115 of "87, 115." would be taken for an item.
    fn opens_an_item(&self, number: f64) -> bool {
        let previous = self.meanings_backwards().next().unwrap_or(Meaning::Stop);
        let follows_a_colon = self.words.last().is_some_and(|word| word.meaning == Meaning::Colon);
        match previous {
            Meaning::Stop | Meaning::Then => true,
            Meaning::Pause => self.last_item > 0.0 && number == self.last_item + 1.0,
            Meaning::Unknown | Meaning::Chatter | Meaning::Statement => follows_a_colon && number == 1.0,
            _ => false,
        }
    }

    fn is_minus(&self, sign: &Token) -> bool {
        let is_due = self.words.last().is_some_and(|word| BEFORE_A_VALUE.contains(&&word.text[..]));
        sign.is("minus") || sign.is("negative") || sign.is("-") && is_due
    }

    fn follows_a_number(&self) -> bool {
        self.meanings_backwards().find(|meaning| *meaning != Meaning::Percent).is_some_and(Meaning::is_number)
    }

    fn meanings_backwards(&self) -> impl Iterator<Item = Meaning> {
        self.words
            .iter()
            .rev()
            .map(|word| word.meaning)
            .filter(|meaning| !matches!(meaning, Meaning::Filler | Meaning::Colon))
    }
}

/// In a heading only the angle varies. Its other numbers tell Windows 11 from Windows 98.
static OWN_SENTENCES: LazyLock<Vec<(Pattern, Option<Editor>)>> = LazyLock::new(|| {
    let variable_numbers = |editor: Option<Editor>| if editor.is_some() { 1 } else { usize::MAX };
    asides()
        .into_iter()
        .map(|aside| (Pattern::new(&aside.text, variable_numbers(aside.editor)), aside.editor))
        .collect()
});

static SPELLINGS: LazyLock<Vec<(Pattern, Meaning)>> = LazyLock::new(|| {
    let spellings = VOCABULARY.iter().flat_map(|(list, meaning)| list.split('|').map(|spelling| (spelling, *meaning)));
    spellings.map(|(spelling, meaning)| (Pattern::new(spelling, usize::MAX), meaning)).collect()
});

fn spelling(token: &Token) -> String {
    match token {
        Token::Text(text) => text.clone(),
        Token::Number(value) => value.to_string(),
        Token::AnyNumber => String::new(),
    }
}

fn is_link_or_emoji(text: &str) -> bool {
    text.contains("://") || text.starts_with(|symbol| matches!(symbol, '✅' | '✔' | '\u{fe0f}' | '\u{1f300}'..))
}
