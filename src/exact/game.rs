//! The game against a perfect adversary. Every question comes with the results so far, so the
//! caller owns the history and the game keeps only what it has searched.

use super::cache::Cache;
use super::matches::newly_ordered_pairs;
use super::position::{Position, size};
use super::search::quietly;
use crate::base::{Error, Problem, check_sum};

/// The most players in the game, and its largest i + j. Within these a move needs no visible wait.
pub(crate) const MOST_GAME_PLAYERS: usize = 12;
pub(crate) const MOST_GAME_SUM: usize = 7;

const MEMORY: usize = 24 << 20;

/// `[winner, loser]`, in the order played.
pub(crate) type Results<'a> = &'a [[usize; 2]];

pub(crate) struct Game {
    start: Position,
    cache: Cache,
}

impl Game {
    pub fn new(n: usize, i: usize, j: usize) -> Result<Self, Error> {
        if n > MOST_GAME_PLAYERS {
            return Err(Error::argument("n", format!("at most {MOST_GAME_PLAYERS} in a game"), n));
        }
        check_sum(i, j, MOST_GAME_SUM)?;
        Problem::new(n, i, j)?;
        Ok(Self { start: Position::new(n, i, j), cache: Cache::new(MEMORY) })
    }

    /// The matches still needed, with best play on both sides.
    pub fn needed(&mut self, results: Results<'_>) -> Result<u8, Error> {
        let position = self.replay(results)?;
        Ok(self.value(&position))
    }

    /// The result that leaves most to do; of two that leave the same, the one that tells less.
    pub fn reply(&mut self, results: Results<'_>, a: usize, b: usize) -> Result<[usize; 2], Error> {
        let position = self.replay(results)?;
        self.check_match(a, b)?;
        if position.knows(a, b) || position.knows(b, a) {
            return Ok(if position.knows(a, b) { [a, b] } else { [b, a] });
        }
        let (a, b) = if newly_ordered_pairs(&position, a, b) <= newly_ordered_pairs(&position, b, a)
        {
            (a, b)
        } else {
            (b, a)
        };
        let needed = self.value(&position.after(a, b));
        let other = position.after(b, a);
        let no_worse = quietly(&mut self.cache, |search| search.suffices(&other, needed));
        Ok(if no_worse { [a, b] } else { [b, a] })
    }

    /// A best match, unless someone is already proved mediocre.
    pub fn hint(&mut self, results: Results<'_>) -> Result<Option<[usize; 2]>, Error> {
        let position = self.replay(results)?;
        let best = quietly(&mut self.cache, |search| search.best_match(&position));
        Ok(best.map(|(a, b)| [a.min(b), a.max(b)]))
    }

    /// A ranking, best first, that fits the results and has `player` in the top i or the bottom j.
    /// There is one exactly when the player is not proved mediocre.
    pub fn refute(&self, results: Results<'_>, player: usize) -> Result<Option<Vec<usize>>, Error> {
        let position = self.replay(results)?;
        self.check_player(player)?;
        let too_few_above = size(position.above[player]) < position.i;
        Ok((!position.proves(player)).then(|| position.ranking(player, too_few_above)))
    }

    /// The score for a proof in so many `matches`: par ÷ matches, times the share of them that
    /// were not hinted.
    pub fn score(&mut self, matches: usize, hints: usize) -> f64 {
        if matches == 0 {
            return 1.0;
        }
        let par = f64::from(self.value(&self.start.clone()));
        (par / matches as f64).min(1.0) * (1.0 - hints as f64 / matches as f64).max(0.0)
    }

    fn value(&mut self, position: &Position) -> u8 {
        quietly(&mut self.cache, |search| search.needed(position))
    }

    fn replay(&self, results: Results<'_>) -> Result<Position, Error> {
        let mut position = self.start.clone();
        for &[winner, loser] in results {
            self.check_match(winner, loser)?;
            if position.knows(loser, winner) {
                let result = format!("{winner} beating {loser}");
                return Err(Error::argument("each result", "consistent with those before", result));
            }
            position = position.after(winner, loser);
        }
        Ok(position)
    }

    fn check_match(&self, a: usize, b: usize) -> Result<(), Error> {
        self.check_player(a.max(b))?;
        if a == b {
            return Err(Error::argument("a match", "between two players", format!("{a} twice")));
        }
        Ok(())
    }

    fn check_player(&self, player: usize) -> Result<(), Error> {
        let last = size(self.start.players) - 1;
        if player > last {
            return Err(Error::argument("a player", format!("from 0 to {last}"), player));
        }
        Ok(())
    }
}
