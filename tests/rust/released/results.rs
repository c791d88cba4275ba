//! What a seed gave in the releases, in the calls that have no trace. The records are those that
//! `tests/released/seeds.spec.ts` holds the package to. They leave out `Auto`, which may improve.

use mediocre::{Error, Finder, Found, Selector};

use super::recorded::{CASES, list, recorded_finds, recorded_selections, values};
use crate::support::{boxed, boxed_key};
use crate::test;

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
    for (method, recorded) in recorded_finds() {
        let (scheme, selector) = method.split_once(' ').unwrap();
        let finder =
            Finder::new().scheme(scheme.parse().unwrap()).selector(selector.parse().unwrap());
        let results = CASES.map(|(n, i, j, seed, group_size)| {
            let (items, finder) = (list(n), finder.seed(seed).group_size(group_size));
            let found = finder.find(&values(n), i, j);
            assert_eq!(finder.find_by(&items, i, j, boxed(Ord::cmp)), found);
            assert_eq!(finder.find_by_key(&items, i, j, boxed_key(|&item| item as f64)), found);
            let tried = finder.try_find_by(&items, i, j, boxed(|a, b| Ok::<_, usize>(a.cmp(b))));
            assert_eq!(tried, found.clone().map_err(mediocre::TryError::Find));
            describe(&found)
        });
        assert_eq!(results.join(", "), recorded, "{method}");
    }
}

#[test]
fn select_and_quantiles_give_the_released_indices_whatever_the_selector() {
    for ((n, _, k, seed, _), recorded) in recorded_selections() {
        for &selector in Selector::ALL {
            let (items, finder) = (list(n), Finder::new().selector(selector).seed(seed));
            let index = finder.select(&values(n), k).unwrap().index;
            let cuts = finder.quantiles(&values(n), 7).unwrap().indices;
            assert_eq!(finder.select_by(&items, k, boxed(Ord::cmp)).unwrap().index, index);
            assert_eq!(finder.quantiles_by(&items, 7, boxed(Ord::cmp)).unwrap().indices, cuts);
            let cuts: Vec<String> = cuts.iter().map(usize::to_string).collect();
            assert_eq!(format!("{index}, {}", cuts.join(" ")), recorded, "{selector}, n = {n}");
        }
    }
}
