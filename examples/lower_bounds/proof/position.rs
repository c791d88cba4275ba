//! What the results so far show, and what is being looked for.

use super::set::{CAPACITY, Set, count, each, only};

/// Players about whom nothing is known are *fresh*. A position does not say how many there are.
#[derive(Clone, Debug)]
pub struct Position {
    /// The answer needs this many players above.
    pub i: usize,
    /// The answer needs this many players below.
    pub j: usize,
    /// The players who are not fresh.
    pub played: Set,
    /// For each player, all who are known to be better, directly or through others.
    pub above: [Set; CAPACITY],
    /// For each player, all who are known to be worse.
    pub below: [Set; CAPACITY],
}

impl Position {
    /// The position before the first match.
    pub fn opening(i: usize, j: usize) -> Self {
        Self { i, j, played: 0, above: [0; CAPACITY], below: [0; CAPACITY] }
    }

    /// The position after a match between two players whose order was not known.
    pub fn after(&self, winner: usize, loser: usize) -> Self {
        let better = self.above[winner] | only(winner);
        let worse = self.below[loser] | only(loser);
        let mut next = self.clone();
        next.played |= better | worse;
        for player in each(better) {
            next.below[player] |= worse;
        }
        for player in each(worse) {
            next.above[player] |= better;
        }
        next
    }

    /// **Lemma 1, the answer.** A player is sure to be mediocre exactly when i players are known to
    /// be above them and j are known to be below.
    ///
    /// Proof. That is clearly enough. Now suppose that fewer than i are known to be above x. Rank
    /// those first, then x, and then everyone else, with each group in an order that fits the
    /// results. This ranking fits every result and puts x in the top i. The same holds below.
    pub fn has_answer(&self) -> bool {
        let is_answer = |x: usize| count(self.above[x]) >= self.i && count(self.below[x]) >= self.j;
        // A fresh player is an answer only if nobody is needed on either side.
        self.i + self.j == 0 || each(self.played).any(is_answer)
    }

    /// **Lemma 2, the mirror.** Reversing every result and exchanging i and j does not change
    /// whether a position is lost.
    ///
    /// Proof. A strategy for either serves for the other, if it reads each new result backwards.
    pub fn mirrored(&self) -> Self {
        Self { i: self.j, j: self.i, played: self.played, above: self.below, below: self.above }
    }

    /// **Lemma 3, promotion.** Let i be at least 1, and let `champion` have nobody known above.
    /// Remove the champion, and ask for i − 1 above. If that position is lost, so is this one, with
    /// the same budget.
    ///
    /// Proof. Suppose that a strategy wins this position. Follow it in the smaller one, and pretend
    /// that the champion is there and is the best of all. That fits every result, and it decides
    /// the champion's matches without playing them. The strategy's answer has somebody above, so it
    /// is not the champion. It has i − 1 others above and j others below. No chain of results
    /// between two others passes through the champion, who never lost. So the smaller position is
    /// won within the budget too.
    pub fn promoted(&self, champion: usize) -> Self {
        assert!(self.i >= 1 && self.above[champion] == 0);
        let mut smaller = self.clone();
        smaller.i -= 1;
        smaller.played &= !only(champion);
        smaller.below[champion] = 0;
        for player in each(self.below[champion]) {
            smaller.above[player] &= !only(champion);
            // A player who was known only to be below the champion is fresh again.
            if smaller.above[player] | smaller.below[player] == 0 {
                smaller.played &= !only(player);
            }
        }
        smaller
    }

    /// Those who are known to be below `player`, with nobody known to be between.
    pub fn just_below(&self, player: usize) -> Set {
        each(self.below[player]).fold(self.below[player], |rest, lower| rest & !self.below[lower])
    }
}
