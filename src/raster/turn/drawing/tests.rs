use crate::{
    raster::{Bitmap, CLEAR, Pixel, Rect, Replay, TrueTurn, WHITE},
    recipe::Crop,
    size::Size,
};
use std::collections::HashSet;

const BLACK: Pixel = [0, 0, 0, 255];
const SKIN: Pixel = [250, 200, 160, 255];
const RED: Pixel = [220, 30, 30, 255];
const SIDE: i32 = 72;

type Place = (i32, i32);

fn turned(picture: &Bitmap, degrees_clockwise: f64, is_pixel_art: bool) -> Replay<'_> {
    let background = if picture.is_opaque() { picture.pixels()[0] } else { CLEAR };
    TrueTurn { degrees_clockwise, squaring: (1.0, 1.0), is_pixel_art }.replay(picture, Crop::All, background)
}

fn places_of(picture: &Bitmap, is_wanted: impl Fn(Pixel) -> bool) -> HashSet<Place> {
    let width = picture.size().width as i32;
    (0..)
        .zip(picture.pixels())
        .filter(|(_, pixel)| is_wanted(**pixel))
        .map(|(at, _)| (at % width, at / width))
        .collect()
}

/// The pieces that hang together by their sides, as Fill sees them, or also by their corners, as the eye does.
fn pieces(mut places: HashSet<Place>, by_corners: bool) -> Vec<HashSet<Place>> {
    let mut pieces = Vec::new();
    while let Some(start) = places.iter().min().copied() {
        let mut piece = HashSet::new();
        let mut waiting = vec![start];
        while let Some((x, y)) = waiting.pop() {
            if places.remove(&(x, y)) {
                piece.insert((x, y));
                let around = super::compass::Bearing::ALL
                    .map(|direction| direction.offset())
                    .into_iter()
                    .step_by(if by_corners { 1 } else { 2 });
                waiting.extend(around.map(|(across, down)| (x + across, y + down)));
            }
        }
        pieces.push(piece);
    }
    pieces
}

/// A closed line of one pixel around the middle, through corners drawn at random.
fn outline(random: &mut fastrand::Rng) -> HashSet<Place> {
    let count = random.i32(4..24);
    let phase = random.f64();
    let wobble = [0.0, 12.0][random.usize(..2)];
    let mut corners: Vec<(f64, f64)> = (0..count)
        .map(|index| {
            let (sin, cos) = (std::f64::consts::TAU * (f64::from(index) + phase) / f64::from(count)).sin_cos();
            let radius = 30.0 - wobble * random.f64();
            ((36.0 + radius * cos).round(), (36.0 + radius * sin).round())
        })
        .collect();
    corners.push(corners[0]);
    let side = |ends: &[(f64, f64)]| {
        let from = ends[0];
        let across = ends[1].0 - ends[0].0;
        let down = ends[1].1 - ends[0].1;
        let length = across.abs().max(down.abs());
        (0..length as i32)
            .map(move |at| f64::from(at) / length)
            .map(move |share| ((from.0 + share * across).round() as i32, (from.1 + share * down).round() as i32))
    };
    corners.windows(2).flat_map(side).collect()
}

fn drawn(colour_at: impl Fn(Place) -> Pixel) -> Bitmap {
    Bitmap::from_fn(Size::new(SIDE as u32, SIDE as u32), |x, y| colour_at((x as i32, y as i32)))
}

#[test]
fn outlines_stay_closed_whole_and_thin() {
    let mut random = fastrand::Rng::with_seed(60);
    for round in 0..400 {
        let line = outline(&mut random);
        let degrees = random.f64() * 360.0;
        let (paper, inks) =
            [(WHITE, [BLACK; 2]), (BLACK, [WHITE; 2]), (CLEAR, [SKIN; 2]), (WHITE, [RED, BLACK])][round % 4];
        let picture = drawn(|place| if line.contains(&place) { inks[(place.0 / 9 % 2) as usize] } else { paper });
        // Black and white gets the same without being asked.
        let replay = turned(&picture, degrees, round % 4 > 1 || random.bool());
        let result = replay.to_bitmap();
        let ink = places_of(&result, |pixel| inks.contains(&pixel));
        let blank = places_of(&result, |pixel| pixel == paper);
        assert_eq!(ink.len() + blank.len(), result.pixels().len());
        let middle = replay.landing().place_of((36.0, 36.0));
        let filled =
            pieces(blank, false).into_iter().find(|piece| piece.contains(&(middle.0 as i32, middle.1 as i32))).unwrap();
        assert!(!filled.contains(&(0, 0)), "{round} leaks at {degrees}");
        assert!(ink.len() as f64 <= 1.15 * line.len() as f64, "{round} at {degrees}: {} of {}", ink.len(), line.len());
        assert_eq!(pieces(ink, true).len(), 1, "{round} at {degrees}");
    }
}

#[test]
fn a_sprite_keeps_its_eyes_and_its_fill_inside_its_outline() {
    let mut random = fastrand::Rng::with_seed(61);
    for _ in 0..200 {
        let line = outline(&mut random);
        let degrees = random.f64() * 360.0;
        let blank =
            places_of(&drawn(|place| if line.contains(&place) { BLACK } else { WHITE }), |pixel| pixel == WHITE);
        let outside = pieces(blank, false).swap_remove(0);
        let sprite = drawn(|place| match place {
            (33 | 38, 34) => RED,
            (34, 34) => WHITE,
            _ if line.contains(&place) => BLACK,
            _ if outside.contains(&place) => [0, 255, 0, 0],
            _ => SKIN,
        });
        let result = turned(&sprite, degrees, true).to_bitmap();
        let [eyes, glints, skin, clear] =
            [RED, WHITE, SKIN, CLEAR].map(|colour| places_of(&result, |pixel| pixel == colour));
        assert_eq!((eyes.len(), glints.len()), (2, 1), "{degrees}");
        let is_bare =
            |(x, y): &Place| [(1, 0), (0, 1), (-1, 0), (0, -1)].iter().any(|(a, b)| clear.contains(&(x + a, y + b)));
        assert!(!skin.iter().any(is_bare), "{degrees}");
    }
}

#[test]
fn quarter_turns_and_tiny_turns_change_no_pixel_and_tiles_agree() {
    let mut random = fastrand::Rng::with_seed(62);
    let scribble =
        Bitmap::from_fn(Size::new(150, 90), |_, _| [WHITE, WHITE, WHITE, BLACK, BLACK, RED][random.usize(..6)]);
    assert!(turned(&turned(&scribble, 90.0, true).to_bitmap(), -90.0, true).to_bitmap() == scribble);
    let barely = TrueTurn { degrees_clockwise: 0.01, squaring: (1.0, 1.0), is_pixel_art: true };
    let line = outline(&mut random);
    let drawing = drawn(|place| if line.contains(&place) { BLACK } else { WHITE });
    assert!(barely.replay(&drawing, Crop::Same, WHITE).to_bitmap() == drawing);

    let replay = turned(&scribble, 31.0, true);
    let whole = replay.to_bitmap();
    let part = Rect { left: 37, top: 21, right: 140, bottom: 110 };
    assert!(replay.pixels_of(part) == Replay::whole(&whole, WHITE).pixels_of(part));
}

#[test]
fn a_checkerboard_stays_a_middle_tone() {
    let board = drawn(|(x, y)| if (x + y) % 2 == 0 && x.min(y) > 3 { RED } else { WHITE });
    for degrees in [3.0, 30.0, 45.0] {
        let ink = |picture: &Bitmap| places_of(picture, |pixel| pixel == RED).len() as f64;
        let ratio = ink(&turned(&board, degrees, true).to_bitmap()) / ink(&board);
        assert!((0.9..1.1).contains(&ratio), "{degrees}: {ratio}");
    }
}
