//! Text as people type it, and numbers as people read them.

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

/// The start of somebody's text, short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    const MOST_CHARS: usize = 40;
    let mut shown: String = text.chars().take(MOST_CHARS).collect();
    if shown.len() < text.len() {
        shown.push('…');
    }
    shown
}

#[cfg(test)]
mod tests {
    use super::*;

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
