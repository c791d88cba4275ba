//! Lists that have broken other selection libraries.

use mediocre::{Error, Finder, Scheme, Selector};

use super::oracle::{Method, Ranking};
use super::patterns::patterns;
use crate::support::{boxed_key, sweep};
use crate::test;

/// Questions at both ends, in the middle, mirrored, and on both sides of each scheme's range.
fn questions(n: usize) -> Vec<(usize, usize)> {
    let last = n - 1;
    let mut all =
        vec![(0, 0), (0, last), (1, 1), (last / 2, n / 2), (n / 4, n / 4), (7, 8), (8, 8)];
    for group in [1, 2, 4, 8] {
        let i = n / (group + 2);
        let j = last.saturating_sub(group * i);
        all.extend([(i, j), (i, j + 1), (j, i)]);
    }
    all.retain(|(i, j)| i + j < n);
    all
}

/// Sizes on both sides of each threshold: groups of five and their medians (5, 10, 30), the first
/// sample of two (7), the largest pool that is always a tournament (16), A2's least subset (32), groups
/// of nine and their medians (9, 18, 90), and the stock for each size of hyperpair (4, 24, 43, 80).
fn every_pattern_around_every_threshold(sizes: impl IntoIterator<Item = usize>) {
    for n in sizes {
        for (_, values) in patterns(n) {
            let ranking = Ranking::new(&values);
            for (i, j) in questions(n) {
                for method in Method::all() {
                    ranking.check_find(method, i, j, n as u64);
                }
                Selector::ALL.iter().for_each(|&selector| ranking.check_select(selector, j, 1));
            }
        }
    }
}

sweep!(
    every_pattern_around_every_threshold,
    quick: [1, 2, 7, 32],
    long: (1..=35).chain([42, 43, 63, 64, 65, 79, 80, 89, 90, 149, 150, 151, 1000])
);

/// `pick` starts to select among its medians by itself at 250 columns of 15.
fn pick_on_every_pattern_around_its_first_recursion(sizes: impl IntoIterator<Item = usize>) {
    for n in sizes {
        for (_, values) in patterns(n) {
            let ranking = Ranking::new(&values);
            for k in [0, n / 4, n / 3, n / 2 - 1, n / 2, 2 * n / 3, n - 1] {
                ranking.check_select(Selector::Pick, k, 1);
            }
        }
    }
}

sweep!(pick_on_every_pattern_around_its_first_recursion, quick: [3750], long: [3749, 3751, 3765]);

fn every_pattern_takes_linear_work(n: usize) {
    for (name, values) in patterns(n) {
        let ranking = Ranking::new(&values);
        // Room for groups of eight, and for A2.
        let (i, j) = (n / 25, 3 * n / 5);
        for method in Method::all() {
            let played = ranking.check_find(method, i, j, 3).len();
            assert!(played <= 8 * (i + j), "{method:?} played {played} on {name}");
        }
        Selector::ALL.iter().for_each(|&selector| ranking.check_select(selector, n / 2, 3));
    }
}

sweep!(every_pattern_takes_linear_work, quick: 1000, long: 100_000);

#[test]
fn nan_is_named_by_its_position_even_where_no_scheme_would_look() {
    for position in [0, 17, 99] {
        let mut values: Vec<f64> = (0..100).map(f64::from).collect();
        values[position] = f64::NAN;
        for method in Method::all() {
            let finder = method.finder(1);
            for error in
                [finder.find(&values, 9, 9).unwrap_err(), finder.select(&values, 9).unwrap_err()]
            {
                assert!(matches!(error, Error::NotANumber { index, .. } if index == position));
                assert!(error.to_string().contains(&format!("index {position} ")));
            }
        }
    }
}

#[test]
fn a_row_with_a_missing_value_is_named_by_the_callers_index() {
    let rows = [Some(3.0), Some(1.0), None, Some(2.0), Some(5.0)];
    for method in Method::all() {
        let key = boxed_key(|&row| rows[row].unwrap_or(f64::NAN));
        let error = method.finder(1).find_by_key(&[0, 1, 2, 3, 4], 2, 2, key);
        assert!(matches!(error, Err(Error::NotANumber { index: 2, .. })), "{method:?}");
    }
}

#[test]
fn a_rank_past_the_end_is_named() {
    for method in Method::all() {
        let finder = method.finder(1);
        for k in [3, usize::MAX] {
            let error = finder.select(&[1.0, 2.0, 3.0], k).unwrap_err();
            assert_eq!(error.to_string(), format!("k must be from 0 to 2; got {k}"));
        }
        for (i, j) in [(2, 1), (0, 3), (usize::MAX, usize::MAX)] {
            let error = finder.find(&[1.0, 2.0, 3.0], i, j).unwrap_err();
            assert!(matches!(error, Error::Argument { name: "i + j + 1", .. }));
        }
    }
}

fn many_close_ranks_of_one_list_do_not_disturb_each_other(ranks: std::ops::Range<usize>) {
    for (_, values) in patterns(500) {
        let ranking = Ranking::new(&values);
        for &selector in Selector::ALL {
            ranks.clone().for_each(|k| ranking.check_select(selector, k, 1));
        }
    }
}

sweep!(many_close_ranks_of_one_list_do_not_disturb_each_other, quick: 249..251, long: 245..255);

#[test]
fn items_with_no_order_are_seen_only_through_the_comparator() {
    struct Opaque(u32);
    let items: Vec<Opaque> = (0..101).map(|at| Opaque(at * 37 % 101)).collect();
    for method in Method::all().into_iter().filter(|method| method.scheme != Scheme::A2Once) {
        let found = method.finder(1).find_by(&items, 5, 55, |a, b| b.0.cmp(&a.0)).unwrap();
        assert!((5..=45).contains(&items[found.index].0), "{method:?}");
    }
    let by_key = Finder::new().find_by_key(&items, 0, 100, |item| item.0).unwrap();
    assert_eq!(items[by_key.index].0, 100);
}
