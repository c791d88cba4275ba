//! A position of the game: what is known, and what is still sought.

/// A set of players, one bit each.
pub(super) type Set = u32;

/// The most players that a position holds.
pub(super) const SEATS: usize = Set::BITS as usize;

/// For each player, a set of players.
pub(super) type Relation = [Set; SEATS];

/// The members of `set`, in order.
#[inline]
pub(super) fn members(mut set: Set) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let first = (set != 0).then(|| set.trailing_zeros() as usize % SEATS);
        set &= set.wrapping_sub(1);
        first
    })
}

pub(super) fn size(set: Set) -> usize {
    set.count_ones() as usize
}

/// A partial order, in which a player with `i` above and `j` below is sought. `above` and `below`
/// are transitive, mirror each other, and name only `players`, of whom there are more than i + j.
#[derive(Clone)]
pub(crate) struct Position {
    pub(super) above: Relation,
    pub(super) below: Relation,
    pub(super) players: Set,
    pub(super) i: usize,
    pub(super) j: usize,
}

impl Position {
    /// Before the first match.
    pub fn new(n: usize, i: usize, j: usize) -> Self {
        debug_assert!(i + j < n && n <= SEATS);
        Self { above: [0; SEATS], below: [0; SEATS], players: Set::MAX >> (SEATS - n), i, j }
    }

    /// The position after a result, which must not contradict what is known.
    #[inline]
    pub fn after(&self, winner: usize, loser: usize) -> Self {
        let mut next = self.clone();
        let (high, low) = (self.above[winner] | 1 << winner, self.below[loser] | 1 << loser);
        members(high).for_each(|player| next.below[player] |= low);
        members(low).for_each(|player| next.above[player] |= high);
        next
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
    pub(super) fn fresh(&self) -> Set {
        let met = |met, player: usize| met | self.above[player] | self.below[player];
        self.players & !members(self.players).fold(0, met)
    }

    /// Those whom `player` could still beat, or lose to.
    pub(super) fn rivals(&self, player: usize) -> Set {
        self.players & !(self.above[player] | self.below[player] | 1 << player)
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
        let (mut high, mut low): (Set, Set) = (0, 0);
        for player in members(self.players) {
            high |= Set::from(size(self.below[player]) > self.j) << player;
            low |= Set::from(size(self.above[player]) > self.i) << player;
        }
        if high | low == 0 {
            return self;
        }
        self.players &= !(high | low);
        self.i -= size(high);
        self.j -= size(low);
        for set in self.above.iter_mut().chain(&mut self.below) {
            *set &= self.players;
        }
        self.reduced()
    }

    /// The i + j + 1 players who are left when the least known are dropped, one by one; and the
    /// position among them, in which they are renumbered from 0.
    pub(super) fn without_spares(&self) -> (Set, Self) {
        let mut kept = self.players;
        while size(kept) > self.i + self.j + 1 {
            let least_known = members(kept).max_by_key(|&player| size(self.rivals(player) & kept));
            kept &= !(1 << least_known.unwrap_or(0));
        }
        let renumber = |set: Set| {
            members(kept)
                .enumerate()
                .fold(0, |new, (seat, player)| new | (set >> player & 1) << seat)
        };
        let mut core = Self::new(size(kept), self.i, self.j);
        for (seat, player) in members(kept).enumerate() {
            core.above[seat] = renumber(self.above[player]);
            core.below[seat] = renumber(self.below[player]);
        }
        (kept, core)
    }

    /// Whether a chain of wins leads from `winner` to `loser`.
    pub fn knows(&self, winner: usize, loser: usize) -> bool {
        self.below[winner] & 1 << loser != 0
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
