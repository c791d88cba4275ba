//! The vector path, which `find` takes on primitive numbers. `src/numeric/tests.rs` has every type.

use mediocre::{Error, Finder, Order, Players, Scheme};

use super::oracle::Ranking;
use super::patterns::patterns;
use crate::support::sweep;
use crate::test;

/// With plenty to spare, a little and none; at both ends; and where sampling starts, at i + j = 256.
fn questions(n: usize) -> Vec<(usize, usize)> {
    let mut all = vec![
        (32, 32),
        (5, 250),
        (128, 128),
        (0, 256),
        (255, 1),
        (n / 4, n / 4),
        (n / 10, n * 7 / 10),
    ];
    for spare in [0, 1, n / 100, n / 10] {
        let sum = n - 1 - spare;
        all.extend([0, 1, sum / 50, sum / 2, sum - 3, sum].map(|i| (i, sum - i)));
    }
    all
}

fn check<T: PartialOrd>(items: &[T], values: &[f64], seeds: u64) {
    let (n, places) = (items.len(), Ranking::new(values).places);
    for (i, j) in questions(n) {
        for seed in 0..seeds {
            let found = Finder::new().seed(seed).find(items, i, j).unwrap();
            assert!((j..n - i).contains(&places[found.index]), "({i}, {j}) of {n}, seed {seed}");
            assert!(((i + j) as u64..=12 * n as u64).contains(&found.comparisons));
        }
    }
}

fn every_pattern_at_every_size_of_block(sizes: impl IntoIterator<Item = usize>) {
    for n in sizes {
        for (_, values) in patterns(n) {
            check(&values, &values, 6);
        }
    }
}

sweep!(
    every_pattern_at_every_size_of_block,
    quick: [257, 4097],
    long: [258, 300, 1000, 4095, 8193, 40_000]
);

#[test]
#[ignore = "it is a long sweep"]
fn a_long_list_of_few_distinct_values() {
    let (_, values) = patterns(600_000).swap_remove(1);
    check(&values, &values, 1);
}

#[test]
fn integers_too_close_for_a_float_are_told_apart() {
    let (_, values) = patterns(3000).swap_remove(2);
    let items: Vec<u64> = values.iter().map(|&value| u64::MAX - 3000 + value as u64).collect();
    check(&items, &values, 3);
    // Only the vector path leaves so exact a question to `stream`.
    assert_eq!(mediocre::find(&items, 0, 2999).unwrap().scheme, Scheme::Stream);
}

/// Values in runs make the sample worth less than its size, so the candidate often needs repair.
#[test]
fn a_list_of_runs_gives_a_right_answer() {
    let n = 3000;
    for period in 2..=64 {
        let combed: Vec<f64> = (0..n).map(|at| (at / period * 7919 % 101) as f64).collect();
        check(&combed, &combed, 1);
    }
}

#[test]
fn a_nan_in_the_prefix_is_named_whatever_the_seed_and_one_beyond_does_no_harm() {
    let (_, clean) = patterns(20_000).swap_remove(0);
    for (sum, position, noticed) in [
        (18_000, 0, true),
        (18_000, 9_001, true),
        (18_000, 19_999, true),
        (300, 4_095, true),
        (300, 4_096, false),
        (255, 19_999, true),
        (8_000, 8_900, true),
        (8_000, 15_000, false),
    ] {
        let mut values = clean.clone();
        values[position] = f64::NAN;
        for seed in 0..50 {
            let find = |values| Finder::new().seed(seed).find(values, sum / 2, sum - sum / 2);
            match find(&values) {
                Err(Error::NotANumber { index, .. }) => assert!(noticed && index == position),
                found => assert!(!noticed && found == find(&clean), "{sum}, {position}"),
            }
        }
    }
    let all = mediocre::find(&[f64::NAN; 1000], 200, 200);
    assert!(matches!(all, Err(Error::NotANumber { index: 0, .. })));
}

#[test]
fn a_named_scheme_and_run_stay_on_the_counted_path() {
    let run =
        Finder::new().seed(1).trace(Players::MadeUp(5000, Order::Random), 2000, 2000).unwrap();
    let (values, finder) = (run.values.unwrap(), Finder::new().seed(1));
    let named = finder.scheme(Scheme::Stream).find(&values, 2000, 2000).unwrap();
    assert_eq!((Some(named.index), named.comparisons), (run.player, run.comparisons));

    // The vector path reports the same scheme, and only the same call repeats its run.
    let quick = finder.find(&values, 2000, 2000).unwrap();
    assert!(quick.scheme == named.scheme && quick != named);
    let fresh = mediocre::find(&values, 2000, 2000).unwrap();
    assert_eq!(Finder::new().seed(fresh.seed).find(&values, 2000, 2000), Ok(fresh));
}

fn select_and_quantiles_agree_with_a_stable_sort(sizes: impl IntoIterator<Item = usize>) {
    for n in sizes {
        for (name, values) in patterns(n) {
            let places = Ranking::new(&values).places;
            let finder = Finder::new().seed(n as u64);
            for k in [0, 1, n / 50, n / 2, n - 2, n - 1] {
                let selected = finder.select(&values, k).unwrap();
                assert_eq!(places[selected.index], k, "{name}, {n}");
                assert!((n as u64 - 1..=16 * n as u64).contains(&selected.comparisons));
            }
            for q in [1, 2, 4, 16, 17] {
                let cuts = finder.quantiles(&values, q).unwrap().indices;
                let ends: Vec<usize> = cuts.iter().map(|&index| places[index] + 1).collect();
                assert_eq!(ends, (1..q).map(|k| (k * n).div_ceil(q)).collect::<Vec<_>>(), "{name}");
            }
        }
    }
}

sweep!(
    select_and_quantiles_agree_with_a_stable_sort,
    quick: [64, 65, 256, 257, 4097],
    long: [1000, 40_000]
);

#[test]
fn select_and_quantiles_name_the_first_nan_wherever_it_is() {
    for n in [65, 257, 20_000] {
        for position in [0, n / 2, n - 2] {
            let (_, mut values) = patterns(n).swap_remove(0);
            values[position] = f64::NAN;
            values[n - 1] = f64::NAN;
            let errors = [
                mediocre::select(&values, 0).unwrap_err(),
                mediocre::select(&values, n / 2).unwrap_err(),
                mediocre::quantiles(&values, 4).unwrap_err(),
            ];
            for error in errors {
                assert!(matches!(error, Error::NotANumber { index, .. } if index == position));
            }
        }
    }
}

#[test]
fn each_call_draws_a_seed_of_its_own() {
    let draw = || mediocre::find(&[1.0, 2.0, 3.0], 1, 1).unwrap().seed;
    let mut seeds: Vec<u64> = (0..100).map(|_| draw()).collect();
    // A browser has no such threads.
    let threads = if cfg!(target_arch = "wasm32") { 0 } else { 2 };
    seeds.extend((0..threads).map(|_| std::thread::spawn(draw).join().unwrap()));
    seeds.sort_unstable();
    seeds.dedup();
    assert_eq!(seeds.len(), 100 + threads);
}
