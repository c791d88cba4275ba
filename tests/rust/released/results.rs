//! What a seed gave in release 0.1.0, in the calls that have no trace. The record is the one that
//! `tests/released/seeds.spec.ts` holds the package to. It leaves out `Auto`, which may improve.

use mediocre::{Error, Finder, Found, Selector};

use crate::test;

/// Each is n, i, j, the seed and the group size.
const CASES: [(u64, usize, usize, u64, usize); 4] = [
    (12, 2, 7, 1, 4),
    (90, 20, 5, 0, 8),
    (240, 60, 60, 46, 4),
    (5000, 500, 2500, (1 << 53) - 1, 4),
];

/// A scrambled list. A long one has ties.
fn list(n: u64) -> Vec<u64> {
    (0..n).map(|at| (at * at * 31 + at * 7919) % 1009).collect()
}

fn rows(record: &str) -> impl Iterator<Item = (&str, &str)> {
    record.lines().map(|line| line.split_once(" => ").unwrap())
}

fn describe(result: &Result<Found, Error>) -> String {
    match result {
        Ok(Found { index, comparisons, attempts, scheme, .. }) => {
            format!("{index} {comparisons} {attempts} {scheme}")
        }
        Err(Error::Missed { comparisons, .. }) => format!("missed {comparisons}"),
        Err(error) => error.to_string(),
    }
}

#[test]
fn every_way_to_find_gives_the_released_index_and_count() {
    for (method, recorded) in rows(include_str!("../../data/released/find.txt")) {
        let (scheme, selector) = method.split_once(' ').unwrap();
        let finder =
            Finder::new().scheme(scheme.parse().unwrap()).selector(selector.parse().unwrap());
        let results = CASES.map(|(n, i, j, seed, group_size)| {
            let (items, finder) = (list(n), finder.seed(seed).group_size(group_size));
            let found = finder.find(&items, i, j);
            assert_eq!(finder.find_by(&items, i, j, Ord::cmp), found);
            assert_eq!(finder.find_by_key(&items, i, j, |&item| item), found);
            let tried = finder.try_find_by(&items, i, j, |a, b| Ok::<_, ()>(a.cmp(b)));
            assert_eq!(tried, found.clone().map_err(mediocre::TryError::Find));
            describe(&found)
        });
        assert_eq!(results.join(", "), recorded, "{method}");
    }
}

#[test]
fn select_and_quantiles_give_the_released_indices_whatever_the_selector() {
    let record = rows(include_str!("../../data/released/select.txt"));
    for ((n, _, k, seed, _), (_, recorded)) in CASES.into_iter().zip(record) {
        for &selector in Selector::ALL {
            let (items, finder) = (list(n), Finder::new().selector(selector).seed(seed));
            let index = finder.select(&items, k).unwrap().index;
            let cuts = finder.quantiles(&items, 7).unwrap().indices;
            assert_eq!(finder.select_by(&items, k, Ord::cmp).unwrap().index, index);
            assert_eq!(finder.quantiles_by(&items, 7, Ord::cmp).unwrap().indices, cuts);
            let cuts: Vec<String> = cuts.iter().map(usize::to_string).collect();
            assert_eq!(format!("{index}, {}", cuts.join(" ")), recorded, "{selector}, n = {n}");
        }
    }
}
