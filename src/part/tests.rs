use super::*;
use crate::{editor::Editor, raster::sample, size::Size};
use std::collections::HashSet;

const BLUE: Pixel = [0, 120, 215, 255];
const RED: Pixel = [255, 0, 0, 255];

fn guessed(part: &Bitmap, pastes_transparency: bool) -> (Bitmap, Fitting) {
    turn(part, 25.0, pastes_transparency, Wishes::default()).unwrap()
}

fn colours(picture: &Bitmap) -> HashSet<Pixel> {
    picture.pixels().iter().copied().collect()
}

/// A piece of smooth text, with a margin.
fn text(left: u32, width: u32, ink: Pixel, ground: Pixel) -> Bitmap {
    Bitmap::from_fn(Size::new(width + 8, 26), |x, y| {
        let is_inside = (4..width + 4).contains(&x) && (4..22).contains(&y);
        let inked = [ink[0], ink[1], ink[2], if is_inside { !sample::lettering(left + x - 4, y - 4) } else { 0 }];
        if ground == CLEAR { inked } else { flatten(inked, ground) }
    })
}

fn disc(ink: Pixel, ground: Pixel) -> Bitmap {
    Bitmap::from_fn(Size::new(40, 40), |x, y| match x.abs_diff(20).pow(2) + y.abs_diff(20).pow(2) {
        ..30 => RED,
        30..200 => ink,
        _ => ground,
    })
}

#[test]
fn smooth_text_stays_smooth_on_its_own_ground_with_no_rim() {
    for (left, width) in [(0, 200), (0, 12), (40, 25), (100, 16)] {
        for (ink, ground) in [(BLACK, BLUE), (WHITE, BLACK), (BLACK, WHITE)] {
            let (turned, fitting) = guessed(&text(left, width, ink, ground), false);
            assert_eq!((fitting.edges, fitting.ground), (Edges::Smooth, Ground::Own(ground)), "{left} {width}");
            let range = |channel: usize| ink[channel].min(ground[channel])..=ink[channel].max(ground[channel]);
            assert!(
                colours(&turned).iter().all(|pixel| (0..4).all(|channel| range(channel).contains(&pixel[channel])))
            );
            assert_eq!(turned.pixels()[0], ground);
        }
    }
}

#[test]
fn a_block_of_one_colour_is_turned_on_another() {
    for (block, ground) in [(BLACK, WHITE), (WHITE, BLACK), (RED, WHITE)] {
        let (turned, fitting) = guessed(&Bitmap::from_fn(Size::new(30, 20), |_, _| block), false);
        assert_eq!(fitting.ground, Ground::Spare(ground));
        assert_eq!(colours(&turned), HashSet::from([block, ground]));
    }
}

#[test]
fn a_drawing_gains_no_colour_unless_it_is_wished_smooth() {
    for drawing in [disc(BLACK, WHITE), disc(WHITE, BLUE), disc(RED, BLACK)] {
        assert_eq!(colours(&guessed(&drawing, false).0), colours(&drawing));
        let smooth = Wishes { edges: Some(Edges::Smooth), corners: None };
        assert!(colours(&turn(&drawing, 25.0, false, smooth).unwrap().0).len() > 10);
    }
}

#[test]
fn transparency_is_kept_or_becomes_a_colour_that_the_part_lacks() {
    for (ink, spare) in [(WHITE, BLACK), (BLACK, WHITE)] {
        let part = disc(ink, CLEAR);
        assert_eq!(colours(&guessed(&part, true).0), [CLEAR, ink, RED].into());
        assert_eq!(colours(&guessed(&part, false).0), [spare, ink, RED].into());
        let (turned, fitting) = guessed(&text(0, 90, ink, CLEAR), false);
        assert!(fitting.ground == Ground::Spare(spare) && turned.is_opaque() && colours(&turned).len() > 50);
    }
    let both = Bitmap::from_fn(Size::new(30, 30), |x, _| [CLEAR, WHITE, BLACK][x as usize / 10]);
    assert_eq!(guessed(&both, false).1.ground, Ground::Spare([255, 0, 255, 255]));
}

#[test]
fn a_photo_gets_a_hard_edge_and_no_hole() {
    let photo = Bitmap::from_fn(Size::new(60, 40), |x, y| match x.abs_diff(30) + y.abs_diff(20) {
        ..9 => WHITE,
        _ => [4 * x as u8, 6 * y as u8, 0, 255],
    });
    let (turned, fitting) = guessed(&photo, false);
    assert_eq!((fitting.ground, fitting.other_corners), (Ground::Spare(WHITE), None));
    let shown: Vec<&Pixel> = turned.pixels().iter().filter(|pixel| **pixel != WHITE).collect();
    assert!(shown.len().abs_diff(photo.pixels().len()) < 10);
    // Only the white spot has any blue, so a pale rim would add to the pixels that do.
    assert!(shown.iter().filter(|pixel| pixel[2] > 0).count() < 260);
    assert_eq!(guessed(&photo, true).0.pixels()[0], CLEAR);
}

#[test]
fn the_other_corners_can_be_wished_for_and_lead_back() {
    let part = disc(BLACK, BLUE);
    let wishes = Wishes { edges: None, corners: guessed(&part, false).1.other_corners };
    let (_, other) = turn(&part, 25.0, false, wishes).unwrap();
    assert_eq!((other.ground, other.other_corners), (Ground::Spare(WHITE), Some(Corners::Own)));
}

#[test]
fn the_way_to_paste_names_the_colour_in_the_right_order() {
    let said = |ground: Ground, key| ground.how_to_paste(Editor::from_key(key).unwrap());
    assert!(
        said(Ground::Own(BLUE), "paint")
            .starts_with("Make Color 2 the part’s ground (red 0, green 120, blue 215): right-click")
    );
    assert_eq!(
        said(Ground::Spare(BLACK), "xp"),
        "Erase the old part. Make the right-click colour black. Untick Image > Draw Opaque, and paste."
    );
}

#[cfg(feature = "codecs")]
#[test]
#[ignore = "needs PAINT_ROTATE_SHARED"]
fn every_shared_part_is_told_rightly() {
    let shared = crate::outside_material("PAINT_ROTATE_SHARED");
    for (name, edges, ground) in [
        ("black-and-white-text", Edges::Crisp, Ground::Own(WHITE)),
        ("drawn-hat", Edges::Crisp, Ground::Own(WHITE)),
        ("sprite-on-magenta", Edges::Crisp, Ground::Own([255, 0, 255, 255])),
        ("white-on-transparency", Edges::Crisp, Ground::Spare(BLACK)),
        ("on-blue", Edges::Smooth, Ground::Own(BLUE)),
        ("white-on-dark", Edges::Smooth, Ground::Own([32, 32, 32, 255])),
        ("empty-alpha", Edges::Smooth, Ground::Own(WHITE)),
    ] {
        let part =
            crate::codec::decode(std::fs::read(shared.join(format!("parts/{name}.png"))).unwrap()).unwrap().bitmap;
        let (turned, fitting) = guessed(&part, false);
        assert_eq!((fitting.edges, fitting.ground), (edges, ground), "{name}");
        assert_eq!(colours(&turned).len() == colours(&part).len(), edges == Edges::Crisp, "{name}");
    }
}
