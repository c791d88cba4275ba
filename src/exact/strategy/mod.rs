//! Strategies for one exact rank near the top of many players: finding them, saving them and storing them.
//!
//! The search is the one in `search.rs`. It runs here on wider sets, by the rules in `heuristic.rs`.

mod attempts;
mod choose;
mod colours;
mod file;
mod find;
mod graph;
mod heuristic;
mod load;
mod shape;
mod stored;

pub use graph::Strategy;
pub(crate) use stored::stored_size;
