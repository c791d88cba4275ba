//! The optima, two schemes' worst cases, and the game. `results` is winner, loser, winner, ….

use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::bindings::convert::{Thrown, to_js};
use crate::exact::game;
use crate::study::optimum::{self, Optimum};
use crate::study::worst_case;

#[wasm_bindgen]
pub fn optima() -> Result<Vec<Ts<Optimum>>, Thrown> {
    optimum::optima().iter().map(to_js).collect()
}

/// The most matches that Yao's scheme, and then A1, can play with a tournament.
#[wasm_bindgen(js_name = worstCases)]
pub fn worst_cases(i: usize, j: usize) -> Result<Vec<usize>, Thrown> {
    Ok(worst_case::of_yao_and_a1(i, j)?.map(|matches| matches as usize).to_vec())
}

#[wasm_bindgen]
pub(crate) struct Game(game::Game);

#[wasm_bindgen]
impl Game {
    #[wasm_bindgen(constructor)]
    pub fn new(n: usize, i: usize, j: usize) -> Result<Self, Thrown> {
        Ok(Self(game::Game::new(n, i, j)?))
    }

    pub fn needed(&mut self, results: &[usize]) -> Result<u8, Thrown> {
        Ok(self.0.needed(results.as_chunks().0)?)
    }

    /// The winner.
    pub fn reply(&mut self, results: &[usize], a: usize, b: usize) -> Result<usize, Thrown> {
        Ok(self.0.reply(results.as_chunks().0, a, b)?[0])
    }

    /// Two players, or none.
    pub fn hint(&mut self, results: &[usize]) -> Result<Vec<usize>, Thrown> {
        Ok(self.0.hint(results.as_chunks().0)?.map(Vec::from).unwrap_or_default())
    }

    /// All the players, best first, or none.
    pub fn refute(&self, results: &[usize], player: usize) -> Result<Vec<usize>, Thrown> {
        Ok(self.0.refute(results.as_chunks().0, player)?.unwrap_or_default())
    }

    /// From 0 to 1, for a proof in so many `matches`.
    pub fn score(&mut self, matches: usize, hints: usize) -> f64 {
        self.0.score(matches, hints)
    }
}
