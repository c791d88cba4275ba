//! Each lemma against the plain minimax, on every small position, with and without spare players.

use std::collections::HashMap;

use super::minimax::{MOST_PLAYERS, needed, positions, rankings};
use super::proof::position::Position;
use super::proof::prover::implied_results;
use super::proof::set::{Set, contains, count, each, only};
use super::proof::shape::Shape;
use crate::support::sweep;

fn is_open(position: &Position, a: usize, b: usize) -> bool {
    a != b && !contains(position.above[a] | position.below[a], b)
}

fn a_position_has_an_answer_exactly_when_it_needs_no_match(most: usize) {
    for (position, matches) in (1..=most).flat_map(positions) {
        assert_eq!(position.has_answer(), matches == 0, "{position:?}");
    }
}

sweep!(a_position_has_an_answer_exactly_when_it_needs_no_match, quick: 5, long: MOST_PLAYERS);

fn the_mirror_needs_as_many_matches(most: usize) {
    for n in 1..=most {
        for (position, matches) in positions(n) {
            assert_eq!(needed(n, &position.mirrored()), matches, "{position:?}");
        }
    }
}

sweep!(the_mirror_needs_as_many_matches, quick: 5, long: MOST_PLAYERS);

fn a_promotion_never_needs_more_matches(most: usize) {
    for n in 2..=most {
        // Every naming of the players comes up, so the last player stands for any champion.
        let champion = n - 1;
        let mut tight = 0;
        for (position, matches) in positions(n) {
            if position.i >= 1 && position.above[champion] == 0 {
                let smaller = needed(n - 1, &position.promoted(champion));
                assert!(smaller <= matches, "{position:?}");
                tight += usize::from(smaller == matches && matches > 0);
            }
        }
        assert!(n == 2 || tight > 0, "promotion says nothing useful about {n} players");
    }
}

sweep!(a_promotion_never_needs_more_matches, quick: 5, long: MOST_PLAYERS);

fn positions_of_one_shape_differ_only_in_names_and_need_as_many_matches(most: usize) {
    for n in 1..=most {
        let renamings = rankings(n);
        let mut shapes = HashMap::new();
        for (position, matches) in positions(n) {
            let (first, expected) =
                shapes.entry(Shape::of(&position)).or_insert_with(|| (position.clone(), matches));
            assert_eq!((position.i, position.j, matches), (first.i, first.j, *expected));
            // Each order comes up with every i and j, and once is enough to look for its renaming.
            if position.i + position.j == 0 {
                let is_renaming = |names: &[usize; MOST_PLAYERS]| {
                    let renamed = |set| each(set).map(|player| only(names[player])).sum::<Set>();
                    (0..n)
                        .all(|player| first.below[names[player]] == renamed(position.below[player]))
                };
                assert!(renamings.iter().any(is_renaming), "{position:?} is not {first:?}");
            }
        }
    }
}

sweep!(
    positions_of_one_shape_differ_only_in_names_and_need_as_many_matches,
    quick: 5,
    long: MOST_PLAYERS
);

fn an_implied_result_never_needs_fewer_matches(most: usize) {
    // Every naming of the players comes up, so one match stands for any.
    let (winner, loser) = (0, 1);
    for n in 2..=most {
        for (position, _) in positions(n).filter(|(position, _)| is_open(position, winner, loser)) {
            let matches = needed(n, &position.after(winner, loser));
            let (better, worse) = implied_results(&position, winner, loser);
            for (a, b) in each(better).flat_map(|a| each(worse).map(move |b| (a, b))) {
                if is_open(&position, a, b) {
                    assert!(needed(n, &position.after(a, b)) >= matches, "{position:?}");
                }
            }
        }
    }
}

sweep!(an_implied_result_never_needs_fewer_matches, quick: 5, long: MOST_PLAYERS);

fn one_more_player_never_hurts_and_cannot_help_beyond_the_reach_of_the_matches(most: usize) {
    for n in 1..most {
        for (position, matches) in positions(n) {
            let with_more = needed(n + 1, &position);
            assert!(with_more <= matches, "{position:?}");
            // Each match brings in two fresh players at most.
            if n >= count(position.played) + 2 * with_more {
                assert_eq!(with_more, matches, "{position:?}");
            }
        }
    }
}

sweep!(
    one_more_player_never_hurts_and_cannot_help_beyond_the_reach_of_the_matches,
    quick: 5,
    long: MOST_PLAYERS
);
