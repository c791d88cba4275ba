//! Prints the tables of matches in docs/performance.md: `cargo run --release --example counts`.

use mediocre::{Error, Finder, Order, Players, Scheme, Selector};

const N: usize = 1_000_000;
const SEEDS: u64 = 20;

/// Mean matches ÷ (i + j).
fn ratio(finder: Finder, order: Order, i: usize, j: usize) -> Result<f64, Error> {
    let mut matches = 0;
    for seed in 0..SEEDS {
        matches += finder.seed(seed).run(Players::MadeUp(N, order), i, j)?.comparisons;
    }
    Ok(matches as f64 / SEEDS as f64 / (i + j) as f64)
}

fn main() -> Result<(), Error> {
    println!(
        "| i = j = 450,000, `floyd-rivest` | random | ascending | descending |\n|---|---|---|---|"
    );
    for scheme in [Scheme::Yao, Scheme::A2] {
        print!("| `{scheme}` |");
        for order in [Order::Random, Order::Ascending, Order::Descending] {
            let finder = Finder::new().scheme(scheme).selector(Selector::FloydRivest);
            print!(" {:.3} |", ratio(finder, order, 450_000, 450_000)?);
        }
        println!();
    }
    println!(
        "\n| i = 250,000, j = 499,999, random | `yao` | `a1` | `a2` | `auto` |\n|---|---|---|---|---|"
    );
    for &selector in Selector::ALL {
        print!("| `{selector}` |");
        for scheme in [Scheme::Yao, Scheme::A1, Scheme::A2, Scheme::Auto] {
            let finder = Finder::new().scheme(scheme).selector(selector);
            print!(" {:.3} |", ratio(finder, Order::Random, 250_000, 499_999)?);
        }
        println!();
    }
    Ok(())
}
