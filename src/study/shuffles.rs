//! Yao's scheme against A1 on many shuffles: how the saving is spread.

use super::takes::takes;
use crate::base::Problem;

/// A chart has room for about this many columns.
const MOST_COLUMNS: i32 = 24;

/// There are columns for at least this many matches on each side of a tie.
const LEAST_REACH: i32 = 3;

#[derive(serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub(crate) struct Tally {
    /// The shuffles on which A1 played fewer matches.
    pub wins: usize,
    pub ties: usize,
    pub losses: usize,
    /// The mean matches of each.
    pub yao: f64,
    pub a1: f64,
    /// A1's matches in pairs, and how many fewer than Yao it then plays in selection, on average.
    pub pairs: usize,
    pub spared: f64,
    /// The first shuffle whose saving is the median.
    pub typical: usize,
    /// From the greatest loss to the greatest saving. Ties have a column to themselves.
    pub columns: Vec<Column>,
}

/// The shuffles on which A1 saves from `least` to `most` matches, in order of saving.
#[derive(serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub(crate) struct Column {
    pub least: i32,
    pub most: i32,
    pub shuffles: Vec<usize>,
}

/// `counts` has Yao's matches and A1's for each shuffle. There is no tally of no shuffles.
pub(crate) fn tally(problem: Problem, counts: &[(usize, usize)]) -> Option<Tally> {
    let savings: Vec<i32> = counts.iter().map(|&(yao, a1)| yao as i32 - a1 as i32).collect();
    let columns = columns(&savings);
    let mut in_order = columns.iter().flat_map(|column| &column.shuffles);
    let median = savings[*in_order.nth(savings.len() / 2)?];
    let with_sign = |sign| savings.iter().filter(|saving| saving.signum() == sign).count();
    let mean = |sum: usize| sum as f64 / counts.len() as f64;
    let yao = mean(counts.iter().map(|&(yao, _)| yao).sum());
    let a1 = mean(counts.iter().map(|&(_, a1)| a1).sum());
    let pairs = takes(problem).a1.pairs;
    Some(Tally {
        wins: with_sign(1),
        ties: with_sign(0),
        losses: with_sign(-1),
        yao,
        a1,
        pairs,
        spared: yao - (a1 - pairs as f64),
        typical: savings.iter().position(|&saving| saving == median)?,
        columns,
    })
}

fn columns(savings: &[i32]) -> Vec<Column> {
    let least = savings.iter().copied().fold(-LEAST_REACH, i32::min);
    let most = savings.iter().copied().fold(LEAST_REACH, i32::max);
    let width = round_width(most - least);
    let place = |saving: i32| saving.signum() * ((saving.abs() + width - 1) / width);
    let column = |place: i32| {
        let far = place * width;
        let near = far - place.signum() * (width - 1);
        let (least, most) = (far.min(near), far.max(near));
        Column { least, most, shuffles: Vec::new() }
    };
    let first = place(least);
    let mut columns: Vec<Column> = (first..=place(most)).map(column).collect();
    for (shuffle, &saving) in savings.iter().enumerate() {
        let shuffles = &mut columns[(place(saving) - first) as usize].shuffles;
        shuffles.insert(shuffles.partition_point(|&other| savings[other] <= saving), shuffle);
    }
    columns
}

/// The least of 1, 2, 5, 10, 20, 50, … with which the columns cover `range`.
fn round_width(range: i32) -> i32 {
    let mut widths = (0..).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_i32.pow(power)));
    widths.find(|width| width * MOST_COLUMNS >= range).unwrap_or(range)
}

#[cfg(test)]
mod tests {
    use super::*;

    const PROBLEM: Problem = Problem { n: 20, i: 5, j: 9 };

    #[test]
    fn it_counts_wins_and_finds_the_first_median() {
        let found = tally(PROBLEM, &[(33, 25), (30, 28), (27, 27), (30, 28), (30, 32)]).unwrap();
        assert_eq!([found.wins, found.ties, found.losses, found.typical], [3, 1, 1, 1]);
        assert_eq!((found.yao, found.a1, found.pairs, found.spared), (30.0, 28.0, 10, 12.0));
        assert!(tally(PROBLEM, &[]).is_none());
    }

    #[test]
    fn each_shuffle_is_in_the_one_column_that_covers_it() {
        for (least, most) in [(0, 0), (-7, 4), (-130, 61), (200, 340), (-9000, -8000)] {
            let savings: Vec<i32> = (least..=most).rev().collect();
            let columns = columns(&savings);
            assert!(columns.len() as i32 <= MOST_COLUMNS + 3);
            assert!(columns.windows(2).all(|pair| pair[0].most + 1 == pair[1].least));
            assert!(columns.iter().any(|column| (column.least, column.most) == (0, 0)));
            let mut placed = Vec::new();
            for Column { least, most, shuffles } in &columns {
                assert!(shuffles.iter().all(|&each| (*least..=*most).contains(&savings[each])));
                placed.extend(shuffles.iter().map(|&each| savings[each]));
            }
            assert!(placed.into_iter().eq(least..=most));
        }
    }
}
