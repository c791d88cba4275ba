//! A mediocre player of a list with scores, and the proof.

use super::ranks::{has_ties, rank_of};
use crate::api::{Finder, Players};
use crate::base::Error;
use crate::base::limits::MAX_TRACED_PLAYERS;
use crate::trace::{Certificate, Knowledge};

#[derive(serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Verdict {
    pub player: usize,
    pub comparisons: u64,
    /// The true rank, where 1 is the best.
    pub rank: usize,
    /// Absent if the list is too long to trace.
    pub proof: Option<Certificate>,
    /// How many others have the same score as the answer.
    pub level_with_answer: usize,
    /// Whether any two have the same score.
    pub has_ties: bool,
}

pub(crate) fn judge(values: &[f64], i: usize, j: usize, seed: u64) -> Result<Verdict, Error> {
    let traced = values.len() <= MAX_TRACED_PLAYERS;
    let finder = Finder::new().seed(seed);
    let (run, _) = finder.observe(Players::Values(values), i, j, traced, &mut |_| {})?;
    let player = run.player.expect("the default scheme always has an answer");
    let knowledge = run.trace.map(|trace| Knowledge::new(values.len(), &trace)).transpose()?;
    Ok(Verdict {
        player,
        comparisons: run.comparisons,
        rank: rank_of(values, player),
        proof: knowledge.and_then(|knowledge| knowledge.certificate(player, i, j)),
        level_with_answer: values.iter().filter(|&&value| value == values[player]).count() - 1,
        has_ties: has_ties(values),
    })
}

/// ⌈log₂ n!⌉, which any way of sorting needs in its worst case.
pub(crate) fn sorting_bound(n: usize) -> u32 {
    // The logarithm is whole for n ≤ 2, where rounding must not lift it.
    (libm::lgamma(n as f64 + 1.0) / std::f64::consts::LN_2 - 1e-9).ceil() as u32
}
