//! The plain replay: one whole canvas after another, each way of resizing written straight from its description.

use crate::{
    editor::{Editor, Resizing},
    raster::{Bitmap, Pixel, pixel::flatten},
    recipe::{Axis, Slide, Step},
    size::Size,
};

type Grid = Vec<Vec<Pixel>>;
/// For each output line, the input lines it is made of and their weights.
type Taps = Vec<Vec<(usize, f64)>>;

/// `background` is opaque.
pub fn step_by_step(source: &Bitmap, steps: &[Step], editor: Editor, background: Pixel) -> Bitmap {
    let rows = source.pixels().chunks(source.size().width as usize);
    let mut grid: Grid = rows.map(|row| row.iter().map(|pixel| flatten(*pixel, background)).collect()).collect();
    let mut is_drawing = source.has_few_colours();
    for step in steps {
        let before = size_of(&grid);
        let after = editor.sizing.canvas_after(*step, before);
        grid = match *step {
            Step::Skew(axis, degrees) => {
                let slide = editor.sizing.slide_on(before, axis, degrees);
                match axis {
                    Axis::Horizontal => slid(&grid, slide, after.width, background),
                    Axis::Vertical => transposed(&slid(&transposed(&grid), slide, after.height, background)),
                }
            }
            Step::Turn(turn) => {
                (0..turn.degrees_clockwise() / 90).fold(grid, |grid, _| transposed(&grid.into_iter().rev().collect()))
            }
            Step::Resize(..) => match editor.resizing {
                Resizing::Nearest => resampled(&grid, after, nearest),
                Resizing::Smooth => resampled(&shrunk(&grid, after), after, bilinear),
                Resizing::Cubic => {
                    resampled(&resampled(&grid, Size::new(after.width, before.height), cubic), after, cubic)
                }
                Resizing::Halftone => halftone(&grid, after, &mut is_drawing),
            },
        };
    }
    Bitmap::new(size_of(&grid), grid.concat().concat())
}

fn halftone(grid: &Grid, to: Size, is_drawing: &mut bool) -> Grid {
    let from = size_of(grid);
    let (across, down) = (to.width.cmp(&from.width), to.height.cmp(&from.height));
    if across.is_ge() && down.is_ge() && (*is_drawing || from.pixels() <= 2304) || to == from {
        return resampled(grid, to, nearest);
    }
    *is_drawing = false;
    if across == down {
        return resampled(&sharpened(&shrunk(grid, to), [1, 1]), to, runs);
    }
    let mut sharpenings = [(across, [2, 0]), (down, [0, 2])];
    sharpenings.sort_by_key(|(change, _)| change.is_gt());
    let changed = sharpenings.into_iter().filter(|(change, _)| change.is_ne());
    resampled(&changed.fold(shrunk(grid, to), |grid, (_, eighths)| sharpened(&grid, eighths)), to, smoothed_areas)
}

fn size_of(grid: &Grid) -> Size {
    Size::new(grid[0].len() as u32, grid.len() as u32)
}

fn transposed(grid: &Grid) -> Grid {
    (0..grid[0].len()).map(|x| grid.iter().map(|row| row[x]).collect()).collect()
}

fn slid(grid: &Grid, slide: Slide, width: u32, background: Pixel) -> Grid {
    let moved = |(y, row): (u32, &Vec<Pixel>)| {
        let mut row = [&vec![background; slide.offset(y) as usize][..], row].concat();
        assert!(row.len() <= width as usize, "a skew keeps every pixel on the canvas");
        row.resize(width as usize, background);
        row
    };
    (0..).zip(grid).map(moved).collect()
}

fn sharpened(grid: &Grid, [across, down]: [i32; 2]) -> Grid {
    let (width, height) = (grid[0].len() as i32, grid.len() as i32);
    let pixel = |x: i32, y: i32| {
        std::array::from_fn(|channel| {
            let at = |x: i32, y: i32| {
                i32::from(grid[y.clamp(0, height - 1) as usize][x.clamp(0, width - 1) as usize][channel])
            };
            let pull = across * (2 * at(x, y) - at(x - 1, y) - at(x + 1, y))
                + down * (2 * at(x, y) - at(x, y - 1) - at(x, y + 1));
            (at(x, y) + pull.div_euclid(8)).clamp(0, 255) as u8
        })
    };
    (0..height).map(|y| (0..width).map(|x| pixel(x, y)).collect()).collect()
}

fn shrunk(grid: &Grid, to: Size) -> Grid {
    let from = size_of(grid);
    resampled(grid, Size::new(to.width.min(from.width), to.height.min(from.height)), areas)
}

fn resampled(grid: &Grid, to: Size, taps: fn(usize, usize) -> Taps) -> Grid {
    let side = |from: usize, to: u32| if from == to as usize { nearest(from, from) } else { taps(from, to as usize) };
    let (columns, rows) = (side(grid[0].len(), to.width), side(grid.len(), to.height));
    let mean = |columns: &[(usize, f64)], rows: &[(usize, f64)]| {
        let cells =
            || rows.iter().flat_map(|(y, tall)| columns.iter().map(move |(x, wide)| (grid[*y][*x], tall * wide)));
        let total: f64 = cells().map(|(_, weight)| weight).sum();
        std::array::from_fn(|channel| {
            (cells().map(|(pixel, weight)| weight * f64::from(pixel[channel])).sum::<f64>() / total).round() as u8
        })
    };
    rows.iter().map(|rows| columns.iter().map(|columns| mean(columns, rows)).collect()).collect()
}

fn nearest(from: usize, to: usize) -> Taps {
    (0..to).map(|line| vec![(((2 * line + 1) * from - 1) / (2 * to), 1.0)]).collect()
}

fn areas(from: usize, to: usize) -> Taps {
    let overlap = |output: usize, input: usize| {
        (input, (((output + 1) * from).min((input + 1) * to) - (output * from).max(input * to)) as f64)
    };
    let inputs = |output: usize| output * from / to..((output + 1) * from).div_ceil(to);
    (0..to).map(|output| inputs(output).map(|input| overlap(output, input)).collect()).collect()
}

fn bilinear(from: usize, to: usize) -> Taps {
    let place = |line: usize| ((line as f64 + 0.5) * from as f64 / to as f64 - 0.5).max(0.0);
    let taps =
        |place: f64| vec![(place as usize, 1.0 - place.fract()), ((place as usize + 1).min(from - 1), place.fract())];
    (0..to).map(place).map(taps).collect()
}

/// Integrates by the midpoint rule.
fn cubic(from: usize, to: usize) -> Taps {
    let (pace, lines) = (from as f64 / to as f64, from as i64);
    let width = pace.max(1.0);
    let keys = |distance: f64| match distance.abs() / width {
        x @ ..1.0 => 1.0 - 2.0 * x * x + x * x * x,
        x @ ..2.0 => 4.0 - 8.0 * x + 5.0 * x * x - x * x * x,
        _ => 0.0,
    };
    let taps_of = |centre: f64| {
        let tap = |input: i64| {
            let folded = input.rem_euclid(2 * lines);
            let weight = (0..32).map(|part| keys(input as f64 + (f64::from(part) + 0.5) / 32.0 - centre)).sum();
            (folded.min(2 * lines - 1 - folded) as usize, weight)
        };
        ((centre - 2.0 * width) as i64 - 1..=(centre + 2.0 * width) as i64).map(tap).collect()
    };
    (0..to).map(|line| taps_of((line as f64 + 0.5) * pace)).collect()
}

fn runs(from: usize, to: usize) -> Taps {
    let table = [
        "5 22 5",
        "8 24 0 0 24 8",
        "12 20 0 2 28 2 0 20 12",
        "12 20 0 6 24 2 2 24 6 0 20 12",
        "13 19 0 6 25 1 3 26 3 1 25 6 0 19 13",
    ];
    let mut taps = Taps::new();
    for run in nearest(from, to).chunk_by(PartialEq::eq) {
        let home = run[0][0].0;
        let weights: Vec<f64> = table[run.len() - 1].split(' ').map(|weight| weight.parse().unwrap()).collect();
        let inputs = [home.saturating_sub(1), home, (home + 1).min(from - 1)];
        taps.extend(weights.chunks(3).map(|weights| inputs.into_iter().zip(weights.iter().copied()).collect()));
    }
    taps
}

fn smoothed_areas(from: usize, to: usize) -> Taps {
    let areas = areas(from, to);
    let ratio = to as f64 / from as f64;
    let taps_of = |line: usize| {
        let weighed = (-5..=5).flat_map(|distance: isize| {
            let nearness = (1.0 - distance.abs() as f64 / ratio).max(0.0);
            let weight = nearness.powf(2f64.powf(0.5 * f64::from(0.5f64.total_cmp(&nearness) as i8)));
            areas[line.saturating_add_signed(distance).min(to - 1)]
                .iter()
                .map(move |(input, share)| (*input, share * weight))
        });
        weighed.collect()
    };
    (0..to).map(taps_of).collect()
}
