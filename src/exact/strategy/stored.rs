//! The best strategies that have been found for the third and fourth best.
//!
//! The selector `best-known` plays them, and links keep its runs. So `stored.bin` may not change, and
//! may not grow. A better strategy needs a selector of another name.
//!
//! A record in that file is a byte each for the players, the rank and the most matches. Then come two
//! seats for the match in each position, in the order of `Strategy::unfold`. The byte 255 parts the
//! records. They are in order of rank and then of players.

use std::convert::Infallible;
use std::sync::OnceLock;

use super::graph::Strategy;
use super::shape::{Seat, Shape};

const RECORDS: usize = 17;

/// The size of a stored strategy.
#[derive(Clone, Copy, Debug)]
pub(crate) struct StoredSize {
    pub n: usize,
    pub comparisons: usize,
}

impl StoredSize {
    /// The most matches for `n` players whom it serves. Each empty seat saves at least one.
    pub fn comparisons_for(self, n: usize) -> usize {
        self.comparisons - (self.n - n)
    }
}

/// The first record that serves this size: its index, its size and its matches.
fn record(n: usize, rank: usize) -> Option<(usize, StoredSize, &'static [[Seat; 2]])> {
    let records = include_bytes!("stored.bin").split(|&byte| byte == u8::MAX);
    records.enumerate().find_map(|(index, record)| {
        let [seats, its_rank, comparisons] = [0, 1, 2].map(|at| usize::from(record[at]));
        let size = StoredSize { n: seats, comparisons };
        (its_rank == rank && seats >= n).then(|| (index, size, record[3..].as_chunks().0))
    })
}

/// The size of the strategy that [`Strategy::best_known`] gives, without unfolding it.
pub(crate) fn stored_size(n: usize, rank: usize) -> Option<StoredSize> {
    record(n, rank).map(|(_, size, _)| size)
}

impl Strategy {
    /// The stored strategy for the `rank`-th best of the fewest items that are `n` or more.
    ///
    /// They cover rank 3 up to 164 items, and rank 4 up to 40. One for more than `n` items serves `n`
    /// too, if the missing items lose every comparison, and each of those saves at least one.
    pub fn best_known(n: usize, rank: usize) -> Option<&'static Self> {
        static UNFOLDED: [OnceLock<Strategy>; RECORDS] = [const { OnceLock::new() }; RECORDS];
        let (index, size, matches) = record(n, rank)?;
        Some(UNFOLDED[index].get_or_init(|| {
            let mut matches = matches.iter();
            let Ok(strategy) = Self::unfold(Shape::start(size.n, rank - 1), |_, _| {
                Ok::<_, Infallible>(*matches.next().expect("stored.bin is damaged"))
            });
            strategy
        }))
    }
}
