//! The true worst case of a deterministic scheme, found by playing every branch of it.

use crate::api::{Finder, Players};
use crate::base::{Error, check_sum};
use crate::catalogue::{Scheme, Selector};
use crate::exact::position::Position;
use crate::trace::event::results;

/// The largest i + j for which every branch of a scheme is played, to find its worst case. The
/// branches about double with each match, and number up to a million here.
pub(crate) const MOST_WORST_CASE_SUM: usize = 10;

/// The most matches that Yao's scheme and A1 can play, with a tournament and enough players.
pub(crate) fn of_yao_and_a1(i: usize, j: usize) -> Result<[u64; 2], Error> {
    check_sum(i, j, MOST_WORST_CASE_SUM)?;
    let longest = |scheme, n| {
        let finder = Finder::new().scheme(scheme).selector(Selector::Tournament).seed(0);
        longest_run(&finder, [n, i, j], Position::new(n, i, j), 0)
    };
    Ok([longest(Scheme::Yao, i + j + 1)?, longest(Scheme::A1, i + j + 1 + i.min(j))?])
}

/// The most matches in any run whose first `fixed` results lead to `position`. It plays one such run,
/// and then reverses each later result that could have gone the other way. So every branch is played once.
fn longest_run(
    finder: &Finder,
    [n, i, j]: [usize; 3],
    mut position: Position,
    fixed: usize,
) -> Result<u64, Error> {
    let mut values = vec![0.0; n];
    for (place, player) in position.ranking(0, true).into_iter().enumerate() {
        values[player] = (n - place) as f64;
    }
    let run = finder.trace(Players::Values(&values), i, j)?;
    let results = results(run.trace.as_deref().unwrap_or_default());
    let mut longest = run.comparisons;
    for (played, (winner, loser)) in results.into_iter().enumerate().skip(fixed) {
        if !position.knows(winner, loser) {
            let upset = position.after(loser, winner);
            longest = longest.max(longest_run(finder, [n, i, j], upset, played + 1)?);
            position = position.after(winner, loser);
        }
    }
    Ok(longest)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn longest_on_any_permutation(
        finder: Finder,
        values: &mut [f64],
        fixed: usize,
        i: usize,
        j: usize,
    ) -> u64 {
        if fixed == values.len() {
            return finder.run(Players::Values(values), i, j).unwrap().comparisons;
        }
        let rest = fixed..values.len();
        let with_next = |next| {
            values.swap(fixed, next);
            let longest = longest_on_any_permutation(finder, values, fixed + 1, i, j);
            values.swap(fixed, next);
            longest
        };
        rest.map(with_next).max().unwrap()
    }

    #[test]
    fn the_worst_cases_are_those_over_all_permutations() {
        for (i, j) in (0..=7).flat_map(|i| (0..=7 - i).map(move |j| (i, j))) {
            let sizes = [(Scheme::Yao, i + j + 1), (Scheme::A1, i + j + 1 + i.min(j))];
            for ((scheme, n), worst) in sizes.into_iter().zip(of_yao_and_a1(i, j).unwrap()) {
                if n <= 8 {
                    let finder =
                        Finder::new().scheme(scheme).selector(Selector::Tournament).seed(0);
                    let mut values: Vec<f64> = (0..n).map(|value| value as f64).collect();
                    let expected = longest_on_any_permutation(finder, &mut values, 0, i, j);
                    assert_eq!(worst, expected, "{scheme}, i {i}, j {j}");
                }
            }
        }
    }
}
