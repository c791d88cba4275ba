//! What `stream` and `auto` cost.

use mediocre::{Event, Finder, Order, Phase, Players, Scheme, Selector};

use crate::support::sweep;

/// The schemes that `auto` must keep up with. A new scheme does not join them, because what `auto`
/// chooses in a traced run may not change.
pub const RIVALS_OF_AUTO: [Scheme; 5] =
    [Scheme::Yao, Scheme::A1, Scheme::Hyperpairs, Scheme::A2, Scheme::Stream];

fn mean(finder: Finder, players: Players, (i, j): (usize, usize), runs: u64) -> f64 {
    let matches = |seed| finder.seed(seed).run(players, i, j).unwrap().comparisons;
    (0..runs).map(matches).sum::<u64>() as f64 / runs as f64
}

fn both_waste_little_on_any_order(cases: &[(usize, (usize, usize), u64, f64)]) {
    for &(n, sides, runs, most) in cases {
        let few: Vec<f64> =
            (0..n as u32).map(|at| f64::from(at.wrapping_mul(0x9e37_79b9) >> 30)).collect();
        let orders = [Order::Random, Order::Ascending, Order::Descending];
        for players in
            orders.map(|order| Players::MadeUp(n, order)).into_iter().chain([Players::Values(&few)])
        {
            for scheme in [Scheme::Stream, Scheme::Auto] {
                let ratio = mean(Finder::new().scheme(scheme), players, sides, runs)
                    / (sides.0 + sides.1) as f64;
                assert!(ratio <= most, "{scheme} on {sides:?}: {ratio}");
            }
        }
    }
}

sweep!(
    both_waste_little_on_any_order,
    quick: &[(1000, (350, 350), 500, 1.33), (10_000, (4000, 4000), 100, 1.14)],
    long: &[(1_000_000, (450_000, 450_000), 12, 1.025), (1_000_000, (100_000, 700_000), 12, 1.025)]
);

fn auto_is_within_5_percent_of_the_best_scheme(sizes: impl IntoIterator<Item = usize>) {
    for n in sizes {
        let (players, runs) =
            (Players::MadeUp(n, Order::Random), (100_000 / n as u64).clamp(40, 600));
        for percent in [10, 40, 70, 90, 98, 100] {
            let sum = (n - 1) * percent / 100;
            for i in [0, sum / 30, sum / 8, sum / 3, sum / 2, sum - sum / 5] {
                let cost = |finder| mean(finder, players, (i, sum - i), runs);
                let auto = cost(Finder::new());
                for scheme in RIVALS_OF_AUTO {
                    let other = cost(Finder::new().scheme(scheme));
                    assert!(
                        auto <= 1.05 * other,
                        "({i}, {}) of {n}: {auto}, {scheme} {other}",
                        sum - i
                    );
                }
            }
        }
    }
}

sweep!(
    auto_is_within_5_percent_of_the_best_scheme,
    quick: [5, 16, 64],
    long: [9, 30, 150, 600, 5000]
);

fn auto_stays_under_10n_against_both_adversaries(n: usize) {
    for order in [Order::McIlroy, Order::Spoiler] {
        for (i, j) in [
            (n / 20 * 9, n / 20 * 9),
            (n / 2 - 1, n / 2),
            (n / 10, n / 10 * 7),
            (n / 10 * 7, n / 10 * 3 - 1),
            (1, n - 2),
        ] {
            let played = mean(Finder::new(), Players::MadeUp(n, order), (i, j), 1);
            assert!(played < 10.0 * n as f64, "{order} on ({i}, {j}): {played}");
        }
    }
}

sweep!(auto_stays_under_10n_against_both_adversaries, quick: 50_000, long: 1_000_000);

#[test]
fn stream_stops_at_once_changes_candidate_when_it_must_and_never_starts_again() {
    // With one player to spare they nearly always run out; with many, a change is a choice.
    for (n, must) in [(802, true), (3000, false)] {
        let mut changes = 0;
        for seed in 0..200 {
            let finder = Finder::new().scheme(Scheme::Stream).seed(seed);
            let run = finder.trace(Players::MadeUp(n, Order::Ascending), 400, 400).unwrap();
            let events = run.trace.unwrap();
            let count =
                |wanted: fn(&Event) -> bool| events.iter().filter(|event| wanted(event)).count();
            assert_eq!(
                (count(|event| matches!(event, Event::Sample { .. })), run.attempts),
                (1, 1)
            );
            changes += usize::from(
                count(|event| matches!(event, Event::Match { phase: Phase::Selection, .. })) > 0,
            );
            if let Event::Check { above, below, .. } = events[events.len() - 2] {
                assert_eq!(above.min(below), 400);
            }
        }
        assert!(if must { changes > 190 } else { (10..190).contains(&changes) }, "{n}: {changes}");
    }
}

#[test]
fn under_attack_the_selector_auto_hands_over_to_dor_zwick() {
    let finder = Finder::new().scheme(Scheme::Yao).seed(1);
    let run = finder.trace(Players::MadeUp(20_001, Order::McIlroy), 10_000, 10_000).unwrap();
    let selector = |event: Event| match event {
        Event::Pool { selector, .. } => Some(selector),
        _ => None,
    };
    let selectors: Vec<_> = run.trace.unwrap().into_iter().filter_map(selector).collect();
    assert_eq!(selectors, [Selector::FloydRivest, Selector::DorZwick]);
}
