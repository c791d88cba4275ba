//! Seeded property tests, past the sizes that can be enumerated. `PROPTEST_RNG_SEED` sets the seed.

use mediocre::{Event, Knowledge, Players, Scheme, Selector};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::oracle::{Method, Ranking, proves, reach};
use crate::support::sweep;

fn config(cases: u32) -> ProptestConfig {
    let from_environment = ProptestConfig::default();
    let rng_seed = match from_environment.rng_seed {
        RngSeed::Random => RngSeed::Fixed(1974),
        fixed => fixed,
    };
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..from_environment }
}

/// Values, with many ties or almost none, and an (i, j) that fits them.
fn instance(most: usize) -> impl Strategy<Value = (Vec<f64>, usize, usize)> {
    (8..most, prop_oneof![2..9_u32, Just(u32::MAX)])
        .prop_flat_map(|(n, range)| {
            (prop::collection::vec((0..range).prop_map(f64::from), n), 0..n, 0..n)
        })
        .prop_map(|(values, a, b)| (values, a.min(b), a.abs_diff(b)))
}

fn matches(events: &[Event]) -> Vec<(usize, usize)> {
    let result = |event: &Event| match *event {
        Event::Match { winner, loser, .. } => Some((winner, loser)),
        _ => None,
    };
    events.iter().filter_map(result).collect()
}

fn sorted<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.sort();
    items
}

fn the_trace_is_the_run_and_ends_in_a_certificate(cases: u32) {
    proptest!(config(cases), |((values, i, j) in instance(400), seed: u64)| {
        let (n, ranking) = (values.len(), Ranking::new(&values));
        for method in Method::all() {
            let found = ranking.check_find(method, i, j, seed);
            let counted = method.finder(seed).run(Players::Values(&values), i, j).unwrap();
            let traced = method.finder(seed).trace(Players::Values(&values), i, j).unwrap();
            let events = traced.trace.unwrap();
            let played = matches(&events);
            // With both left on `Auto`, a call that has no trace may play other matches.
            if (method.scheme, method.selector) != (Scheme::Auto, Selector::Auto) {
                prop_assert_eq!(&found, &played);
            }
            prop_assert_eq!((counted.player, counted.comparisons), (traced.player, played.len() as u64));

            let Some(player) = traced.player else { continue };
            let proof = Knowledge::new(n, &events).unwrap().certificate(player, i, j).unwrap();
            prop_assert_eq!((proof.above.len(), proof.below.len(), proof.matches.len()), (i, j, i + j));
            prop_assert!(proof.matches.iter().all(|result| played.contains(result)));
            prop_assert!(proves(n, &proof.matches, player, i, j));
            prop_assert_eq!(sorted(proof.below), reach(n, proof.matches.into_iter(), player));
        }
    });
}

sweep!(the_trace_is_the_run_and_ends_in_a_certificate, quick: 2, long: 200);

fn events_tell_the_truth_even_in_a_mirror(cases: u32) {
    proptest!(config(cases), |((values, i, j) in instance(200), seed: u64)| {
        let places = Ranking::new(&values).places;
        for method in Method::all() {
            let run = method.finder(seed).trace(Players::Values(&values), i, j).unwrap();
            let (mut sought, mut subset, mut centre) = (0, 0, 0);
            let mut met = vec![false; values.len()];
            for event in run.trace.unwrap() {
                match event {
                    Event::Subset { scheme, size, mirrored, .. } => {
                        prop_assert_eq!(mirrored, i > j);
                        subset = size;
                        // No selector runs, so no pool is announced: the subset is the pool.
                        if scheme == Scheme::Optimal {
                            sought = sorted((0..size).map(|player| (places[player], player)).collect())[j].1;
                        }
                    }
                    Event::Match { winner, loser, .. } => {
                        prop_assert!(winner.max(loser) < subset);
                        (met[winner], met[loser]) = (true, true);
                    }
                    Event::Pool { mut players, above, .. } => {
                        players.sort_by_key(|&player| std::cmp::Reverse(places[player]));
                        sought = players[above];
                    }
                    Event::Dismiss { players, side, .. } => for player in players {
                        let above = places[player] > places[sought];
                        prop_assert!(player == sought || above == (side == mediocre::Side::Above));
                    },
                    Event::Graft { above, below, .. } | Event::Prune { above, below, .. } => {
                        prop_assert!(above.iter().all(|&player| places[player] >= places[centre]));
                        prop_assert!(below.iter().all(|&player| places[player] <= places[centre]));
                    }
                    Event::Hyperpair { centre: player, .. } => centre = player,
                    Event::Check { player, above, below, passed, .. } => {
                        // A2 has met the whole subset. `stream` has met those who have played.
                        let is_met = |&other: &usize| other != player && (run.scheme != Scheme::Stream || met[other]);
                        let (weaker, stronger): (Vec<_>, Vec<_>) = (0..subset).filter(is_met).partition(|&other| places[other] < places[player]);
                        prop_assert_eq!((above, below), (stronger.len(), weaker.len()));
                        prop_assert_eq!(passed, above >= i && below >= j);
                    }
                    Event::Sweep { player, .. } | Event::Answer { player, .. } => {
                        prop_assert_eq!(player, sought);
                    }
                    _ => {}
                }
            }
        }
    });
}

sweep!(events_tell_the_truth_even_in_a_mirror, quick: 4, long: 200);

fn selectors_are_exact(cases: u32) {
    proptest!(config(cases), |((values, k, _) in instance(1500), seed: u64)| {
        let ranking = Ranking::new(&values);
        for &selector in Selector::ALL {
            ranking.check_select(selector, k, seed);
        }
    });
}

sweep!(selectors_are_exact, quick: 20, long: 200);

/// The sizes cross 512, where the closure moves to a second block.
fn knowledge_is_the_transitive_closure_at_any_step(cases: u32) {
    proptest!(config(cases), |(
        (values, i, j) in instance(900),
        method in prop::sample::select(Method::all()),
        step: prop::sample::Index
    )| {
        let n = values.len();
        let events = method.finder(1).trace(Players::Values(&values), i, j).unwrap().trace.unwrap();
        for events in [&events[..step.index(events.len())], &events] {
            let (knowledge, played) = (Knowledge::new(n, events).unwrap(), matches(events));
            let below: Vec<_> = (0..n).map(|player| reach(n, played.iter().copied(), player)).collect();
            for player in 0..n {
                let above = (0..n).filter(|&other| below[other].binary_search(&player).is_ok());
                prop_assert_eq!(sorted(knowledge.above(player)), above.collect::<Vec<_>>());
                prop_assert_eq!(&sorted(knowledge.below(player)), &below[player]);
            }
            let mut covers = sorted(played);
            covers.dedup();
            covers.retain(|(a, b)| below[*a].iter().all(|&between| below[between].binary_search(b).is_err()));
            prop_assert_eq!(&sorted(knowledge.hasse_edges()), &covers);
            let proof = knowledge.certificate(0, knowledge.above(0).len(), below[0].len()).unwrap();
            prop_assert!(proof.matches.iter().all(|result| covers.contains(result)));
        }
    });
}

sweep!(knowledge_is_the_transitive_closure_at_any_step, quick: 2, long: 40);
