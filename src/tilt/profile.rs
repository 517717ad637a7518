//! Finds the slope along which marks pile up most.

/// The sweep of all angles uses the picture at about this width, where its steps cannot miss a peak.
const SWEEP_WIDTH: f64 = 400.0;
/// It needs no more marks than this.
const SWEEP_MARKS: usize = 50_000;
/// Far past the limit, or chance rows of letters on a steeper page would pass for its lines.
const SWEEP_DEGREES: f64 = 50.0;
const SWEEP_STEP_DEGREES: f64 = 0.2;
/// Lines are there if the best slope scores this many times the typical one. Our test pages score 20 or more, and the photo 5.
const CLEAR_PEAK: f64 = 8.0;
/// A frame has up to four level edges, and a table more.
const FRAME_EDGES: usize = 4;

/// Sums of marks in one row of one narrow strip.
#[derive(Clone, Copy)]
pub struct Mark {
    pub x: f32,
    pub y: f32,
    pub weight: f32,
}

pub struct Profile {
    pub marks: Vec<Mark>,
    pub width: f64,
    pub height: f64,
    /// A pixel's height over its width.
    pub aspect: f64,
    pub may_be_a_frame: bool,
}

impl Profile {
    /// The tilt, and how clearly it stands out.
    pub fn tilt(&self) -> Option<(f64, f64)> {
        let coarse = (self.width / SWEEP_WIDTH).max(1.0);
        let steps = (SWEEP_DEGREES / SWEEP_STEP_DEGREES) as i32;
        let mut sweep = self.thinned().scores(0.0, SWEEP_STEP_DEGREES, steps, coarse);
        sweep.sort_by(|one, other| one.1.total_cmp(&other.1));
        let ((rough, peak), (_, typical)) = (sweep[sweep.len() - 1], sweep[sweep.len() / 2]);
        if peak <= CLEAR_PEAK * typical {
            return None;
        }
        // The middle of the peak's top is steadier than its highest point, and its width suits the picture's.
        let step = (0.15 / self.width).to_degrees().max(SWEEP_STEP_DEGREES / 20.0);
        let close = self.scores(rough, step, 40, 1.0);
        let top = 0.8 * close.iter().map(|(_, score)| *score).fold(0.0, f64::max);
        let above = || close.iter().map(|(degrees, score)| (degrees, (score - top).max(0.0)));
        let degrees = above().map(|(degrees, weight)| degrees * weight).sum::<f64>()
            / above().map(|(_, weight)| weight).sum::<f64>();
        let is_a_frame = self.may_be_a_frame && count_edges(&self.piles(degrees, 1.0)) <= FRAME_EDGES;
        (!is_a_frame).then_some((degrees, peak / typical))
    }

    /// Only every so many strips. A prime number keeps clear of the spacing of typewritten letters.
    fn thinned(&self) -> Self {
        let every = [1, 3, 5, 7].into_iter().find(|every| self.marks.len() / every <= SWEEP_MARKS).unwrap_or(11);
        let marks = self.marks.iter().filter(|mark| (mark.x as usize).is_multiple_of(every)).copied().collect();
        Self { marks, ..*self }
    }

    fn scores(&self, around: f64, step: f64, steps: i32, row_height: f64) -> Vec<(f64, f64)> {
        let score = |degrees: f64| self.piles(degrees, row_height).iter().map(|pile| f64::from(pile * pile)).sum();
        (-steps..=steps)
            .map(|index| around + f64::from(index) * step)
            .map(|degrees| (degrees, score(degrees)))
            .collect()
    }

    /// The marks summed along lines that a turn by `degrees` would level.
    fn piles(&self, degrees: f64, row_height: f64) -> Vec<f32> {
        let slope = degrees.to_radians().tan() / self.aspect;
        let rise = slope.abs() * self.width;
        let mut piles = vec![0.0; ((self.height + 2.0 * rise) / row_height) as usize + 4];
        let [per_x, per_y, start] = [slope, 1.0, rise].map(|value| (value / row_height) as f32);
        for mark in &self.marks {
            // A quadratic spline spreads a mark alike wherever it falls, so whole rows, as at 0°, are not favoured.
            let place = start + per_x * mark.x + per_y * mark.y;
            let past = place - place as u32 as f32;
            let (first, last) = (0.5 * (1.0 - past) * (1.0 - past), 0.5 * past * past);
            for (pile, share) in piles[place as usize..].iter_mut().zip([first, 1.0 - first - last, last]) {
                *pile += share * mark.weight;
            }
        }
        piles
    }
}

/// How many separate piles reach a fifth of the highest.
fn count_edges(piles: &[f32]) -> usize {
    let high = piles.iter().fold(0.0, |most: f32, pile| most.max(pile.abs())) / 5.0;
    let side = |pile: &f32| i8::from(*pile > high) - i8::from(*pile < -high);
    piles.chunk_by(|one, other| side(one) == side(other)).filter(|run| side(&run[0]) != 0).count()
}
