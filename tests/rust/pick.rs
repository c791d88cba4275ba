//! The selector `pick`: its counts on up to a million players, and the small pools in the proof of
//! its bound. The letters and the words "near" and "far" are those of docs/theory/worst-cases.md.

use std::cmp::Ordering;
use std::sync::LazyLock;

use mediocre::{Finder, Order, Players, Scheme, Selector};
use rand_pcg::Pcg32;
use rand_pcg::rand_core::{Rng, SeedableRng};

use crate::support::{boxed, sweep};

fn pick() -> Finder {
    Finder::new().scheme(Scheme::Yao).selector(Selector::Pick).seed(1)
}

fn a_large_pool_takes_at_most_5_43n_on_every_order(n: usize) {
    for &order in Order::ALL {
        for above in [0, n / 10, n / 3, n / 2 - 1, n / 2, 3 * n / 4, n - 1] {
            let run = pick().run(Players::MadeUp(n, order), above, n - 1 - above).unwrap();
            assert!(
                run.comparisons <= 543 * n as u64 / 100,
                "{order}, {above} above: {}",
                run.comparisons
            );
        }
    }
}

sweep!(a_large_pool_takes_at_most_5_43n_on_every_order, quick: 20_000, long: 1_000_000);

/// The induction starts at this size, and the pools below it are computed.
const SMALL: usize = 300;

/// The most that merge insertion takes on each size of column.
const SORTING: [usize; 16] = [0, 0, 1, 3, 5, 7, 10, 13, 16, 19, 22, 26, 30, 34, 38, 42];

fn ceil_log2(x: usize) -> usize {
    x.next_power_of_two().ilog2() as usize
}

fn nearer(n: usize, above: usize) -> usize {
    above.min(n - 1 - above)
}

/// Fifteen times the allowance, so that it is a whole number.
fn allowance(n: usize, above: usize) -> usize {
    38 * n + 5 * nearer(n, above)
}

/// One way for a round to end.
struct Ending {
    /// The most matches in its search and its merging.
    matches: usize,
    /// The size of the pool that it keeps and the players above the target there, unless it is found.
    kept: Option<(usize, usize)>,
}

/// Every way for a round to end, and some that cannot happen.
fn endings(n: usize, above: usize) -> Vec<Ending> {
    let (g, short, s) = (n / 15, n % 15, nearer(n, above));
    let (strong, weak) = (g / 2, g - 1 - g / 2);
    let (near, far) = if s == above { (strong, weak) } else { (weak, strong) };
    let in_short = ceil_log2(short + 1);
    // The search, if it reaches the near columns and finds e players on their medians' side.
    let long_search = |e| in_short + 3 * far + near + e;

    let mut all = vec![Ending { matches: long_search(7 * near), kept: None }];
    for (cuts_far, h, most) in [(true, far + 1, n - 1 - s), (false, near + 1, s)] {
        for (d, from_short) in (0..=7 * (h - 1)).flat_map(|d| (0..=short).map(move |x| (d, x))) {
            let (dismissed, short_kept) = (8 * h + d + from_short, short - from_short);
            if dismissed > most {
                continue;
            }
            // To stop, the search must have placed this many of the players in doubt in full columns.
            let placed = (s + 1 + d).saturating_sub(8 * near + 7 + short_kept);
            let search = match cuts_far {
                true if placed <= 7 * far => in_short + 3 * placed.div_ceil(7),
                true => long_search(placed - 7 * far),
                false => long_search(d),
            };
            let merging = 17 * (7 * h - d + short_kept) / 15 + 3 * d;
            let above = if cuts_far == (s == above) { above } else { above - dismissed };
            all.push(Ending { matches: search + merging, kept: Some((n - dismissed, above)) });
        }
    }
    all
}

/// `ROUNDS[n][above]` bounds the matches after the columns are sorted.
static ROUNDS: LazyLock<Vec<Vec<usize>>> = LazyLock::new(|| {
    let mut most: Vec<_> = (0..=15).map(|n| vec![0; n]).collect();
    for n in 16..SMALL {
        let (g, t) = (n / 15, (n / 15).div_ceil(2));
        let tournament = g - t + (t - 1) * ceil_log2(g - t + 2);
        let to_the_end = |end: &Ending| end.matches + end.kept.map_or(0, |(n, at)| most[n][at]);
        let worst = |above| tournament + endings(n, above).iter().map(to_the_end).max().unwrap();
        most.push((0..n).map(worst).collect());
    }
    most
});

fn bound(n: usize, above: usize) -> usize {
    n / 15 * SORTING[15] + SORTING[n % 15] + ROUNDS[n][above]
}

fn small_pools(from: usize) -> impl Iterator<Item = (usize, usize)> {
    (from..SMALL).flat_map(|n| (0..n).map(move |above| (n, above)))
}

#[test]
fn the_small_pools_start_the_induction() {
    for (n, above) in small_pools(1) {
        assert!(2 * bound(n, above) <= 11 * n, "{above} above among {n}");
    }
    for (n, above) in small_pools(135) {
        assert!(15 * (ROUNDS[n][above] + 28) <= allowance(n, above), "{above} above among {n}");
    }
}

#[test]
fn a_round_is_paid_for_by_the_fall_in_the_allowance_and_28_matches() {
    for (n, above) in small_pools(16) {
        for Ending { matches, kept } in endings(n, above) {
            let fall = allowance(n, above) - kept.map_or(0, |(n, above)| allowance(n, above));
            // With 5.5g for the pivot, and doubled to keep to whole numbers.
            let cost = 11 * (n / 15) + 2 * matches;
            assert!(15 * cost <= 2 * (fall + 15 * 28), "{above} above among {n}, to {kept:?}");
        }
    }
}

fn a_comparator_that_answers_at_random_stays_within_the_computed_bound(stride: usize) {
    let mut random = Pcg32::seed_from_u64(1);
    for (n, above) in small_pools(1).step_by(stride) {
        for eighths in [1, 4, 7] {
            let toss = boxed(|_, _| {
                if random.next_u32() % 8 < eighths { Ordering::Greater } else { Ordering::Less }
            });
            let played = pick().select_by(&vec![0; n], n - 1 - above, toss).unwrap().comparisons;
            assert!(played as usize <= bound(n, above), "{played} for {above} above among {n}");
        }
    }
}

sweep!(a_comparator_that_answers_at_random_stays_within_the_computed_bound, quick: 29, long: 1);
