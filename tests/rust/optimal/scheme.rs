//! The scheme `optimal`.

use std::ops::RangeInclusive;

use mediocre::{Fallback, Finder, Order, Players, Scheme, Selector};

use super::checker;
use super::optimum::optima;
use super::solve::questions;
use crate::support::boxed;
use crate::support::sweep;

const OPTIMAL: Finder = Finder::new().scheme(Scheme::Optimal).seed(1);

fn check_every_branch(i: usize, j: usize) {
    let optimum = mediocre::solve(i + j + 1, i, j).unwrap().comparisons;
    assert_eq!(checker::depth(OPTIMAL, i + j + 3, i, j), Ok(optimum), "i {i}, j {j}");
}

fn every_branch_proves_its_answer_within_the_optimum(sums: RangeInclusive<usize>) {
    questions(sums).for_each(|(i, j)| check_every_branch(i, j));
}

sweep!(every_branch_proves_its_answer_within_the_optimum, quick: 0..=8, long: 9..=10);

#[test]
fn every_branch_does_so_in_the_mirror() {
    questions(0..=8).for_each(|(i, j)| check_every_branch(j, i));
}

#[test]
fn it_runs_only_where_the_table_shows_that_no_spare_player_helps() {
    for row in optima() {
        let run = OPTIMAL.run(Players::MadeUp(30, Order::Random), row.i, row.j).unwrap();
        if row.i + row.j <= 10 {
            assert_eq!((run.scheme, run.fallback), (Scheme::Optimal, None));
            assert_eq!((row.from, row.to), (row.i + row.j + 1, None));
            assert!(Some(run.comparisons) <= row.comparisons);
        } else {
            assert_eq!((run.scheme, run.fallback), (Scheme::Yao, Some(Fallback::TooLargeToSearch)));
        }
    }
    assert_eq!(Fallback::TooLargeToSearch.to_string(), "it needs i + j to be at most 10");
}

#[test]
fn auto_never_chooses_it() {
    for ((i, j), &selector) in
        questions(0..=10).flat_map(|q| Selector::ALL.iter().map(move |s| (q, s)))
    {
        for n in [i + j + 1, 100] {
            let finder = Finder::new().selector(selector).seed(1);
            let run = finder.run(Players::MadeUp(n, Order::Random), i, j).unwrap();
            assert_ne!(run.scheme, Scheme::Optimal);
        }
    }
}

#[test]
fn a_comparator_may_start_another_run_or_panic() {
    let items = [3, 1, 4, 0, 2];
    let panicked = std::panic::catch_unwind(|| {
        OPTIMAL.find_by(&items, 2, 2, boxed(|_, _| std::panic::resume_unwind(Box::new(()))))
    });
    assert!(panicked.is_err());
    let found = OPTIMAL.find_by(
        &items,
        2,
        2,
        boxed(|a, b| {
            assert_eq!(OPTIMAL.find(&items.map(|item| item as f64), 1, 3).unwrap().index, 0);
            a.cmp(b)
        }),
    );
    assert_eq!(found.unwrap().index, 4);
}
