//! Proves the table of S(i, j, n) again, on one core and without the search that made it:
//! `cargo run --release --example lower_bounds -- [seconds] [file]`.
//!
//! It takes the rows with the fewest matches first, and records each verdict in the row's field
//! `checked`. It fails unless it proves every row. `docs/theory/lower-bounds.md` describes the method.

mod proof;

use std::process::ExitCode;
use std::time::{Duration, Instant};
use std::{env, fs, io};

use proof::claim::{self, Claim, Verdict};
use proof::prover::Undecided;

const USAGE: &str = "the arguments are [seconds] [file]";

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result<(), String> {
    let mut arguments = env::args().skip(1);
    let seconds: u32 = match arguments.next() {
        Some(text) => text.parse().map_err(|_| format!("{USAGE}; {text} is no whole number"))?,
        None => 3600,
    };
    let path = arguments.next().unwrap_or("src/exact/optima.json".to_owned());
    if let Some(extra) = arguments.next() {
        return Err(format!("{USAGE}; {extra} is one too many"));
    }
    let text = fs::read_to_string(&path).map_err(|error| format!("cannot read {path}: {error}"))?;
    let mut claims = claim::parse(&text).map_err(|error| format!("{path} is damaged: {error}"))?;
    let beliefs = claim::beliefs(&claims);
    let deadline = Instant::now() + Duration::from_secs(seconds.into());

    let mut queue: Vec<(usize, usize)> =
        (0..claims.len()).filter_map(|row| Some((claims[row].comparisons?, row))).collect();
    queue.sort_unstable();
    let mut proved = 0;
    for &(comparisons, row) in &queue {
        let Claim { i, j, from, to, checked, .. } = claims[row];
        let start = Instant::now();
        let verdict = claims[row].check(comparisons, &beliefs, deadline);
        let sizes = to.map_or(format!("n ≥ {from}"), |to| format!("n from {from} to {to}"));
        let seconds = start.elapsed().as_secs_f64();
        println!("S({i}, {j}, {sizes}) = {comparisons}: {}, {seconds:.1} s", describe(&verdict));
        match verdict {
            Ok(verdict) => claims[row].checked = matches!(verdict, Verdict::Proved { .. }),
            // An earlier run's verdict stands.
            Err(Undecided::OutOfTime) => break,
            Err(Undecided::TooManyPlayers) => continue,
        }
        proved += usize::from(claims[row].checked);
        if claims[row].checked != checked {
            save(&claims, &path).map_err(|error| format!("cannot write {path}: {error}"))?;
        }
    }
    if proved < queue.len() {
        return Err(format!("this run proved only {proved} of the {} rows", queue.len()));
    }
    println!("All {proved} rows are proved.");
    Ok(())
}

fn describe(verdict: &Result<Verdict, Undecided>) -> String {
    match verdict {
        Ok(Verdict::Proved { lower, upper }) => {
            format!("proved (positions: {lower} for the lower bound, {upper} for the upper)")
        }
        Ok(Verdict::TooHigh) => "FALSE, because fewer matches are enough".to_owned(),
        Ok(Verdict::TooLow) => "FALSE, because more matches are needed".to_owned(),
        Err(Undecided::OutOfTime) => "out of time".to_owned(),
        Err(Undecided::TooManyPlayers) => "undecided, because it needs too many players".to_owned(),
    }
}

/// Writes a row to a line. The old file stays whole until the new one is.
fn save(claims: &[Claim], path: &str) -> io::Result<()> {
    let lines: Vec<String> = claims.iter().map(serde_json::to_string).collect::<Result<_, _>>()?;
    let unfinished = format!("{path}.new");
    fs::write(&unfinished, format!("[\n  {}\n]\n", lines.join(",\n  ")))?;
    fs::rename(unfinished, path)
}
