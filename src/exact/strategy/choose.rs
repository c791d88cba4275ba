//! Turns a search that has won into a strategy, and keeps that small.

use super::graph::{Waiting, follow};
use super::heuristic::{Heuristic, promising_matches};
use super::shape::{Seat, Shape};
use crate::exact::search::Search;
use crate::exact::set::Bits;

pub(super) enum Failure {
    Stopped,
    /// A position was taken for another with the same hash, and has no winning match.
    HashCollision,
}

/// A match that wins within `budget`. It prefers those that add fewest positions to the strategy.
pub(super) fn choose<S: Bits>(
    search: &mut Search<'_, Heuristic<S>>,
    Waiting { shape, .. }: &Waiting,
    budget: u8,
    waiting: &[Waiting],
) -> Result<[Seat; 2], Failure> {
    let after = budget.checked_sub(1).ok_or(Failure::HashCollision)?;
    let (position, wide) = (shape.position::<S>(), shape.position());
    let mut matches = promising_matches(&position, budget);
    matches.sort_by_cached_key(|&(a, b)| {
        let (won, _) = follow(&wide, a as Seat, b as Seat);
        let (lost, _) = follow(&wide, b as Seat, a as Seat);
        let is_new = |shape: &Shape| waiting.iter().all(|other| other.shape != *shape);
        usize::from(is_new(&won)) + usize::from(lost != won && is_new(&lost))
    });
    for (a, b) in matches {
        if search.losing_result(&position, (a, b), after).map_err(|_| Failure::Stopped)?.is_none() {
            return Ok([a as Seat, b as Seat]);
        }
    }
    Err(Failure::HashCollision)
}
