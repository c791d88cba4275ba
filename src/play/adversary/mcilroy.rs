//! McIlroy's adversary for quicksort (1999), which makes every pivot a bad one.
//!
//! Players start undecided, above all the decided. When two undecided players meet, one is given the
//! lowest strength still free. It is the one who last played while undecided, if that is either:
//! such a player is probably a pivot, and now loses to nearly everyone.

use super::strengths::{Adversary, STRONGEST};

pub(crate) struct McIlroy {
    strengths: Vec<u64>,
    next: u64,
    suspect: usize,
}

const UNDECIDED: u64 = STRONGEST;

impl McIlroy {
    pub fn new(n: usize) -> Self {
        Self { strengths: vec![UNDECIDED; n], next: 0, suspect: 0 }
    }
}

impl Adversary for McIlroy {
    fn earlier_wins(&mut self, earlier: usize, later: usize) -> bool {
        let strengths = &mut self.strengths;
        if strengths[earlier] == UNDECIDED && strengths[later] == UNDECIDED {
            strengths[if earlier == self.suspect { earlier } else { later }] = self.next;
            self.next += 1;
        }
        if let Some(player) = [earlier, later].into_iter().find(|&p| strengths[p] == UNDECIDED) {
            self.suspect = player;
        }
        strengths[earlier] > strengths[later]
    }

    fn strengths(&self) -> Vec<u64> {
        self.strengths.clone()
    }
}
