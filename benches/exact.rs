//! Times `solve` and `find_strategy` on one core, each from an empty table: `cargo bench --bench exact`.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use mediocre::{Progress, Solver, UNLIMITED};

/// This thread's time on a core, which other work disturbs less than it does the clock. Linux only.
fn cpu_time() -> Option<Duration> {
    let statistics = std::fs::read_to_string("/proc/thread-self/schedstat").ok()?;
    Some(Duration::from_nanos(statistics.split(' ').next()?.parse().ok()?))
}

fn main() {
    let clock = if cpu_time().is_some() { "CPU" } else { "Elapsed" };
    println!("| Search | Value | Positions | {clock} seconds, median of 5 |\n|---|---|---|---|");
    for (name, n, i, j) in [
        ("V_5(10)", 10, 4, 5),
        ("V_6(11)", 11, 5, 5),
        ("V_6(12)", 12, 5, 6),
        ("S(3, 4, ∞)", UNLIMITED, 3, 4),
        ("S(3, 5, ∞)", UNLIMITED, 3, 5),
        ("S(4, 5, ∞)", UNLIMITED, 4, 5),
    ] {
        time(name, |listener| Solver::new().solve_with(n, i, j, listener).unwrap().comparisons);
    }
    for (n, matches) in [(22, 28), (42, 50), (82, 92), (162, 174)] {
        time(&format!("A checked strategy for V_3({n})"), |listener| {
            Solver::new().find_strategy(n, 3, matches, listener).unwrap().expect("there is one");
            matches
        });
    }
}

/// Prints a row. `search` gives the value that it finds.
fn time(name: &str, search: impl Fn(&mut dyn FnMut(Progress) -> ControlFlow<()>) -> u64) {
    let (mut value, mut positions) = (0, 0);
    let mut times = [(); 5].map(|()| {
        let (start, cpu_start) = (Instant::now(), cpu_time());
        value = search(&mut |progress| {
            positions = progress.positions;
            ControlFlow::Continue(())
        });
        cpu_time().zip(cpu_start).map_or(start.elapsed(), |(end, start)| end - start)
    });
    times.sort();
    println!("| {name} | {value} | {positions} | {:.3} |", times[2].as_secs_f64());
}
