//! Where the quick variants apply, how many players they take, and whom they aim for.

use crate::base::Problem;
use crate::scheme::tally::Tally;

/// The smaller side must hold this many. If it is under an eighth of the two, it must hold the second
/// number. With fewer, the full search for a plan saves over 1% of the matches.
const LEAST_SIDE: usize = 64;
const LEAST_LOPSIDED_SIDE: usize = 1000;

/// With fewer than this on the smaller side, changing the candidate saves over 1% of the matches.
const LEAST_UNWATCHED_SIDE: usize = 4000;

/// The sample for one pass grows by at most the square of this. Beyond, changing costs less.
const MOST_SHORTAGE: f64 = 1.5;

/// In standard deviations. Selecting more exactly would cost more than it gains.
const SLACK: f64 = 0.4;

pub(crate) struct Sizes {
    pub problem: Problem,
    /// The first so many players take part.
    pub subset: usize,
    /// An odd number.
    pub sample: usize,
    /// The smaller side's share of i + j.
    share: f64,
    /// Whether it is worth changing a poor candidate before the players run out.
    pub is_watched: bool,
}

impl Sizes {
    /// Nothing, if there are too few on a side or too few to spare. The problem is upright.
    pub fn new(problem: Problem) -> Option<Self> {
        let Problem { n, i, j } = problem;
        let least_side = if 8 * i < i + j { LEAST_LOPSIDED_SIDE } else { LEAST_SIDE };
        if i < least_side {
            return None;
        }
        let sum = (i + j) as f64;
        let share = i as f64 / sum;
        let spread = (share * (1.0 - share)).sqrt();
        let skew = 1.0 - 2.0 * share;
        // A sample of s wastes matches in proportion to s, and its error in proportion to 1/√s.
        let root = libm::cbrt(sum / (2.0 * spread * (2.0 * share).sqrt()));
        let sample = 0.68 * root * root;

        // For each standard deviation by which the candidate is off, so many more players must play.
        let margin = sum * spread / (share * sample.sqrt());
        let spare = (n - i - j - 1).min(i + j).min((6.0 * margin) as usize);
        let deviations = spare as f64 / margin;
        if deviations < 0.4 + 0.8 * skew {
            return None;
        }
        // One pass must seldom run out of players. With few to spare, that takes a larger sample.
        let shortage = ((2.55 - 1.2 * skew) / deviations).max(1.0);
        let is_watched = i < LEAST_UNWATCHED_SIDE || shortage > MOST_SHORTAGE;
        // A candidate who may be changed need not be so good.
        let scale = if is_watched { 0.5 } else { shortage * shortage };
        let sample = (scale * sample) as usize | 1;
        // A very lopsided problem would spend most of its time on the sample.
        let subset = i + j + 1 + spare;
        (8 * sample <= i + j).then_some(Self { problem, subset, sample, share, is_watched })
    }

    /// The best place for a candidate among the players `met`, who are fewer than i + j.
    pub(super) fn aim(&self, met: usize) -> Tally {
        let Self { problem: Problem { i, j, .. }, subset, share, .. } = *self;
        let size = met as f64;
        // The smaller side is slower to fill, so the candidate leans towards the larger.
        let leaning = share * size + 1.5 * (1.0 - 2.0 * share) * self.deviation(met);
        // But it goes no further than the middle one of the right answers.
        let middle = size * (i + subset - j) as f64 / (2 * subset) as f64;
        let above = leaning.min(middle) as usize;
        Tally { above, below: met - 1 - above }
    }

    /// By how many places a candidate may miss that aim: a fraction of what chance does anyway.
    pub(super) fn slack(&self, met: usize) -> usize {
        (SLACK * self.deviation(met)) as usize
    }

    /// The standard deviation of the ideal candidate's place among the players `met`.
    fn deviation(&self, met: usize) -> f64 {
        let Self { problem: Problem { i, j, .. }, share, .. } = *self;
        let size = met as f64;
        (size * share * (1.0 - share) * (1.0 - size / (i + j) as f64)).sqrt()
    }

    /// The nearest place that is a right answer, once the whole subset has been met.
    pub(super) fn nearest_answer(&self, tally: Tally) -> usize {
        tally.above.clamp(self.problem.i, self.subset - 1 - self.problem.j)
    }
}
