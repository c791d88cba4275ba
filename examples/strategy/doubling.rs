//! The doubling test of Yao's hypothesis.
//!
//! A1 pairs 2m players and selects among the m winners. So if the t-th best of m takes c matches, and
//! spare players never help, then the t-th best of 2m − t + 1 takes at most m + c.

use std::error::Error;
use std::time::Duration;

use crate::timed;

/// Each is t, m and c.
const CASES: [(usize, usize, u64); 24] = [
    (3, 22, 28),
    (3, 42, 50),
    (3, 82, 92),
    (4, 10, 15),
    (4, 12, 18),
    (4, 14, 21),
    (4, 18, 26),
    (4, 21, 30),
    (5, 12, 19),
    (5, 13, 21),
    (5, 14, 23),
    (6, 11, 18),
    (7, 12, 20),
    (6, 12, 20),
    (5, 15, 24),
    (6, 16, 27),
    (5, 17, 27),
    (3, 84, 94),
    (4, 27, 37),
    (5, 16, 26),
    (6, 13, 22),
    (7, 13, 23),
    (6, 14, 24),
    (7, 14, 25),
];

/// Prints a table. Each search stops at `limit`, and the cases are numbered from 0.
pub fn run(limit: Duration, first_case: usize) -> Result<(), Box<dyn Error>> {
    println!("| Case | From | Search | Must hold | Search |\n|---|---|---|---|---|");
    for (case, (rank, m, matches)) in CASES.into_iter().enumerate().skip(first_case) {
        let small = timed::search(m, rank.min(m + 1 - rank), matches, limit)?;
        let (n, most) = (2 * m - rank + 1, m as u64 + matches);
        let large = timed::search(n, rank, most, limit)?;
        println!(
            "| {case} | V_{rank}({m}) ≤ {matches} | {} | V_{rank}({n}) ≤ {most} | {} |",
            small.ending, large.ending
        );
    }
    Ok(())
}
