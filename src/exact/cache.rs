//! What has been proved about each position, within a cap on memory: a transposition table.

use super::cache_key::KEY_BITS;

/// The matches that a position needs are from `least` to `most`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Bounds {
    pub least: u8,
    pub most: u8,
}

impl Bounds {
    /// `most` is beyond any budget.
    pub const UNKNOWN: Self = Self { least: 0, most: u8::MAX };
}

/// How an entry is divided: the key, and then two bounds of `bound_bits` each.
#[derive(Clone, Copy)]
struct Layout {
    bound_bits: u32,
}

impl Layout {
    /// The largest bound that fits. As `most`, it too is beyond any budget.
    fn mask(self) -> u8 {
        u8::MAX >> (u8::BITS - self.bound_bits)
    }

    #[inline]
    fn key(self, entry: u128) -> u128 {
        entry >> (2 * self.bound_bits)
    }

    fn bounds(self, entry: u128) -> Bounds {
        let least = (entry as u32 >> self.bound_bits) as u8;
        Bounds { least: least & self.mask(), most: entry as u8 & self.mask() }
    }

    fn entry(self, key: u128, Bounds { least, most }: Bounds) -> u128 {
        let bounds = u32::from(least) << self.bound_bits | u32::from(most.min(self.mask()));
        key << (2 * self.bound_bits) | u128::from(bounds)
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
    layout: Layout,
}

impl Cache {
    /// For the keys of `cache_key.rs`.
    pub fn new(most_bytes: usize) -> Self {
        Self::for_keys(KEY_BITS, most_bytes)
    }

    /// Shorter keys leave room for larger budgets. They have 112 bits or more.
    pub fn for_keys(key_bits: u32, most_bytes: usize) -> Self {
        let layout = Layout { bound_bits: (u128::BITS - key_bits) / 2 };
        // While it doubles, the old buckets are alive too.
        let most_buckets = (most_bytes / size_of::<Bucket>() / 3 * 2).max(1);
        let first = most_buckets >> most_buckets.ilog2().saturating_sub(8);
        Self { buckets: vec![Bucket::default(); first], entries: 0, most_buckets, layout }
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
        let found = entries.iter().find(|&&entry| self.layout.key(entry) == key);
        found.map_or(Bounds::UNKNOWN, |&entry| self.layout.bounds(entry))
    }

    pub fn set(&mut self, key: u128, bounds: Bounds) {
        if self.entries > 2 * self.buckets.len() && 2 * self.buckets.len() <= self.most_buckets {
            self.grow();
        }
        self.put(self.layout.entry(key, bounds));
    }

    fn put(&mut self, new: u128) {
        let layout = self.layout;
        let key = layout.key(new);
        let index = self.index(key);
        // In a full bucket, the entry proved with the least budget is the cheapest to prove again.
        let worth = |entry: u128| match layout.bounds(entry) {
            _ if layout.key(entry) == key => 0,
            _ if entry == 0 => 1,
            Bounds { least: 0, most } => 2 + u32::from(most),
            Bounds { least, .. } => 2 + u32::from(least),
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
