//! Computes the table of least means that the page draws, and prints it:
//!
//! ```text
//! cargo run --release --example means > src/exact/mean/means.json
//! ```
//!
//! The positions and the time of each search go to the standard error.

use std::ops::ControlFlow;
use std::time::Instant;

use mediocre::{Error, MAX_MEAN_PLAYERS, Solver};

fn row(n: usize, i: usize, j: usize) -> Result<String, Error> {
    let started = Instant::now();
    let mut positions = 0;
    let least = Solver::new().solve_mean_with(n, i, j, |progress| {
        positions = progress.positions;
        ControlFlow::Continue(())
    })?;
    let seconds = started.elapsed().as_secs_f64();
    eprintln!(
        "({i}, {j}) among {n}: {:.4}, at least {positions} positions, {seconds:.3} s",
        least.mean
    );
    let (total, rankings) = (least.total, least.rankings);
    let worst = mediocre::solve(n, i, j)?.comparisons;
    Ok(format!(
        r#"  {{"i":{i},"j":{j},"n":{n},"total":{total},"rankings":{rankings},"worst":{worst}}}"#
    ))
}

fn main() -> Result<(), Error> {
    let mut rows = Vec::new();
    for sum in 0..MAX_MEAN_PLAYERS {
        for i in 0..=sum / 2 {
            for n in sum + 1..=MAX_MEAN_PLAYERS {
                rows.push(row(n, i, sum - i)?);
            }
        }
    }
    println!("[\n{}\n]", rows.join(",\n"));
    Ok(())
}
