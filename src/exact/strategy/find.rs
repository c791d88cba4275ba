//! The public search for a strategy: its limits, and the check on what it finds.

use std::ops::ControlFlow;

use super::attempts::find;
use super::graph::Strategy;
use super::shape::Shape;
use crate::base::Error;
use crate::base::limits::{MOST_STRATEGY_MATCHES, MOST_STRATEGY_PLAYERS};
use crate::checker::check_strategy;
use crate::exact::search::{Progress, Stopped};
use crate::exact::set::{Bits, Wide};
use crate::exact::solver::Solver;

const _: () = assert!(MOST_STRATEGY_PLAYERS <= Wide::SEATS);

/// Every position is weighed by listing its top sets, so there may be only so many at the start.
const MOST_TOP_SETS: f64 = 2e7;

impl Solver {
    /// Searches for a strategy that finds the `rank`-th best of `n` items within `comparisons`. The best
    /// has rank 1. It suits a small rank among many items, and checks what it finds.
    ///
    /// `None` is no proof that there is no such strategy, since the search passes over comparisons that
    /// look alike. It may run for a very long time: `listener` hears of its progress, and can stop it.
    ///
    /// ```
    /// use std::ops::ControlFlow::Continue;
    /// let found = mediocre::Solver::new().find_strategy(22, 3, 28, |_| Continue(()))?;
    /// assert!(found.is_some());
    /// # Ok::<(), mediocre::Error>(())
    /// ```
    ///
    /// # Errors
    /// At once, if `n` exceeds 192, `comparisons` exceeds 250, or `rank` is not in the top half or is too
    /// far from the top. [`Error::Cancelled`], as soon as `listener` breaks.
    pub fn find_strategy(
        &self,
        n: usize,
        rank: usize,
        comparisons: u64,
        mut listener: impl FnMut(Progress) -> ControlFlow<()>,
    ) -> Result<Option<Strategy>, Error> {
        check_size(n, rank, comparisons)?;
        let find = match n {
            ..=32 => find::<u32>,
            33..=64 => find::<u64>,
            _ => find::<Wide>,
        };
        let found = find(Shape::start(n, rank - 1), comparisons as u8, self.cap(0)?, &mut listener);
        let Some(strategy) = found.map_err(|Stopped| Error::Cancelled)? else { return Ok(None) };
        check_strategy(&strategy.to_string())?;
        Ok(Some(strategy))
    }
}

fn check_size(n: usize, rank: usize, comparisons: u64) -> Result<(), Error> {
    if !(1..=MOST_STRATEGY_PLAYERS).contains(&n) {
        return Err(Error::argument("n", format!("from 1 to {MOST_STRATEGY_PLAYERS}"), n));
    }
    let top_sets = |rank: usize| (1..rank).map(|k| (n + 1 - k) as f64 / k as f64).product::<f64>();
    let most = (1..=n.div_ceil(2)).take_while(|&rank| top_sets(rank) <= MOST_TOP_SETS).count();
    if !(1..=most).contains(&rank) {
        return Err(Error::argument("rank", format!("from 1 to {most} for {n} players"), rank));
    }
    if comparisons > MOST_STRATEGY_MATCHES {
        let rule = format!("at most {MOST_STRATEGY_MATCHES}");
        return Err(Error::argument("comparisons", rule, comparisons));
    }
    Ok(())
}
