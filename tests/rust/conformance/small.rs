//! Every permutation, and every question about it, up to seven players.

use mediocre::Selector;

use super::oracle::{Method, Ranking};
use crate::support::sweep;

fn permutations(n: usize) -> Vec<Vec<f64>> {
    let mut all = vec![Vec::new()];
    for value in 0..n {
        let insert =
            |shorter: &Vec<f64>, at| [&shorter[..at], &[value as f64], &shorter[at..]].concat();
        all =
            all.iter().flat_map(|shorter| (0..=value).map(move |at| insert(shorter, at))).collect();
    }
    assert_eq!(all.len(), (1..=n).product::<usize>());
    all
}

fn every_method_finds_and_proves_on_all_permutations(sizes: impl IntoIterator<Item = usize>) {
    let methods = Method::all();
    for n in sizes {
        for (seed, values) in (0..).zip(permutations(n)) {
            let ranking = Ranking::new(&values);
            for (i, j) in (0..n).flat_map(|i| (0..n - i).map(move |j| (i, j))) {
                for &method in &methods {
                    ranking.check_find(method, i, j, seed);
                }
            }
        }
    }
}

sweep!(every_method_finds_and_proves_on_all_permutations, quick: 1..=4, long: 5..=7);

fn every_selector_is_exact_on_all_permutations(sizes: impl IntoIterator<Item = usize>) {
    for n in sizes {
        for (seed, values) in (0..).zip(permutations(n)) {
            let ranking = Ranking::new(&values);
            for &selector in Selector::ALL {
                (0..n).for_each(|k| ranking.check_select(selector, k, seed));
            }
        }
    }
}

sweep!(every_selector_is_exact_on_all_permutations, quick: 1..=5, long: 6..=7);
