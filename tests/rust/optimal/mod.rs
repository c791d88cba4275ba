//! The exact search from outside: its values, its limits, its table, and the scheme that plays it.

mod checker;
// The type of a row of the table is not public, so this shares its file.
#[path = "../../../src/study/optimum.rs"]
mod optimum;
mod scheme;
mod solve;
