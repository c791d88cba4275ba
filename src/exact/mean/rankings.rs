//! How many rankings fit a position: in the field's words, its linear extensions.

use crate::base::limits::MAX_MEAN_PLAYERS;
use crate::exact::position::{Position, Set, members};

/// The players must be the first few, as they are until some are dropped.
pub(in crate::exact) fn count_rankings(position: &Position) -> u32 {
    // For each set of players, the ways in which they can fill the top places. A set is a larger
    // number than any of its subsets, so its count is complete by the time that it is reached.
    let mut ways = [0_u32; 1 << MAX_MEAN_PLAYERS];
    ways[0] = 1;
    for placed in 0..position.players {
        let so_far = ways[placed as usize];
        if so_far == 0 {
            continue;
        }
        let left: Set = position.players & !placed;
        for next in members(left).filter(|&player| position.above[player] & left == 0) {
            ways[(placed | 1 << next) as usize] += so_far;
        }
    }
    ways[position.players as usize]
}
