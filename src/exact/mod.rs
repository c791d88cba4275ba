//! S(i, j, n), the fewest matches that always suffice, by searching the game on partial orders.

mod cache;
mod cache_key;
#[cfg(any(test, feature = "bindings"))]
pub(crate) mod game;
mod leaves;
mod matches;
mod mean;
pub(crate) mod position;
mod rules;
mod search;
mod set;
mod solver;
mod strategy;
mod walk;
mod witness;

#[cfg(test)]
mod tests;

pub use search::Progress;
pub use solver::{Solved, SolvedMean, Solver, UNLIMITED, solve};
pub use strategy::Strategy;
pub(crate) use strategy::stored_size;
pub(crate) use walk::{Step, Walk};
