//! The key of a position in the cache, which positions of the same shape nearly always share.
//!
//! A key encodes the whole Hasse diagram, so equal keys mean the same game: no hash is trusted.
//! Each player gets a colour from its neighbours (colour refinement), which only chooses the order
//! of the encoding. Where colours fail to tell two players apart, one shape may get two keys, and is
//! merely searched twice.

use super::position::{Position, Relation, SEATS, Set, members, parents as parents_of, size};

/// The most bits in a key. The cache keeps two bounds in the rest of a `u128`.
pub(super) const KEY_BITS: u32 = 118;

/// Further rounds cost more time than the repeated searches that they save.
const ROUNDS: usize = 2;

/// `None` for a diagram too large to encode.
pub(super) fn cache_key(position: &Position) -> Option<u128> {
    let Position { above, below, players, i, j } = position;
    let (mut colours, mut mirrored) = ([0; SEATS], [0; SEATS]);
    let (mut met, mut asymmetry): (Set, i64) = (0, 0);
    for player in members(*players) {
        let (up, down) = (above[player].count_ones(), below[player].count_ones());
        (colours[player], mirrored[player]) = (mix(up << 8 | down), mix(down << 8 | up));
        asymmetry += i64::from(colours[player]) - i64::from(mirrored[player]);
        met |= above[player] | below[player];
    }
    // Reversing every result, and exchanging i and j, gives the same game.
    let mirror = i > j || (i == j && asymmetry < 0);
    let (above, mut colours) = if mirror { (below, mirrored) } else { (above, colours) };

    let (mut parents, mut links) = ([0; SEATS], [0; SEATS]);
    for player in members(met) {
        parents[player] = parents_of::<Set>(above, player);
        links[player] |= parents[player];
        members(parents[player]).for_each(|parent| links[parent] |= 1 << player);
    }
    for _ in 0..ROUNDS {
        let mut sums = colours;
        for player in members(met) {
            for parent in members(parents[player]) {
                sums[player] = sums[player].wrapping_add(colours[parent].rotate_left(7));
                sums[parent] = sums[parent].wrapping_add(colours[player].rotate_left(19));
            }
        }
        members(met).for_each(|player| colours[player] = mix(sums[player]));
    }

    let mut encoding = Encoding {
        colours,
        parents,
        links,
        labels: [0; SEATS],
        unseen: met,
        seen: 0,
        bits: 1,
        len: 1,
    };
    encoding.write(*i.min(j) as u32, 4);
    encoding.write(*i.max(j) as u32, 4);
    encoding.write(size(*players) as u32 - 1, 5);
    while encoding.unseen != 0 {
        encoding.visit(encoding.first(encoding.unseen));
    }
    (encoding.len <= KEY_BITS).then_some(encoding.bits)
}

fn mix(value: u32) -> u32 {
    let value = (value ^ value >> 15).wrapping_add(1).wrapping_mul(0x9e37_79b1);
    (value ^ value >> 13).wrapping_mul(0x85eb_ca6b)
}

/// A depth-first walk of the diagram, written after a leading 1 so that it can be read back.
struct Encoding {
    colours: [u32; SEATS],
    parents: Relation,
    /// The edges not yet written, in both directions.
    links: Relation,
    labels: [u32; SEATS],
    unseen: Set,
    seen: u32,
    bits: u128,
    len: u32,
}

impl Encoding {
    #[inline]
    fn write(&mut self, value: u32, width: u32) {
        self.bits = self.bits << width | u128::from(value);
        self.len += width;
    }

    #[inline]
    fn first(&self, set: Set) -> usize {
        let tagged = members(set).map(|player| self.colours[player] << 5 | player as u32);
        tagged.min().unwrap_or(0) as usize % SEATS
    }

    /// Each edge is a 1, its direction, and whether it ends at a player already seen. Then comes
    /// that player's label, or the new player's own edges. A 0 closes the list.
    fn visit(&mut self, player: usize) {
        self.labels[player] = self.seen;
        self.seen += 1;
        self.unseen &= !(1 << player);
        while self.links[player] != 0 {
            let other = self.first(self.links[player]);
            self.links[player] &= !(1 << other);
            self.links[other] &= !(1 << player);
            let edge = 0b100 | (self.parents[player] >> other & 1) << 1;
            if self.unseen & 1 << other != 0 {
                self.write(edge, 3);
                self.visit(other);
            } else {
                self.write(edge | 1, 3);
                self.write(self.labels[other], (self.seen - 1).ilog2() + 1);
            }
        }
        self.write(0, 1);
    }
}
