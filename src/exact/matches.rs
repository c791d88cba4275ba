//! The matches worth trying in a position, in the order in which to try them.
//!
//! A match whose result is already known is left out, since it changes nothing. Any two fresh
//! players may meet at any time: pairing them all first is not always best.
//!
//! The scheme `optimal` plays the first match in this order that wins. Links keep its runs, so for
//! positions without spare players the order may not change.

use super::leaves::Leaves;
use super::position::{Position, SEATS, Set, members, size};

/// A match as `(winner, loser)`, by the result that looks harder to go on from.
pub(super) type Match = (usize, usize);

/// Every match that may win within `budget`, which is at least 1, up to symmetry. Those whose
/// harder result looks easiest come first. The order depends on nothing but the arguments.
pub(super) fn worth_trying(position: &Position, budget: u8) -> impl Iterator<Item = Match> + use<> {
    let leaves = (!position.has_spares()).then(|| Leaves::count(position));
    let hardness = |winner, loser| match &leaves {
        Some(leaves) => {
            let [top, bottom] = leaves.after(winner, loser);
            (top.max(bottom) <= 1 << (budget - 1)).then_some(top + bottom)
        }
        None => Some((SEATS * SEATS - newly_ordered_pairs(position, winner, loser)) as u32),
    };
    let (firsts, seconds) = twins(position);
    let mut sorted: Vec<u64> = Vec::with_capacity(64);
    for a in members(firsts) {
        for b in members(position.rivals(a) & (firsts | seconds[a]) & Set::MAX << a) {
            let (Some(won), Some(lost)) = (hardness(a, b), hardness(b, a)) else { continue };
            let (winner, loser) = if won >= lost { (a, b) } else { (b, a) };
            let tag = u64::from(won.max(lost)) << 40
                | u64::from(won.min(lost)) << 16
                | (winner * SEATS + loser) as u64;
            sorted.insert(sorted.partition_point(|&other| other < tag), tag);
        }
    }
    sorted.into_iter().map(|tag| (tag as usize / SEATS % SEATS, tag as usize % SEATS))
}

/// How many pairs of players a result puts in order.
#[inline]
pub(super) fn newly_ordered_pairs(position: &Position, winner: usize, loser: usize) -> usize {
    let Position { above, below, .. } = position;
    let low = below[loser] | 1 << loser;
    members(above[winner] | 1 << winner).map(|high| size(low & !below[high])).sum()
}

/// Twins have the same players above and below, so exchanging them changes nothing. It is enough
/// that the first of each kind plays, against the other firsts and its own second.
fn twins(Position { above, below, players, .. }: &Position) -> (Set, [Set; SEATS]) {
    let (mut firsts, mut seconds) = (0, [0; SEATS]);
    for player in members(*players) {
        let alike = |&other: &usize| above[other] == above[player] && below[other] == below[player];
        match members(firsts).find(alike) {
            None => firsts |= 1 << player,
            Some(first) if seconds[first] == 0 => seconds[first] = 1 << player,
            Some(_) => {}
        }
    }
    (firsts, seconds)
}
