//! Randomness that is the same on every platform and in every release.
//!
//! Seeds sit in links that people keep. So the generator is a named one, and the way its output
//! becomes a range or a shuffle is fixed here: `rand` may change its own between versions.

use rand_pcg::Pcg32;
use rand_pcg::rand_core::{Rng, SeedableRng};

use crate::Error;

pub(crate) struct Random(Pcg32);

impl Random {
    /// The stream that makes up a hidden ranking.
    pub fn for_ranking(seed: u64) -> Self {
        Self(Pcg32::seed_from_u64(seed))
    }

    /// The stream that algorithms draw from. It is apart from the ranking's, so that an algorithm
    /// cannot echo the shuffle.
    pub fn for_algorithm(seed: u64) -> Self {
        Self(Pcg32::seed_from_u64(!seed))
    }

    /// A uniform draw from `0..bound`, by Lemire's multiply-and-reject.
    pub fn below(&mut self, bound: usize) -> usize {
        let bound = bound as u32;
        loop {
            let product = u64::from(self.0.next_u32()) * u64::from(bound);
            let low = product as u32;
            if low >= bound || low >= bound.wrapping_neg() % bound {
                return (product >> 32) as usize;
            }
        }
    }

    /// Moves a uniform sample of `count` items, in random order, to the front.
    pub fn shuffle_front<T>(&mut self, items: &mut [T], count: usize) {
        for place in 0..count {
            items.swap(place, place + self.below(items.len() - place));
        }
    }
}

/// The given seed, or a fresh one of 32 bits: short enough to type, and exact in JavaScript.
pub(crate) fn seed_or_fresh(seed: Option<u64>) -> Result<u64, Error> {
    match seed {
        Some(seed) => Ok(seed),
        None => getrandom::u32().map(u64::from).map_err(|_| Error::NoRandomness),
    }
}
