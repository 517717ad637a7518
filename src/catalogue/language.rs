//! The languages that the page speaks: one for each folder in `locales/`.

use super::generated::LANGUAGES;

/// Parts of a tag that mean Traditional Chinese.
const TRADITIONAL: [&str; 4] = ["hant", "tw", "hk", "mo"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Language(usize);

impl Language {
    pub const ENGLISH: Self = Self(0);

    pub fn all() -> impl Iterator<Item = Self> {
        (0..LANGUAGES.len()).map(Self)
    }

    /// Its name in links, and in the document's `lang`.
    pub fn tag(self) -> &'static str {
        LANGUAGES[self.0].0
    }

    /// What it calls itself.
    pub fn name(self) -> &'static str {
        LANGUAGES[self.0].1
    }

    /// The language that serves a tag such as `es-MX` or `zh-CN`, if there is one.
    pub fn serving(tag: &str) -> Option<Self> {
        let tag = tag.to_ascii_lowercase();
        let parts: Vec<&str> = tag.split(['-', '_']).collect();
        let is_traditional = !parts.contains(&"hans") && parts.iter().any(|part| TRADITIONAL.contains(part));
        let broadly = match parts[0] {
            "zh" if is_traditional => "zh-hant",
            "zh" => "zh-hans",
            language => language,
        };
        let find = |wanted: &str| Self::all().find(|language| language.tag().eq_ignore_ascii_case(wanted));
        find(&tag).or_else(|| find(broadly))
    }
}
