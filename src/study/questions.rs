//! Runs whose umpire answers later: a person, or a comparator that returns a promise.
//!
//! WebAssembly cannot wait. But a run is fixed by its seed and its results, so it can stop at the
//! first match that has no result, and be played again from the start once that is answered.

use super::optimum::optima;
use crate::api::{Finder, Run};
use crate::base::limits::MOST_OPTIMAL_SUM;
use crate::base::{Error, Problem};
use crate::catalogue::Scheme;
use crate::play::shared::{Results, SharedUmpire, Unanswered};
use crate::scheme;
use crate::trace::{Certificate, Knowledge};

/// The match that a run is waiting for, with the earlier player first. Its result says whether that
/// player wins.
type Pair = (usize, usize);

/// Plays a run as far as `script`, and then `known`, has results. Gives the finished run, or else the next question.
fn next_question(
    play: impl FnOnce(SharedUmpire<'_>) -> Result<Run, Unanswered>,
    script: &[bool],
    mut known: impl FnMut(Pair) -> Option<bool>,
) -> Result<Run, Pair> {
    let mut latest = (0, 0);
    let mut ask = |a, b| {
        latest = (a, b);
        known(latest)
    };
    let umpire = SharedUmpire::new(Results::Asked(&mut ask)).replaying(script);
    play(umpire).map_err(|Unanswered| latest)
}

/// The questions for a comparator. Each pair is asked once, and nothing is inferred, since a
/// comparator may contradict itself.
pub(crate) struct Interview {
    finder: Finder,
    problem: Problem,
    seed: u64,
    /// The results in the order that the run needs them, repeats included.
    script: Vec<bool>,
    answers: Vec<(Pair, bool)>,
}

impl Interview {
    pub fn new(mut finder: Finder, n: usize, i: usize, j: usize) -> Result<Self, Error> {
        let (problem, seed) = finder.prepare(n, i, j)?;
        if scheme::quick::sizes(finder.plan, problem).is_none() {
            // Choosing takes longer than a short replay, so it is done once.
            finder.plan = scheme::resolve_auto(finder.plan, problem);
        }
        Ok(Self { finder, problem, seed, script: Vec::new(), answers: Vec::new() })
    }

    /// The finished run, whose `comparisons` counts the questions; or else the next question.
    pub fn next(&mut self) -> Result<Run, Pair> {
        let mut repeats = Vec::new();
        let play = |umpire: SharedUmpire| self.finder.play_quickly(self.problem, self.seed, umpire);
        let run = next_question(play, &self.script, |pair| {
            let &(_, result) = self.answers.iter().find(|(earlier, _)| *earlier == pair)?;
            repeats.push(result);
            Some(result)
        });
        self.script.extend(repeats);
        run.map(|run| Run { comparisons: self.answers.len() as u64, ..run })
    }

    /// Takes the answer to the question that `next` gave.
    pub fn answer(&mut self, pair: Pair, earlier_wins: bool) {
        self.script.push(earlier_wins);
        self.answers.push((pair, earlier_wins));
    }
}

/// What comes next for a person who is the umpire.
#[derive(serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(untagged, rename_all_fields = "camelCase")]
pub(crate) enum Turn {
    Question {
        pair: (usize, usize),
        /// How many more questions there may be, this one included.
        remaining: u64,
        /// Whether that is a promise, and not an estimate.
        at_most: bool,
    },
    Proved(Certificate),
}

/// A person is never asked what follows from the `answers`, which are `(better, worse)`.
pub(crate) fn next_turn(
    problem: Problem,
    seed: u64,
    answers: &[(usize, usize)],
) -> Result<Turn, Error> {
    let Problem { n, i, j } = problem;
    let knowledge = Knowledge::from_matches(n, answers)?;
    let (above, (below, _)) = (knowledge.counts_above(), knowledge.closure_below());
    let proved = (0..n).find(|&player| above[player] >= i && below[player] >= j);
    if let Some(proof) = proved.and_then(|player| knowledge.certificate(player, i, j)) {
        return Ok(Turn::Proved(proof));
    }

    let at_most = i + j <= MOST_OPTIMAL_SUM;
    let finder = Finder::new().scheme(if at_most { Scheme::Optimal } else { Scheme::Auto });
    let mut played = 0;
    let play = |umpire: SharedUmpire| finder.play(problem, seed, false, umpire);
    let stopped = next_question(play, &[], |(a, b)| {
        let wins = knowledge.below(a).contains(&b);
        let is_known = wins || knowledge.above(a).contains(&b);
        played += u64::from(is_known);
        is_known.then_some(wins)
    });
    let Err(pair) = stopped else { unreachable!("a finished run proves its answer") };

    let optimum = optima().into_iter().find(|row| (row.i, row.j) == (i.min(j), i.max(j)));
    let promised = optimum.and_then(|row| row.comparisons).filter(|_| at_most);
    let total = promised.unwrap_or_else(|| scheme::estimate(finder.plan, problem).round() as u64);
    Ok(Turn::Question { pair, remaining: total.saturating_sub(played).max(1), at_most })
}
