//! The factory's two choices: the rounds of a knockout, and the size of each hyperpair.

/// The level of the next hyperpair, when `left` players are in the pool and `stock` of them in
/// stock. It is never more than the stock can supply.
///
/// A large hyperpair makes a large spider, over which the matches that sort it are spread thin. But
/// no one can be dismissed while the stock outnumbers the spiders, so it must shrink as the stock
/// does. With 2n^⅔ winners at most, there is room for n^⅔ spiders of n^⅓.
pub(super) fn level(left: usize, stock: usize, rounds: u32) -> u32 {
    let winners = stock >> rounds;
    if winners < 4 {
        // A spider with no legs.
        return stock.ilog2().min(rounds);
    }
    let most = (2 * left.ilog2() / 3 + 1).max(4);
    // Leave enough for grafting: about twice the square root of the hyperpair. Three steps prune no
    // better than two.
    let fits = |steps: u32| (1 << steps) + (4_usize << steps).isqrt() <= winners;
    rounds + (4..=most).rev().find(|&steps| fits(steps)).unwrap_or(2)
}

/// l, for the one with `nearer` above it in a pool of `size`. It minimises g(α, l), unless the
/// pool is too small for that: spiders have about (n/4^l)^⅓ legs, and when that is under 2, sorting
/// them costs more than a last round saves.
pub(in crate::selector) fn rounds(size: usize, nearer: usize) -> u32 {
    let cost = |&rounds: &u32| surplus(size, nearer, rounds);
    let best = (0..=size.ilog2()).min_by(|a, b| cost(a).total_cmp(&cost(b))).unwrap_or(0);
    best - u32::from(best > 3 && 8 << (2 * best) > size as u64)
}

/// g(α, l) − 1.
fn surplus(size: usize, nearer: usize, rounds: u32) -> f64 {
    let alpha = (nearer as f64 + 1.0) / (size as f64 + 1.0);
    f64::from(rounds + 2) * (alpha + (1.0 - alpha) / f64::from(1_u32 << rounds))
}

/// g(α, l)·n, with a discount for small pools that is fitted to measurements.
pub(in crate::selector) fn estimate(size: usize, nearer: usize, rounds: u32) -> f64 {
    let n = size as f64;
    (n - 1.0) * (1.0 + surplus(size, nearer, rounds) * n / (n + f64::from(16 + 6 * rounds)))
}
