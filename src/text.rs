//! Text as people type it, and numbers as people read them.

/// Folds what keyboards, word processors and calculators produce into plain lower-case text.
pub fn fold_typed(text: &str) -> String {
    text.chars().filter_map(fold_char).map(lower_case).collect()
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

/// For the Latin, Greek and Cyrillic letters of the words that we know. With `is_letter`, this stands in for std's
/// Unicode tables, which add 7 KB to the gzipped download.
fn lower_case(letter: char) -> char {
    match letter {
        'À'..='Ö' | 'Ø'..='Þ' | 'Α'..='Ω' | 'А'..='Я' => {
            char::from_u32(u32::from(letter) + 32).unwrap_or(letter)
        }
        _ => letter.to_ascii_lowercase(),
    }
}

/// Of the scripts that put spaces between words, from Latin to Indic. π is a number here.
pub fn is_letter(character: char) -> bool {
    character.is_ascii_alphabetic()
        || matches!(character, 'À'..'\u{e00}' | 'Ḁ'..='ỿ') && !matches!(character, '÷' | 'π')
}

/// The Western form of a digit from the Arabic, Indic and South-East Asian scripts.
fn digit(typed: char) -> Option<char> {
    const ZEROS: &str = "٠۰०০੦૦୦௦౦೦൦๐໐༠၀០";
    ZEROS.chars().find_map(|zero| char::from_digit(u32::from(typed).checked_sub(zero.into())?, 10))
}

/// The value of digits with at most one decimal point or comma, such as `12`, `.5` or `3,`.
///
/// std's float parser would add 15 KB to the gzipped download.
pub fn parse_decimal(text: &str) -> Option<f64> {
    let (whole, fraction) = text.split_once(['.', ',']).unwrap_or((text, ""));
    let mut digits = whole.chars().chain(fraction.chars()).peekable();
    digits.peek()?;
    let scaled = digits.try_fold(0.0, |sum, digit| Some(sum * 10.0 + f64::from(digit.to_digit(10)?)))?;
    Some(scaled / 10f64.powi(fraction.len() as i32))
}

/// `value` rounded to at most `places` decimals, with an ASCII minus and no trailing zeros.
///
/// std's float printer would add 7 KB to the gzipped download.
pub fn decimal(value: f64, places: u32) -> String {
    let unit = 10u64.pow(places);
    let scaled = (value.abs() * unit as f64).round() as u64;
    let sign = if value < 0.0 && scaled > 0 { "-" } else { "" };
    let digits = format!("{sign}{}.{:02$}", scaled / unit, scaled % unit, places as usize);
    digits.trim_end_matches('0').trim_end_matches('.').to_owned()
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
    fn parsing_agrees_with_the_standard_parser() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let text = format!("{}.{:03}", random.u32(..100_000), random.u32(..1_000_000));
            assert_eq!(parse_decimal(&text), text.parse().ok());
        }
        for text in ["", ".", "1.2.3", "1,2.3", "x"] {
            assert_eq!(parse_decimal(text), None, "{text}");
        }
    }
}
