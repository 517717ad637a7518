//! The size of a picture or canvas, and the limits on it.

use crate::text::{decimal, excerpt, fold_typed};
use serde::{Deserialize, Serialize};
use std::fmt;

pub const MAX_SIDE: u32 = 32_768;
pub const MAX_INPUT_PIXELS: u64 = 128_000_000;
pub const MAX_OUTPUT_PIXELS: u64 = 256_000_000;

/// What may stand between two sides, from the surest on. The second is Cyrillic, and the third Greek.
const SEPARATORS: [&str; 11] = ["x", "х", "χ", "*", "✕", "by", "на", ";", ", ", " ", ","];
/// How the words for pixels start.
const PIXEL_WORDS: &str =
    "px pix píx pik pks képp kuvap bildp pont điểm пикс пкс пікс точ εικ بكسل פיקס พิกเซล 像素 ピクセル 픽셀";
/// How the words for centimetres, millimetres and inches start.
const LENGTH_WORDS: &str = "cm mm ㎝ ㎜ centim centím zentim millim milim milím inch pulg plg poleg pollic pouce zoll \
    см мм сантим миллим дюйм 厘米 釐米 公分 毫米 公厘 英寸 英吋 寸 吋 センチ ミリ インチ 센티 센치 밀리 미리 인치";
const PAPER_NAMES: &str = "a0 a1 a2 a3 a4 a5 a6 b4 b5 letter legal tabloid carta oficio folio";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Size {
    pub width: u32,
    pub height: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub enum SizeError {
    /// A side is not from 1 to `MAX_SIDE` pixels.
    OutOfRange,
    /// It is a size on paper: in centimetres, millimetres or inches, or by a name such as A4.
    NotInPixels,
    /// With the start of what was typed.
    NotASize(String),
}

impl Size {
    /// Assumed until the user gives a size; also the size of the built-in sample.
    pub const DEFAULT: Self = Self::new(800, 600);
    pub const SCREENSHOT: Self = Self::new(1920, 1080);
    /// A4 at 300 dpi.
    pub const SCANNED_PAGE: Self = Self::new(2480, 3508);
    pub const PHONE_PHOTO: Self = Self::new(4000, 3000);
    pub const USUAL: [Self; 4] = [Self::DEFAULT, Self::SCREENSHOT, Self::SCANNED_PAGE, Self::PHONE_PHOTO];

    pub const fn new(width: u32, height: u32) -> Self {
        Self { width, height }
    }

    /// Reads a size as Paint and Explorer show it in any language, such as `800 × 600px` or `1.920 х 1.080 пикселей`.
    pub fn parse(text: &str) -> Result<Self, SizeError> {
        let folded = fold_typed(text);
        let sides = |separator: &&str| {
            // An x may also be that of "px", so each is tried.
            let mut cuts =
                folded.match_indices(separator).map(|(at, _)| (&folded[..at], &folded[at + separator.len()..]));
            cuts.find_map(|(width, height)| side(width).zip(side(height)))
        };
        // "1,920" is one side, with the other still to be typed.
        let is_one_side = !folded.contains(' ') && side(&folded).is_some_and(|side| side <= MAX_SIDE);
        let found = SEPARATORS.iter().find_map(sides).filter(|_| !is_one_side);
        let Some((width, height)) = found else {
            return Err(if is_on_paper(&folded) { SizeError::NotInPixels } else { SizeError::NotASize(excerpt(text)) });
        };
        let is_in_range = [width, height].iter().all(|side| (1..=MAX_SIDE).contains(side));
        is_in_range.then_some(Self::new(width, height)).ok_or(SizeError::OutOfRange)
    }

    /// `800x600`.
    pub fn in_link(self) -> String {
        format!("{}x{}", self.width, self.height)
    }

    pub fn pixels(self) -> u64 {
        u64::from(self.width) * u64::from(self.height)
    }

    pub fn megapixels(self) -> String {
        let megapixels = self.pixels() as f64 / 1e6;
        decimal(megapixels.max(0.1), usize::from(megapixels < 1000.0))
    }

    pub fn transposed(self) -> Self {
        Self::new(self.height, self.width)
    }

    pub fn sides(self) -> (f64, f64) {
        (self.width.into(), self.height.into())
    }

    pub fn centre(self) -> (f64, f64) {
        (f64::from(self.width) / 2.0, f64::from(self.height) / 2.0)
    }

    /// Pixels from the centre to a corner.
    pub fn radius(self) -> f64 {
        (f64::from(self.width).powi(2) + f64::from(self.height).powi(2)).sqrt() / 2.0
    }

    /// This size times `factor`, never less than a pixel a side.
    pub fn stretched(self, (across, down): (f64, f64)) -> Self {
        let (width, height) = self.sides();
        Self::new((width * across).round() as u32, (height * down).round() as u32)
    }

    pub fn scaled(self, factor: f64) -> Self {
        let side = |length: u32| ((f64::from(length) * factor).round() as u32).max(1);
        Self::new(side(self.width), side(self.height))
    }

    /// The factor by which this size just fits into `frame`.
    pub fn scale_to_fit(self, frame: Self) -> f64 {
        (f64::from(frame.width) / f64::from(self.width)).min(f64::from(frame.height) / f64::from(self.height))
    }
}

/// A whole number, perhaps in groups of three digits, and perhaps with a word for pixels.
fn side(text: &str) -> Option<u32> {
    let text = text.trim();
    let (number, unit) = text.split_at(text.rfind(|character: char| character.is_ascii_digit())? + 1);
    let is_in_pixels = unit.is_empty() || PIXEL_WORDS.split(' ').any(|start| unit.trim_start().starts_with(start));
    let groups: Vec<&str> = number.split(['.', ',', ' ', '\'']).collect();
    let is_grouped = (1..=3).contains(&groups[0].len()) && groups[1..].iter().all(|group| group.len() == 3);
    let digits = groups.concat();
    let is_whole = (groups.len() == 1 || is_grouped) && digits.bytes().all(|byte| byte.is_ascii_digit());
    (is_in_pixels && is_whole).then(|| digits.parse().unwrap_or(u32::MAX))
}

fn is_on_paper(text: &str) -> bool {
    let mut words = text.split(|character: char| !character.is_ascii_alphanumeric());
    let names_a_paper = words.any(|word| PAPER_NAMES.split(' ').any(|name| name == word));
    // The quotation marks around a whole size are no inches.
    let unquoted = text.trim().strip_prefix('"').map_or(text, |quoted| quoted.trim_end_matches('"'));
    let mut after_digits = unquoted.split(|character: char| character.is_ascii_digit()).skip(1);
    names_a_paper || after_digits.any(starts_with_a_length)
}

fn starts_with_a_length(text: &str) -> bool {
    let text = text.trim_start_matches([' ', '(']);
    // With other words after it, "in" is only a preposition.
    let is_in = text.strip_prefix("in").is_some_and(|rest| {
        let rest = rest.trim_matches([' ', '.', ')']);
        rest.is_empty() || SEPARATORS.contains(&rest)
    });
    is_in || LENGTH_WORDS.split(' ').chain(["\"", "''"]).any(|start| text.starts_with(start))
}

pub fn common_divisor(one: u32, other: u32) -> u32 {
    if other == 0 { one } else { common_divisor(other, one % other) }
}

impl fmt::Display for Size {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{} × {}", self.width, self.height)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_are_read_as_paint_and_people_write_them() {
        for text in [
            "1920x1080",
            "1920 × 1080px",
            " 1920 X 1080 pixels",
            "1920*1080",
            "1920 by 1080",
            "１９２０ 1080",
            "1920 х 1080",
            "1920 × 1080 Pixel",
            "1920, 1080",
            "1920,1080",
            "1.920 x 1.080",
            "1,920x1,080",
            "1\u{a0}920 × 1\u{a0}080 пикселей",
            "1920px x 1080px",
            "1920px 1080px",
            "\u{202a}1920 x 1080\u{202c}",
            "1920 × 1080像素",
            "1.920, 1.080 píxeles",
        ] {
            assert_eq!(Size::parse(text), Ok(Size::new(1920, 1080)), "{text}");
        }
    }

    #[test]
    fn bad_sizes_name_the_cause() {
        for text in ["0x5", "40000x5", "99999999999x1"] {
            assert_eq!(Size::parse(text), Err(SizeError::OutOfRange), "{text}");
        }
        for text in [
            "800",
            "1.5x2",
            "-8x6",
            "1x2x3",
            "1,920",
            "1.920",
            "1,92 x 1,08",
            "50% x 50%",
            "21 x 29.7",
            "800 x 600 in Paint",
            "\"800 x 600\"",
        ] {
            assert_eq!(Size::parse(text), Err(SizeError::NotASize(text.into())));
        }
    }

    #[test]
    fn sizes_on_paper_are_not_taken_for_pixels() {
        for text in [
            "21 x 29.7 cm",
            "21cm x 29,7cm",
            "21cmx30",
            "21 x 30 CM",
            "21 × 30 (cm)",
            "21 cm",
            "210 x 297 mm",
            "210×297㎜",
            "10 x 15 centímetros",
            "10 by 15 centimeters",
            "8.5 x 11 in",
            "8.5in x 11",
            "4 x 6 in.",
            "4 x 6 inches",
            "4\" x 6\"",
            "4” × 6”",
            "4x6″",
            "4'' x 6''",
            "4 x 6 pulgadas",
            "10 х 15 см",
            "A4",
            "DIN a3",
            "A4纸",
            "A4 용지",
            "US Letter",
            "tamaño carta",
            "21×29.7厘米",
            "２１０＊２９７毫米",
            "4x6英寸",
            "6寸",
            "4 x 6인치",
            "21 x 29.7 센티미터",
            "가로 10센치 세로 15센치",
        ] {
            assert_eq!(Size::parse(text), Err(SizeError::NotInPixels), "{text}");
        }
    }
}
