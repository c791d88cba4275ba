//! The documented worst case of each selector. The tests hold every selector to it.

use mediocre::Selector;

/// The most matches for the one with `k` below in a pool of `n`. The bounds are the same for `k` above.
pub fn selection_bound(selector: Selector, n: usize, k: usize) -> u64 {
    let (n, t) = (n as u64, k.min(n - 1 - k) as u64 + 1);
    match selector {
        Selector::Tournament => {
            n - t + (t - 1) * u64::from((n - t + 2).next_power_of_two().ilog2())
        }
        Selector::MedianOfMedians => 16 * n,
        Selector::GroupsOf3 => 17 * n,
        Selector::GroupsOf4 => 46 * n,
        Selector::Spp | Selector::DorZwick | Selector::BestKnown => 8 * n,
        Selector::Quickselect => 29 * n,
        Selector::FloydRivest => 32 * n,
        Selector::Auto => 24 * n,
        Selector::Pick => 11 * n / 2,
        new => panic!("add the worst case of the selector {new} to tests/rust/bounds.rs"),
    }
}
