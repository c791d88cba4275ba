//! Dor and Zwick's selection (1996): the factory, fed by knockouts, working from the nearer end.

use super::factory;
use super::pool::from_nearer_end;
use crate::play::{Contest, Player, Umpire};

pub(super) fn select<U: Umpire>(
    contest: &mut Contest<U>,
    pool: &mut [Player],
    above: usize,
) -> Result<(), U::Error> {
    from_nearer_end(contest, pool, above, |contest, pool, nearer| {
        factory::select(contest, pool, nearer, factory::rounds(pool.len(), nearer))
    })
}

pub(super) fn estimate(size: usize, nearer: usize) -> f64 {
    factory::estimate(size, nearer, factory::rounds(size, nearer))
}
