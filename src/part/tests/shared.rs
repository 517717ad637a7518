//! Parts as Paint would copy them, and pieces of a real photo.

use super::*;

fn open(path: &str) -> Bitmap {
    let shared = crate::outside_material("PAINT_ROTATE_SHARED");
    crate::codec::decode(std::fs::read(shared.join(path)).unwrap()).unwrap().bitmap
}

fn part(name: &str) -> Bitmap {
    open(&format!("parts/{name}.png"))
}

#[test]
#[ignore = "needs PAINT_ROTATE_SHARED"]
fn every_part_is_told_rightly() {
    for (name, cut, edges, ground) in [
        ("black-and-white-text", Cut::Cutout, Edges::Crisp, Ground::Own(WHITE)),
        ("drawn-hat", Cut::Cutout, Edges::Crisp, Ground::Own(WHITE)),
        ("sprite-on-magenta", Cut::Cutout, Edges::Crisp, Ground::Own(MAGENTA)),
        ("white-on-transparency", Cut::Whole, Edges::Crisp, Ground::Spare(BLACK)),
        ("on-blue", Cut::Cutout, Edges::Smooth, Ground::Own(BLUE)),
        ("white-on-dark", Cut::Cutout, Edges::Smooth, Ground::Own([32, 32, 32, 255])),
        ("empty-alpha", Cut::Cutout, Edges::Smooth, Ground::Own(WHITE)),
        ("signature-on-paper", Cut::Cutout, Edges::Smooth, Ground::Spare(WHITE)),
        ("word-on-gradient", Cut::Cutout, Edges::Smooth, Ground::Spare(WHITE)),
        ("framed-window", Cut::Whole, Edges::Smooth, Ground::Spare(WHITE)),
        ("tight-box", Cut::Whole, Edges::Smooth, Ground::Spare(WHITE)),
        ("tight-sign", Cut::Whole, Edges::Smooth, Ground::Spare(WHITE)),
    ] {
        let part = part(name);
        let (arrived, fitting) = guessed(&part, OneColourLeftOut);
        assert_eq!((fitting.cut, fitting.edges, fitting.ground), (cut, edges, ground), "{name}");
        assert_eq!(fitting.offers_cutout, part.is_opaque(), "{name}");
        assert_eq!(colours(&arrived).is_subset(&colours(&part)), edges == Edges::Crisp, "{name}");
    }
}

#[test]
#[ignore = "needs PAINT_ROTATE_SHARED"]
fn a_frame_or_a_sign_loses_no_pixel() {
    for part in ["framed-window", "tight-box", "tight-sign"].map(part) {
        for pasting in PASTINGS {
            assert_is_whole(&guessed(&part, pasting).0, &part);
        }
    }
}

#[test]
#[ignore = "needs PAINT_ROTATE_SHARED"]
fn a_word_brings_no_sky() {
    let word = part("word-on-gradient");
    for pasting in PASTINGS {
        let (arrived, _) = guessed(&word, pasting);
        assert!(shown(&arrived).count() < word.pixels().len() / 4);
        for [red, _, blue, _] in shown(&arrived).map(|pixel| flatten(pixel, WHITE)) {
            assert!(red.abs_diff(blue) <= 4);
        }
    }
}
