//! A position with its players renumbered, so that positions which are alike nearly always come out equal.
//!
//! Shapes are compared whole. Where colours fail to tell two players apart, one position may have two
//! shapes, which only makes a strategy longer. The stored strategies name players by these numbers, so
//! the numbering may not change.

use super::colours::Colouring;
use crate::exact::position::{Position, Relation, members, size};
use crate::exact::set::{Bits, Wide};

/// The number of a player in a shape.
pub(super) type Seat = u8;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Shape {
    pub players: usize,
    /// How many of them are above the one sought.
    pub above: usize,
    /// How many pairs are in a known order.
    pub ordered_pairs: usize,
    /// The Hasse diagram, as `[winner, loser]`.
    pub edges: Vec<[Seat; 2]>,
}

impl Shape {
    pub fn start(players: usize, above: usize) -> Self {
        Self { players, above, ordered_pairs: 0, edges: Vec::new() }
    }

    /// The position's shape, and for each seat the player who takes it.
    pub fn of(position: &Position<Wide>) -> (Self, Vec<Seat>) {
        let Colouring { colours, parents } = Colouring::new(position);
        let mut links = parents.clone();
        for player in members(position.players) {
            members(parents[player]).for_each(|parent| links[parent] = links[parent].with(player));
        }
        let mut seating = Seating {
            colours: &colours,
            links: &links,
            standing: position.players,
            seated: vec![],
        };
        seating.seat_all(position.players);

        let mut seats = Wide::each::<Seat>(0);
        let mut shape = Self::start(seating.seated.len(), position.i);
        for (seat, &player) in (0..).zip(&seating.seated) {
            seats[usize::from(player)] = seat;
        }
        for (loser, &player) in (0..).zip(&seating.seated) {
            let seated = |set: Wide, parent| set.with(usize::from(seats[parent]));
            let winners = members(parents[usize::from(player)]).fold(Wide::EMPTY, seated);
            shape.edges.extend(members(winners).map(|winner| [winner as Seat, loser]));
            shape.ordered_pairs += size(position.above[usize::from(player)]);
        }
        (shape, seating.seated)
    }

    pub fn position<S: Bits>(&self) -> Position<S> {
        let mut position = Position::start(self.players, self.above, self.players - 1 - self.above);
        for &[winner, loser] in &self.edges {
            position.record(winner.into(), loser.into());
        }
        position
    }
}

/// A depth-first walk of the diagram, which always goes on to the least colour.
struct Seating<'a> {
    colours: &'a [u64],
    /// The edges, in both directions.
    links: &'a Relation<Wide>,
    standing: Wide,
    seated: Vec<Seat>,
}

impl Seating<'_> {
    fn seat_all(&mut self, among: Wide) {
        while let Some(next) = members(among & self.standing).min_by_key(|&one| self.colours[one]) {
            self.standing = self.standing.without(next);
            self.seated.push(next as Seat);
            self.seat_all(self.links[next]);
        }
    }
}
