//! A search for a strategy with a time limit.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use mediocre::{Error, Solver, Strategy};

const MEMORY: usize = 2_000_000_000;

/// A search that has ended.
pub struct Attempt {
    pub strategy: Option<Strategy>,
    /// How it ended, in words.
    pub ending: String,
}

pub fn search(n: usize, rank: usize, matches: u64, limit: Duration) -> Result<Attempt, Error> {
    let start = Instant::now();
    let mut positions = 0;
    let found = Solver::new().memory(MEMORY).find_strategy(n, rank, matches, |progress| {
        positions = progress.positions;
        if start.elapsed() < limit { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    let (strategy, ending) = match found {
        Ok(Some(strategy)) => (Some(strategy), "found and checked"),
        Ok(None) => (None, "not found, with nothing left to try"),
        Err(Error::Cancelled) => (None, "not found in time"),
        Err(error) => return Err(error),
    };
    let seconds = start.elapsed().as_secs_f64();
    Ok(Attempt { strategy, ending: format!("{ending} ({positions} positions, {seconds:.1} s)") })
}
