//! The whole prover against searches that try every match of every player.

use std::collections::HashSet;
use std::time::Instant;

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

use super::in_an_hour;
use super::minimax::{MOST_PLAYERS, positions};
use super::proof::advice::Beliefs;
use super::proof::claim::beliefs;
use super::proof::position::Position;
use super::proof::prover::{Prover, Undecided};
use super::proof::set::{CAPACITY, contains};
use super::proof::shape::Shape;
use super::table::claims;
use crate::support::sweep;

fn every_small_position_gets_the_right_verdict_whatever_the_advice(most: usize) {
    let right = beliefs(&claims());
    let never_promote: Beliefs = right.keys().map(|&question| (question, 0)).collect();
    let always_promote = Beliefs::new();
    for n in 1..=most {
        let mut seen = HashSet::new();
        for (position, matches) in positions(n).filter(|(p, _)| seen.insert(Shape::of(p))) {
            let spares = Some(n - (position.i + position.j + 1));
            for advice in [&right, &never_promote, &always_promote] {
                let mut prover = Prover::new(spares, advice, in_an_hour());
                for budget in (0..=matches + 1).chain((0..=matches + 1).rev()) {
                    let verdict = prover.is_lost(&position, budget);
                    assert_eq!(verdict, Ok(budget < matches), "{budget} in {position:?}");
                }
            }
        }
    }
}

sweep!(
    every_small_position_gets_the_right_verdict_whatever_the_advice,
    quick: 5,
    long: MOST_PLAYERS
);

fn open_matches(position: &Position, n: usize) -> impl Iterator<Item = (usize, usize)> {
    let pairs = (0..n).flat_map(|a| (0..a).map(move |b| (a, b)));
    pairs.filter(|&(a, b)| !contains(position.above[a] | position.below[a], b))
}

fn wins(position: &Position, n: usize, budget: usize) -> bool {
    let wins_after = |a, b| wins(&position.after(a, b), n, budget - 1);
    position.has_answer()
        || budget > 0
            && open_matches(position, n).any(|(a, b)| wins_after(a, b) && wins_after(b, a))
}

/// A position one to three matches before random play among n players finds an answer.
fn late_position(n: usize, i: usize, j: usize, random: &mut Pcg64) -> Position {
    let mut game = vec![Position::opening(i, j)];
    while let Some(last) = game.last().filter(|last| !last.has_answer()) {
        let matches: Vec<_> = open_matches(last, n).collect();
        let (a, b) = matches[random.random_range(0..matches.len())];
        game.push(if random.random() { last.after(a, b) } else { last.after(b, a) });
    }
    game.swap_remove(game.len().saturating_sub(random.random_range(2..=4)))
}

fn late_positions_get_the_right_verdict_with_unlimited_players(positions: usize) {
    let advice = beliefs(&claims());
    let mut random = Pcg64::seed_from_u64(1);
    let (mut won, mut lost) = (0, 0);
    for _ in 0..positions {
        let (i, j) = (random.random_range(0..=4), random.random_range(1..=4));
        let n = i + j + random.random_range(1..=4);
        let position = late_position(n, i, j, &mut random);
        let mut prover = Prover::new(None, &advice, in_an_hour());
        for budget in 1..=3 {
            // Each match brings in two fresh players at most.
            let expected = !wins(&position, n + 2 * budget, budget);
            assert_eq!(prover.is_lost(&position, budget), Ok(expected), "{budget} in {position:?}");
            *(if expected { &mut lost } else { &mut won }) += 1;
        }
    }
    assert!(won > positions / 3 && lost > positions / 3, "{won} won and {lost} lost");
}

sweep!(late_positions_get_the_right_verdict_with_unlimited_players, quick: 24, long: 300);

/// A fresh spare player helps in none of the positions above. So no verdict would show that the
/// prover had forgotten such players, and this test looks at the matches themselves.
#[test]
fn with_unlimited_players_it_tries_every_match_of_every_player() {
    let advice = beliefs(&claims());
    let prover = Prover::new(None, &advice, in_an_hour());
    let mut random = Pcg64::seed_from_u64(2);
    for n in 7..=CAPACITY - 2 {
        let position = late_position(n, 3, 3, &mut random);
        // A fresh player has no name here, because any other would do as well.
        let name = |player| contains(position.played, player).then_some(player);
        let named = |(a, b)| (name(a).min(name(b)), name(a).max(name(b)));
        let tried: HashSet<_> =
            prover.open_matches(&position).unwrap().into_iter().map(named).collect();
        assert_eq!(tried, open_matches(&position, CAPACITY).map(named).collect(), "{position:?}");
    }
}

#[test]
fn it_gives_no_verdict_when_time_or_room_runs_out() {
    let advice = beliefs(&claims());
    let opening = Position::opening(2, 2);
    let late = Prover::new(None, &advice, Instant::now()).is_lost(&opening, 5);
    assert_eq!(late, Err(Undecided::OutOfTime));

    let pairs = (0..CAPACITY).step_by(2).fold(opening, |position, a| position.after(a, a + 1));
    let crowded = Prover::new(None, &advice, in_an_hour()).is_lost(&pairs, 4);
    assert_eq!(crowded, Err(Undecided::TooManyPlayers));
}
