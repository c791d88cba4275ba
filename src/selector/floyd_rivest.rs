//! Selection with pivots from a random sample (Floyd and Rivest, 1975), one pivot a round.
//!
//! The pivot is aimed just past the target, towards the middle of the pool. So the first round
//! keeps the smaller side, with the target near its edge, and the second keeps almost no one:
//! n + t + o(n) matches on average, for the t-th from the nearer end.

use super::pivoting::{Split, narrow};
use super::pool::{announce, roster};
use super::{dor_zwick, median_of_medians, quickselect};
use crate::catalogue::Selector;
use crate::play::{Contest, Player, Umpire};
use crate::trace::Event;

/// Matches for each player before the handover. A last round costs n, and 32 for each of at most
/// n/3 in its sample, who then need not play the pivot; median of medians costs 16n. In all,
/// 4 + (2/3 + 32/3) + 16 < 32.
const BUDGET: u64 = 4;

pub(super) fn select<U: Umpire>(
    contest: &mut Contest<U>,
    pool: &mut [Player],
    above: usize,
) -> Result<(), U::Error> {
    let rest = narrow(contest, pool, above, BUDGET * pool.len() as u64, &choose_pivot)?;
    let Some((rest, above)) = rest else { return Ok(()) };
    announce(contest, Selector::MedianOfMedians, rest, above);
    median_of_medians::select(contest, rest, above)
}

/// The same for `auto`, which hands over sooner and to a cheaper selector. Once a large pool has cost
/// 2n matches, either the umpire is an adversary or few players are left.
pub(super) fn select_for_auto<U: Umpire>(
    contest: &mut Contest<U>,
    pool: &mut [Player],
    above: usize,
) -> Result<(), U::Error> {
    let rest = narrow(contest, pool, above, budget_for_auto(pool.len()), &choose_pivot)?;
    let Some((rest, above)) = rest else { return Ok(()) };
    announce(contest, Selector::DorZwick, rest, above);
    dor_zwick::select(contest, rest, above)
}

/// The matches after which `auto` hands a pool over.
pub(super) fn budget_for_auto(size: usize) -> u64 {
    let n = size as u64;
    (BUDGET * n).min(2 * n + 256)
}

fn choose_pivot<U: Umpire>(
    contest: &mut Contest<U>,
    pool: &mut [Player],
    above: usize,
) -> Result<Split, U::Error> {
    let size = sample_size(pool.len());
    let pivot = aim(pool.len(), above, size);
    contest.random.shuffle_front(pool, size);
    let sample = &mut pool[..size];
    if size > 1 {
        contest.note(|_| Event::Shortlist { players: roster(sample) });
        contest.nested(|contest| select(contest, sample, pivot))?;
    }
    Ok(Split { pivot, unknown: size })
}

/// A sample of s costs about s extra matches, and misses by about n/√s: they balance at n^⅔.
fn sample_size(pool: usize) -> usize {
    let root = libm::cbrt(pool as f64);
    ((0.6 * root * root) as usize).min(pool / 3).max(1)
}

/// The pivot's index in the sample: the target's share of it, moved towards the middle by a margin.
fn aim(pool: usize, above: usize, sample: usize) -> usize {
    let share = (above as f64 + 1.0) / (pool as f64 + 1.0);
    let places = sample as f64 + 1.0;
    let deviation = (places * share * (1.0 - share)).sqrt();
    // Falling short keeps the larger side. The margin grows with what that would cost, counted in
    // deviations, and vanishes at the median, where the sides are equal.
    let stake = (1.0 - 2.0 * share).abs() * places / deviation;
    let margin = deviation * libm::log(1.0 + stake * stake / 16.0).sqrt();
    let place = share * places + margin.copysign(0.5 - share);
    (place.round() as usize).clamp(1, sample) - 1
}

/// The leading terms, and a lower-order term fitted to measurements from 10 to 10^6 players.
pub(super) fn estimate(size: usize, nearer: usize) -> f64 {
    if size < 6 {
        // A sample of one.
        return quickselect::estimate(size, nearer);
    }
    let n = size as f64;
    let root = libm::cbrt(n);
    let weight = (0.4 + 10.0 * (nearer as f64 / n).sqrt()).min(4.4);
    n - 1.0 + nearer as f64 + weight * root * (root - 1.3)
}
