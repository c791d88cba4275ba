//! What schemes cost over many seeds, and the size from which one is the cheaper.

/// Matches ÷ (i + j), over many runs.
#[derive(serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub(crate) struct Spread {
    pub mean: f64,
    /// The 10th percentile.
    pub low: f64,
    /// The 90th percentile.
    pub high: f64,
}

/// `counts` has the matches of each run, and is not empty. `sum` is i + j.
pub(crate) fn spread(mut counts: Vec<u64>, sum: usize) -> Spread {
    counts.sort_unstable();
    let runs = counts.len() as f64;
    let percentile =
        |share: f64| counts[(share * (runs - 1.0)).round() as usize] as f64 / sum as f64;
    let mean = counts.iter().sum::<u64>() as f64 / runs / sum as f64;
    Spread { mean, low: percentile(0.1), high: percentile(0.9) }
}

#[derive(serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub(crate) struct Crossing {
    pub n: f64,
    /// What both cost there.
    pub cost: f64,
}

/// Where `rival` falls below `yao` for the last time, if it ends below. Both are mean costs at
/// `sizes`, and are taken to be straight between them on a logarithmic scale of n.
pub(crate) fn crossing(sizes: &[f64], yao: &[f64], rival: &[f64]) -> Option<Crossing> {
    let gap = |at: usize| rival[at] - yao[at];
    let known = sizes.len().min(yao.len()).min(rival.len());
    let before = (0..known).rfind(|&at| gap(at) >= 0.0).filter(|&at| at + 1 < known)?;
    let after = before + 1;
    let share = gap(before) / (gap(before) - gap(after));
    Some(Crossing {
        n: sizes[before] * libm::pow(sizes[after] / sizes[before], share),
        cost: yao[before] + share * (yao[after] - yao[before]),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_spread_has_the_mean_and_the_middle_four_fifths() {
        let Spread { mean, low, high } = spread((0..=10).rev().map(|run| 20 + run).collect(), 10);
        assert_eq!([low, mean, high], [2.1, 2.5, 2.9]);
    }

    #[test]
    fn the_crossing_is_the_last_one_and_there_is_none_if_yao_ends_lower() {
        let sizes = [1.0, 10.0, 100.0, 10_000.0];
        let found = crossing(&sizes, &[2.0, 2.0, 3.0, 2.0], &[3.0, 1.0, 4.0, 1.0]).unwrap();
        assert_eq!([found.n.round(), found.cost], [1000.0, 2.5]);
        assert!(crossing(&sizes, &[2.0; 4], &[1.0, 1.0, 1.0, 3.0]).is_none());
        assert!(crossing(&sizes, &[2.0; 4], &[1.0; 4]).is_none());
    }
}
