//! What the pivoting selectors share: split the pool around a pivot, and keep the target's side.

use super::pool::{Entrant, roster};
use crate::play::{Contest, Umpire};
use crate::trace::{Event, Side};

/// A pool with its pivot chosen. It reads: those known to be stronger, the pivot, those known to be
/// weaker, and from `unknown` on those who have yet to play the pivot.
pub(super) struct Split {
    pub pivot: usize,
    pub unknown: usize,
}

/// Given a pool and the target's index in it, chooses a pivot and arranges the pool as a [`Split`].
type PivotRule<'a, U, E> =
    &'a dyn Fn(&mut Contest<U>, &mut [E], usize) -> Result<Split, <U as Umpire>::Error>;

/// What is left of a pool, and the target's index in it.
pub(super) type Rest<'a, E> = (&'a mut [E], usize);

/// Selects by repeated splitting. If a round would start after more than `budget` matches, it stops,
/// and returns what is left.
pub(super) fn narrow<'a, U: Umpire, E: Entrant>(
    contest: &mut Contest<U>,
    mut pool: &'a mut [E],
    mut above: usize,
    budget: u64,
    choose_pivot: PivotRule<'_, U, E>,
) -> Result<Option<Rest<'a, E>>, U::Error> {
    let start = contest.matches;
    while pool.len() > 1 {
        if contest.matches - start > budget {
            return Ok(Some((pool, above)));
        }
        let split = choose_pivot(contest, pool, above)?;
        let pivot = partition(contest, pool, split)?;
        if pivot == above {
            break;
        }
        let (side, dismissed);
        if pivot < above {
            side = Side::Above;
            (dismissed, pool) = pool.split_at_mut(pivot + 1);
            above -= pivot + 1;
        } else {
            side = Side::Below;
            (pool, dismissed) = pool.split_at_mut(pivot);
        }
        contest.note(|view| Event::Dismiss { players: roster(dismissed), side: view.side(side) });
    }
    Ok(None)
}

/// Plays the pivot against each player whose side is unknown, and returns its final index.
fn partition<U: Umpire, E: Entrant>(
    contest: &mut Contest<U>,
    pool: &mut [E],
    split: Split,
) -> Result<usize, U::Error> {
    let pivot = pool[split.pivot].player();
    // Where choosing the pivot has settled everything, there is no split to tell of.
    if split.unknown == pool.len() {
        return Ok(split.pivot);
    }
    contest.note(|_| Event::Pivot { player: pivot as usize });
    pool.swap(0, split.pivot);
    let mut last_stronger = split.pivot;
    for next in split.unknown..pool.len() {
        let stronger = contest.beats(pool[next].player(), pivot)?;
        // Swapping either way only reorders the weaker, and spares a branch no one can predict.
        pool.swap(last_stronger + 1, next);
        last_stronger += usize::from(stronger);
    }
    pool.swap(0, last_stronger);
    Ok(last_stronger)
}
