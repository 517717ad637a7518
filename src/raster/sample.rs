//! The picture shown before any is opened: a lighthouse on a level horizon, so any tilt shows,
//! and small text, so any grain does.

use crate::{raster::Bitmap, size::Size};

type Rgb = [f32; 3];

const HORIZON: f32 = 390.0;
const NAVY: Rgb = [31.0, 48.0, 72.0];
const CREAM: Rgb = [253.0, 248.0, 236.0];
const CORAL: Rgb = [222.0, 88.0, 66.0];
const GOLD: Rgb = [255.0, 208.0, 102.0];

/// Where the plate of small text and thin lines has its top left corner.
const PLATE: (u32, u32) = (482, 516);
const PLATE_MARGIN: u32 = 9;
pub const LETTERING: Size = Size::new(288, 54);

pub fn draw() -> Bitmap {
    Bitmap::from_fn(Size::DEFAULT, |x, y| {
        let [red, green, blue] = plate(x, y).unwrap_or_else(|| {
            let samples = [(0.125, 0.375), (0.625, 0.125), (0.375, 0.875), (0.875, 0.625)]
                .map(|(across, down)| colour_at(x as f32 + across, y as f32 + down));
            [0, 1, 2].map(|channel| samples.iter().map(|colour| colour[channel]).sum::<f32>() / 4.0)
        });
        [red as u8, green as u8, blue as u8, 255]
    })
}

/// The grey level of three lines of black text on white, set in DejaVu Sans at 13 px.
pub fn lettering(x: u32, y: u32) -> u8 {
    const FILE: &[u8] = include_bytes!("lettering.pgm");
    FILE[FILE.len() - LETTERING.pixels() as usize + (y * LETTERING.width + x) as usize]
}

/// Small text in a hairline frame, which is what grain shows on first.
fn plate(x: u32, y: u32) -> Option<Rgb> {
    let (x, y) = (x.checked_sub(PLATE.0)?, y.checked_sub(PLATE.1)?);
    let to_far_edge = |place: u32, side: u32| (side + 2 * PLATE_MARGIN - 1).checked_sub(place);
    Some(match x.min(y).min(to_far_edge(x, LETTERING.width)?).min(to_far_edge(y, LETTERING.height)?) {
        2 | 5 => NAVY,
        ..PLATE_MARGIN => CREAM,
        _ => blend(NAVY, CREAM, f32::from(lettering(x - PLATE_MARGIN, y - PLATE_MARGIN)) / 255.0),
    })
}

fn colour_at(x: f32, y: f32) -> Rgb {
    if in_ellipse(x - 230.0, y - 610.0, 330.0, 150.0) {
        return if in_ellipse(x - 190.0, y - 660.0, 330.0, 130.0) { [52.0, 104.0, 84.0] } else { [92.0, 146.0, 98.0] };
    }
    lighthouse(x - 230.0, y)
        .or_else(|| boat(x - 610.0, y - 460.0))
        .unwrap_or_else(|| if y < HORIZON { sky(x, y) } else { sea(x, y) })
}

fn lighthouse(x: f32, y: f32) -> Option<Rgb> {
    let from_axis = x.abs();
    match y {
        70.0..110.0 if from_axis < y - 70.0 => Some(CORAL),
        110.0..155.0 if from_axis < 28.0 => Some(if (from_axis + 6.0) % 16.0 < 12.0 { GOLD } else { NAVY }),
        155.0..168.0 if from_axis < 48.0 => Some(NAVY),
        425.0..480.0 if from_axis < 13.0 => Some(NAVY),
        168.0..480.0 if from_axis < 32.0 + (y - 168.0) * 0.08 => {
            Some(if (y - 168.0) % 120.0 < 60.0 { CREAM } else { CORAL })
        }
        _ => None,
    }
}

fn boat(x: f32, y: f32) -> Option<Rgb> {
    match y {
        0.0..20.0 if x.abs() < 66.0 - y => Some(NAVY),
        -130.0..0.0 if x.abs() < 1.5 => Some(NAVY),
        -125.0..-6.0 if x > 5.0 && x < 5.0 + (y + 125.0) * 0.5 => Some(CREAM),
        -100.0..-6.0 if x < -5.0 && x > -5.0 - (y + 100.0) * 0.5 => Some(CORAL),
        _ => None,
    }
}

fn sky(x: f32, y: f32) -> Rgb {
    if in_ellipse(x - 640.0, y - 130.0, 56.0, 56.0) {
        GOLD
    } else if y < 215.0
        && (in_ellipse(x - 440.0, y - 215.0, 80.0, 30.0) || in_ellipse(x - 455.0, y - 200.0, 42.0, 40.0))
    {
        CREAM
    } else {
        blend([132.0, 190.0, 226.0], [250.0, 230.0, 205.0], y / HORIZON)
    }
}

fn sea(x: f32, y: f32) -> Rgb {
    let depth = y - HORIZON;
    let is_ripple = depth % 26.0 > 24.0 && (x + 67.0 * (depth / 26.0).floor()) % 150.0 < 60.0;
    if is_ripple { [170.0, 214.0, 226.0] } else { blend([62.0, 142.0, 176.0], [30.0, 88.0, 130.0], depth / 210.0) }
}

fn in_ellipse(x: f32, y: f32, half_width: f32, half_height: f32) -> bool {
    (x / half_width).powi(2) + (y / half_height).powi(2) < 1.0
}

fn blend(from: Rgb, to: Rgb, share: f32) -> Rgb {
    [0, 1, 2].map(|channel| from[channel] + (to[channel] - from[channel]) * share)
}
