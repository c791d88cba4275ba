//! Inputs, by name.

use rand_pcg::Pcg32;
use rand_pcg::rand_core::{Rng, SeedableRng};

pub fn patterns(n: usize) -> Vec<(&'static str, Vec<f64>)> {
    let mut random = Pcg32::seed_from_u64(n as u64);
    let mut each = |value: &dyn Fn(usize, usize) -> f64| -> Vec<f64> {
        (0..n).map(|at| value(at, random.next_u32() as usize)).collect()
    };
    let extremes = [f64::NEG_INFINITY, -0.0, 0.0, f64::INFINITY, f64::MIN_POSITIVE, f64::MAX];
    vec![
        ("random", each(&|_, draw| draw as f64)),
        ("few distinct", each(&|_, draw| (draw % 4) as f64)),
        ("zipf", each(&|_, draw| (n / (1 + draw % n)) as f64)),
        ("nearly sorted", each(&|at, draw| if draw % 20 == 0 { draw / 20 % n } else { at } as f64)),
        ("all equal", each(&|_, _| 7.0)),
        ("zeros and a one", each(&|at, _| f64::from(at == n / 3))),
        ("ascending", each(&|at, _| at as f64)),
        ("descending", each(&|at, _| -(at as f64))),
        ("saw", each(&|at, _| (at % (n.isqrt() + 1)) as f64)),
        ("organ pipe", each(&|at, _| at.min(n - at) as f64)),
        ("median-of-3 killer", each(&|at, _| median_of_3_killer(n / 2, at + 1) as f64)),
        ("infinities and zeros", each(&|_, draw| extremes[draw % extremes.len()])),
    ]
}

/// Musser's sequence of length 2k, at a position that counts from 1.
fn median_of_3_killer(k: usize, position: usize) -> usize {
    match position {
        _ if position > k => 2 * (position - k),
        _ if position % 2 == 1 => position,
        _ => k + position - 1,
    }
}
