//! Where the candidates of many trials of A2 landed, beside where they should.

use super::attempt::Attempt;
use crate::base::Problem;

const ABOUT_BINS: f64 = 36.0;

/// The bins reach past each edge of the window by at least this share of it.
const MARGIN: f64 = 0.4;

#[derive(serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub(crate) struct Histogram {
    pub bins: Vec<Bin>,
    /// The trials that failed, by their positions.
    pub failed: Vec<usize>,
}

/// The candidates who have from `from` to `to` − 1 players above them.
#[derive(serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub(crate) struct Bin {
    pub from: usize,
    pub to: usize,
    /// Whether they are in the window, and so pass the check.
    pub inside: bool,
    pub count: usize,
    /// The exact chance that a candidate lands here.
    pub chance: f64,
}

/// `trials` has, for each trial, how many of the subset were above its candidate.
pub(crate) fn histogram(problem: Problem, trials: &[usize]) -> Histogram {
    let attempt = Attempt::new(problem);
    let window = problem.i..attempt.subset - problem.j;
    let edges = edges([window.start, window.end], attempt.subset, trials);
    let bin = |ends: &[usize]| Bin {
        from: ends[0],
        to: ends[1],
        inside: window.contains(&ends[0]),
        count: 0,
        chance: attempt.chance_in_top(ends[1]) - attempt.chance_in_top(ends[0]),
    };
    let mut bins: Vec<Bin> = edges.windows(2).map(bin).collect();
    for &above in trials {
        bins[edges.partition_point(|&edge| edge <= above) - 1].count += 1;
    }
    let failed = (0..trials.len()).filter(|&trial| !window.contains(&trials[trial])).collect();
    Histogram { bins, failed }
}

/// The edges of bins that hold every trial. The two ends of the window are among them.
fn edges([start, end]: [usize; 2], subset: usize, trials: &[usize]) -> Vec<usize> {
    let window = (end - start) as f64;
    let width = ((1.0 + 2.0 * MARGIN) * window / ABOUT_BINS).round().max(1.0) as usize;
    let mut lowest = start.saturating_sub((MARGIN * window).ceil() as usize);
    let mut highest = subset.min(end + (MARGIN * window).ceil() as usize);
    for &above in trials {
        lowest = lowest.min(above);
        highest = highest.max(subset.min(above + 1));
    }

    let before = (1..=(start - lowest).div_ceil(width)).rev();
    let mut edges: Vec<usize> = before.map(|bins| start.saturating_sub(bins * width)).collect();
    let parts = (window / width as f64).round();
    for part in 0..=parts as usize {
        edges.push(start + (part as f64 * window / parts).round() as usize);
    }
    for bins in 1..=(highest - end).div_ceil(width) {
        edges.push(subset.min(end + bins * width));
    }
    edges
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_trial_is_in_one_bin_and_those_outside_the_window_fail() {
        for (i, j) in [(60, 60), (0, 16), (90, 0), (8000, 300)] {
            let problem = Problem { n: crate::MAX_PLAYERS, i, j };
            let Attempt { subset, failure, .. } = Attempt::new(problem);
            let everyone: Vec<usize> = (0..subset).collect();
            let Histogram { bins, failed } = histogram(problem, &everyone);
            assert!(bins.iter().all(|bin| bin.count == bin.to - bin.from && bin.count > 0));
            assert!(failed.into_iter().eq((0..i).chain(subset - j..subset)));
            let outside: f64 = bins.iter().filter(|bin| !bin.inside).map(|bin| bin.chance).sum();
            assert!((outside - failure).abs() < 1e-9);
        }
    }
}
