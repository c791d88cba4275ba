//! The least total of each position that has been searched, in a table of a fixed size.

use crate::base::limits::MAX_MEAN_PLAYERS;

/// The partial orders on n unnamed players, which are all the positions that there can be.
const SHAPES: [usize; MAX_MEAN_PLAYERS + 1] = [1, 1, 2, 5, 16, 63, 318, 2_045, 16_999, 183_231];

/// A shape can have more than one key, and a search for a key must soon meet an empty slot.
const SLOTS_PER_SHAPE: usize = 2;

/// A hash only chooses the first slot to look in. Whole keys are stored and compared.
pub(in crate::exact) struct Totals {
    /// An empty slot has 0, which no key is.
    keys: Vec<u128>,
    totals: Vec<u32>,
    entries: usize,
}

impl Totals {
    /// The size of the table for `n` players.
    pub fn bytes_for(n: usize) -> usize {
        SLOTS_PER_SHAPE * SHAPES[n] * (size_of::<u128>() + size_of::<u32>())
    }

    pub fn new(n: usize) -> Self {
        let slots = SLOTS_PER_SHAPE * SHAPES[n];
        Self { keys: vec![0; slots], totals: vec![0; slots], entries: 0 }
    }

    pub(super) fn get(&self, key: u128) -> Option<u32> {
        let slot = self.slot(key);
        (self.keys[slot] == key).then(|| self.totals[slot])
    }

    /// One slot always stays empty. An entry that is turned away costs time and nothing else.
    pub(super) fn insert(&mut self, key: u128, total: u32) {
        if self.entries + 1 < self.keys.len() {
            let slot = self.slot(key);
            self.keys[slot] = key;
            self.totals[slot] = total;
            self.entries += 1;
        }
    }

    /// The slot that has the key, or else the empty one where it belongs.
    fn slot(&self, key: u128) -> usize {
        const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
        let folded = (key as u64 ^ ((key >> 64) as u64).wrapping_mul(ODD)).wrapping_mul(ODD);
        let hash = (folded ^ folded >> 32).wrapping_mul(ODD) >> 32;
        let mut slot = ((hash * self.keys.len() as u64) >> 32) as usize;
        while self.keys[slot] != key && self.keys[slot] != 0 {
            slot = (slot + 1) % self.keys.len();
        }
        slot
    }
}
