//! Pasted text as a row of meanings.

use crate::{
    editor::Editor,
    guide::asides,
    recipe::Axis,
    text::{excerpt, fold_typed, is_letter, parse_decimal},
};
use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verb {
    Skew,
    Resize,
    Turn,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    Verb(Verb),
    Axis(Axis),
    /// The notation's H or V.
    Letter(Axis),
    BothAxes,
    Number(f64),
    Percent,
    Degrees,
    /// Between two percentages.
    Times,
    /// 1 for clockwise, −1 for anticlockwise.
    Side(i8),
    And,
    /// Ends a step, if it is complete.
    Pause,
    /// Ends a step.
    Stop,
    /// Parts a label from what follows.
    Colon,
    /// Belongs to the steps, and adds nothing.
    Filler,
    /// Belongs to the talk around the steps, and is harmless even inside one.
    Chatter,
    /// Could change the steps wherever it stands.
    Changer,
    /// Could change a step that it stands in.
    Doubt,
    /// A skew or a resize that was only spoken of. The steps that follow may rely on it.
    Title(Verb),
    ByOrTo,
    BulletOrMinus,
    Unknown,
}

#[derive(Clone, Debug)]
pub struct Word {
    pub meaning: Meaning,
    pub text: String,
}

/// Spellings, parted by `|`. The longest that fits is taken.
const VOCABULARY: &[(&str, Meaning)] = &[
    ("skew|skews|skewed|skewing|shear|shears|sheared|shearing|slant", Meaning::Verb(Verb::Skew)),
    ("s|resize|resized|resizing|stretch|stretched|stretching|scale|scaled|scaling", Meaning::Verb(Verb::Resize)),
    ("shrink|reduce|enlarge|squash|scale up|scale down|resize up|resize down|shrink down", Meaning::Verb(Verb::Resize)),
    ("r|rotate|rotated|rotates|rotating|rotation|turn|turns|turned|flip/rotate", Meaning::Verb(Verb::Turn)),
    ("h", Meaning::Letter(Axis::Horizontal)),
    ("v", Meaning::Letter(Axis::Vertical)),
    ("hor|horiz|horizontal|horizontally|across|sideways|width|wide|x-axis|x axis", Meaning::Axis(Axis::Horizontal)),
    ("ver|vert|vertical|vertically|down|height|high|tall|y-axis|y axis", Meaning::Axis(Axis::Vertical)),
    ("both|each way|each direction", Meaning::BothAxes),
    ("%|percent|per cent|pct", Meaning::Percent),
    ("°|deg|degs|degree|degrees", Meaning::Degrees),
    ("x", Meaning::Times),
    ("right|clockwise|cw", Meaning::Side(1)),
    ("left|ccw|anticlockwise|anti-clockwise|counterclockwise|counter-clockwise|counter clockwise", Meaning::Side(-1)),
    ("and|&", Meaning::And),
    (",|>|/", Meaning::Pause),
    (":", Meaning::Colon),
    (";|.|!|?|\n|→|->|=>|then|ok|followed by", Meaning::Stop),
    (
        "=|(|)|\"|'|•|by|to|of|at|in|on|for|with|a|an|the|it|its|this|that|your|you|we|step|set|use|do|apply|enter|type|\
         choose|select|click|press|open|go|again|first|firstly|second|secondly|third|next|now|finally|last|lastly|after|\
         afterwards|also|just|once|more|back|another|image|picture|photo|canvas|all|whole|way|ways|direction|directions|\
         axis|axes|sides|dimensions|angle|box|field|dialog|menu|under|percentage|smooth|maintain aspect ratio off|\
         keep aspect ratio off|make sure the aspect lock is off|ctrl+w|ctrl+a",
        Meaning::Filler,
    ),
    ("shrink by|reduce by|enlarge by|squash by|scale up by|scale down by|shrink it by|enlarge it by", Meaning::ByOrTo),
    (
        "hi|hello|hey|please|thanks|thank|cheers|paint|ms|mspaint|microsoft|windows|i|me|my|simply|value|amount|number|\
         put|input|give|make|try|need|want|should|will|must|can|have|is|are|be|as|into|from|using|section|tab|button|\
         option|tool|window|hit|here|there|done|voila|so|exactly|selection|result|gives|get|how",
        Meaning::Chatter,
    ),
    (
        "repeat|repeated|redo|twice|thrice|times|do it again|do that again|do this again|first again|step again|flip|\
         mirror|undo|reverse|reversed|opposite|invert|negate|negative|minus|same|ditto|double|half|halve|skip|omit|ignore|\
         swap|zoom|bigger|smaller|larger|widen|squeeze|compress|expand|redimensionner|redimensionar|ridimensiona|größe",
        Meaning::Changer,
    ),
    (
        "not|don't|dont|never|no|without|instead|or|if|unless|except|zero|one|two|three|four|five|six|seven|eight|nine|ten|\
         twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety|hundred",
        Meaning::Doubt,
    ),
];

/// Phrases whose number is not a step's. Any number matches.
const NUMBERED: &[(&str, Meaning)] = &[
    ("windows 0|win 0|0 steps|0 skews|0 easy steps|0 simple steps", Meaning::Chatter),
    ("step 0 again", Meaning::Changer),
];
/// Markdown's marks, which are dropped unseen.
const MARKUP: [char; 8] = ['*', '_', '`', '#', '|', '\\', '[', ']'];

#[derive(Clone, Debug)]
enum Token {
    Number(f64),
    /// A word, or any other single character.
    Text(String),
}

/// The words of `text`, and the editor that it names if it is our own "Copy steps".
pub fn words(text: &str) -> (Vec<Word>, Option<Editor>) {
    static ASIDES: LazyLock<Vec<(Vec<Token>, Option<Editor>)>> = LazyLock::new(|| {
        asides().into_iter().map(|aside| (tokens(&aside.text.replace('\n', " ")), aside.editor)).collect()
    });
    static SPELLINGS: LazyLock<Vec<(Vec<Token>, Meaning)>> = LazyLock::new(|| patterns(VOCABULARY));
    static PHRASES: LazyLock<Vec<(Vec<Token>, Meaning)>> = LazyLock::new(|| patterns(NUMBERED));
    let all = tokens(&without_markup(text));
    let mut rest = &all[..];
    let mut words = Vec::<Word>::new();
    let mut named = None;
    while let [first, after @ ..] = rest {
        let previous = meanings_backwards(&words).next().unwrap_or(Meaning::Stop);
        let opens_list = matches!(previous, Meaning::Unknown | Meaning::Chatter)
            && words.last().is_some_and(|word| word.meaning == Meaning::Colon);
        let (length, meaning) = if let Some((length, editor)) = longest(&ASIDES, rest) {
            named = named.or(editor);
            (length, Meaning::Stop)
        } else if let Some(phrase) = longest(&PHRASES, rest) {
            phrase
        } else {
            match (first, after) {
                // A number that opens an item, as in "1." or "Step 2:", only counts the items.
                (Token::Text(word), [Token::Number(_), ..]) if word == "step" => (2, Meaning::Stop),
                (Token::Number(item), [Token::Text(mark), ..])
                    if (matches!(previous, Meaning::Stop | Meaning::Pause) || opens_list && *item == 1.0)
                        && ".):".contains(mark) =>
                {
                    (2, Meaning::Stop)
                }
                (Token::Number(value), _) => (1, Meaning::Number(*value)),
                (Token::Text(dash), [Token::Number(_), ..]) if dash == "-" && previous == Meaning::Stop => {
                    (1, Meaning::BulletOrMinus)
                }
                (Token::Text(sign), [Token::Number(value), ..]) if matches!(&sign[..], "-" | "minus" | "negative") => {
                    (2, Meaning::Number(-value))
                }
                (Token::Text(word), [Token::Number(_), ..]) if word == "by" && follows_a_percentage(&words) => {
                    (1, Meaning::Times)
                }
                (Token::Text(bullet), _) if bullet == "-" && matches!(previous, Meaning::Stop | Meaning::Pause) => {
                    (1, Meaning::Filler)
                }
                (Token::Text(plus), [Token::Number(_), ..]) if plus == "+" => (1, Meaning::Filler),
                (Token::Text(text), _) if is_link_or_emoji(text) => (1, Meaning::Chatter),
                _ => longest(&SPELLINGS, rest).unwrap_or((1, Meaning::Unknown)),
            }
        };
        let spelled = |token: &Token| match token {
            Token::Text(text) => text.clone(),
            Token::Number(value) => value.to_string(),
        };
        words.push(Word { meaning, text: excerpt(&rest[..length].iter().map(spelled).collect::<Vec<_>>().join(" ")) });
        rest = &rest[length..];
    }
    (words, named)
}

fn patterns(vocabulary: &[(&'static str, Meaning)]) -> Vec<(Vec<Token>, Meaning)> {
    let spellings = |(list, meaning): &(&'static str, Meaning)| list.split('|').zip(std::iter::repeat(*meaning));
    vocabulary.iter().flat_map(spellings).map(|(spelling, meaning)| (tokens(spelling), meaning)).collect()
}

/// Also drops rules, and the first cells of a table where they count its rows.
fn without_markup(text: &str) -> String {
    let mut row = 1;
    let plain = |line: &str| {
        let counted = line.trim_start().strip_prefix('|').and_then(|cells| cells.split_once('|'));
        let counted = counted.filter(|(first, _)| first.trim().parse() == Ok(row));
        row += u32::from(counted.is_some());
        let line = counted.map_or(line, |(_, rest)| rest).replace("\\-", "-").replace(MARKUP, " ");
        if line.contains("--") && line.chars().all(|mark| "-: ".contains(mark)) { String::new() } else { line }
    };
    text.lines().map(plain).collect::<Vec<_>>().join("\n")
}

fn is_link_or_emoji(text: &str) -> bool {
    text.contains("://") || text.starts_with(|symbol| matches!(symbol, '✅' | '✔' | '\u{fe0f}' | '\u{1f300}'..))
}

fn meanings_backwards(words: &[Word]) -> impl Iterator<Item = Meaning> {
    words.iter().rev().map(|word| word.meaning).filter(|meaning| !matches!(meaning, Meaning::Filler | Meaning::Colon))
}

fn follows_a_percentage(words: &[Word]) -> bool {
    let meanings: Vec<Meaning> = meanings_backwards(words).take(2).collect();
    matches!(meanings[..], [Meaning::Number(_), ..] | [Meaning::Percent, Meaning::Number(_)])
}

/// The longest pattern that `tokens` start with, and how many of them it takes.
fn longest<Value: Copy>(patterns: &[(Vec<Token>, Value)], tokens: &[Token]) -> Option<(usize, Value)> {
    let found = patterns.iter().filter_map(|(pattern, value)| Some((length_of(pattern, tokens)?, *value)));
    found.max_by_key(|(length, _)| *length)
}

/// Any number matches any other, and a line may have been wrapped anywhere inside the pattern.
fn length_of(pattern: &[Token], tokens: &[Token]) -> Option<usize> {
    let mut length = 0;
    for wanted in pattern {
        while length > 0 && matches!(tokens.get(length), Some(Token::Text(text)) if text == "\n") {
            length += 1;
        }
        match (wanted, tokens.get(length)?) {
            (Token::Number(_), Token::Number(_)) => {}
            (Token::Text(wanted), Token::Text(found)) if wanted == found => {}
            _ => return None,
        }
        length += 1;
    }
    Some(length)
}

fn tokens(text: &str) -> Vec<Token> {
    let folded = fold_typed(text);
    let mut tokens = Vec::new();
    let mut rest = folded.trim_start_matches(' ');
    while let Some(first) = rest.chars().next() {
        let letters = word_length(rest).max(first.len_utf8());
        let (token, length) = number(rest).unwrap_or_else(|| (Token::Text(rest[..letters].into()), letters));
        tokens.push(token);
        rest = rest[length..].trim_start_matches(' ');
    }
    tokens
}

/// In bytes. An apostrophe between letters belongs to the word, and a link is one word.
fn word_length(text: &str) -> usize {
    if text.starts_with("http://") || text.starts_with("https://") {
        return text.find(char::is_whitespace).unwrap_or(text.len());
    }
    let letters = text.find(|next| !is_letter(next)).unwrap_or(text.len());
    match text[letters..].strip_prefix('\'') {
        Some(ending) if letters > 0 && ending.starts_with(is_letter) => letters + 1 + word_length(ending),
        _ => letters,
    }
}

/// A number at the start of `text`, with a minus that touches it, and its length in bytes.
fn number(text: &str) -> Option<(Token, usize)> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let whole = digits(unsigned);
    let decimals = unsigned[whole..].strip_prefix(['.', ',']).map_or(0, digits);
    let length = whole + if decimals > 0 { decimals + 1 } else { 0 };
    let value = parse_decimal(&unsigned[..length])?;
    Some((Token::Number(if text.starts_with('-') { -value } else { value }), text.len() - unsigned.len() + length))
}
