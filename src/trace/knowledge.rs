//! The partial order that some matches establish.

use super::certificate::Certificate;
use super::event::{Event, results};
use super::graph::Graph;
use crate::base::{Error, check_traced_size};

/// What is known from the matches in a trace, or in any prefix of one, by transitivity alone.
///
/// ```
/// use mediocre::{Finder, Knowledge, Order, Players};
///
/// let run = Finder::new().trace(Players::MadeUp(12, Order::Random), 2, 7)?;
/// let (trace, player) = (run.trace.unwrap(), run.player.unwrap());
/// assert!(Knowledge::new(12, &trace[..3])?.certificate(player, 2, 7).is_none());
/// assert!(Knowledge::new(12, &trace)?.certificate(player, 2, 7).is_some());
/// # Ok::<(), mediocre::Error>(())
/// ```
pub struct Knowledge {
    beat: Graph,
    lost_to: Graph,
    /// Every winner stands before those it beat.
    order: Vec<usize>,
}

impl Knowledge {
    /// Reads the matches among `events`.
    ///
    /// # Errors
    /// If `n` is above [`MAX_TRACED_PLAYERS`](crate::MAX_TRACED_PLAYERS), a match names a player
    /// who is not one of the `n`, or the results contradict each other.
    pub fn new(n: usize, events: &[Event]) -> Result<Self, Error> {
        Self::from_matches(n, &results(events))
    }

    pub(crate) fn from_matches(n: usize, matches: &[(usize, usize)]) -> Result<Self, Error> {
        check_traced_size(n)?;
        if let Some(last) = matches.iter().map(|&(a, b)| a.max(b)).max().filter(|&last| last >= n) {
            return Err(Error::argument("n", format!("above {last}, a player in the trace"), n));
        }
        let graph = |reversed: bool| {
            Graph::new(n, matches.iter().map(|&(a, b)| if reversed { (b, a) } else { (a, b) }))
        };
        let (beat, lost_to) = (graph(false), graph(true));
        let order = beat.topological_order().ok_or_else(|| {
            Error::argument("events", "consistent with some ranking", "a cycle of wins")
        })?;
        Ok(Self { beat, lost_to, order })
    }

    /// The players known to be stronger than `player`; none, if there is no such player.
    pub fn above(&self, player: usize) -> Vec<usize> {
        self.chains_up(player).into_iter().map(|(other, _)| other).collect()
    }

    /// The players known to be weaker than `player`; none, if there is no such player.
    pub fn below(&self, player: usize) -> Vec<usize> {
        self.chains_down(player).into_iter().map(|(other, _)| other).collect()
    }

    /// The edges of the Hasse diagram, as `(winner, loser)`: the results that no others imply.
    /// Takes about n × (n + matches) ÷ 64 steps; everything else here is near linear.
    pub fn hasse_edges(&self) -> Vec<(usize, usize)> {
        self.closure_below().1
    }

    /// The proof that `player` has `i` above and `j` below, if the matches hold one.
    pub fn certificate(&self, player: usize, i: usize, j: usize) -> Option<Certificate> {
        let (up, down) = (self.chains_up(player), self.chains_down(player));
        let proof = Certificate::new(player, up.get(..i)?, down.get(..j)?);
        (player < self.order.len()).then_some(proof)
    }

    /// How many are known to be below each player, and the Hasse edges.
    pub(crate) fn closure_below(&self) -> (Vec<usize>, Vec<(usize, usize)>) {
        self.beat.closure(self.order.iter().rev().copied())
    }

    /// How many are known to be above each player.
    #[cfg(any(test, feature = "bindings"))]
    pub(crate) fn counts_above(&self) -> Vec<usize> {
        self.lost_to.closure(self.order.iter().copied()).0
    }

    fn chains_up(&self, player: usize) -> Vec<(usize, usize)> {
        self.lost_to.reached_from(player, self.order.iter().rev().copied())
    }

    fn chains_down(&self, player: usize) -> Vec<(usize, usize)> {
        self.beat.reached_from(player, self.order.iter().copied())
    }
}

impl std::fmt::Debug for Knowledge {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Knowledge").field("n", &self.order.len()).finish_non_exhaustive()
    }
}
