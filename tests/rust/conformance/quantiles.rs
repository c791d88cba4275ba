//! Several ranks at once.

use mediocre::{Error, Finder, Selector};

use super::oracle::Ranking;
use super::patterns::patterns;
use crate::bounds::selection_bound;
use crate::support::{boxed, sweep};
use crate::test;

/// Checks the cut points against a sort and the count against the calls, and returns the count.
fn check(values: &[f64], q: usize, selector: Selector) -> u64 {
    let (n, places) = (values.len(), Ranking::new(values).places);
    let mut calls = 0;
    let compare = boxed(|&a, &b| {
        calls += 1;
        values[a].partial_cmp(&values[b]).unwrap()
    });
    let players: Vec<usize> = (0..n).collect();
    let found =
        Finder::new().selector(selector).seed(1).quantiles_by(&players, q, compare).unwrap();
    let ends: Vec<usize> = found.indices.iter().map(|&index| places[index] + 1).collect();
    assert_eq!(ends, (1..q).map(|k| (k * n).div_ceil(q)).collect::<Vec<_>>(), "{selector}");
    assert_eq!(found.comparisons, calls);
    calls
}

fn every_q_of_every_pattern(sizes: impl IntoIterator<Item = usize>) {
    for n in sizes {
        for (_, values) in patterns(n) {
            for &selector in Selector::ALL {
                (1..=n).for_each(|q| _ = check(&values, q, selector));
            }
        }
    }
}

sweep!(every_q_of_every_pattern, quick: 1..=8, long: (9..=20).chain([101]));

fn the_work_grows_with_log_q_even_when_the_cuts_are_close(n: usize) {
    for (name, values) in patterns(n) {
        for &selector in Selector::ALL.iter().filter(|&&each| each != Selector::Tournament) {
            for q in [1, 2, 10, n / 10, n] {
                let (played, rounds) = (check(&values, q, selector), q.next_power_of_two().ilog2());
                let each = selection_bound(selector, n, n / 2).min(7 * n as u64);
                assert!(played <= each * u64::from(rounds), "{selector}, {name}, {q}: {played}");
            }
        }
    }
}

sweep!(the_work_grows_with_log_q_even_when_the_cuts_are_close, quick: 300, long: 10_000);

#[test]
fn bad_input_is_named() {
    for q in [0, 4, usize::MAX] {
        let error = mediocre::quantiles(&[1.0, 2.0, 3.0], q).unwrap_err();
        assert_eq!(error.to_string(), format!("q must be from 1 to 3; got {q}"));
    }
    let nan = mediocre::quantiles(&[1.0, f64::NAN], 1);
    assert!(matches!(nan, Err(Error::NotANumber { index: 1, .. })));
    assert!(mediocre::quantiles_by(&[], 1, boxed(Ord::cmp)).is_err());
}
