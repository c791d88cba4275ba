//! The pool that a selector works on, and what all selectors do with one.

use crate::catalogue::Selector;
use crate::play::{Contest, Player, Umpire};
use crate::trace::Event;

/// A member of a pool: a player, perhaps with something attached.
pub(crate) trait Entrant: Copy {
    fn player(self) -> Player;
}

impl Entrant for Player {
    fn player(self) -> Player {
        self
    }
}

/// A player who remembers where it came from while it is reordered, as a median does its group.
#[derive(Clone, Copy)]
pub(super) struct Indexed {
    player: Player,
    index: u32,
}

impl Indexed {
    pub fn new(entrant: impl Entrant, index: usize) -> Self {
        Self { player: entrant.player(), index: index as u32 }
    }

    pub fn index(self) -> usize {
        self.index as usize
    }
}

impl Entrant for Indexed {
    fn player(self) -> Player {
        self.player
    }
}

/// The members of a pool, as an event lists them.
pub(crate) fn roster(pool: &[impl Entrant]) -> Vec<usize> {
    pool.iter().map(|entrant| entrant.player() as usize).collect()
}

/// Records that `selector` starts on `pool`.
pub(super) fn announce<U: Umpire>(
    contest: &mut Contest<U>,
    selector: Selector,
    pool: &[Player],
    above: usize,
) {
    contest.note(|view| Event::Pool {
        players: roster(pool),
        above: view.above_and_below(above, pool.len() - 1 - above).0,
        selector,
    });
}

/// Runs a selector that counts from the top, in a mirror if the bottom is nearer.
pub(super) fn from_nearer_end<U: Umpire, E>(
    contest: &mut Contest<U>,
    pool: &mut [E],
    above: usize,
    from_the_top: impl FnOnce(&mut Contest<U>, &mut [E], usize) -> Result<(), U::Error>,
) -> Result<(), U::Error> {
    let below = pool.len() - 1 - above;
    let from_below = below < above;
    contest.mirrored_if(from_below, |contest| from_the_top(contest, pool, above.min(below)))?;
    if from_below {
        pool.reverse();
    }
    Ok(())
}
