//! The proof that a player is mediocre.

/// Exactly i players above one player and j below, and the i + j matches that place them there.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Certificate {
    /// The mediocre player.
    pub player: usize,
    /// i players who are known to be stronger.
    pub above: Vec<usize>,
    /// j players who are known to be weaker.
    pub below: Vec<usize>,
    /// `(winner, loser)`, one for each of those players. All are edges of the Hasse diagram.
    pub matches: Vec<(usize, usize)>,
}

impl Certificate {
    /// Each link is a player, and its neighbour on the way to `player`.
    pub(super) fn new(player: usize, up: &[(usize, usize)], down: &[(usize, usize)]) -> Self {
        let ends = |links: &[(usize, usize)]| links.iter().map(|&(far, _)| far).collect();
        let wins_below = down.iter().map(|&(far, near)| (near, far));
        let matches = up.iter().copied().chain(wins_below).collect();
        Self { player, above: ends(up), below: ends(down), matches }
    }
}
