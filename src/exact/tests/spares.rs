//! Positions of 13 to 28 players, which are too many for the plain minimax.
//!
//! In the table spare players never help, so a search that pruned too much would give the same table.
//! Here they do help, and the search is compared with one that never uses the witness rule.

use std::ops::ControlFlow;

use super::dice;
use crate::exact::cache::Cache;
use crate::exact::matches::Match;
use crate::exact::position::{Position, Set, members, size};
use crate::exact::rules::{Exhaustive, Rules};
use crate::exact::search::{Search, quietly};
use crate::exact::set::Bits;
use crate::exact::witness;

struct WithoutWitness;

impl Rules for WithoutWitness {
    type Set = Set;

    fn key(&self, position: &Position) -> Option<u128> {
        Exhaustive.key(position)
    }

    fn matches(&self, position: &Position, budget: u8) -> impl Iterator<Item = Match> + use<> {
        Exhaustive.matches(position, budget)
    }
}

fn needed(position: &Position) -> u8 {
    quietly(&mut Cache::new(1 << 24), |search| search.needed(position))
}

fn needed_without_witness(position: &Position) -> u8 {
    let (mut cache, mut listener) = (Cache::new(1 << 24), |_| ControlFlow::Continue(()));
    Search::with_rules(WithoutWitness, &mut cache, &mut listener).needed(position).unwrap()
}

/// Plays random matches until `budget` more are enough.
fn late_position(roll: &mut impl FnMut(usize) -> usize, start: Position, budget: u8) -> Position {
    let (mut position, mut cache) = (start, Cache::new(1 << 24));
    let n = size(position.players);
    while !quietly(&mut cache, |search| search.suffices(&position, budget)) {
        let (winner, loser) = (roll(n), roll(n));
        if position.rivals(winner).has(loser) {
            position.record(winner, loser);
        }
    }
    position
}

/// The fewest matches, on which the search must agree with and without the witness rule.
fn agreed_value(position: &Position) -> u8 {
    let value = needed_without_witness(position);
    assert_eq!(needed(position), value);
    assert!(!witness::refutes(position, value));
    value
}

/// Whether `chosen` can be made up from `others` to i + j + 1 players, who alone win within `budget`.
fn wins_without_spares(
    position: &Position,
    [chosen, mut others]: [Set; 2],
    budget: u8,
    cache: &mut Cache,
) -> bool {
    if size(chosen) == position.i + position.j + 1 {
        let mut core = Position { players: chosen, ..position.clone() };
        for set in core.above.iter_mut().chain(&mut core.below) {
            *set &= chosen;
        }
        return quietly(cache, |search| search.suffices(&core.without_spares().1, budget));
    }
    while let Some(next) = others.pop() {
        if wins_without_spares(position, [chosen.with(next), others], budget, cache) {
            return true;
        }
    }
    false
}

/// With i + j this small, every choice of i + j + 1 players can be tried.
#[test]
fn the_witness_rule_changes_no_value_where_no_i_plus_j_plus_1_players_are_as_quick() {
    let (mut roll, mut cache) = (dice(), Cache::new(1 << 24));
    for n in 13..=28 {
        let is_shortened = (0..200).any(|trial| {
            let position = late_position(&mut roll, Position::new(n, 2, 2 + trial % 2), 3);
            let value = agreed_value(&position);
            // Those who have played no match are alike, so six of them stand for all.
            let others = members(position.fresh()).skip(6).fold(position.players, Set::without);
            !wins_without_spares(&position, [0, others], value, &mut cache)
        });
        assert!(is_shortened, "spare players never helped among {n}");
    }
}

/// With i + j up to 11, the comparison is with the i + j + 1 players of whom most is known.
#[test]
#[ignore = "it is a long sweep"]
fn the_witness_rule_changes_no_value_where_the_best_known_players_are_slower() {
    let mut roll = dice();
    for n in 13..=28 {
        let mut shortened = 0;
        for budget in [3, 3, 3, 3, 3, 3, 4, 4, 4, 4] {
            let i = 2 + roll(4);
            let start = Position::new(n, i, i + roll(12 - 2 * i));
            let position = late_position(&mut roll, start, budget);
            shortened +=
                usize::from(agreed_value(&position) < needed(&position.without_spares().1));
        }
        assert!(shortened > 0, "spare players never helped among {n}");
    }
}
