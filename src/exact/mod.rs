//! S(i, j, n), the fewest matches that always suffice, by searching the game on partial orders.

mod cache;
mod game;
mod key;
mod leaves;
mod matches;
mod mean;
mod optimum;
mod position;
mod search;
mod solver;
mod strategy;
#[cfg(test)]
mod tests;
mod witness;

pub(crate) use game::Game;
pub(crate) use optimum::{Optimum, optima};
pub(crate) use position::Position;
pub use search::Progress;
pub use solver::{Solved, SolvedMean, Solver, UNLIMITED, solve};
pub(crate) use strategy::{Step, Walk};
