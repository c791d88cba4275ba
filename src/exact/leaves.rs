//! A lower bound for positions without spare players, by counting the leaves of any strategy.
//!
//! The argument is Fussenegger and Gabow's. Fix a set T that could be the top i, and let m players
//! outside it have nobody above them outside it. On rankings with T on top, a strategy must find
//! the best of the rest. So m − 1 of those players must each lose for the first time to someone
//! outside T, and the adversary can take two ways at that many matches on every path: there are
//! 2^(m−1) leaves at least. A leaf proves who the top i are, so no two sets share one. A strategy
//! of c matches has at most 2^c leaves. The same holds upside down.
//!
//! With spare players this is unsound, since a leaf does not tell who the top i are.

use super::position::{Position, Relation, Set, members, size};
use super::set::Bits;
use crate::base::limits::MAX_SOLVED_SUM;

/// The most players. With 12, no count exceeds C(12, 4)·2^7, which fits 16 bits.
pub(super) const MOST_PLAYERS: usize = 12;
const _: () = assert!(MAX_SOLVED_SUM < MOST_PLAYERS);

const LANES: usize = 16;

/// The counts for a position, from which follow those after any one result.
pub(super) struct Leaves {
    top: Tally,
    bottom: Tally,
}

impl Leaves {
    pub fn count(position: &Position) -> Self {
        let Position { above, below, players, i, j } = position;
        debug_assert!(!position.has_spares() && players >> MOST_PLAYERS == 0);
        Self {
            top: Tally::count(above, below, *players, *i),
            bottom: Tally::count(below, above, *players, *j),
        }
    }

    /// The counts from the top and from the bottom, after a result between two rivals.
    #[inline]
    pub fn after(&self, winner: usize, loser: usize) -> [u32; 2] {
        let Self { top, bottom } = self;
        [top.all - top.lost[winner][loser], bottom.all - bottom.lost[loser][winner]].map(u32::from)
    }
}

struct Tally {
    all: u16,
    /// What `[winner][loser]` takes from `all`. A set T with the winner in it keeps its leaves.
    /// Otherwise it loses them all if it holds the loser, and half if the loser is one of its m.
    lost: [[u16; LANES]; MOST_PLAYERS],
}

impl Tally {
    fn count(above: &Relation, below: &Relation, players: Set, wanted: usize) -> Self {
        let mut tally = Self { all: 0, lost: [[0; LANES]; MOST_PLAYERS] };
        each_top_set([above, below], players, wanted, |rest, heads| tally.add(rest, heads));
        tally
    }

    #[inline]
    fn add(&mut self, rest: Set, heads: Set) {
        let leaves: u16 = 1 << (size(heads) - 1);
        self.all += leaves;
        let lost: [u16; LANES] = std::array::from_fn(|loser| {
            let holds = |set: Set| u16::from(set as u16 & 1 << loser != 0).wrapping_neg();
            leaves & !holds(rest) | (leaves / 2) & holds(heads)
        });
        for winner in members(rest) {
            let row = &mut self.lost[winner];
            *row = std::array::from_fn(|loser| row[loser].wrapping_add(lost[loser]));
        }
    }
}

/// Calls `visit` for each set T that could be the top `wanted`. It is given the rest of the players,
/// and their heads: those who have nobody above them outside T.
#[inline]
pub(super) fn each_top_set<S: Bits>(
    order @ [_, below]: [&Relation<S>; 2],
    players: S,
    wanted: usize,
    mut visit: impl FnMut(S, S),
) {
    let heads = members(players).fold(players, |heads, player| heads & !below[player]);
    extend(order, players, heads, players, wanted, &mut visit);
}

/// Takes each way to move `wanted` more of `allowed` from `rest` into T.
fn extend<S: Bits>(
    order @ [above, below]: [&Relation<S>; 2],
    rest: S,
    heads: S,
    mut allowed: S,
    wanted: usize,
    visit: &mut impl FnMut(S, S),
) {
    if wanted == 0 {
        return visit(rest, heads);
    }
    for head in members(heads & allowed) {
        if size(allowed) < wanted {
            break;
        }
        let rest = rest.without(head);
        let freed = members(below[head]).filter(|&player| above[player] & rest == S::EMPTY);
        allowed = allowed.without(head);
        extend(order, rest, freed.fold(heads & rest, S::with), allowed, wanted - 1, visit);
        allowed = allowed & !below[head];
    }
}
