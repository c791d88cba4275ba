//! A position of the game: what is known, and what is still sought.

use super::set::Bits;
pub(super) use super::set::{members, size};

/// The set of a search that tries every match. Only a search for one strategy needs a wider one.
pub(super) type Set = u32;

/// The most players in a [`Set`].
pub(super) const SEATS: usize = Set::SEATS;

/// For each player, a set of players.
pub(super) type Relation<S = Set> = <S as Bits>::Each<S>;

/// A partial order, in which a player with `i` above and `j` below is sought. `above` and `below`
/// are transitive, mirror each other, and name only `players`, of whom there are more than i + j.
#[derive(Clone)]
pub(crate) struct Position<S: Bits = Set> {
    pub(super) above: Relation<S>,
    pub(super) below: Relation<S>,
    pub(super) players: S,
    pub(super) i: usize,
    pub(super) j: usize,
}

impl<S: Bits> Position<S> {
    /// Before the first match.
    pub(super) fn start(n: usize, i: usize, j: usize) -> Self {
        debug_assert!(i + j < n && n <= S::SEATS);
        let nobody = || S::each(S::EMPTY);
        Self { above: nobody(), below: nobody(), players: (0..n).fold(S::EMPTY, S::with), i, j }
    }

    /// The position after a result, which must not contradict what is known.
    #[inline]
    pub fn after(&self, winner: usize, loser: usize) -> Self {
        let mut next = self.clone();
        next.record(winner, loser);
        next
    }

    /// [`after`](Self::after), in place.
    #[inline]
    pub(super) fn record(&mut self, winner: usize, loser: usize) {
        let (high, low) = (self.above[winner].with(winner), self.below[loser].with(loser));
        members(high).for_each(|player| self.below[player] = self.below[player] | low);
        members(low).for_each(|player| self.above[player] = self.above[player] | high);
    }

    /// Whether a chain of wins leads from `winner` to `loser`.
    #[cfg(any(test, feature = "bindings"))]
    pub fn knows(&self, winner: usize, loser: usize) -> bool {
        self.below[winner].has(loser)
    }

    #[inline]
    pub fn proves(&self, player: usize) -> bool {
        size(self.above[player]) >= self.i && size(self.below[player]) >= self.j
    }

    /// The first player who is proved mediocre.
    #[inline]
    pub fn answer(&self) -> Option<usize> {
        members(self.players).find(|&player| self.proves(player))
    }

    pub(super) fn has_spares(&self) -> bool {
        size(self.players) > self.i + self.j + 1
    }

    /// Those who have played no match.
    #[inline]
    pub(super) fn fresh(&self) -> S {
        let met = |met, player: usize| met | self.above[player] | self.below[player];
        self.players & !members(self.players).fold(S::EMPTY, met)
    }

    /// Those whom `player` could still beat, or lose to.
    pub(super) fn rivals(&self, player: usize) -> S {
        self.players & !(self.above[player] | self.below[player]).with(player)
    }

    /// Without spare players, drops everyone who is known to be on one side of the answer.
    ///
    /// The answer is then one exact rank. A player with more than j below is above it in every
    /// ranking, as are all above that player. The rest hold the same answer, with fewer above, so
    /// a strategy for the rest serves the whole: and a player whose rank is certain is comparable
    /// with everyone, which is the proof. Nor can the dropped players shorten the game, since the
    /// adversary may rank them first, and then their matches tell nothing about the rest.
    ///
    /// With spare players this is unsound: one who cannot be the answer may be above one candidate
    /// and not another, and must be linked to the answer in order to count.
    pub(super) fn reduced(mut self) -> Self {
        if self.has_spares() {
            return self;
        }
        let (mut high, mut low) = (S::EMPTY, S::EMPTY);
        for player in members(self.players) {
            if size(self.below[player]) > self.j {
                high = high.with(player);
            }
            if size(self.above[player]) > self.i {
                low = low.with(player);
            }
        }
        if high | low == S::EMPTY {
            return self;
        }
        self.players = self.players & !(high | low);
        self.i -= size(high);
        self.j -= size(low);
        for set in self.above.as_mut().iter_mut().chain(self.below.as_mut()) {
            *set = *set & self.players;
        }
        self.reduced()
    }

    /// The i + j + 1 players who are left when the least known are dropped, one by one; and the
    /// position among them, in which they are renumbered from 0.
    pub(super) fn without_spares(&self) -> (S, Self) {
        let mut kept = self.players;
        while size(kept) > self.i + self.j + 1 {
            let least_known = members(kept).max_by_key(|&player| size(self.rivals(player) & kept));
            kept = kept.without(least_known.unwrap_or(0));
        }
        let renumber = |set: S| {
            let seats = members(kept).enumerate().filter(|&(_, player)| set.has(player));
            seats.fold(S::EMPTY, |new, (seat, _)| new.with(seat))
        };
        let mut core = Self::start(size(kept), self.i, self.j);
        for (seat, player) in members(kept).enumerate() {
            core.above[seat] = renumber(self.above[player]);
            core.below[seat] = renumber(self.below[player]);
        }
        (kept, core)
    }
}

/// Those directly above `player`, with nobody known to be between: its edges in the Hasse diagram.
#[inline]
pub(super) fn parents<S: Bits>(above: &Relation<S>, player: usize) -> S {
    above[player] & !members(above[player]).fold(S::EMPTY, |set, other| set | above[other])
}

impl Position {
    /// Before the first match, in the usual width.
    pub fn new(n: usize, i: usize, j: usize) -> Self {
        Self::start(n, i, j)
    }

    /// A ranking that fits, best first. It puts `player` as high as can be, or else as low.
    pub fn ranking(&self, player: usize, high: bool) -> Vec<usize> {
        let first = if high { self.above[player] } else { !(self.below[player] | 1 << player) };
        let (mut ranking, mut left) = (Vec::new(), self.players);
        // Whoever is above another has fewer above.
        let place =
            |&other: &usize| (first & 1 << other == 0, other != player, size(self.above[other]));
        while let Some(next) = members(left).min_by_key(place) {
            ranking.push(next);
            left &= !(1 << next);
        }
        ranking
    }
}
