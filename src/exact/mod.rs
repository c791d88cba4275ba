//! S(i, j, n), the fewest matches that always suffice, by searching the game on partial orders.

mod cache;
#[cfg(any(test, feature = "bindings"))]
pub(crate) mod game;
mod key;
mod leaves;
mod matches;
mod mean;
pub(crate) mod position;
mod rules;
mod search;
mod set;
mod solver;

#[cfg(test)]
mod tests;
mod thin;
mod walk;
mod witness;

pub use search::Progress;
pub use solver::{Solved, SolvedMean, Solver, UNLIMITED, solve};
pub use thin::Strategy;
pub(crate) use thin::stored_size;
pub(crate) use walk::{Step, Walk};
