//! The least mean from outside: its values, its limits, and the table that the page draws.

#![cfg(not(target_arch = "wasm32"))]

mod brute_force;
mod solve;
mod table;
