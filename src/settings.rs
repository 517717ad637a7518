//! What the user has chosen, and its form in the page's address.

use crate::{
    angle::Angle,
    check,
    editor::{Combining, EDITORS, Editor},
    file::Format,
    plan::{Brief, MAX_SKEWS, METHODS, MIN_SKEWS, Method, Treatment},
    recipe::Crop,
    size::Size,
    text::excerpt,
};

/// Enough of an over-long angle for the link to be refused the same way.
const MAX_ANGLE_CHARS_IN_LINK: usize = 101;

const PRODUCTS: [(Product, &str); 2] = [(Product::Paint, "paint"), (Product::Best, "best")];
const CROPS: [(Crop, &str); 3] = [(Crop::All, "all"), (Crop::Inside, "inside"), (Crop::Same, "same")];
const FORMATS: [(Format, &str); 2] = [(Format::Png, "png"), (Format::Jpeg, "jpeg")];

/// Which picture is previewed and saved.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Product {
    /// The steps' own pixels.
    #[default]
    Paint,
    /// A true rotation.
    Best,
}

/// A value in a link that could not be used.
#[derive(Debug, PartialEq, thiserror::Error)]
#[error("The link’s “{key}={value}” was ignored: it must be {allowed}.")]
pub struct Ignored {
    key: &'static str,
    value: String,
    allowed: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    pub angle_text: String,
    /// `None` follows the recommendation.
    pub method: Option<Method>,
    pub treatment: Treatment,
    /// `None` where neither the link, the user nor the system says.
    pub editor: Option<Editor>,
    /// `None` leaves it to `combines`.
    pub pack: Option<bool>,
    /// `None` until it is typed, picked or opened.
    pub picture: Option<Size>,
    pub product: Product,
    pub crop: Crop,
    pub format: Format,
    /// Somebody else's steps, to check.
    pub pasted: String,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            angle_text: "30".into(),
            method: None,
            treatment: Treatment::Plain,
            editor: None,
            pack: None,
            picture: None,
            product: Product::default(),
            crop: Crop::default(),
            format: Format::default(),
            pasted: String::new(),
        }
    }
}

impl Settings {
    /// The settings in a query, and each value that had to be ignored.
    pub fn from_query(value_of: &dyn Fn(&str) -> Option<String>) -> (Self, Vec<Ignored>) {
        let mut settings = Self::default();
        let mut problems = Vec::new();
        let mut read = |key: &'static str, allowed: &str, apply: &mut dyn FnMut(&str) -> Option<()>| {
            if let Some(value) = value_of(key).filter(|value| apply(&value.trim().to_ascii_lowercase()).is_none()) {
                problems.push(Ignored { key, value: excerpt(&value), allowed: allowed.into() });
            }
        };
        let switch = |value: &str| matches!(value, "0" | "1").then_some(value == "1");

        let mut skews = MAX_SKEWS;
        read("skews", "a whole number from 2 to 6", &mut |value| {
            value.parse().ok().filter(|count| (MIN_SKEWS..=MAX_SKEWS).contains(count)).map(|count| skews = count)
        });
        read("method", &one_of(&METHODS.iter().map(|method| method.key).collect::<Vec<_>>()), &mut |value| {
            Method::from_key(value, skews).map(|method| settings.method = Some(method))
        });
        read("smooth", "0 or 1", &mut |value| {
            switch(value).map(|on| settings.treatment = if on { Treatment::Smooth } else { Treatment::Plain })
        });
        read("pixelart", "0 or 1, and 0 while smooth=1", &mut |value| {
            let allowed = switch(value).filter(|on| !on || settings.treatment == Treatment::Plain);
            allowed.map(|on| settings.treatment = if on { Treatment::PixelArt } else { settings.treatment })
        });
        read("editor", &one_of(&EDITORS.iter().map(|editor| editor.key).collect::<Vec<_>>()), &mut |value| {
            Editor::from_key(value).map(|editor| settings.editor = Some(editor))
        });
        read("pack", "0 or 1", &mut |value| switch(value).map(|on| settings.pack = Some(on)));
        read("size", "like 800x600, up to 32768 a side", &mut |value| {
            Size::parse(value).ok().map(|size| settings.picture = Some(size))
        });
        read("result", "paint or best", &mut |value| {
            value_for(&PRODUCTS, value).map(|product| settings.product = product)
        });
        read("crop", "all, inside or same", &mut |value| value_for(&CROPS, value).map(|crop| settings.crop = crop));
        read("format", "png or jpeg", &mut |value| value_for(&FORMATS, value).map(|format| settings.format = format));
        // These two are shown in their own fields, with their own messages.
        settings.angle_text = value_of("angle").unwrap_or(settings.angle_text);
        settings.pasted = value_of("check").unwrap_or_default();
        (settings, problems)
    }

    /// `None` while there is no angle.
    pub fn brief(&self) -> Option<Brief> {
        let angle = Angle::parse(&self.angle_text).ok()?;
        let picture = self.picture.unwrap_or(Size::DEFAULT);
        let is_size_known = self.picture.is_some();
        Some(Brief { angle, picture, is_size_known, treatment: self.treatment, editor: self.editor() })
    }

    pub fn editor(&self) -> Editor {
        self.editor.unwrap_or_default()
    }

    /// Whether the steps of this method, or of the recommendation, share dialogs. A named method's never did unasked.
    pub fn combines(&self, method: Option<Method>) -> bool {
        self.pack.unwrap_or(method.is_none() && self.editor().combining == Combining::ByDefault)
    }

    /// Keys and values, without those that are at their default.
    pub fn to_query(&self) -> Vec<(&'static str, String)> {
        let start_of = |text: &str, most: usize| text.chars().take(most).collect::<String>();
        let angle = Angle::parse(&self.angle_text)
            .map_or_else(|_| start_of(&self.angle_text, MAX_ANGLE_CHARS_IN_LINK), Angle::to_text);
        let mut query = vec![("angle", angle)];
        if let Some(method) = self.method {
            query.push(("method", method.key.into()));
            query.extend(method.most_skews.map(|skews| ("skews", skews.to_string())));
        }
        match self.treatment {
            Treatment::Plain => {}
            Treatment::Smooth => query.push(("smooth", "1".into())),
            Treatment::PixelArt => query.push(("pixelart", "1".into())),
        }
        query.extend(self.editor.map(|editor| ("editor", editor.key.into())));
        query.extend(self.pack.map(|pack| ("pack", if pack { "1" } else { "0" }.into())));
        query.extend(self.picture.map(|picture| ("size", picture.in_link())));
        query.extend(key_unless_default(&PRODUCTS, self.product).map(|key| ("result", key)));
        query.extend(key_unless_default(&CROPS, self.crop).map(|key| ("crop", key)));
        query.extend(key_unless_default(&FORMATS, self.format).map(|key| ("format", key)));
        if !self.pasted.is_empty() {
            query.push(("check", start_of(&self.pasted, check::MAX_CHARS + 1)));
        }
        query
    }
}

fn value_for<Value: Copy>(keyed: &[(Value, &str)], wanted: &str) -> Option<Value> {
    keyed.iter().find(|(_, key)| *key == wanted).map(|(value, _)| *value)
}

fn key_unless_default<Value: Default + PartialEq>(keyed: &[(Value, &str)], wanted: Value) -> Option<String> {
    keyed.iter().find(|(value, _)| *value == wanted && wanted != Value::default()).map(|(_, key)| (*key).into())
}

fn one_of(keys: &[&str]) -> String {
    format!("one of {}", keys.join(", "))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(query: &str) -> (Settings, Vec<Ignored>) {
        let pairs = || query.split('&').filter_map(|pair| pair.split_once('='));
        Settings::from_query(&|wanted| pairs().find(|(key, _)| *key == wanted).map(|(_, value)| value.into()))
    }

    fn written(settings: &Settings) -> String {
        settings.to_query().iter().map(|(key, value)| format!("{key}={value}")).collect::<Vec<_>>().join("&")
    }

    #[test]
    fn links_round_trip() {
        for query in [
            "angle=30",
            "angle=-1.5&method=skews&skews=4&smooth=1&editor=jspaint&pack=1",
            "angle=400&method=stretch&pixelart=1&editor=kolourpaint&size=4000x3000&check=H15; V-27",
            "angle=2&method=magnify&editor=xp&result=best&crop=inside&format=jpeg",
            "angle=30&editor=paint&pack=0&size=800x600",
            "angle=nonsense&method=single",
        ] {
            let (settings, problems) = read(query);
            assert_eq!((written(&settings).as_str(), problems), (query, vec![]));
        }
    }

    #[test]
    fn links_are_written_in_one_form() {
        assert_eq!(written(&read("angle=12°30' ccw&method=Skews&smooth=0").0), "angle=-12.5&method=skews&skews=6");
    }

    #[test]
    fn only_the_recommendation_is_combined_unasked() {
        for (query, combines) in [
            ("", true),
            ("editor=xp", true),
            ("editor=paint11", false),
            ("editor=win98", false),
            ("pack=0", false),
            ("method=magnify", false),
            ("method=magnify&pack=1", true),
            ("editor=paint11&pack=1", true),
        ] {
            let (settings, _) = read(query);
            assert_eq!(settings.combines(settings.method), combines, "{query}");
        }
    }

    #[test]
    fn each_bad_value_is_named_and_the_rest_is_kept() {
        for bad in [
            "method=magic",
            "skews=7",
            "skews=x",
            "smooth=yes",
            "pixelart=2",
            "editor=gimp",
            "pack=",
            "size=0x0",
            "result=nice",
            "crop=1",
            "format=gif",
        ] {
            let (settings, problems) = read(&format!("angle=12&{bad}"));
            assert_eq!(written(&settings), "angle=12");
            assert!(problems.len() == 1 && problems[0].to_string().contains(bad), "{problems:?}");
        }
        assert_eq!(read("smooth=1&pixelart=1").1.len(), 1);
    }
}
