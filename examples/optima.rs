//! Extends the table of S(i, j, n) that the page shows, on every core:
//! `cargo run --release --example optima -- [seconds] [megabytes] [file]`.
//!
//! The file is rewritten after each search, and a later run takes up what is still unsettled. A
//! search that the time limit cuts short is lost.
//!
//! S never grows with n. So two sizes with the same value settle every n between them.
//!
//! A row that is new or longer is not `checked` until `examples/lower_bounds` has proved it.

// The type of a row is not public, so this shares its file.
#[expect(dead_code, reason = "the table is read from disk, not as it was compiled in")]
#[path = "../src/study/optimum.rs"]
mod optimum;

use std::collections::BTreeMap;
use std::error::Error;
use std::ops::ControlFlow;
use std::sync::Mutex;
use std::time::{Duration, Instant};
use std::{env, fs, io, thread};

use mediocre::{MAX_SOLVED_SUM, Solver, UNLIMITED};
use optimum::Optimum;

type Failure = Box<dyn Error + Send + Sync>;

/// S is `comparisons` for every n from `from` to `to`.
#[derive(Clone, Copy)]
struct Span {
    from: usize,
    to: usize,
    comparisons: u64,
    /// Whether `examples/lower_bounds` has proved this very span.
    checked: bool,
}

/// For each i + j and i ≤ j, spans that follow one another from n = i + j + 1.
struct Table {
    path: String,
    spans: BTreeMap<(usize, usize), Vec<Span>>,
}

impl Table {
    fn open(path: String) -> Result<Self, Failure> {
        let rows: Vec<Optimum> = match fs::read_to_string(&path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Vec::new(),
            text => serde_json::from_str(&text?)?,
        };
        let questions = (0..=MAX_SOLVED_SUM).flat_map(|sum| (0..=sum / 2).map(move |i| (sum, i)));
        let mut spans: BTreeMap<_, _> = questions.map(|question| (question, Vec::new())).collect();
        for Optimum { i, j, from, to, comparisons, checked } in rows {
            let Some(comparisons) = comparisons else { continue };
            let span = Span { from, to: to.unwrap_or(UNLIMITED), comparisons, checked };
            spans.get_mut(&(i.saturating_add(j), i)).ok_or("a row is out of range")?.push(span);
        }
        Ok(Self { path, spans })
    }

    fn save(&self) -> io::Result<()> {
        let mut rows = Vec::new();
        for (&(sum, i), spans) in &self.spans {
            let mut row = |from, to, comparisons, checked| {
                let to = (to != UNLIMITED).then_some(to);
                rows.push(Optimum { i, j: sum - i, from, to, comparisons, checked });
            };
            for span in spans {
                row(span.from, span.to, Some(span.comparisons), span.checked);
            }
            let settled = spans.last().map_or(sum, |span| span.to);
            if settled != UNLIMITED {
                row(settled + 1, UNLIMITED, None, false);
            }
        }
        // A row to a line keeps the file easy to read and to compare.
        let lines: Vec<String> =
            rows.iter().map(serde_json::to_string).collect::<Result<_, _>>()?;
        // Renaming leaves a whole file, however the run ends.
        let draft = format!("{}.new", self.path);
        fs::write(&draft, format!("[\n  {}\n]\n", lines.join(",\n  ")))?;
        fs::rename(draft, &self.path)
    }
}

struct Survey {
    table: Mutex<Table>,
    solver: Solver,
    deadline: Instant,
}

impl Survey {
    /// Settles n up to `goal`, unless the time runs out.
    fn extend(&self, (sum, i): (usize, usize), goal: usize) -> Result<(), Failure> {
        let j = sum - i;
        let mut n = goal;
        loop {
            let last = self.table.lock().unwrap().spans[&(sum, i)].last().copied();
            let settled = last.map_or(sum, |span| span.to);
            if settled >= goal {
                return Ok(());
            }
            let (start, mut positions) = (Instant::now(), 0);
            let solved = self.solver.solve_with(n, i, j, |progress| {
                positions = progress.positions;
                if Instant::now() < self.deadline {
                    ControlFlow::Continue(())
                } else {
                    ControlFlow::Break(())
                }
            });
            let size = if n == UNLIMITED { "any n".to_owned() } else { n.to_string() };
            let effort = format!("{positions} positions, {:.1} s", start.elapsed().as_secs_f64());
            let comparisons = match solved {
                Err(mediocre::Error::Cancelled) => {
                    println!("S({i}, {j}, {size}): out of time after {effort}");
                    return Ok(());
                }
                solved => solved?.comparisons,
            };
            println!("S({i}, {j}, {size}) = {comparisons}: {effort}");

            let mut table = self.table.lock().unwrap();
            let spans = table.spans.entry((sum, i)).or_default();
            if last.is_some_and(|span| span.comparisons > comparisons) {
                println!("SPARE PLAYERS HELP for i = {i} and j = {j}");
            }
            match spans.last_mut() {
                Some(span) if span.comparisons == comparisons => {
                    span.to = n;
                    // The proof of the shorter span says nothing about the new sizes.
                    span.checked = false;
                }
                _ if n == settled + 1 => {
                    spans.push(Span { from: n, to: n, comparisons, checked: false })
                }
                // The value falls somewhere short of n: go one player at a time until it has.
                _ => {
                    n = settled + 1;
                    continue;
                }
            }
            n = if last.is_some_and(|span| span.comparisons == comparisons) {
                n.saturating_add(1)
            } else {
                goal
            };
            table.save()?;
        }
    }

    /// Shares the jobs, in order, among `threads`.
    fn run(&self, jobs: Vec<((usize, usize), Vec<usize>)>, threads: usize) -> Result<(), Failure> {
        let queue = Mutex::new(jobs.into_iter());
        let next = || queue.lock().unwrap().next();
        let work = || -> Result<(), Failure> {
            while let Some((question, goals)) = next() {
                for goal in goals.into_iter().take_while(|_| Instant::now() < self.deadline) {
                    self.extend(question, goal)?;
                }
            }
            Ok(())
        };
        thread::scope(|scope| {
            let workers: Vec<_> = (0..threads).map(|_| scope.spawn(work)).collect();
            workers.into_iter().try_for_each(|worker| worker.join().unwrap())
        })
    }
}

fn main() -> Result<(), Failure> {
    let mut arguments = env::args().skip(1);
    let mut number = |name: &str, default: u32| match arguments.next() {
        Some(text) => {
            text.parse().map_err(|_| format!("{name} must be a whole number; got {text}"))
        }
        None => Ok(default),
    };
    let (seconds, megabytes) = (number("seconds", 3600)?, number("megabytes", 4000)?);
    let table = Table::open(arguments.next().unwrap_or("src/exact/optima.json".to_owned()))?;
    let questions: Vec<_> = table.spans.keys().copied().collect();
    let threads = thread::available_parallelism()?.get();
    let survey = Survey {
        table: Mutex::new(table),
        solver: Solver::new().memory((megabytes as usize).saturating_mul(1_000_000) / threads),
        deadline: Instant::now() + Duration::from_secs(seconds.into()),
    };
    // With no spare player every search is quick. In the largest sizes one spare player is tried
    // before any number, so that a run which ends early has something to show.
    let exact = questions.iter().map(|&(sum, i)| ((sum, i), vec![sum + 1]));
    survey.run(exact.collect(), threads)?;
    let goals =
        |sum| if sum == MAX_SOLVED_SUM { vec![sum + 2, UNLIMITED] } else { vec![UNLIMITED] };
    survey.run(questions.iter().map(|&(sum, i)| ((sum, i), goals(sum))).collect(), threads)
}
