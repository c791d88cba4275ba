//! `solve`, and the table that the page shows.

use std::ops::{ControlFlow, RangeInclusive};

use mediocre::{Error, MAX_SOLVED_SUM, Solver, UNLIMITED, lower_bounds};

use super::optimum::{Optimum, optima};
use crate::support::sweep;

/// Every i ≤ j with one of these sums.
pub fn questions(sums: RangeInclusive<usize>) -> impl Iterator<Item = (usize, usize)> {
    sums.flat_map(|sum| (0..=sum / 2).map(move |i| (i, sum - i)))
}

fn optimum(n: usize, i: usize, j: usize) -> u64 {
    mediocre::solve(n, i, j).unwrap().comparisons
}

#[test]
fn without_spare_players_it_gives_the_published_selection_numbers() {
    // V_t(n), from n = 2t − 1 up. With 12 players, V_5 is 19 only if fresh players are not all paired.
    let published: [(usize, &[u64]); 4] =
        [(3, &[6, 8, 10, 11, 12, 14]), (4, &[10, 12, 14, 15]), (5, &[14, 16]), (6, &[18])];
    for (t, values) in published {
        for (n, &value) in (2 * t - 1..).zip(values) {
            assert_eq!(
                [optimum(n, t - 1, n - t), optimum(n, n - t, t - 1)],
                [value; 2],
                "V_{t}({n})"
            );
        }
    }
    assert_eq!(optimum(12, 4, 7), 19);
}

#[test]
fn it_gives_yaos_formula_for_i_of_1_and_j_for_i_of_0() {
    for j in 0..MAX_SOLVED_SUM {
        let yao = j as u64 + u64::from((j + 2).next_power_of_two().ilog2());
        for n in [j + 2, j + 3, UNLIMITED] {
            assert_eq!([optimum(n, 1, j), optimum(n, 0, j)], [yao, j as u64], "j {j}, n {n}");
        }
    }
    assert_eq!(optimum(1, 0, 0), 0);
}

#[test]
fn the_table_covers_each_n_once_and_respects_the_lower_bounds() {
    let mut rows = optima().into_iter();
    for (i, j) in questions(0..=MAX_SOLVED_SUM) {
        let (bounds, mut covered) = (lower_bounds(i, j).unwrap(), i + j);
        while covered != UNLIMITED {
            let row = rows.next().unwrap();
            assert_eq!((row.i, row.j, row.from), (i, j, covered + 1));
            let least = bounds.connectivity.max(bounds.information);
            let to = row.to.unwrap_or(UNLIMITED);
            assert!(to >= row.from && row.comparisons.is_none_or(|value| value >= least));
            covered = to;
        }
    }
    assert!(rows.next().is_none());
}

fn the_cheap_entries_of_the_table_are_what_the_search_gives(sums: RangeInclusive<usize>) {
    let rows = optima().into_iter().filter(|row| sums.contains(&(row.i + row.j)));
    for Optimum { i, j, from, to, comparisons, .. } in rows {
        let to = to.unwrap_or(UNLIMITED);
        if from == i + j + 1 {
            assert_eq!(Some(optimum(from, i, j)), comparisons, "i {i}, j {j}");
        }
        if i + j <= 9 {
            assert_eq!(Some(optimum(to, i, j)), comparisons, "i {i}, j {j}");
        }
    }
}

sweep!(
    the_cheap_entries_of_the_table_are_what_the_search_gives,
    quick: 0..=7,
    long: 8..=MAX_SOLVED_SUM
);

#[test]
fn a_full_table_stays_within_its_cap_and_gives_the_same_answer() {
    let search = |cap| {
        let mut last = None;
        let solved = Solver::new().memory(cap).solve_with(UNLIMITED, 3, 5, |progress| {
            assert!(progress.memory <= cap);
            last = Some(progress);
            ControlFlow::Continue(())
        });
        (solved.unwrap(), last.unwrap())
    };
    let ((tight, cramped), (loose, roomy)) = (search(1 << 16), search(1 << 30));
    assert_eq!(tight, loose);
    assert!(roomy.memory > 1 << 16 && cramped.positions > roomy.positions);
}

#[test]
fn a_listener_hears_of_progress_and_can_cancel() {
    let mut heard = Vec::new();
    let stopped = Solver::new().solve_with(UNLIMITED, 4, 6, |progress| {
        heard.push(progress);
        let deep = progress.players > 11 && heard[heard.len() - 3].players > 11;
        if deep { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    assert_eq!(stopped, Err(Error::Cancelled));
    assert!(heard.is_sorted_by_key(|progress| progress.positions));
    assert_eq!(heard.iter().filter(|progress| progress.players > 11).count(), 3);
    let (first, last) = (heard[0], heard[heard.len() - 1]);
    assert_eq!((first.players, first.positions, last.players, last.budget), (11, 0, 25, 17));
}

#[test]
fn a_size_past_a_limit_is_refused_before_any_search() {
    let refusal = |solver: Solver, n, i, j| {
        solver.solve_with(n, i, j, |_| panic!("it searched")).unwrap_err().to_string()
    };
    let solver = Solver::new();
    assert_eq!(
        refusal(solver, UNLIMITED, 6, 6),
        "i + j must be at most 11 for an exact search; got i = 6 and j = 6"
    );
    assert!(refusal(solver, UNLIMITED, usize::MAX, 1).starts_with("i + j must be at most 11"));
    assert!(refusal(solver, 4, 2, 2).starts_with("i + j + 1 must be at most n"));
    assert!(refusal(solver, 0, 0, 0).starts_with("n, the number of players, must be from 1"));
    assert_eq!(refusal(solver.memory(9), 5, 2, 2), "memory must be at least 65536 bytes; got 9");
}
