//! Decides whether a position is lost, by trying every match.

use std::collections::HashMap;
use std::time::Instant;

use super::advice::{self, Beliefs};
use super::position::Position;
use super::set::{CAPACITY, Set, contains, count, each, only};
use super::shape::Shape;

/// Why there is no verdict.
#[derive(Debug, PartialEq, Eq)]
pub enum Undecided {
    OutOfTime,
    /// A line of play needed more players than a set can hold.
    TooManyPlayers,
}

/// A position that is lost with one budget is lost with a smaller one, so two numbers say it all.
#[derive(Default)]
struct Verdicts {
    lost_with: usize,
    won_with: Option<usize>,
}

pub struct Prover<'a> {
    /// The players beyond i + j + 1, unless there is no limit. Promotion leaves this unchanged.
    spares: Option<usize>,
    beliefs: &'a Beliefs,
    deadline: Instant,
    decided: HashMap<Shape, Verdicts>,
}

impl<'a> Prover<'a> {
    pub fn new(spares: Option<usize>, beliefs: &'a Beliefs, deadline: Instant) -> Self {
        Self { spares, beliefs, deadline, decided: HashMap::new() }
    }

    /// How many positions have been decided.
    pub fn positions(&self) -> usize {
        self.decided.len()
    }

    /// True if no strategy is sure of an answer in `budget` more matches, and false if one is.
    pub fn is_lost(&mut self, position: &Position, budget: usize) -> Result<bool, Undecided> {
        if position.has_answer() {
            return Ok(false);
        }
        if budget == 0 {
            return Ok(true);
        }
        if position.i > position.j {
            return self.is_lost(&position.mirrored(), budget);
        }
        let shape = Shape::of(position);
        if let Some(lost) = self.recall(&shape, budget) {
            return Ok(lost);
        }
        let lost = self.is_lost_by_promotion(position, budget)?
            || self.every_match_loses(position, budget)?;
        let verdicts = self.decided.entry(shape).or_default();
        if lost {
            verdicts.lost_with = budget;
        } else {
            verdicts.won_with = Some(budget);
        }
        Ok(lost)
    }

    fn recall(&self, shape: &Shape, budget: usize) -> Option<bool> {
        let verdicts = self.decided.get(shape)?;
        let lost = budget <= verdicts.lost_with;
        let won = verdicts.won_with.is_some_and(|enough| budget >= enough);
        (lost || won).then_some(lost)
    }

    /// False proves nothing.
    fn is_lost_by_promotion(
        &mut self,
        position: &Position,
        budget: usize,
    ) -> Result<bool, Undecided> {
        for smaller in advice::promotions(position, budget, self.beliefs) {
            if self.is_lost(&smaller, budget)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn every_match_loses(&mut self, position: &Position, budget: usize) -> Result<bool, Undecided> {
        if Instant::now() >= self.deadline {
            return Err(Undecided::OutOfTime);
        }
        let mut matches = self.open_matches(position)?;
        advice::sort_matches(position, &mut matches);
        // For each player, the opponents whose defeat by that player leaves a lost position.
        let mut losing: [Set; CAPACITY] = [0; CAPACITY];
        for (a, b) in matches {
            if contains(losing[a], b) || contains(losing[b], a) {
                continue;
            }
            let Some((winner, loser)) = self.losing_result(position, a, b, budget - 1)? else {
                return Ok(false);
            };
            let (better, worse) = implied_results(position, winner, loser);
            for player in each(better) {
                losing[player] |= worse;
            }
        }
        Ok(true)
    }

    /// A winner and a loser after whose match the position is lost with `budget`.
    fn losing_result(
        &mut self,
        position: &Position,
        a: usize,
        b: usize,
        budget: usize,
    ) -> Result<Option<(usize, usize)>, Undecided> {
        let results = [((a, b), position.after(a, b)), ((b, a), position.after(b, a))];
        // A promotion is a far smaller game, so both results get that chance first.
        for (result, next) in &results {
            if self.is_lost_by_promotion(next, budget)? {
                return Ok(Some(*result));
            }
        }
        for (result, next) in &results {
            if self.is_lost(next, budget)? {
                return Ok(Some(*result));
            }
        }
        Ok(None)
    }

    /// Every match whose result is not known, since any other only wastes the budget. Fresh players
    /// differ only in name, so by lemma 4 two of them stand for all.
    pub fn open_matches(&self, position: &Position) -> Result<Vec<(usize, usize)>, Undecided> {
        let needed = position.i + position.j + 1;
        let players = self.spares.map_or(usize::MAX, |spares| needed.saturating_add(spares));
        let wanted = (players - count(position.played)).min(2);
        let fresh: Vec<usize> = each(!position.played).take(wanted).collect();
        if fresh.len() < wanted {
            return Err(Undecided::TooManyPlayers);
        }
        let mut matches = Vec::new();
        for a in each(position.played) {
            let unrelated = position.played & !position.above[a] & !position.below[a];
            matches.extend(each(unrelated).filter(|&b| b < a).map(|b| (a, b)));
            matches.extend(fresh.first().map(|&b| (a, b)));
        }
        if let [a, b] = fresh[..] {
            matches.push((a, b));
        }
        Ok(matches)
    }
}

/// **Lemma 5, knowing more.** Let the position after `winner` beats `loser` be lost. Then so is the
/// position after anyone in the first set beats anyone in the second, with the same budget.
///
/// Proof. The first result implies the second, through the chains that are already known. So a
/// strategy that wins after the second could be followed after the first. It ignores what else is
/// known, and takes any result that is already known without playing the match.
pub fn implied_results(position: &Position, winner: usize, loser: usize) -> (Set, Set) {
    (position.above[winner] | only(winner), position.below[loser] | only(loser))
}
