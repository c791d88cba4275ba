//! The public face of the searches: S(i, j, n) and the least mean, with progress and cancellation.

use std::ops::ControlFlow;

use super::cache::Cache;
use super::mean::{MeanSearch, Totals, count_rankings};
use super::position::Position;
use super::search::{Progress, Search, Stopped};
use crate::base::limits::{MAX_MEAN_PLAYERS, MAX_SOLVED_SUM};
use crate::base::{Error, Problem, check_sum};

/// As the `n` of [`solve`]: as many players as a strategy cares to use.
pub const UNLIMITED: usize = usize::MAX;

const DEFAULT_MEMORY: usize = 256 << 20;
const LEAST_MEMORY: usize = 1 << 16;

/// The value of S(i, j, n).
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Solved {
    /// Some strategy never needs more comparisons, and every strategy sometimes needs as many.
    pub comparisons: u64,
}

/// The least mean number of comparisons. It is exactly `total` ÷ `rankings`.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SolvedMean {
    /// The nearest floating-point number to that fraction.
    pub mean: f64,
    /// The comparisons that the best strategy makes, added up over all the rankings.
    pub total: u64,
    /// The number of rankings, n!.
    pub rankings: u64,
}

/// Computes S(i, j, n): the fewest comparisons that always find an (i, j)-mediocre item among `n`.
///
/// `n` may be [`UNLIMITED`]. The time grows steeply with i + j if there are spare players: up to 8
/// takes under a second, and 10 can take minutes. [`Solver`] adds progress and cancellation.
///
/// ```
/// assert_eq!(mediocre::solve(5, 2, 2)?.comparisons, 6);
/// assert_eq!(mediocre::solve(mediocre::UNLIMITED, 2, 2)?.comparisons, 6);
/// # Ok::<(), mediocre::Error>(())
/// ```
///
/// # Errors
/// At once, if `i + j + 1` exceeds `n`, `i + j` exceeds [`MAX_SOLVED_SUM`], or a finite `n` exceeds
/// [`MAX_PLAYERS`](crate::MAX_PLAYERS).
pub fn solve(n: usize, i: usize, j: usize) -> Result<Solved, Error> {
    Solver::new().solve(n, i, j)
}

/// [`solve`] with a cap on memory, progress and cancellation. It also computes the least mean.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Solver {
    memory: usize,
}

impl Default for Solver {
    fn default() -> Self {
        Self::new()
    }
}

impl Solver {
    /// A cap of 256 MiB.
    pub const fn new() -> Self {
        Self { memory: DEFAULT_MEMORY }
    }

    /// Caps the cache of positions, at 65,536 bytes or more. A full cache forgets: the search
    /// takes longer, and gives the same answer. The search for a mean cannot afford to forget, so
    /// it refuses a cap that is too small for its `n`. 8 MiB is enough for any.
    pub const fn memory(mut self, bytes: usize) -> Self {
        self.memory = bytes;
        self
    }

    /// [`solve`], within the cap.
    ///
    /// # Errors
    /// Also if the cap is too small.
    pub fn solve(&self, n: usize, i: usize, j: usize) -> Result<Solved, Error> {
        self.solve_with(n, i, j, |_| ControlFlow::Continue(()))
    }

    /// [`solve`](Self::solve), which calls `listener` at the start and then many times a second.
    ///
    /// # Errors
    /// Also [`Error::Cancelled`], as soon as `listener` breaks.
    pub fn solve_with(
        &self,
        n: usize,
        i: usize,
        j: usize,
        mut listener: impl FnMut(Progress) -> ControlFlow<()>,
    ) -> Result<Solved, Error> {
        check_sum(i, j, MAX_SOLVED_SUM)?;
        if n != UNLIMITED {
            Problem::new(n, i, j)?;
        }
        let mut cache = Cache::new(self.cap(0)?);
        match optimum(&mut Search::new(&mut cache, &mut listener), n, i, j) {
            Ok(comparisons) => Ok(Solved { comparisons: comparisons.into() }),
            Err(Stopped) => Err(Error::Cancelled),
        }
    }

    /// Computes the fewest comparisons that find an (i, j)-mediocre item among `n` on average, when
    /// all n! rankings are equally likely. The answer must still be right on every ranking.
    ///
    /// Nine items take up to a few seconds, and each item fewer takes about a fifteenth as long.
    ///
    /// ```
    /// let solver = mediocre::Solver::new();
    /// let among_six = solver.solve_mean(6, 2, 3)?;
    /// assert_eq!((among_six.total, among_six.rankings), (5320, 720));
    /// // A spare item helps.
    /// assert!(solver.solve_mean(7, 2, 3)?.mean < among_six.mean);
    /// # Ok::<(), mediocre::Error>(())
    /// ```
    ///
    /// # Errors
    /// At once, if `n` exceeds [`MAX_MEAN_PLAYERS`], `i + j + 1` exceeds `n`, or the cap is too small.
    pub fn solve_mean(&self, n: usize, i: usize, j: usize) -> Result<SolvedMean, Error> {
        self.solve_mean_with(n, i, j, |_| ControlFlow::Continue(()))
    }

    /// [`solve_mean`](Self::solve_mean), which calls `listener` at the start and then many times a
    /// second. This search has no budget, so it reports 0 for that, and `n` for the players.
    ///
    /// # Errors
    /// Also [`Error::Cancelled`], as soon as `listener` breaks.
    pub fn solve_mean_with(
        &self,
        n: usize,
        i: usize,
        j: usize,
        listener: impl FnMut(Progress) -> ControlFlow<()>,
    ) -> Result<SolvedMean, Error> {
        if n > MAX_MEAN_PLAYERS {
            let rule = format!("at most {MAX_MEAN_PLAYERS} for the mean");
            let value = if n == UNLIMITED { "unlimited players".into() } else { n.to_string() };
            return Err(Error::argument("n", rule, value));
        }
        Problem::new(n, i, j)?;
        self.cap(Totals::bytes_for(n))?;
        let start = Position::new(n, i, j);
        let total = MeanSearch::start(n, listener)
            .and_then(|mut search| search.least_total(&start))
            .map_err(|Stopped| Error::Cancelled)?;
        let rankings = count_rankings(&start);
        let mean = f64::from(total) / f64::from(rankings);
        Ok(SolvedMean { mean, total: total.into(), rankings: rankings.into() })
    }

    /// The cap on memory, unless it is too small for any search, or is less than is `needed`.
    pub(super) fn cap(&self, needed: usize) -> Result<usize, Error> {
        let least = needed.max(LEAST_MEMORY);
        if self.memory < least {
            return Err(Error::argument("memory", format!("at least {least} bytes"), self.memory));
        }
        Ok(self.memory)
    }
}

/// Spare players can be ignored, so the optimum without them is an upper bound. Lower it while
/// they allow.
fn optimum(search: &mut Search<'_>, n: usize, i: usize, j: usize) -> Result<u8, Stopped> {
    let mut best = search.needed(&Position::new(i + j + 1, i, j))?;
    while usize::from(best) > i + j
        && search.suffices(&Position::new(n.min(most_players(i + j, best - 1)), i, j), best - 1)?
    {
        best -= 1;
    }
    Ok(best)
}

/// The most players that any branch of a winning strategy can use.
///
/// A proof is a tree of i + j matches among i + j + 1 players, and each other match brings in two
/// more at most. Fresh players are all alike, so a strategy may always take the first of them:
/// what holds for this many holds for every larger n. Within the limit on i + j it is at most 28.
fn most_players(sum: usize, budget: u8) -> usize {
    sum + 1 + 2 * (usize::from(budget) - sum)
}
