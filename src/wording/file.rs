//! What is wrong with a file, and why a result was not saved.

use crate::{
    catalogue::{Message, Value, msg},
    file::{Damage, Feature, Flaw, MAX_FILE_BYTES, Problem, Resolution, SaveError},
    size::{MAX_INPUT_PIXELS, MAX_OUTPUT_PIXELS, MAX_SIDE},
    text::{decimal, excerpt},
};

pub fn named(name: &str) -> Message {
    msg!(file_named, name = excerpt(name))
}

/// `picture` names what did not open.
pub fn problem(problem: Problem, picture: Message) -> Message {
    match problem {
        Problem::Unreadable => msg!(file_unreadable, picture),
        Problem::Empty => msg!(file_empty, picture),
        Problem::TooHeavy { megabytes } => msg!(file_too_heavy, picture, megabytes, most = MAX_FILE_BYTES as u32 >> 20),
        Problem::NotAPicture => msg!(file_not_a_picture, picture),
        Problem::Pdf => msg!(file_pdf, picture),
        Problem::Svg => msg!(file_svg, picture),
        Problem::Heic => msg!(file_heic, picture),
        Problem::CameraRaw => msg!(file_camera_raw, picture),
        Problem::PaintProject => msg!(file_paint_project, picture),
        Problem::DamagedJpeg => msg!(file_damaged_jpeg, picture),
        Problem::CutOff => msg!(file_cut_off, picture),
        Problem::Damaged(Flaw::NoSize) => msg!(file_no_size, picture),
        Problem::Damaged(Flaw::NoPalette) => msg!(file_no_palette, picture),
        Problem::Damaged(Flaw::MissingPixels) => msg!(file_missing_pixels, picture),
        Problem::Damaged(Flaw::Contradictory) => msg!(file_contradictory, picture),
        Problem::Damaged(Flaw::Garbled) => msg!(file_garbled, picture),
        Problem::Unsupported(Feature::Compression(method)) => msg!(file_compression, picture, method),
        Problem::Unsupported(Feature::Colours) => msg!(file_colours, picture),
        Problem::Unsupported(Feature::Variety) => msg!(file_variety, picture),
        Problem::Unsupported(Feature::OddJpeg) => msg!(file_odd_jpeg, picture),
        Problem::Unsupported(Feature::Avif) => msg!(file_avif, picture),
        Problem::TooLarge(size) => {
            msg!(file_too_large, picture, size, megapixels = millions(MAX_INPUT_PIXELS), side = MAX_SIDE)
        }
        Problem::CanvasScrambled => msg!(file_scrambled, picture),
    }
}

pub fn damage(damage: Damage) -> Message {
    match damage {
        Damage::FaxRows => msg!(picture_fax_damaged),
        Damage::JpegData => msg!(picture_jpeg_damaged),
    }
}

pub fn save_error(error: SaveError) -> Message {
    match error {
        SaveError::TooLarge(size) => msg!(failure_too_large_to_save, size, most = millions(MAX_OUTPUT_PIXELS)),
        SaveError::TooLargeToCopy(size) => msg!(failure_too_large_to_copy, size),
        SaveError::TooLongForJpeg(size) => msg!(failure_too_long_for_jpeg, size),
        SaveError::Encoder => msg!(failure_not_written),
        SaveError::NoRoom => msg!(failure_no_room),
    }
}

/// Editors take every pixel to be square.
pub fn distorted_by_steps(resolution: Resolution) -> Option<Message> {
    let (across, down) = resolution.squaring();
    let percent = |factor: f64| decimal(100.0 * factor, 0);
    let resolution = if_not_square(resolution)?;
    Some(msg!(warning_not_square, resolution, across = percent(across), down = percent(down)))
}

/// For a picture that is shown with its pixels made square.
pub fn squared(resolution: Resolution) -> Option<Message> {
    Some(msg!(picture_squared, resolution = if_not_square(resolution)?))
}

fn if_not_square(resolution: Resolution) -> Option<Value> {
    let figure = format!("{} × {}", decimal(resolution.across, 0), decimal(resolution.down, 0));
    (!resolution.is_square()).then_some(Value::Figure(figure))
}

fn millions(pixels: u64) -> u32 {
    (pixels / 1_000_000) as u32
}
