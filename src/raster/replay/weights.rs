//! A filter's weights on one axis, laid out for the kernel, which takes input lines two at a time.

use crate::raster::simd::WEIGHT_BITS;
use std::ops::Range;

/// A weight this small is a float's error, and its line is not read.
const NEGLIGIBLE: f64 = 1e-9;

pub struct Weights {
    inputs: u32,
    /// The most pairs of input lines that one output line reads.
    pairs: usize,
    /// For each output line, the input lines that it reads. Neither end ever goes back.
    spans: Vec<Range<i32>>,
    /// For each output line, a zero and then `2 * pairs` weights, the spare ones weighing nothing. The zero is for a
    /// span that starts on the second line of a pair.
    values: Vec<i16>,
}

/// The weights of some output lines in a row. Pairs are counted from the first input line that they read.
#[derive(Clone, Copy)]
pub struct Stretch<'a> {
    pub pairs: usize,
    spans: &'a [Range<i32>],
    values: &'a [i16],
}

impl Weights {
    /// `filter` names each input line of an output line with its weight, on any scale. They span at most `most_lines`.
    /// A line beyond an edge stands for the line on that edge.
    pub fn new(from: u32, to: u32, most_lines: usize, filter: impl Fn(u32, &mut dyn FnMut(i32, f64))) -> Self {
        let pairs = most_lines / 2 + 1;
        let mut spans = Vec::with_capacity(to as usize);
        let mut values = vec![0; (2 * pairs + 1) * to as usize];
        let mut named = Vec::new();
        let mut shares = vec![0.0; most_lines];
        for (line, values) in (0..).zip(values.chunks_exact_mut(2 * pairs + 1)) {
            named.clear();
            filter(line, &mut |input, weight| {
                if weight.abs() > NEGLIGIBLE {
                    named.push((input.clamp(0, from as i32 - 1), weight));
                }
            });
            let inputs = || named.iter().map(|(input, _)| *input);
            let span = inputs().min().unwrap_or(0)..inputs().max().unwrap_or(0) + 1;
            for (input, weight) in &named {
                shares[(input - span.start) as usize] += weight;
            }
            take_rounded(&mut values[1..], &mut shares[..span.len()]);
            spans.push(span);
        }
        Self { inputs: from, pairs, spans, values }
    }

    pub fn pairs(&self) -> usize {
        self.pairs
    }

    pub fn inputs_per_line(&self) -> f64 {
        f64::from(self.inputs) / self.spans.len() as f64
    }

    /// The input lines that these output lines read.
    pub fn span(&self, lines: Range<i32>) -> Range<i32> {
        self.spans[lines.start as usize].start..self.spans[lines.end as usize - 1].end
    }

    /// The input lines that one output line reads, and their weights, in pairs from the first of them.
    pub fn of_line(&self, line: i32) -> (Range<i32>, &[[i16; 2]]) {
        let span = self.spans[line as usize].clone();
        let (weights, _) = self.values[line as usize * (2 * self.pairs + 1) + 1..].as_chunks();
        (span.clone(), &weights[..span.len().div_ceil(2)])
    }

    pub fn of_lines(&self, lines: Range<i32>) -> Stretch<'_> {
        let lines = lines.start as usize..lines.end as usize;
        let stride = 2 * self.pairs + 1;
        let values = &self.values[lines.start * stride..lines.end * stride];
        Stretch { pairs: self.pairs, spans: &self.spans[lines], values }
    }
}

impl<'a> Stretch<'a> {
    /// For each output line, its first pair and the weights from there on. `pairs` is `self.pairs`, as a constant where
    /// the caller has one.
    #[inline(always)]
    pub fn lines(self, pairs: usize) -> impl Iterator<Item = (usize, &'a [[i16; 2]])> {
        let origin = self.spans[0].start;
        self.spans.iter().zip(self.values.chunks_exact(2 * pairs + 1)).map(move |(span, values)| {
            let start = (span.start - origin) as usize;
            (start / 2, &values[1 - start % 2..].as_chunks().0[..pairs])
        })
    }
}

/// Scales `shares` to add up to one, and leaves them at zero. Rounding the running total keeps the sum whole.
fn take_rounded(weights: &mut [i16], shares: &mut [f64]) {
    let scale = f64::from(1 << WEIGHT_BITS) / shares.iter().sum::<f64>();
    let mut total = 0.0;
    let mut before = 0;
    for (weight, share) in weights.iter_mut().zip(shares) {
        total += std::mem::take(share);
        let after = (total * scale + 0.5).floor() as i16;
        *weight = after - before;
        before = after;
    }
}
