//! The replay against what Windows really did.

use super::*;
use crate::{
    editor::Resizing,
    raster::replay::{resizing::resize, stack::Stack},
};
use std::path::{Path, PathBuf};

fn material(folder: &str) -> PathBuf {
    let shared = std::env::var_os("PAINT_ROTATE_SHARED").expect("PAINT_ROTATE_SHARED names the outside material");
    Path::new(&shared).join("windows").join(folder)
}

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
#[ignore = "needs PAINT_ROTATE_SHARED"]
fn resizing_matches_the_halftone_stretch() {
    let folder = material("stretch");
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
#[ignore = "needs PAINT_ROTATE_SHARED"]
fn one_dialog_matches_the_recording() {
    let folder = material("recording");
    for (name, size) in
        [("after-S95x106-H17.png", Size::new(633, 574)), ("after-S95x106-H17-V-19.png", Size::new(633, 792))]
    {
        let ours = replayed_as_named(&open(&folder.join("before.png")), &folder.join(name));
        let difference = rms_difference(&ours, &open(&folder.join(name)));
        println!("{name}: {difference:.2}");
        assert!(ours.size() == size && difference <= 3.0, "{name}: {difference}");
    }
}

/// Holds a resize to a pair of pictures from before and after a real Paint's, of which the first `compared` pixels count.
fn assert_resizes_as(pair: &Path, resizing: Resizing, to: Size, compared: Size, most: f64) {
    let open_on_white = |which: &str| {
        let picture = open(Path::new(&format!("{}-{which}.png", pair.display())));
        Replay::whole(&picture, WHITE).to_bitmap()
    };
    let (before, after) = (open_on_white("before"), open_on_white("after"));
    let mut stack = Stack::on(&before);
    resize(&mut stack, to, resizing);
    let ours = Replay { layers: stack.into_layers(), frame: Rect::of(to), ..Replay::whole(&before, WHITE) };
    let theirs = Bitmap::new(compared, Replay::whole(&after, WHITE).pixels_of(Rect::of(compared)).into_flattened());
    let difference = rms_difference(&ours.to_bitmap(), &theirs);
    println!("{}: {difference:.2}", pair.file_name().unwrap().display());
    assert!(difference <= most, "{}: {difference}", pair.display());
}

#[test]
#[ignore = "needs PAINT_ROTATE_SHARED"]
fn the_cubic_matches_what_windows_11_made() {
    let resizing = Editor::from_key("paint11").unwrap().resizing;
    for (name, side) in [("enlarge", 512), ("shrink", 192), ("third", 192)] {
        let to = Size::new(side, side);
        assert_resizes_as(&material("paint11").join(name), resizing, to, to, 0.5);
    }
}

#[test]
#[ignore = "needs PAINT_ROTATE_SHARED"]
fn the_halftone_stretch_matches_what_older_paints_made() {
    for (name, to, compared) in [
        ("photo-50", Size::new(112, 112), Size::new(112, 112)),
        ("shrink-29", Size::new(88, 88), Size::new(88, 88)),
        ("enlarge-302", Size::new(620, 305), Size::new(617, 297)),
    ] {
        assert_resizes_as(&material("resized").join(name), Editor::default().resizing, to, compared, 1.0);
    }
}
