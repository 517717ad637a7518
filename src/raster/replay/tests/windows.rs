//! The replay against what Windows really did.

use super::*;
use std::path::Path;

fn open(path: &Path) -> Bitmap {
    crate::codec::decode(std::fs::read(path).unwrap()).unwrap().bitmap
}

/// A file is named after its steps, like `photo-S95x106-H17.png`.
fn replayed_as_named(source: &Bitmap, path: &Path) -> Bitmap {
    let (_, steps) = path.file_stem().unwrap().to_str().unwrap().split_once('-').unwrap();
    let steps = recipe(&steps.replace("-H", "; H").replace("-V", "; V"));
    Replay::new(source, steps.steps(), Editor::default(), WHITE, Extent::Canvas).unwrap().to_bitmap()
}

/// In levels, over the top left part of `ours` that `theirs` shows.
fn rms_difference(ours: &Bitmap, theirs: &Bitmap) -> f64 {
    let ours = Replay::whole(ours, WHITE).pixels_of(Rect::of(theirs.size()));
    let levels = ours.iter().zip(theirs.pixels()).flat_map(|(one, other)| one[..3].iter().zip(&other[..3]));
    let squares: f64 = levels.map(|(one, other)| f64::from(one.abs_diff(*other)).powi(2)).sum();
    (squares / (3 * ours.len()) as f64).sqrt()
}

#[test]
fn resizing_matches_the_halftone_stretch() {
    let Some(shared) = crate::outside_material("PAINT_ROTATE_SHARED") else { return };
    let folder = shared.join("windows/stretch");
    for (name, most) in [("photo", 1.0), ("text", 1.0), ("drawing", 3.0)] {
        let source = open(&folder.join(format!("{name}.png")));
        let mut paths: Vec<_> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
        paths.retain(|path| path.file_name().unwrap().to_str().unwrap().starts_with(&format!("{name}-")));
        assert!(paths.len() >= 7);
        for path in paths {
            let ours = replayed_as_named(&source, &path);
            let theirs = open(&path);
            let difference = rms_difference(&ours, &theirs);
            println!("{}: {difference:.2}", path.file_name().unwrap().display());
            assert!(ours.size() == theirs.size() && difference <= most, "{}: {difference}", path.display());
        }
    }
}

#[test]
fn one_dialog_matches_the_recording() {
    let Some(shared) = crate::outside_material("PAINT_ROTATE_SHARED") else { return };
    let folder = shared.join("windows/recording");
    for (name, size) in
        [("after-S95x106-H17.png", Size::new(633, 574)), ("after-S95x106-H17-V-19.png", Size::new(633, 792))]
    {
        let ours = replayed_as_named(&open(&folder.join("before.png")), &folder.join(name));
        let difference = rms_difference(&ours, &open(&folder.join(name)));
        println!("{name}: {difference:.2}");
        assert!(ours.size() == size && difference <= 3.0, "{name}: {difference}");
    }
}
