//! Two series of attempts at a strategy, which take turns.
//!
//! Neither is always the quicker. Trying every match finds the third best of 82 at once, and trying only
//! a few does not. For the sixth best of 17 it is the other way round.

use std::cell::Cell;
use std::ops::ControlFlow;

use super::choose::{Failure, choose};
use super::graph::Strategy;
use super::heuristic::{Heuristic, KEY_BITS, Limits};
use super::shape::Shape;
use crate::exact::cache::Cache;
use crate::exact::search::{Listener, Progress, Search, Stopped};
use crate::exact::set::Bits;

/// Pairing everyone first is quickest, but not always best. So later attempts leave more players free.
const MOST_FRESH: [usize; 3] = [1, 5, usize::MAX];

/// The other series pairs everyone first, and tries more matches in each attempt.
const MOST_TRIED: [usize; 8] = [2, 3, 4, 5, 6, 8, 11, 16];

/// The positions in the first turn. Each round doubles it, so a full cache cannot stall the search.
const FIRST_TURN: u64 = 1 << 16;

struct Series {
    /// The attempts that are left, the present one last.
    attempts: Vec<Limits>,
    /// What the present attempt has settled. With it, a turn soon gets back to where the last one ended.
    cache: Option<Cache>,
}

/// What is sought, and what all the attempts share.
struct Task<'a> {
    start: Shape,
    budget: u8,
    /// The bytes for each cache.
    memory: usize,
    listener: Listener<'a>,
    /// The positions searched in earlier turns.
    searched: u64,
}

pub(super) fn find<S: Bits>(
    start: Shape,
    budget: u8,
    memory: usize,
    listener: Listener<'_>,
) -> Result<Option<Strategy>, Stopped> {
    let mut task = Task { start, budget, memory: memory / 2, listener, searched: 0 };
    let mut wide =
        Series::new(&MOST_FRESH.map(|most_fresh| Limits { most_fresh, most_tried: usize::MAX }));
    let mut narrow =
        Series::new(&MOST_TRIED.map(|most_tried| Limits { most_fresh: 1, most_tried }));
    let mut length = FIRST_TURN;
    // The last wide attempt tries all that the narrow ones do.
    while !wide.attempts.is_empty() {
        for series in [&mut wide, &mut narrow] {
            if let Some(strategy) = series.take_turn::<S>(&mut task, length)? {
                return Ok(Some(strategy));
            }
        }
        length *= 2;
    }
    Ok(None)
}

impl Series {
    fn new(attempts: &[Limits]) -> Self {
        Self { attempts: attempts.iter().rev().copied().collect(), cache: None }
    }

    /// Searches about `length` positions, unless it finds a strategy or runs out of attempts.
    fn take_turn<S: Bits>(
        &mut self,
        task: &mut Task<'_>,
        length: u64,
    ) -> Result<Option<Strategy>, Stopped> {
        let end = task.searched + length;
        while let Some(&limits) = self.attempts.last() {
            let cache = self.cache.get_or_insert_with(|| Cache::for_keys(KEY_BITS, task.memory));
            match task.attempt::<S>(limits, cache, end) {
                Ending::Found(strategy) => return Ok(Some(strategy)),
                Ending::Cancelled => return Err(Stopped),
                Ending::Paused => break,
                Ending::Failed => {
                    self.attempts.pop();
                    // What was lost within these limits may be won within the next.
                    self.cache = None;
                }
            }
        }
        Ok(None)
    }
}

enum Ending {
    Found(Strategy),
    Failed,
    Paused,
    Cancelled,
}

impl Task<'_> {
    /// It pauses when the count of positions reaches `end`, unless it has won by then.
    fn attempt<S: Bits>(&mut self, limits: Limits, cache: &mut Cache, end: u64) -> Ending {
        let Self { start, budget, listener, searched, .. } = self;
        let before = *searched;
        let has_won = Cell::new(false);
        let mut stopped_as = Ending::Cancelled;
        let mut relay = |progress: Progress| {
            *searched = before + progress.positions;
            listener(Progress { positions: *searched, ..progress })?;
            if *searched < end || has_won.get() {
                return ControlFlow::Continue(());
            }
            stopped_as = Ending::Paused;
            ControlFlow::Break(())
        };
        let mut search = Search::with_rules(Heuristic::<S>::new(limits), cache, &mut relay);
        match search.suffices(&start.position(), *budget) {
            Ok(true) => has_won.set(true),
            Ok(false) => return Ending::Failed,
            Err(Stopped) => return stopped_as,
        }
        let unfolded = Strategy::unfold(start.clone(), |next, waiting| {
            choose(&mut search, next, *budget - next.played, waiting)
        });
        match unfolded {
            Ok(strategy) => Ending::Found(strategy),
            Err(Failure::HashCollision) => Ending::Failed,
            Err(Failure::Stopped) => Ending::Cancelled,
        }
    }
}
