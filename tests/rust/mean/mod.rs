//! The least mean from outside: its values, its limits, and the table that the page draws.

mod brute_force;
mod solve;
mod table;
