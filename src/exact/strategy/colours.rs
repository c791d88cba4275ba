//! Colour refinement: players who stand alike in a position get the same colour.
//!
//! The stored strategies are written in the order that these colours give. So no constant or step
//! here may change.

use crate::exact::position::{Position, Relation, members, parents, size};
use crate::exact::set::Bits;

/// News of a difference travels one edge in each round. Strategies make short chains.
const ROUNDS: usize = 5;

pub(super) struct Colouring<S: Bits> {
    pub colours: S::Each<u64>,
    /// The edges of the Hasse diagram, upwards.
    pub parents: Relation<S>,
}

impl<S: Bits> Colouring<S> {
    pub fn new(Position { above, below, players, .. }: &Position<S>) -> Self {
        let mut colouring = Self { colours: S::each(0), parents: S::each(S::EMPTY) };
        for player in members(*players) {
            colouring.colours[player] =
                mix((size(above[player]) << 8 | size(below[player])) as u64);
            colouring.parents[player] = parents::<S>(above, player);
        }
        for _ in 0..ROUNDS {
            colouring.refine(*players);
        }
        colouring
    }

    /// Mixes into each colour those of the neighbours above and below.
    fn refine(&mut self, players: S) {
        let Self { colours, parents } = self;
        let mut sums = colours.clone();
        for player in members(players) {
            for parent in members(parents[player]) {
                sums[player] = sums[player].wrapping_add(colours[parent].rotate_left(13));
                sums[parent] = sums[parent].wrapping_add(colours[player].rotate_left(41));
            }
        }
        members(players).for_each(|player| colours[player] = mix(sums[player]));
    }
}

pub(super) fn mix(value: u64) -> u64 {
    const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
    let value = (value ^ value >> 31).wrapping_add(1).wrapping_mul(ODD);
    (value ^ value >> 29).wrapping_mul(ODD)
}
