//! Which edges belong to the content, and which to frames and borders, by the extent of what they hang together with.

/// A change of lightness over two pixels that is an edge, and not the paper's grain.
pub const EDGE_LEVELS: i32 = 20;
/// An edge is long if it spans more than this share of the picture's width or height.
const LONG_SHARE: f64 = 1.0 / 4.0;
/// The rim is this share of a side deep.
const RIM_SHARE: f64 = 1.0 / 16.0;

/// From the most to the least likely to share the page's tilt.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Role {
    Content,
    /// A rule, a table, a frame, or the edge of a print.
    Long,
    /// Runs along the rim, or from one side of it to the other: a scanner's border, or a horizon.
    Border,
}

pub fn roles(levels: &[u8], width: usize) -> Vec<Role> {
    let height = levels.len() / width.max(1);
    let mut unseen = vec![false; levels.len()];
    for y in 0..height {
        let row = |y: usize| &levels[y * width..][..width];
        let above = row(y.saturating_sub(1));
        let here = row(y);
        let below = row((y + 1).min(height - 1));
        for (x, is_edge) in unseen[y * width..][..width].iter_mut().enumerate() {
            let (left, right) = (here[x.saturating_sub(1)], here[(x + 1).min(width - 1)]);
            // The last term joins the two sides of a hairline.
            let change = above[x]
                .abs_diff(below[x])
                .max(left.abs_diff(right))
                .max(here[x].abs_diff(above[x]).max(here[x].abs_diff(left)));
            *is_edge = i32::from(change) >= EDGE_LEVELS;
        }
    }
    let mut roles = vec![Role::Content; levels.len()];
    let mut shape = Vec::new();
    for start in 0..unseen.len() {
        if std::mem::take(&mut unseen[start]) {
            let extent = gather(start, &mut unseen, width, &mut shape);
            let role = role_of(extent, width, height);
            for index in &shape {
                roles[*index] = role;
            }
        }
    }
    roles
}

/// Fills `shape` with the edges that hang together with `start`, and gives their left, top, right and bottom.
fn gather(start: usize, unseen: &mut [bool], width: usize, shape: &mut Vec<usize>) -> [usize; 4] {
    shape.clear();
    shape.push(start);
    let mut left = width;
    let mut right = 0;
    let mut bottom = 0;
    let mut done = 0;
    while let Some(&index) = shape.get(done) {
        let (x, y) = (index % width, index / width);
        left = left.min(x);
        right = right.max(x);
        bottom = bottom.max(y);
        done += 1;
        let sides = [
            (x > 0, index.wrapping_sub(1)),
            (x + 1 < width, index + 1),
            (y > 0, index.wrapping_sub(width)),
            (index + width < unseen.len(), index + width),
        ];
        for (exists, next) in sides {
            if exists && std::mem::take(&mut unseen[next]) {
                shape.push(next);
            }
        }
    }
    [left, start / width, right, bottom]
}

fn role_of([left, top, right, bottom]: [usize; 4], width: usize, height: usize) -> Role {
    let is_on_rim = |place: usize, side: usize| (place.min(side - 1 - place) as f64) < RIM_SHARE * side as f64;
    let is_wide = (right - left) as f64 > LONG_SHARE * width as f64;
    let is_tall = (bottom - top) as f64 > LONG_SHARE * height as f64;
    let hugs_rim = is_wide && is_on_rim(top, height) && is_on_rim(bottom, height)
        || is_tall && is_on_rim(left, width) && is_on_rim(right, width);
    match (hugs_rim || right - left == width - 1 || bottom - top == height - 1, is_wide || is_tall) {
        (true, _) => Role::Border,
        (false, true) => Role::Long,
        (false, false) => Role::Content,
    }
}
