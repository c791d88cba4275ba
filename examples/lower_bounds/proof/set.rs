//! Sets of players, as the bits of a number.

pub type Set = u32;

/// The most players that a set can hold.
pub const CAPACITY: usize = Set::BITS as usize;

pub fn only(player: usize) -> Set {
    1 << player
}

pub fn contains(set: Set, player: usize) -> bool {
    set & only(player) != 0
}

pub fn count(set: Set) -> usize {
    set.count_ones() as usize
}

/// The players of the set, from the lowest number up.
pub fn each(mut set: Set) -> impl Iterator<Item = usize> {
    (0..count(set)).map(move |_| {
        let player = set.trailing_zeros() as usize;
        set ^= only(player);
        player
    })
}
