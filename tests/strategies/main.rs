//! Strategies for one exact rank: the search for them, the checker of their files, and `best-known`.

#![cfg(not(target_arch = "wasm32"))]

mod checker;
mod search;
mod selector;
