//! Confirms every branch of a strategy file. It shares no code with the search, and uses no hash.
//!
//! A position says who is known to be above whom, and which rank is sought. The claim is that from each
//! position, on every ranking that fits it, the links lead to the player of that rank. With one player
//! left that is plain. Otherwise it follows from the same claim for both next positions, given that:
//!
//! 1. each player left out is on one side of the answer in every ranking that fits;
//! 2. the next position seeks the old rank, less those left out above; and
//! 3. the next position assumes only what is known of its players.
//!
//! Links lead only forward, so the argument ends. The first position assumes nothing.

mod read;

use self::read::{Branch, File, Position, fault};
use crate::base::Error;

/// What a strategy file has been shown to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Checked {
    /// The number of items.
    pub n: usize,
    /// The rank that it finds. The best has rank 1.
    pub rank: usize,
    /// The comparisons on its longest branch.
    pub comparisons: u64,
    /// The positions in the file.
    pub positions: usize,
}

/// Confirms that a strategy file finds its rank on every ranking, within the comparisons that it claims.
///
/// # Errors
/// [`Error::Strategy`] names the first line that cannot be read, or that does not hold.
pub fn check_strategy(text: &str) -> Result<Checked, Error> {
    let File { claim, positions } = read::file(text)?;
    let start = &positions[0];
    if (start.rank, start.players) != (claim.rank, claim.players) || !start.known.is_empty() {
        return Err(fault(
            start.line,
            "the first position must have the claim's rank and players, and nothing known",
        ));
    }
    // For each position, the matches on the longest way to it.
    let mut played = vec![None; positions.len()];
    played[0] = Some(0);
    let mut longest = 0;
    for (index, position) in positions.iter().enumerate() {
        let so_far = played[index].ok_or_else(|| fault(position.line, "no result leads here"))?;
        longest = longest.max(so_far);
        for branch in &position.branches {
            let next = positions.get(branch.next).filter(|_| branch.next > index);
            let next = next.ok_or_else(|| fault(branch.line, "it must go to a later position"))?;
            check_branch(position, branch, next).map_err(|reason| fault(branch.line, reason))?;
            played[branch.next] = played[branch.next].max(Some(so_far + 1));
        }
    }
    if longest > claim.matches {
        let reason = format!("it claims {} matches, but a branch takes {longest}", claim.matches);
        return Err(fault(claim.line, reason));
    }
    Ok(Checked {
        n: claim.players,
        rank: claim.rank,
        comparisons: longest as u64,
        positions: positions.len(),
    })
}

fn check_branch(position: &Position, branch: &Branch, next: &Position) -> Result<(), String> {
    let Branch { result: (winner, loser), kept, .. } = branch;
    let beats = closure(position.players, position.known.iter().chain([&branch.result]));
    if beats[*loser][*winner] {
        return Err(format!("{winner}>{loser} contradicts what is known"));
    }

    let everyone = || 0..position.players;
    let mut rank = position.rank;
    for player in everyone() {
        let above = everyone().filter(|&other| beats[other][player]).count();
        let below = everyone().filter(|&other| beats[player][other]).count();
        match kept.iter().filter(|&&other| other == player).count() {
            1 => {}
            0 if below > position.players - position.rank => rank -= 1,
            0 if above >= position.rank => {}
            0 => return Err(format!("player {player} is left out, but could be the answer")),
            _ => return Err(format!("player {player} is kept twice")),
        }
    }
    if (next.rank, next.players) != (rank, kept.len()) {
        return Err(format!("the next position must seek rank {rank} of {}", kept.len()));
    }

    match next.known.iter().find(|&&(high, low)| !beats[kept[high]][kept[low]]) {
        Some((high, low)) => Err(format!(
            "position {} assumes {high}>{low}, which does not follow from this",
            branch.next
        )),
        None => Ok(()),
    }
}

/// Whether a chain of results leads from one player to another, by Warshall's algorithm.
fn closure<'a>(
    players: usize,
    results: impl Iterator<Item = &'a (usize, usize)>,
) -> Vec<Vec<bool>> {
    let mut beats = vec![vec![false; players]; players];
    for &(winner, loser) in results {
        beats[winner][loser] = true;
    }
    for middle in 0..players {
        let beaten = beats[middle].clone();
        for row in beats.iter_mut().filter(|row| row[middle]) {
            row.iter_mut().zip(&beaten).for_each(|(cell, &more)| *cell |= more);
        }
    }
    beats
}
