//! Text as people type it, and numbers as people read them.

use std::ops::Range;

/// Folds what keyboards, word processors and calculators produce into plain lower-case text.
pub fn fold_typed(text: &str) -> String {
    text.chars().filter_map(fold_char).flat_map(char::to_lowercase).collect()
}

fn fold_char(typed: char) -> Option<char> {
    let plain = match typed {
        // Invisible marks ride along with text copied from calculators and web pages.
        '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' => return None,
        '\u{feff}' | '\u{61c}' => return None,
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(u32::from(typed) - 0xfee0)?,
        '\u{2010}'..='\u{2015}' | '−' | '﹣' | '﹘' | 'ー' | '˗' | '⁃' | '➖' | '⸺' | '⸻' => '-',
        'º' | '˚' | '⁰' | 'ᵒ' | '∘' => '°',
        '′' | '’' | '‘' | '´' => '\'',
        '″' | '”' | '“' => '"',
        '。' | '٫' => '.',
        '×' => 'x',
        '\n' | '\r' => '\n',
        _ if typed.is_whitespace() => ' ',
        _ => digit(typed).unwrap_or(typed),
    };
    Some(plain)
}

/// Of the scripts that put spaces between words, which Chinese and Japanese do not. π is a number here.
pub fn is_letter(character: char) -> bool {
    character.is_alphabetic() && !matches!(character, 'π' | '\u{2e80}'..)
}

/// The Western form of a digit from the Arabic, Indic and South-East Asian scripts.
fn digit(typed: char) -> Option<char> {
    const ZEROS: &str = "٠۰०০੦૦୦௦౦೦൦๐໐༠၀០";
    ZEROS.chars().find_map(|zero| char::from_digit(u32::from(typed).checked_sub(zero.into())?, 10))
}

/// The value of digits with at most one decimal point or comma, such as `12`, `.5` or `3,`.
pub fn parse_decimal(text: &str) -> Option<f64> {
    let is_plain = text.chars().all(|character| matches!(character, '0'..='9' | '.' | ','));
    text.replace(',', ".").parse().ok().filter(|_| is_plain)
}

/// `value` rounded to at most `places` decimals, with no trailing zeros and no minus before a zero.
pub fn decimal(value: f64, places: usize) -> String {
    let unit = 10f64.powi(places as i32);
    // Adding zero turns −0 into 0.
    ((value * unit).round() / unit + 0.0).to_string()
}

/// "1 step", "4 steps".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The start of somebody's text, short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    const MOST_CHARS: usize = 40;
    let mut shown: String = text.chars().take(MOST_CHARS).collect();
    if shown.len() < text.len() {
        shown.push('…');
    }
    shown
}

/// A stretch of a sentence, as a translator must treat it.
#[derive(Debug, PartialEq)]
pub enum Piece<'a> {
    Words(&'a str),
    /// Numbers with their signs and units, a size, or steps in the notation.
    Figures(&'a str),
}

/// Cuts a sentence around the words that hold a digit. Those with no other word between them stay together.
pub fn pieces(sentence: &str) -> Vec<Piece<'_>> {
    let mut figures: Vec<Range<usize>> = Vec::new();
    let mut start = 0;
    for word in sentence.split_inclusive(' ') {
        if word.contains(|character: char| character.is_ascii_digit()) {
            let opening = word.len() - word.trim_start_matches(['(', '“']).len();
            let end = start + word.trim_end_matches([' ', '.', ',', ':', ';', '?', ')', '”']).len();
            match figures.last_mut() {
                Some(last) if matches!(sentence[last.end..start].trim(), "" | ";" | "," | "×" | "x") => last.end = end,
                _ => figures.push(start + opening..end),
            }
        }
        start += word.len();
    }
    let mut pieces = Vec::new();
    let mut done = 0;
    for range in figures {
        pieces.push(Piece::Words(&sentence[done..range.start]));
        done = range.end;
        pieces.push(Piece::Figures(&sentence[range]));
    }
    pieces.push(Piece::Words(&sentence[done..]));
    pieces.retain(|piece| *piece != Piece::Words(""));
    pieces
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_are_parted_from_words() {
        use Piece::*;
        assert_eq!(
            pieces("Up to 80 × 60 px (-1.5°): H15; V-27."),
            [
                Words("Up to "),
                Figures("80 × 60"),
                Words(" px ("),
                Figures("-1.5°"),
                Words("): "),
                Figures("H15; V-27"),
                Words(".")
            ]
        );
        assert_eq!(pieces("-27"), [Figures("-27")]);
        assert_eq!(pieces(""), []);
    }

    #[test]
    fn decimals_are_rounded_and_trimmed() {
        for (value, places, text) in [
            (-26.565_051, 3, "-26.565"),
            (100.0, 2, "100"),
            (100.0, 0, "100"),
            (0.05, 3, "0.05"),
            (-0.0001, 2, "0"),
            (9.999, 2, "10"),
        ] {
            assert_eq!(decimal(value, places), text);
        }
    }

    #[test]
    fn only_plain_decimals_are_numbers() {
        assert_eq!(["12", ".5", "3,", "1,25"].map(parse_decimal), [12.0, 0.5, 3.0, 1.25].map(Some));
        for text in ["", ".", "1.2.3", "1,2.3", "x", "inf", "1e3", "-1"] {
            assert_eq!(parse_decimal(text), None, "{text}");
        }
    }
}
