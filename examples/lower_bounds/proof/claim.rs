//! A row of the table, and what it takes to prove it.

use std::time::Instant;

use super::advice::Beliefs;
use super::position::Position;
use super::prover::{Prover, Undecided};
use super::set::CAPACITY;

/// S(i, j, n) is `comparisons` for every n from `from` to `to`. A `to` of `None` has no end.
#[derive(Clone, Copy, Debug, serde::Serialize, serde::Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Claim {
    pub i: usize,
    pub j: usize,
    pub from: usize,
    pub to: Option<usize>,
    /// A row without a value claims nothing.
    pub comparisons: Option<usize>,
    /// Whether this program has proved the row.
    pub checked: bool,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Each bound took this many positions.
    Proved { lower: usize, upper: usize },
    /// Fewer matches are enough.
    TooHigh,
    /// That many matches are not enough.
    TooLow,
}

/// Reads a table, and refuses one with a row that makes no sense.
pub fn parse(text: &str) -> Result<Vec<Claim>, String> {
    // An answer's players must fit in a set, and no two of them need to meet twice.
    const MOST_SUM: usize = CAPACITY - 1;
    const MOST_MATCHES: usize = CAPACITY * (CAPACITY - 1) / 2;
    let claims: Vec<Claim> = serde_json::from_str(text).map_err(|error| error.to_string())?;
    for (row, claim) in (1..).zip(&claims) {
        let sum = claim.i.saturating_add(claim.j);
        if claim.i > claim.j || sum > MOST_SUM {
            return Err(format!("row {row} needs i ≤ j and i + j ≤ {MOST_SUM}"));
        }
        if claim.from <= sum || claim.to.is_some_and(|to| to < claim.from) {
            return Err(format!("row {row} needs i + j < from ≤ to"));
        }
        if claim.comparisons > Some(MOST_MATCHES) {
            return Err(format!("row {row} needs comparisons ≤ {MOST_MATCHES}"));
        }
    }
    Ok(claims)
}

/// The claims as advice, which the prover does not trust.
pub fn beliefs(claims: &[Claim]) -> Beliefs {
    let belief = |claim: &Claim| Some(((claim.i, claim.j), claim.comparisons?));
    claims.iter().rev().filter_map(belief).collect()
}

impl Claim {
    /// Decides whether the value of this row is `comparisons`.
    ///
    /// **Lemma 6, more players.** A budget of c that wins with n players wins with more. If it wins
    /// with any number of players, it wins with max(2c, i + j + 1).
    ///
    /// Proof. A strategy may ignore players. A line of c matches meets at most 2c players, and by
    /// lemma 4 it may always take the fresh players with the lowest numbers.
    ///
    /// So it is enough that one match fewer loses with the most players, and that `comparisons` wins
    /// with the fewest. A prover with no limit plays the game of 2c players, or of any more, because
    /// in those games too there are two fresh players before every match.
    pub fn check(
        &self,
        comparisons: usize,
        beliefs: &Beliefs,
        deadline: Instant,
    ) -> Result<Verdict, Undecided> {
        let decide = |n: Option<usize>, budget| {
            let spares = n.map(|n| n - (self.i + self.j + 1));
            let mut prover = Prover::new(spares, beliefs, deadline);
            let lost = prover.is_lost(&Position::opening(self.i, self.j), budget)?;
            Ok((lost, prover.positions()))
        };
        let (fewer_lose, lower) = match comparisons {
            0 => (true, 0),
            _ => decide(self.to, comparisons - 1)?,
        };
        if !fewer_lose {
            return Ok(Verdict::TooHigh);
        }
        let (lost, upper) = decide(Some(self.from), comparisons)?;
        Ok(if lost { Verdict::TooLow } else { Verdict::Proved { lower, upper } })
    }
}
