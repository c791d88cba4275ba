//! `Solver::solve_mean`, against published values and the brute force, and at its limits.

use std::ops::ControlFlow;

use mediocre::{Error, Progress, Solver, UNLIMITED};

use super::brute_force;
use crate::support::sweep;

pub fn least_total(n: usize, i: usize, j: usize) -> (u64, u64) {
    let least = Solver::new().solve_mean(n, i, j).unwrap();
    assert_eq!(least.mean, least.total as f64 / least.rankings as f64);
    (least.total, least.rankings)
}

fn agrees_with_brute_force(n: usize, i: usize, j: usize) {
    let expected = brute_force::least_total(n, i, j);
    assert_eq!(least_total(n, i, j), expected, "n = {n}, i = {i}, j = {j}");
    assert_eq!(least_total(n, j, i), expected, "n = {n}, i = {j}, j = {i}");
}

fn every_question_agrees_with_brute_force(n: usize) {
    for i in 0..n {
        for j in i..n - i {
            agrees_with_brute_force(n, i, j);
        }
    }
}

#[test]
fn medians_have_knuths_means() {
    for (i, j, whole, numerator, denominator) in
        [(2, 2, 5, 13, 15), (2, 3, 7, 7, 18), (3, 3, 9, 32, 105)]
    {
        let (total, rankings) = least_total(i + j + 1, i, j);
        assert_eq!(total * denominator, (whole * denominator + numerator) * rankings);
    }
}

fn few_players_agree_with_brute_force(sizes: impl IntoIterator<Item = usize>) {
    sizes.into_iter().for_each(every_question_agrees_with_brute_force);
}

sweep!(few_players_agree_with_brute_force, quick: 1..=5, long: [6]);

#[test]
#[ignore = "it takes some minutes"]
fn by_hand_the_questions_in_which_spare_players_help_agree_with_brute_force_among_seven() {
    for (i, j) in [(2, 3), (2, 4), (3, 3)] {
        agrees_with_brute_force(7, i, j);
    }
}

#[test]
fn a_spare_player_helps_with_two_above_and_three_below() {
    let means = [6, 7].map(|n| {
        let (total, rankings) = least_total(n, 2, 3);
        format!("{:.4}", total as f64 / rankings as f64)
    });
    assert_eq!(means, ["7.3889", "7.3317"]);
}

#[test]
fn progress_is_reported_from_the_start_and_the_least_cap_is_kept() {
    let refusal = Solver::new().memory(1 << 16).solve_mean(8, 3, 3).unwrap_err();
    assert_eq!(refusal.to_string(), "memory must be at least 679960 bytes; got 65536");

    let mut heard: Vec<Progress> = Vec::new();
    let least = Solver::new().memory(679_960).solve_mean_with(8, 3, 3, |progress| {
        heard.push(progress);
        ControlFlow::Continue(())
    });
    assert_eq!(least, Solver::new().solve_mean(8, 3, 3));
    assert!(heard.len() > 3);
    for (report, progress) in heard.iter().enumerate() {
        assert_eq!((progress.players, progress.budget), (8, 0));
        assert_eq!((progress.positions, progress.memory), (1024 * report as u64, 679_960));
    }
}

#[test]
fn a_listener_that_breaks_is_not_called_again() {
    for last in [1, 3] {
        let mut reports = 0;
        let stopped = Solver::new().memory(8 << 20).solve_mean_with(9, 4, 4, |_| {
            reports += 1;
            if reports < last { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        assert_eq!((stopped, reports), (Err(Error::Cancelled), last));
    }
}

#[test]
fn what_is_out_of_range_is_refused_before_any_search() {
    let refusal = |solver: Solver, n, i, j| {
        solver.solve_mean_with(n, i, j, |_| panic!("it searched")).unwrap_err().to_string()
    };
    let solver = Solver::new();
    assert_eq!(refusal(solver, 10, 0, 0), "n must be at most 9 for the mean; got 10");
    assert_eq!(
        refusal(solver, UNLIMITED, 2, 3),
        "n must be at most 9 for the mean; got unlimited players"
    );
    assert!(refusal(solver, 5, 2, 3).starts_with("i + j + 1 must be at most n"));
    assert!(refusal(solver, 9, usize::MAX, 1).starts_with("i + j + 1 must be at most n"));
    assert!(refusal(solver, 0, 0, 0).starts_with("n, the number of players, must be from 1"));
    assert_eq!(refusal(solver.memory(9), 3, 1, 1), "memory must be at least 65536 bytes; got 9");
}
