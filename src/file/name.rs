//! What a saved picture is called.

use super::Format;
use crate::{angle::Angle, text::decimal};

/// `holiday.jpg` turned by −1.5° is saved as `holiday-1.5deg-ccw.png`. `nameless` is the stem for a source that has none.
pub fn download_name(source: &str, nameless: &str, angle: Angle, format: Format) -> String {
    const MAX_STEM_CHARS: usize = 60;
    let stem = source.rsplit_once('.').map_or(source, |(stem, _)| stem);
    let stem: String = stem.chars().take(MAX_STEM_CHARS).collect();
    let direction = match angle.degrees() {
        0.0 => "",
        ..0.0 => "-ccw",
        _ => "-cw",
    };
    format!(
        "{}-{}deg{direction}.{}",
        if stem.is_empty() { nameless } else { &stem },
        decimal(angle.degrees().abs(), 4),
        format.extension()
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn downloads_are_named_after_the_source_and_the_angle() {
        for (source, degrees, name) in [
            ("holiday.jpg", -1.5, "holiday-1.5deg-ccw.png"),
            ("scan.2.tiff", 390.0, "scan.2-30deg-cw.png"),
            ("写真", 0.0, "写真-0deg.png"),
            (".png", 90.0, "picture-90deg-cw.png"),
        ] {
            assert_eq!(download_name(source, "picture", Angle::from_degrees(degrees), Format::Png), name);
        }
    }
}
