//! How many matches the schemes play, and which scheme runs.

use std::cmp::Ordering;

use mediocre::{Error, Event, Fallback, Finder, Order, Phase, Players, Run, Scheme, Selector};

use crate::stream::RIVALS_OF_AUTO;
use crate::support::sweep;

fn finder(scheme: Scheme, selector: Selector) -> Finder {
    Finder::new().scheme(scheme).selector(selector).seed(1)
}

fn run(finder: Finder, n: usize, i: usize, j: usize) -> Run {
    finder.run(Players::MadeUp(n, Order::Random), i, j).unwrap()
}

fn mean(finder: Finder, players: Players, i: usize, j: usize, runs: u64) -> f64 {
    let matches = |seed| finder.seed(seed).run(players, i, j).unwrap().comparisons;
    (0..runs).map(matches).sum::<u64>() as f64 / runs as f64
}

#[test]
fn the_papers_figures_form_a_pool_of_six() {
    for (scheme, n, i, j, pairings) in
        [(Scheme::A1, 12, 2, 7, 6), (Scheme::A1, 11, 2, 6, 5), (Scheme::Hyperpairs, 24, 2, 15, 18)]
    {
        for &selector in Selector::ALL {
            let run =
                finder(scheme, selector).trace(Players::MadeUp(n, Order::Random), i, j).unwrap();
            let events = run.trace.unwrap();
            let pairing =
                |event: &Event| matches!(event, Event::Match { phase: Phase::Pairing, .. });
            assert!(matches!(events[0], Event::Subset { size, .. } if size == n));
            assert!(events[1..=pairings].iter().all(pairing));
            assert!(
                matches!(&events[pairings + 1], Event::Pool { players, above: 2, .. } if players.len() == 6)
            );
            assert!(!events[pairings + 1..].iter().any(pairing));
        }
    }
}

fn yaos_bound(j: usize) -> u64 {
    j as u64 + (j as f64 + 2.0).log2().ceil() as u64
}

/// Walks every branch of the decision tree: each match goes both ways.
#[test]
fn yao_with_a_tournament_meets_her_bound_for_i_1_on_every_branch() {
    for j in 0..=12 {
        let (mut branch, mut worst) = (Vec::<bool>::new(), 0);
        loop {
            let mut asked = 0;
            let found = finder(Scheme::Yao, Selector::Tournament).find_by(
                &vec![(); j + 2],
                1,
                j,
                |_, _| {
                    if asked == branch.len() {
                        branch.push(false);
                    }
                    asked += 1;
                    if branch[asked - 1] { Ordering::Greater } else { Ordering::Less }
                },
            );
            worst = worst.max(found.unwrap().comparisons);
            let Some(last) = branch.iter().rposition(|&taken| !taken) else { break };
            branch.truncate(last);
            branch.push(true);
        }
        assert_eq!(worst, yaos_bound(j), "j = {j}");
    }
}

#[test]
fn yao_with_a_tournament_meets_her_bound_for_i_1_on_longer_lists() {
    for j in (0..300).chain([1022, 1023, 65_534, 65_535]) {
        for &order in Order::ALL {
            for (i, j, bound) in [(1, j, yaos_bound(j)), (j, 1, yaos_bound(j))] {
                let run = finder(Scheme::Yao, Selector::Tournament).run(
                    Players::MadeUp(i + j + 5, order),
                    i,
                    j,
                );
                assert!(run.unwrap().comparisons <= bound, "({i}, {j}), {order}");
            }
        }
    }
}

fn a_million_players_cost_yao_at_most_1_60_and_a2_at_most_1_10(orders: &[Order]) {
    for (scheme, most) in [(Scheme::Yao, 1.60), (Scheme::A2, 1.10)] {
        for &order in orders {
            let players = Players::MadeUp(1_000_000, order);
            let ratio = mean(finder(scheme, Selector::FloydRivest), players, 450_000, 450_000, 10)
                / 900_000.0;
            assert!(ratio <= most, "{scheme} on {order}: {ratio}");
        }
    }
}

sweep!(
    a_million_players_cost_yao_at_most_1_60_and_a2_at_most_1_10,
    quick: &[Order::Random],
    long: &[Order::Ascending, Order::Descending]
);

#[test]
fn each_scheme_gives_way_to_yao_just_outside_its_range_and_says_so() {
    for (scheme, i, j, needed) in [
        (Scheme::A1, 3, 5, 12),
        (Scheme::A1, 5, 3, 12),
        (Scheme::Hyperpairs, 2, 15, 24),
        (Scheme::A2, 8, 8, 32),
        (Scheme::A2, 40, 41, 81 + 54),
        (Scheme::A2Once, 41, 41, 82 + 55),
    ] {
        let asked = finder(scheme, Selector::Tournament);
        let inside = run(asked, needed, i, j);
        assert_eq!((inside.scheme, inside.fallback), (scheme, None));

        let outside = asked.trace(Players::MadeUp(needed - 1, Order::Random), i, j).unwrap();
        let yao = run(asked.scheme(Scheme::Yao), needed - 1, i, j);
        assert_eq!(
            (outside.scheme, outside.player, outside.comparisons),
            (yao.scheme, yao.player, yao.comparisons)
        );
        assert_eq!(outside.fallback.unwrap().to_string(), format!("it needs {needed} players"));
        assert!(matches!(outside.trace.unwrap()[0], Event::Fallback { .. }));
    }
    let small = run(finder(Scheme::A2, Selector::Auto), 1000, 7, 8);
    assert_eq!((small.scheme, small.fallback), (Scheme::Yao, Some(Fallback::TooSmallToSample)));
}

#[test]
fn the_largest_group_size_neither_overflows_nor_stalls() {
    let huge = finder(Scheme::Hyperpairs, Selector::Auto).group_size(1 << (usize::BITS - 1));
    assert_eq!(run(huge, 100, 0, 99).comparisons, 99);
    assert_eq!(run(huge, 100, 3, 50).scheme, Scheme::Yao);
}

#[test]
fn exchanging_i_and_j_plays_the_mirror_image() {
    for (&scheme, &selector) in
        Scheme::ALL.iter().flat_map(|a| Selector::ALL.iter().map(move |b| (a, b)))
    {
        let run =
            |order, i, j| finder(scheme, selector).run(Players::MadeUp(500, order), i, j).unwrap();
        assert_eq!(run(Order::Ascending, 40, 200), run(Order::Descending, 200, 40));
    }
}

#[test]
fn a2_samples_as_the_paper_says_and_retries_exactly_when_a2_once_fails() {
    let (players, mut failures) = (Players::MadeUp(32, Order::Random), 0);
    for seed in 0..2000 {
        let once = Finder::new().scheme(Scheme::A2Once).seed(seed);
        let (first, again) = (
            once.trace(players, 8, 8).unwrap(),
            once.scheme(Scheme::A2).run(players, 8, 8).unwrap(),
        );
        // m = 32, so the sample is ⌈13.45⌉ = 14 and k = round(3.36 + 2.83) = 6.
        let pool = &first.trace.unwrap()[2];
        assert!(
            matches!(pool, Event::Pool { players, above: 8, selector: Selector::Tournament, .. } if players.len() == 14)
        );
        assert_eq!(first.player.is_none(), again.attempts > 1);
        if first.player.is_none() {
            failures += 1;
            let missed = once.find(&first.values.unwrap(), 8, 8);
            assert!(
                matches!(missed, Err(Error::Missed { comparisons, .. }) if comparisons == first.comparisons)
            );
        }
    }
    // Two tails of Binomial(14, ¼): P(≥ 6) + P(≥ 9) = 0.1138, so 228 ± 14.
    assert!((185..=270).contains(&failures), "{failures}");
}

#[test]
fn a2_selects_deterministically_unless_told_otherwise() {
    let run = finder(Scheme::A2, Selector::Auto).trace(
        Players::MadeUp(50_000, Order::Random),
        20_000,
        20_000,
    );
    assert!(matches!(
        run.unwrap().trace.unwrap()[2],
        Event::Pool { selector: Selector::DorZwick, .. }
    ));
}

fn auto_is_within_a_tenth_of_the_best_scheme_for_each_selector(sizes: &[(usize, u64)]) {
    for &(n, runs) in sizes {
        for (i, j) in [(0, 60), (2, 80), (10, 50), (17, 60), (25, 25), (40, 40), (49, 50), (60, 5)]
        {
            let (i, j, players) = (i * n / 100, j * n / 100, Players::MadeUp(n, Order::Random));
            for &selector in Selector::ALL {
                let cost = |scheme| mean(finder(scheme, selector), players, i, j, runs);
                let best = RIVALS_OF_AUTO.map(cost);
                let (auto, best) = (cost(Scheme::Auto), best.into_iter().fold(f64::MAX, f64::min));
                assert!(auto <= 1.1 * best, "({i}, {j}) of {n}, {selector}: {auto} against {best}");
            }
        }
    }
}

sweep!(
    auto_is_within_a_tenth_of_the_best_scheme_for_each_selector,
    quick: &[(12, 200), (60, 200)],
    long: &[(300, 100), (3000, 40)]
);
