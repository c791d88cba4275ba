//! Every limit that a caller of the library can meet. The page reads them through the bindings.

/// The most players, or items, that any call accepts.
pub const MAX_PLAYERS: usize = 10_000_000;

/// The most players in a traced run.
pub const MAX_TRACED_PLAYERS: usize = 100_000;

/// The largest i + j that [`solve`](crate::solve) accepts.
pub const MAX_SOLVED_SUM: usize = 11;

/// The most players that [`Solver::solve_mean`](crate::Solver::solve_mean) accepts.
pub const MAX_MEAN_PLAYERS: usize = 9;

/// The most players, and the most matches, in a search for one strategy. The players fill three words,
/// and a budget fits a byte.
pub(crate) const MOST_STRATEGY_PLAYERS: usize = 192;
pub(crate) const MOST_STRATEGY_MATCHES: u64 = 250;

/// The least i + j for which the paper's analysis of A2 holds.
pub(crate) const LEAST_SAMPLED_SUM: usize = 16;

/// An adversary can make every attempt of A2 fail, so there must be a last one. With a fixed ranking
/// an attempt fails less than one time in five, and eight in a row about once in a million at worst.
pub(crate) const MOST_ATTEMPTS: u32 = 8;

/// The largest i + j for the scheme `optimal`. Up to here the search has found that no spare player
/// helps, so its strategies are optimal for every n.
pub(crate) const MOST_OPTIMAL_SUM: usize = 10;
