//! `Solver::find_strategy`.

use std::ops::ControlFlow;

use mediocre::{Error, Solver, check_strategy};

/// The matches on the longest branch of the strategy found, as the checker counts them.
fn find(n: usize, rank: usize, matches: u64) -> Option<u64> {
    let found = Solver::new().find_strategy(n, rank, matches, |_| ControlFlow::Continue(()));
    let checked = check_strategy(&found.unwrap()?.to_string()).unwrap();
    assert_eq!((checked.n, checked.rank), (n, rank));
    Some(checked.comparisons)
}

#[test]
fn it_finds_the_third_best_below_the_published_upper_bound() {
    for (n, matches) in [(22, 28), (42, 50), (82, 92)] {
        assert_eq!(find(n, 3, matches), Some(matches));
    }
}

#[test]
fn it_agrees_with_the_thorough_search_on_up_to_10_players() {
    for n in 1..=10_usize {
        for rank in 1..=n.div_ceil(2) {
            let least = mediocre::solve(n, rank - 1, n - rank).unwrap().comparisons;
            assert_eq!(find(n, rank, least), Some(least), "rank {rank} of {n}");
            assert_eq!(least.checked_sub(1).and_then(|fewer| find(n, rank, fewer)), None);
        }
    }
}

#[test]
fn it_finds_a_strategy_that_does_not_pair_everyone_first() {
    assert_eq!(find(12, 5, 19), Some(19));
}

/// Trying every match does not find this in minutes.
#[test]
#[ignore = "it is a long sweep"]
fn it_finds_a_strategy_by_trying_few_matches() {
    assert_eq!(find(17, 6, 29), Some(29));
}

#[test]
fn it_holds_the_most_players_and_the_largest_budget() {
    assert_eq!(find(192, 2, 198), Some(198));
    assert_eq!(find(192, 1, 250), Some(191));
    assert!(find(22, 3, 250).is_some());
}

#[test]
fn a_listener_can_cancel() {
    let mut heard = 0;
    let stopped = Solver::new().find_strategy(30, 5, 44, |progress| {
        heard = progress.positions;
        if heard > 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    assert_eq!((stopped.unwrap_err(), heard), (Error::Cancelled, 1024));
}

#[test]
fn a_size_past_a_limit_is_refused_before_any_search() {
    let refusal = |solver: Solver, n, rank, matches| {
        solver.find_strategy(n, rank, matches, |_| panic!("it searched")).unwrap_err().to_string()
    };
    let solver = Solver::new();
    assert_eq!(refusal(solver, 193, 3, 200), "n must be from 1 to 192; got 193");
    assert_eq!(refusal(solver, 0, 1, 0), "n must be from 1 to 192; got 0");
    assert_eq!(refusal(solver, 9, 0, 20), "rank must be from 1 to 5 for 9 players; got 0");
    assert_eq!(refusal(solver, 9, 6, 20), "rank must be from 1 to 5 for 9 players; got 6");
    assert_eq!(refusal(solver, 192, 9, 250), "rank must be from 1 to 4 for 192 players; got 9");
    assert_eq!(refusal(solver, 9, 3, 251), "comparisons must be at most 250; got 251");
    assert_eq!(refusal(solver.memory(9), 9, 3, 20), "memory must be at least 65536 bytes; got 9");
}
