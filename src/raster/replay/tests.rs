use crate::raster::{bitmap::flatten, *};
use crate::{
    editor::Editor,
    recipe::{
        Axis, Crop, Landing, Matrix, Step,
        tests::{random_recipe, recipe},
    },
    size::Size,
};

pub const ALL: Extent = Extent::Cropped(Crop::All);

/// A canvas of pixels, each marked with whether the picture has a share in it.
type Grid = Vec<Vec<(Pixel, bool)>>;

fn transposed(grid: &Grid) -> Grid {
    (0..grid[0].len()).map(|x| grid.iter().map(|row| row[x]).collect()).collect()
}

fn skewed_rows(grid: &Grid, degrees: i8, background: Pixel) -> Grid {
    let tangent = if degrees.abs() == 45 { 1.0 } else { f64::from(degrees.abs()).to_radians().tan() };
    let slid = |rows: usize| (rows as f64 * tangent).floor() as usize;
    let growth = slid(grid.len());
    let skewed = |(y, row): (usize, &Vec<_>)| {
        let shift = if degrees > 0 { growth - slid(y) } else { slid(y) };
        [&vec![(background, false); shift][..], row, &vec![(background, false); growth - shift]].concat()
    };
    grid.iter().enumerate().map(skewed).collect()
}

/// For each output line, the input lines it is made of and their weights.
fn taps(from: usize, percent: u16) -> Vec<Vec<(usize, u64)>> {
    let to = (from * usize::from(percent) / 100).max(1);
    let overlap = |output: usize, input: usize| {
        ((output + 1) * from).min((input + 1) * to).saturating_sub((output * from).max(input * to))
    };
    let taps_of = |output: usize| match to >= from {
        true => vec![(output * from / to, 1)],
        false => (0..from).map(|input| (input, overlap(output, input) as u64)).filter(|tap| tap.1 > 0).collect(),
    };
    (0..to).map(taps_of).collect()
}

fn resized(grid: &Grid, across: u16, down: u16) -> Grid {
    let (columns, rows) = (taps(grid[0].len(), across), taps(grid.len(), down));
    let average = |columns: &[(usize, u64)], rows: &[(usize, u64)]| {
        let cells =
            || rows.iter().flat_map(|(y, tall)| columns.iter().map(move |(x, wide)| (grid[*y][*x], tall * wide)));
        let sum = |value: &dyn Fn(Pixel) -> u64| cells().map(|((pixel, _), weight)| weight * value(pixel)).sum::<u64>();
        let mean = |total: u64, parts: u64| (2 * total + parts).checked_div(2 * parts).unwrap_or(0) as u8;
        let alpha = sum(&|pixel| pixel[3].into());
        let colour = |channel: usize| mean(sum(&|pixel| u64::from(pixel[channel]) * u64::from(pixel[3])), alpha);
        ([colour(0), colour(1), colour(2), mean(alpha, sum(&|_| 1))], cells().any(|((_, is_picture), _)| is_picture))
    };
    rows.iter().map(|rows| columns.iter().map(|columns| average(columns, rows)).collect()).collect()
}

/// The plain replay: one whole canvas after another.
pub fn step_by_step(source: &Bitmap, steps: &[Step], background: Pixel, extent: Extent) -> Bitmap {
    let opened = |pixel: &Pixel| (if background == CLEAR { *pixel } else { flatten(*pixel, background) }, true);
    let mut grid: Grid =
        source.pixels().chunks(source.size().width as usize).map(|row| row.iter().map(opened).collect()).collect();
    for step in steps {
        grid = match *step {
            Step::Skew(Axis::Horizontal, degrees) => skewed_rows(&grid, degrees, background),
            Step::Skew(Axis::Vertical, degrees) => transposed(&skewed_rows(&transposed(&grid), degrees, background)),
            Step::Resize(across, down) => resized(&grid, across, down),
            Step::Turn(turn) => {
                (0..turn.degrees_clockwise() / 90).fold(grid, |grid, _| transposed(&grid.into_iter().rev().collect()))
            }
        };
    }
    for _ in (0..2).filter(|_| extent == ALL) {
        let has_picture = |row: &Vec<(Pixel, bool)>| row.iter().any(|cell| cell.1);
        grid = transposed(
            &grid[grid.iter().position(has_picture).unwrap()..=grid.iter().rposition(has_picture).unwrap()].to_vec(),
        );
    }
    Bitmap::new(
        Size::new(grid[0].len() as u32, grid.len() as u32),
        grid.iter().flatten().flat_map(|cell| cell.0).collect(),
    )
}

/// Replays on a grid of letters, with a dot for the background.
fn spelled(rows: &[&str], notation: &str) -> Vec<String> {
    let size = Size::new(rows[0].len() as u32, rows.len() as u32);
    let source = Bitmap::new(size, rows.concat().bytes().flat_map(|letter| [letter, 0, 0, 255]).collect());
    let result = Replay::new(&source, recipe(notation).steps(), Editor::default(), [b'.', 0, 0, 255], Extent::Canvas)
        .unwrap()
        .to_bitmap();
    result
        .pixels()
        .chunks(result.size().width as usize)
        .map(|row| row.iter().map(|pixel| char::from(pixel[0])).collect())
        .collect()
}

#[test]
fn each_step_moves_pixels_as_paint_does() {
    let letters = ["abc", "def"];
    assert_eq!(spelled(&letters, "H45"), ["..abc", ".def."]);
    assert_eq!(spelled(&letters, "H-45"), ["abc..", ".def."]);
    assert_eq!(spelled(&letters, "V27"), ["..c", "abf", "de."]);
    assert_eq!(spelled(&letters, "V-27"), ["ab.", "dec", "..f"]);
    assert_eq!(spelled(&letters, "R90"), ["da", "eb", "fc"]);
    assert_eq!(spelled(&letters, "R270"), ["cf", "be", "ad"]);
    assert_eq!(spelled(&letters, "S200x100"), ["aabbcc", "ddeeff"]);
    assert_eq!(spelled(&["ad", "gj"], "S50x100"), ["c", "i"]);
    assert_eq!(spelled(&["adg"], "S67x100"), ["bf"]);
}

#[test]
fn the_tiled_replay_equals_the_plain_one_on_random_recipes() {
    let mut random = fastrand::Rng::with_seed(12);
    // Fully transparent pixels may keep any colour.
    let visible = |bitmap: Bitmap| {
        (
            bitmap.size(),
            bitmap.pixels().iter().map(|pixel| if pixel[3] == 0 { CLEAR } else { *pixel }).collect::<Vec<_>>(),
        )
    };
    let mut compared = 0;
    while compared < 400 {
        let longest = if compared % 20 == 0 { 400 } else { 60 };
        let size = Size::new(random.u32(1..longest), random.u32(1..longest));
        let steps = random_recipe(&mut random, [45, 89][compared % 2], 1..=[150, 500][compared / 2 % 2]);
        if steps.working_canvas(size).pixels() > 600_000 {
            continue;
        }
        let least_alpha = [0, 255][random.usize(..2)];
        let bytes =
            (0..4 * size.pixels()).map(|index| random.u8(if index % 4 == 3 { least_alpha } else { 0 }..)).collect();
        let source = Bitmap::new(size, bytes);
        let background = [WHITE, CLEAR, [200, 30, 90, 255]][random.usize(..3)];
        for extent in [Extent::Canvas, ALL] {
            let tiled = Replay::new(&source, steps.steps(), Editor::default(), background, extent).unwrap().to_bitmap();
            assert!(
                visible(tiled) == visible(step_by_step(&source, steps.steps(), background, extent)),
                "{size} {steps:?} {extent:?}"
            );
        }
        compared += 1;
    }
}

#[test]
fn skews_keep_every_pixel() {
    let source = Bitmap::new(
        Size::new(200, 150),
        (0..30_000u32).flat_map(|index| (index | 0xff00_0000).to_le_bytes()).collect(),
    );
    let result = Replay::new(&source, recipe("R90; H10; V11; H11; V-41; H25").steps(), Editor::default(), CLEAR, ALL)
        .unwrap()
        .to_bitmap();
    let mut kept: Vec<u32> = result
        .pixels()
        .iter()
        .filter(|pixel| pixel[3] == 255)
        .map(|pixel| u32::from_le_bytes(*pixel) & 0xff_ffff)
        .collect();
    kept.sort_unstable();
    assert!(kept.into_iter().eq(0..30_000));
}

#[test]
fn the_true_rotation_lines_up_with_the_replay() {
    // Red and green count the column and the row, so a difference in colour is a distance in pixels.
    let source =
        Bitmap::new(Size::new(240, 200), (0..200).flat_map(|y| (0..240).flat_map(move |x| [x, y, 0, 255])).collect());
    for (notation, degrees) in [
        ("H15; V-11; V-17; H15", 30.0),
        ("R270; S400x400; H-15; V11; V17; H-15; S25x25", -120.0),
        ("S200x100; H1; S125x500; V-1; S40x20", 0.5),
    ] {
        let replay = Replay::new(&source, recipe(notation).steps(), Editor::default(), CLEAR, ALL).unwrap();
        let (replayed, exact) = (
            replay.to_bitmap(),
            Replay::warped(
                &source,
                Landing::exact(source.size(), Matrix::rotation(degrees), replay.landing().centre),
                replay.size(),
                Filter::Cubic,
                CLEAR,
            )
            .to_bitmap(),
        );
        let pairs: Vec<_> = replayed
            .pixels()
            .iter()
            .zip(exact.pixels())
            .filter(|(one, other)| one[3] == 255 && other[3] == 255)
            .collect();
        assert!(pairs.len() > 45_000);
        for channel in 0..2 {
            let misses = || pairs.iter().map(|(one, other)| f64::from(one[channel]) - f64::from(other[channel]));
            assert!(
                misses().sum::<f64>().abs() < 0.2 * pairs.len() as f64 && misses().all(|miss| miss.abs() <= 2.0),
                "{notation}"
            );
        }
    }
}

#[test]
fn a_runaway_canvas_is_refused() {
    let source = Bitmap::new(Size::new(100, 100), vec![255; 40_000]);
    let refusal = Replay::new(&source, recipe("H89; V89; H89").steps(), Editor::default(), WHITE, ALL).err().unwrap();
    assert!(refusal.to_string().contains("too large to replay"));
}
