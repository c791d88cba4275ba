//! An adversary aimed at mass production.
//!
//! Each player has a range of strengths still open to it, and a match between overlapping ranges
//! divides the overlap. Whenever it is free to, it pushes the one who has played more towards the
//! nearer end of the ranking. So a factory's centres are far from central and its pairs land on one
//! side: every spider is as small as it can be, and paid for by pruning.

use super::strengths::{Adversary, STRONGEST};

#[derive(Clone, Copy)]
struct Record {
    least: u64,
    most: u64,
    played: u32,
}

impl Record {
    fn middle(self) -> u64 {
        self.least.midpoint(self.most)
    }

    fn could_beat(self, other: Self) -> bool {
        self.most > other.least
    }
}

pub(crate) struct Spoiler(Vec<Record>);

impl Spoiler {
    pub fn new(n: usize) -> Self {
        Self(vec![Record { least: 0, most: STRONGEST, played: 0 }; n])
    }
}

impl Adversary for Spoiler {
    fn earlier_wins(&mut self, earlier: usize, later: usize) -> bool {
        let (a, b) = (self.0[earlier], self.0[later]);
        let is_high = |record: Record| record.middle() >= STRONGEST / 2;
        let wish = if a.played >= b.played { is_high(a) } else { !is_high(b) };
        // Two ranges that have shrunk to the same point are a tie, which the later wins.
        let earlier_wins = a.could_beat(b) && (wish || !b.could_beat(a));
        let (mut winner, mut loser) = if earlier_wins { (a, b) } else { (b, a) };
        if winner.could_beat(loser) && winner.least <= loser.most {
            let least = loser.least.max(winner.least.saturating_sub(1));
            let most = loser.most.min(winner.most - 1);
            loser.most = a.middle().midpoint(b.middle()).clamp(least, most);
            winner.least = loser.most + 1;
        }
        for (player, won) in [(earlier, earlier_wins), (later, !earlier_wins)] {
            let record = if won { winner } else { loser };
            self.0[player] = Record { played: record.played + 1, ..record };
        }
        earlier_wins
    }

    fn strengths(&self) -> Vec<u64> {
        self.0.iter().map(|record| record.middle()).collect()
    }
}
