//! How much of the list the vector path reads.

use std::ops::Range;

use crate::base::{Problem, Random};

/// Short enough to stay in a processor's nearest cache, when it has to be copied.
pub(crate) const LONGEST_BLOCK: usize = 4096;

/// The candidate may be off by so many standard deviations before it needs repair.
const DEVIATIONS: f64 = 3.0;

/// Values are sampled so many in a row, which cost one trip to memory between them.
const RUN: usize = 4;

#[derive(Clone, Copy)]
pub(super) struct Sizes {
    /// The first so many values take part.
    pub subset: usize,
    pub sample: usize,
    /// How many of the sample are above the candidate.
    pub place: usize,
}

impl Sizes {
    pub fn new(Problem { n, i, j }: Problem) -> Self {
        let sum = (i + j) as f64;
        // To sample a value takes as long as to count some thirty. The margin falls with the square
        // root of the sample, so the two times balance near this size.
        let root = libm::cbrt(sum);
        let usual = (0.21 * root * root).max(2.0 * sum.sqrt());
        // Even at an end of the ranking, the window must hold a few of the sample.
        let variance = (i as f64 / sum) * (j as f64 / sum) + 4.0 / usual;
        let wanted = 2.0 * DEVIATIONS * sum * (variance / usual).sqrt();
        let subset = n.min(i + j + 1 + wanted as usize);
        // With fewer values to spare, aim better, up to the sample that suits exact selection.
        let shortage = wanted / (subset - i - j) as f64;
        let sample = (usual * shortage * shortage).min(0.6 * root * root).max(usual) as usize;
        let sample = sample.next_multiple_of(RUN);
        let middle = (i + subset - j) as f64 / 2.0 / subset as f64;
        Self { subset, sample, place: ((middle * sample as f64) as usize).min(sample - 1) }
    }

    /// The positions of the sample, in order: a run from each of many equal stretches of the subset.
    /// That is as good as a random sample on a shuffled list, and better on a sorted one.
    pub fn draws(self, random: &mut Random) -> Vec<usize> {
        let runs = self.sample / RUN;
        let (length, longer) = (self.subset / runs, self.subset % runs);
        let mut draws = Vec::with_capacity(self.sample);
        for run in 0..runs {
            let first = run * length + run.min(longer) + random.below(length - RUN + 1);
            draws.extend(first..first + RUN);
        }
        draws
    }

    /// `part` in blocks, one from each half at a time. A processor fetches two runs through memory
    /// faster than one, and blocks in random order at half the speed.
    pub fn blocks(self, part: Range<usize>) -> impl Iterator<Item = [Range<usize>; 2]> {
        let length = (self.subset / 128).next_multiple_of(32).clamp(96, LONGEST_BLOCK);
        let half = part.len().div_ceil(2);
        (part.start..part.start + half).step_by(length).map(move |start| {
            let end = (start + length).min(part.start + half);
            [start..end, start + half..part.end.min(end + half)]
        })
    }
}
