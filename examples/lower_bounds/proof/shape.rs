//! A position without the players' names, so that it is decided only once.

use super::position::Position;
use super::set::{CAPACITY, count, each, only};

/// **Lemma 4, names.** Renaming the players does not change whether a position is lost.
///
/// Proof. Rename them in the strategy too.
///
/// A shape is a whole position, renamed. Shapes are compared in full, so equal shapes come only
/// from positions that differ in their names alone. That holds whichever new names are chosen. A
/// poor choice only makes the prover decide a position twice.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Shape {
    /// First i and j. Then, in order, each better and worse player with nobody known between them.
    /// Chains of those give all that is known.
    pairs: Box<[[u8; 2]]>,
}

impl Shape {
    pub fn of(position: &Position) -> Self {
        let order = naming_order(position);
        let mut names = [0; CAPACITY];
        for (name, &player) in order.iter().enumerate() {
            names[player] = name;
        }
        let mut pairs = vec![[position.i, position.j]];
        for &better in &order {
            let just_below = each(position.just_below(better));
            pairs.extend(just_below.map(|worse| [names[better], names[worse]]));
        }
        pairs[1..].sort_unstable();
        let byte = |number| u8::try_from(number).expect("a set holds fewer than 256 players");
        Self { pairs: pairs.iter().map(|pair| pair.map(byte)).collect() }
    }
}

/// Each player who is not fresh, once, in an order that seldom depends on the old names.
///
/// The walk is breadth first, so players with equal marks are told apart by their neighbours.
fn naming_order(position: &Position) -> Vec<usize> {
    let marks = marks(position);
    let mut order: Vec<usize> = Vec::with_capacity(count(position.played));
    let mut unnamed = position.played;
    let mut finished = 0;
    while unnamed != 0 {
        let choices = match order.get(finished) {
            Some(&player) => unnamed & (position.above[player] | position.below[player]),
            None => unnamed,
        };
        match each(choices).min_by_key(|&player| marks[player]) {
            Some(player) => {
                order.push(player);
                unnamed ^= only(player);
            }
            None => finished += 1,
        }
    }
    order
}

/// A number for each player that sums up their surroundings. Equal marks prove nothing.
fn marks(position: &Position) -> [u32; CAPACITY] {
    // More rounds than this tell few more players apart.
    const ROUNDS: usize = 3;
    let mut marks = [1; CAPACITY];
    for _ in 0..ROUNDS {
        let old = marks;
        let total = |set| each(set).fold(0, |sum: u32, player| sum.wrapping_add(old[player]));
        for player in each(position.played) {
            let upper = scramble(old[player] ^ total(position.above[player]).rotate_left(9));
            marks[player] = scramble(upper ^ total(position.below[player]));
        }
    }
    marks
}

fn scramble(number: u32) -> u32 {
    number.wrapping_mul(0x9e37_79b1).rotate_left(15).wrapping_add(1)
}
