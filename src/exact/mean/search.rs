//! Expectimax in whole numbers.
//!
//! A strategy's total, from a position, is the sum of its matches over all the rankings that fit.
//! The next match is played once on each of them, and its two results divide them. So the least
//! total is the number of rankings, plus the least sum of the totals after a match's two results.
//!
//! No player is ever dropped, as the search for the worst case drops them. One whose side is known
//! still changes how likely each result is among the rest.

use std::ops::ControlFlow;

use super::rankings::count_rankings;
use super::totals::Totals;
use crate::exact::cache_key::cache_key;
use crate::exact::position::{Position, Set, members};
use crate::exact::search::{Progress, Stopped};

/// Positions between reports of progress: about ten milliseconds' worth.
const REPORT_EVERY: u64 = 1 << 10;

/// The best match in a position, and the sum of the least totals after its two results.
pub(super) struct Choice {
    #[cfg_attr(not(test), expect(dead_code, reason = "only the tests play the strategy"))]
    pub players: (usize, usize),
    pub total_after: u32,
}

/// A total is at most 9! rankings of 36 matches each, so it fits in a `u32`.
pub(in crate::exact) struct MeanSearch<Listener> {
    totals: Totals,
    listener: Listener,
    progress: Progress,
}

impl<Listener: FnMut(Progress) -> ControlFlow<()>> MeanSearch<Listener> {
    /// For positions of `n` players. It reports once before it searches anything.
    pub fn start(n: usize, listener: Listener) -> Result<Self, Stopped> {
        let memory = Totals::bytes_for(n);
        let progress = Progress { players: n, budget: 0, positions: 0, memory };
        let mut search = Self { totals: Totals::new(n), listener, progress };
        search.report()?;
        Ok(search)
    }

    pub fn least_total(&mut self, position: &Position) -> Result<u32, Stopped> {
        if position.answer().is_some() {
            return Ok(0);
        }
        // A key is shared only by renamed and mirrored positions, whose rankings pair off.
        let key = cache_key(position);
        if let Some(total) = key.and_then(|key| self.totals.get(key)) {
            return Ok(total);
        }
        self.progress.positions += 1;
        if self.progress.positions.is_multiple_of(REPORT_EVERY) {
            self.report()?;
        }
        let total = count_rankings(position) + self.best_match(position)?.total_after;
        if let Some(key) = key {
            self.totals.insert(key, total);
        }
        Ok(total)
    }

    /// The position has no answer yet, so some two players are not yet in order.
    pub(super) fn best_match(&mut self, position: &Position) -> Result<Choice, Stopped> {
        let mut best = Choice { players: (0, 0), total_after: u32::MAX };
        for a in members(position.players).filter(|&a| earlier_twins(position, a) == 0) {
            for b in members(position.rivals(a) & Set::MAX << a) {
                if earlier_twins(position, b) & !(1 << a) != 0 {
                    continue;
                }
                let won = self.least_total(&position.after(a, b))?;
                let lost = self.least_total(&position.after(b, a))?;
                if won + lost < best.total_after {
                    best = Choice { players: (a, b), total_after: won + lost };
                }
            }
        }
        Ok(best)
    }

    fn report(&mut self) -> Result<(), Stopped> {
        if (self.listener)(self.progress).is_break() { Err(Stopped) } else { Ok(()) }
    }
}

/// Twins have the same players above and below, so exchanging them changes nothing. A match need
/// not be tried if an earlier twin could take the place of either player.
fn earlier_twins(position: &Position, player: usize) -> Set {
    let Position { above, below, .. } = position;
    (0..player)
        .filter(|&other| above[other] == above[player] && below[other] == below[player])
        .fold(0, |twins, other| twins | 1 << other)
}
