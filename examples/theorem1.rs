//! Prints the factories' tables in docs/theory/measurements.md: `cargo run --release --example theorem1`.

use mediocre::{CostModel, Error, Finder, Order, Players, Scheme, Selector};

const N: usize = 1_000_000;

/// Matches ÷ n in one run.
fn cost(
    scheme: Scheme,
    selector: Selector,
    order: Order,
    (i, j): (usize, usize),
) -> Result<f64, Error> {
    let finder = Finder::new().scheme(scheme).selector(selector).seed(1);
    Ok(finder.run(Players::MadeUp(N, order), i, j)?.comparisons as f64 / N as f64)
}

fn header(cells: &[&str]) {
    println!("\n| {} |\n|{}", cells.join(" | "), "---|".repeat(cells.len()));
}

fn main() -> Result<(), Error> {
    let orders = Order::ALL.iter().map(|order| order.name());
    header(&["The median"].into_iter().chain(orders).collect::<Vec<_>>());
    for &selector in Selector::ALL.iter().filter(|&&selector| selector != Selector::Auto) {
        print!("| `{selector}` |");
        for &order in Order::ALL {
            print!(" {:.3} |", cost(Scheme::Yao, selector, order, (N / 2 - 1, N / 2))?);
        }
        println!();
    }

    header(&[
        "α",
        "f(α)",
        "From the top",
        "From the bottom",
        "Worst order",
        "c_A1",
        "A1",
        "c_Yao",
        "Yao",
        "Saving",
    ]);
    let dor_zwick = |scheme, order, sides| cost(scheme, Selector::DorZwick, order, sides);
    for percent in 1..=33 {
        let (alpha, i) = (percent as f64 / 100.0, percent * N / 100);
        let formulas = CostModel::new().at(alpha)?;
        let (mut top, mut bottom, mut worst) = (0.0, 0.0, 0.0_f64);
        for &order in Order::ALL {
            let from_top = dor_zwick(Scheme::Yao, order, (i - 1, N - i))?;
            let from_bottom = dor_zwick(Scheme::Yao, order, (N - i, i - 1))?;
            worst = worst.max(from_top).max(from_bottom);
            if order == Order::Random {
                (top, bottom) = (from_top, from_bottom);
            }
        }
        let a1 = dor_zwick(Scheme::A1, Order::Random, (i, N - 2 * i - 1))?;
        let yao = dor_zwick(Scheme::Yao, Order::Random, (i, N - 2 * i - 1))?;
        let cells = [formulas.f, top, bottom, worst, formulas.scheme, a1, formulas.yao, yao];
        let cells = cells.map(|cell| format!("{cell:.3}")).join(" | ");
        println!("| {alpha:.2} | {cells} | {:+.2}% |", 100.0 * (1.0 - a1 / yao));
    }
    Ok(())
}
