//! What the search leaves to its caller: a position's key in the cache, and which matches to try there.

use super::cache_key::cache_key;
use super::matches::{Match, worth_trying};
use super::position::{Position, Set};
use super::set::Bits;
use super::witness;

pub(super) trait Rules {
    type Set: Bits;

    /// The position's key in the cache, if it can be given one.
    fn key(&self, position: &Position<Self::Set>) -> Option<u128>;

    /// The matches to try, in order. `budget` is at least 1.
    fn matches(
        &self,
        position: &Position<Self::Set>,
        budget: u8,
    ) -> impl Iterator<Item = Match> + use<Self>;

    /// Whether a quick test shows that `budget` is too little.
    fn refutes(&self, _position: &Position<Self::Set>, _budget: u8) -> bool {
        false
    }
}

/// Rules that miss no strategy, so that a search which fails gives a lower bound.
pub(super) struct Exhaustive;

impl Rules for Exhaustive {
    type Set = Set;

    fn key(&self, position: &Position) -> Option<u128> {
        cache_key(position)
    }

    fn matches(&self, position: &Position, budget: u8) -> impl Iterator<Item = Match> + use<> {
        worth_trying(position, budget)
    }

    fn refutes(&self, position: &Position, budget: u8) -> bool {
        position.has_spares() && witness::refutes(position, budget)
    }
}
