//! What the page knows of picture files without loading the codecs.

mod name;
mod problem;

pub use name::download_name;
pub use problem::{Problem, SaveError};

use crate::text::decimal;
use serde::{Deserialize, Serialize};

pub const MAX_FILE_BYTES: f64 = 256.0 * 1024.0 * 1024.0;

/// What a result can be saved as.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    #[default]
    Png,
    Jpeg,
}

impl Format {
    pub fn name(self) -> &'static str {
        match self {
            Self::Png => "PNG",
            Self::Jpeg => "JPEG",
        }
    }

    pub fn media_type(self) -> &'static str {
        match self {
            Self::Png => "image/png",
            Self::Jpeg => "image/jpeg",
        }
    }

    fn extension(self) -> &'static str {
        match self {
            Self::Png => "png",
            Self::Jpeg => "jpg",
        }
    }
}

/// All that is carried from the opened file to the saved one. The location is not.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Metadata {
    pub resolution: Option<Resolution>,
    pub taken: Option<DateTaken>,
}

/// As Exif writes it.
#[derive(Clone, Debug, PartialEq)]
pub struct DateTaken {
    /// `2024:05:31 18:04:09`.
    pub local_time: String,
    /// `+02:00`.
    pub zone: Option<String>,
}

/// Pixels per inch.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Resolution {
    pub across: f64,
    pub down: f64,
}

impl Resolution {
    pub const CENTIMETRES_PER_INCH: f64 = 2.54;
    pub const METRES_PER_INCH: f64 = 0.0254;

    /// From pixels per some unit. `None` for the zeros and nonsense that files hold where nothing is known.
    pub fn new(across: f64, down: f64, units_per_inch: f64) -> Option<Self> {
        let (across, down) = (across * units_per_inch, down * units_per_inch);
        let is_plausible =
            across.min(down) >= 2.0 && across.max(down) <= 65_535.0 && (0.125..=8.0).contains(&(across / down));
        is_plausible.then_some(Self { across, down })
    }

    pub fn transposed(self) -> Self {
        Self { across: self.down, down: self.across }
    }

    /// With square pixels, at the finer of the two. A difference as small as a scanner's rounding is left alone.
    pub fn squared(self) -> Self {
        let finer = self.across.max(self.down);
        if self.across.min(self.down) > 0.99 * finer { self } else { Self { across: finer, down: finer } }
    }

    /// What each side must be multiplied by to make the pixels square.
    pub fn squaring(self) -> (f64, f64) {
        (self.squared().across / self.across, self.squared().down / self.down)
    }

    /// Editors take every pixel to be square.
    pub fn warning(self) -> Option<String> {
        let (across, down) = self.squaring();
        let [dpi_across, dpi_down, percent_across, percent_down] =
            [self.across, self.down, 100.0 * across, 100.0 * down].map(|value| decimal(value, 0));
        (across != down).then(|| {
            format!(
                "This picture’s pixels are not square ({dpi_across} × {dpi_down} dpi), so these steps would distort it. \
                 Use Best quality, or first resize it to {percent_across}% by {percent_down}% and type its new size above."
            )
        })
    }
}
