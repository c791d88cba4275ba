//! What has been proved about each position, within a cap on memory: a transposition table.

use super::key::KEY_BITS;

/// The matches that a position needs are from `least` to `most`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Bounds {
    pub least: u8,
    pub most: u8,
}

const BOUND_BITS: u32 = (u128::BITS - KEY_BITS) / 2;

impl Bounds {
    /// `most` is beyond any budget.
    pub const UNKNOWN: Self = Self { least: 0, most: (1 << BOUND_BITS) - 1 };

    fn of(entry: u128) -> Self {
        let mask = Self::UNKNOWN.most;
        Self { least: (entry >> BOUND_BITS) as u8 & mask, most: entry as u8 & mask }
    }
}

/// One cache line of entries. Each is a key and its bounds; an empty one is 0, which no key is.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Bucket([u128; 4]);

/// It doubles while the cap allows. It may forget an entry, which costs time and nothing else.
pub(super) struct Cache {
    buckets: Vec<Bucket>,
    entries: usize,
    most_buckets: usize,
}

impl Cache {
    pub fn new(most_bytes: usize) -> Self {
        // While it doubles, the old buckets are alive too.
        let most_buckets = (most_bytes / size_of::<Bucket>() / 3 * 2).max(1);
        let first = most_buckets >> most_buckets.ilog2().saturating_sub(8);
        Self { buckets: vec![Bucket::default(); first], entries: 0, most_buckets }
    }

    pub fn bytes(&self) -> usize {
        self.buckets.len() * size_of::<Bucket>()
    }

    #[inline]
    fn index(&self, key: u128) -> usize {
        const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
        let folded = (key as u64 ^ ((key >> 64) as u64).wrapping_mul(ODD)).wrapping_mul(ODD);
        let hash = (folded ^ folded >> 32).wrapping_mul(ODD) >> 32;
        ((hash * self.buckets.len() as u64) >> 32) as usize
    }

    #[inline]
    pub fn get(&self, key: u128) -> Bounds {
        let Bucket(entries) = &self.buckets[self.index(key)];
        let found = entries.iter().find(|&&entry| entry >> (2 * BOUND_BITS) == key);
        found.map_or(Bounds::UNKNOWN, |&entry| Bounds::of(entry))
    }

    pub fn set(&mut self, key: u128, Bounds { least, most }: Bounds) {
        if self.entries > 2 * self.buckets.len() && 2 * self.buckets.len() <= self.most_buckets {
            self.grow();
        }
        self.put(key << (2 * BOUND_BITS) | u128::from(least) << BOUND_BITS | u128::from(most));
    }

    fn put(&mut self, new: u128) {
        let key = new >> (2 * BOUND_BITS);
        let index = self.index(key);
        // In a full bucket, the entry proved with the least budget is the cheapest to prove again.
        let worth = |entry: u128| match Bounds::of(entry) {
            _ if entry >> (2 * BOUND_BITS) == key => 0,
            _ if entry == 0 => 1,
            Bounds { least: 0, most } => 2 + most,
            Bounds { least, .. } => 2 + least,
        };
        if let Some(slot) = self.buckets[index].0.iter_mut().min_by_key(|entry| worth(**entry)) {
            self.entries += usize::from(*slot == 0);
            *slot = new;
        }
    }

    fn grow(&mut self) {
        let (mut larger, len) = (Vec::new(), 2 * self.buckets.len());
        if larger.try_reserve_exact(len).is_err() {
            self.most_buckets = self.buckets.len();
            return;
        }
        larger.resize(len, Bucket::default());
        self.entries = 0;
        for Bucket(entries) in std::mem::replace(&mut self.buckets, larger) {
            entries.into_iter().filter(|&entry| entry != 0).for_each(|entry| self.put(entry));
        }
    }
}
