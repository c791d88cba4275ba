//! Several ranks at once.

use mediocre::{Error, Finder, Selector};

use super::oracle::{Ranking, selection_bound};
use super::patterns::patterns;

/// Checks the cut points against a sort and the count against the calls, and returns the count.
fn check(values: &[f64], q: usize, selector: Selector) -> u64 {
    let (n, places) = (values.len(), Ranking::new(values).places);
    let mut calls = 0;
    let found = Finder::new().selector(selector).seed(1).quantiles_by(values, q, |a, b| {
        calls += 1;
        a.partial_cmp(b).unwrap()
    });
    let found = found.unwrap();
    let ends: Vec<usize> = found.indices.iter().map(|&index| places[index] + 1).collect();
    assert_eq!(ends, (1..q).map(|k| (k * n).div_ceil(q)).collect::<Vec<_>>(), "{selector}");
    assert_eq!(found.comparisons, calls);
    calls
}

#[test]
fn every_q_of_every_pattern() {
    for n in (1..=20).chain([101]) {
        for (_, values) in patterns(n) {
            for &selector in Selector::ALL {
                (1..=n).for_each(|q| _ = check(&values, q, selector));
            }
        }
    }
}

#[test]
fn the_work_grows_with_log_q_even_when_the_cuts_are_close() {
    let n = 10_000;
    for (name, values) in patterns(n) {
        for &selector in Selector::ALL.iter().filter(|&&each| each != Selector::Tournament) {
            for q in [1, 2, 10, 1000, n] {
                let (played, rounds) = (check(&values, q, selector), q.next_power_of_two().ilog2());
                let each = selection_bound(selector, n, n / 2).min(7 * n as u64);
                assert!(played <= each * u64::from(rounds), "{selector}, {name}, {q}: {played}");
            }
        }
    }
}

#[test]
fn bad_input_is_named() {
    for q in [0, 4, usize::MAX] {
        let error = mediocre::quantiles(&[1, 2, 3], q).unwrap_err();
        assert_eq!(error.to_string(), format!("q must be from 1 to 3; got {q}"));
    }
    let nan = mediocre::quantiles(&[1.0, f64::NAN], 1);
    assert!(matches!(nan, Err(Error::NotANumber { index: 1, .. })));
    assert!(mediocre::quantiles_by(&[0_u8; 0], 1, Ord::cmp).is_err());
}
