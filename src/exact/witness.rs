//! A lower bound that holds with spare players: one ranking on which every proof is too long.
//!
//! Let the adversary fix a ranking that fits the position, and even show it. To prove x mediocre,
//! more players must be linked above x. Follow a chain from x up to one of them: after its last
//! new match it uses only old results. So each new match adds at most its winner and those already
//! known above that winner, all of whom rank above x. The same holds below, and no match serves
//! both sides. If for every x these matches exceed the budget, the position is lost.
//!
//! The ranking is built greedily, from the top and then from the bottom. Failing to find one
//! proves nothing.

use super::position::{Position, Relation, SEATS, Set, members, size};

/// More matches than any budget.
const NEVER: usize = 64;

/// Whether a ranking was found on which every proof takes more than `budget` matches.
pub(super) fn refutes(position: &Position, budget: u8) -> bool {
    let Position { above, below, players, i, j } = position;
    let (fresh, budget) = (position.fresh(), usize::from(budget));
    // Those who have played no match stand together in the ranking, so only the first is queued.
    let queued = players & !(fresh & fresh.wrapping_sub(1));
    let mut queue = [0; SEATS];
    for (len, player) in members(queued).enumerate() {
        let tag = (SEATS + size(above[player]) - size(below[player])) * SEATS + player;
        let mut at = len;
        while at > 0 && queue[at - 1] > tag {
            queue[at] = queue[at - 1];
            at -= 1;
        }
        queue[at] = tag;
    }
    let queue = &mut queue[..size(queued)];
    let builds =
        |queue: &[usize], order, wanted| build(queue, order, wanted, *players, fresh, budget);
    builds(queue, [above, below], [*i, *j]) || {
        queue.reverse();
        builds(queue, [below, above], [*j, *i])
    }
}

/// Fills each place, from the top, with the first in `queue` who has no unplaced player known above,
/// and whose proof would exceed the budget. Says whether every place could be filled.
fn build(
    queue: &[usize],
    [above, below]: [&Relation; 2],
    [i, j]: [usize; 2],
    players: Set,
    fresh: Set,
    budget: usize,
) -> bool {
    let mut waiting = Set::MAX >> (SEATS - queue.len());
    let mut placed: Set = 0;
    // The last j places have too few below them.
    'next: while size(players & !placed) > j {
        for at in members(waiting) {
            let player = queue[at] % SEATS;
            if above[player] & !placed != 0 {
                continue;
            }
            // Each fresh player is allowed all the others on both sides, which only lowers its cost.
            let block = if fresh & 1 << player != 0 { fresh } else { 1 << player };
            let higher = (placed | block) & !(1 << player);
            let lower = players & !placed & !(1 << player);
            let up = links(above, below, player, higher, i);
            if up > budget || up + links(below, above, player, lower, j) > budget {
                placed |= block;
                waiting &= !(1 << at);
                continue 'next;
            }
        }
        return false;
    }
    true
}

/// A lower bound on the new matches that give `player` `wanted` above, all from `side`.
#[inline]
fn links(above: &Relation, below: &Relation, player: usize, side: Set, wanted: usize) -> usize {
    let short = wanted.saturating_sub(size(above[player]));
    let pool = side & !above[player];
    if short == 0 {
        return 0;
    }
    if size(pool) < short {
        return NEVER;
    }
    if short == 1 {
        return 1;
    }
    // A match gains most with one of the pool's lowest. Gains are added as if they never overlapped.
    // Five bits count the players with each gain from 2 up; any number may gain 1.
    let mut gains: u64 = 0;
    for other in members(pool) {
        let extra = above[other] & pool;
        if extra != 0 && below[other] & pool == 0 {
            let gain = size(extra) + 1;
            if gain >= short {
                return 1;
            }
            gains += 1 << (5 * gain);
        }
    }
    let (mut matches, mut gained) = (0, 0);
    while gains != 0 && gained < short {
        let gain = gains.ilog2() as usize / 5;
        gains -= 1 << (5 * gain);
        gained += gain;
        matches += 1;
    }
    matches + short.saturating_sub(gained)
}
