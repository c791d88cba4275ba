//! What the prover should try first. Bad advice costs time, and cannot change a verdict.

use std::collections::BTreeMap;

use super::position::Position;
use super::set::{count, each};

/// For each i ≤ j, the fewest matches that are believed to be enough.
pub type Beliefs = BTreeMap<(usize, usize), usize>;

/// Puts first the matches that leave the best prospects after their worse result, and names the
/// winner of that result first.
pub fn sort_matches(position: &Position, matches: &mut [(usize, usize)]) {
    let rate = |&(a, b): &(usize, usize)| {
        let if_a_wins = prospects(&position.after(a, b));
        let if_b_wins = prospects(&position.after(b, a));
        if if_a_wins <= if_b_wins { (if_a_wins, (a, b)) } else { (if_b_wins, (b, a)) }
    };
    let mut rated: Vec<_> = matches.iter().map(rate).collect();
    rated.sort_unstable();
    for (place, (_, result)) in matches.iter_mut().zip(rated.into_iter().rev()) {
        *place = result;
    }
}

/// The promotions, from either end, that may well be lost with `budget`. The likeliest is first.
pub fn promotions(position: &Position, budget: usize, beliefs: &Beliefs) -> Vec<Position> {
    let mut rated = Vec::new();
    for side in [position, &position.mirrored()].into_iter().filter(|side| side.i >= 1) {
        let (i, j) = (side.i - 1, side.j);
        let enough = beliefs.get(&(i.min(j), i.max(j))).copied().unwrap_or(usize::MAX);
        if budget >= enough {
            continue;
        }
        for champion in each(side.played).filter(|&player| side.above[player] == 0) {
            let smaller = side.promoted(champion);
            // A strategy that has two matches more than it needs in all has seldom wasted so many.
            let in_all = budget + useful_matches(&smaller);
            if in_all < enough.saturating_add(2) {
                rated.push(((in_all.saturating_sub(enough), prospects(&smaller)), smaller));
            }
        }
    }
    rated.sort_by_key(|(rating, _)| *rating);
    rated.into_iter().map(|(_, smaller)| smaller).collect()
}

/// A guess at how many of the matches that led to the position were of use.
///
/// Past two spare players, every two more count as a wasted match. Without that, the prover follows
/// lines that only pair off fresh players, and runs out of room on (5, 6).
fn useful_matches(position: &Position) -> usize {
    let played: usize = each(position.played).map(|x| count(position.just_below(x))).sum();
    let spares = count(position.played).saturating_sub(position.i + position.j + 1);
    played - spares.saturating_sub(2) / 2
}

/// A guess at how near an answer is. A player counts three times as much for each player above or
/// below who brings them nearer to being the answer. A fresh player counts nothing.
fn prospects(position: &Position) -> u64 {
    let worth = |player: usize| {
        let above = count(position.above[player]).min(position.i);
        let below = count(position.below[player]).min(position.j);
        3_u64.pow((above + below) as u32) - 1
    };
    each(position.played).map(worth).sum()
}
