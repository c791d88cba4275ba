//! The game as it is defined: every match, both results, no bound and no cut-off. It shares no code
//! with the search. It only remembers values, for orders whose players are renamed in a fixed way.

use std::collections::HashMap;

const MOST_PLAYERS: usize = 12;

/// For each player, a bit for everyone known to be below.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Order(Vec<u16>);

impl Order {
    pub fn new(n: usize) -> Self {
        Self(vec![0; n])
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn beats(&self, a: usize, b: usize) -> bool {
        self.0[a] >> b & 1 == 1
    }

    pub fn pairs(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let n = self.len();
        (0..n).flat_map(move |a| (0..n).map(move |b| (a, b)))
    }

    /// Both ways round.
    pub fn open_pairs(&self) -> impl Iterator<Item = (usize, usize)> {
        self.pairs().filter(|&(a, b)| a != b && !self.beats(a, b) && !self.beats(b, a))
    }

    pub fn after(&self, winner: usize, loser: usize) -> Self {
        let gains = |player| player == winner || self.beats(player, winner);
        let gain = |player| if gains(player) { self.0[loser] | 1 << loser } else { 0 };
        Self((0..self.len()).map(|player| self.0[player] | gain(player)).collect())
    }

    fn counts(&self, player: usize) -> (usize, usize) {
        let above = (0..self.len()).filter(|&other| self.beats(other, player)).count();
        (above, self.0[player].count_ones() as usize)
    }

    pub fn proves(&self, player: usize, i: usize, j: usize) -> bool {
        let (above, below) = self.counts(player);
        above >= i && below >= j
    }

    fn renamed(&self) -> Self {
        let counts: Vec<_> = (0..self.len()).map(|player| self.counts(player)).collect();
        let mut players: Vec<usize> = (0..self.len()).collect();
        players.sort_by_key(|&player| counts[player]);
        let row = |&a: &usize| {
            players.iter().rev().fold(0, |row, &b| row << 1 | u16::from(self.beats(a, b)))
        };
        Self(players.iter().map(row).collect())
    }
}

/// By i and j, where i + j < n.
type Values = [[u8; MOST_PLAYERS]; MOST_PLAYERS];

#[derive(Default)]
pub struct Minimax(HashMap<Order, Values>);

impl Minimax {
    pub fn value(&mut self, order: &Order, i: usize, j: usize) -> u8 {
        self.values(order)[i][j]
    }

    /// Every order that it has met, in a fixed sequence.
    pub fn orders(&self) -> Vec<Order> {
        let mut orders: Vec<_> = self.0.keys().cloned().collect();
        orders.sort_by(|a, b| a.0.cmp(&b.0));
        orders
    }

    fn values(&mut self, order: &Order) -> Values {
        let order = order.renamed();
        if let Some(&values) = self.0.get(&order) {
            return values;
        }
        let mut values = [[u8::MAX; MOST_PLAYERS]; MOST_PLAYERS];
        for (a, b) in order.open_pairs().filter(|(a, b)| a < b) {
            let (won, lost) = (self.values(&order.after(a, b)), self.values(&order.after(b, a)));
            let worse = won.as_flattened().iter().zip(lost.as_flattened()).map(|(a, b)| a.max(b));
            for (value, worse) in values.as_flattened_mut().iter_mut().zip(worse) {
                *value = worse.saturating_add(1).min(*value);
            }
        }
        for (above, below) in (0..order.len()).map(|player| order.counts(player)) {
            values[..=above].iter_mut().for_each(|row| row[..=below].fill(0));
        }
        self.0.insert(order, values);
        values
    }
}
