//! The second proof of the table: its lemmas, its verdicts, and the rows that are quick to prove.

mod independence;
mod lemmas;
mod minimax;
#[path = "../../../examples/lower_bounds/proof/mod.rs"]
mod proof;
mod table;
mod verdicts;

use std::time::{Duration, Instant};

/// A deadline that no test should meet.
fn in_an_hour() -> Instant {
    Instant::now() + Duration::from_secs(3600)
}
