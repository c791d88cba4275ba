//! A reader's own list, ranked by its scores or by the reader.

use wasm_bindgen::prelude::*;

use crate::base::Problem;
use crate::bindings::convert::{Returned, pairs, to_js};
use crate::study::questions::{self, Turn};
use crate::study::verdict::{self, Verdict};

/// Finds a mediocre player among `values`, for the fewest matches.
#[wasm_bindgen]
pub fn judge(values: &[f64], i: usize, j: usize, seed: f64) -> Returned<Verdict> {
    to_js(&verdict::judge(values, i, j, seed as u64)?)
}

/// What to ask a person next, or else the proof. `answers` is better, worse, better, worse, ….
#[wasm_bindgen(js_name = nextQuestion)]
pub fn next_question(n: usize, i: usize, j: usize, seed: f64, answers: &[usize]) -> Returned<Turn> {
    let problem = Problem::new(n, i, j)?;
    to_js(&questions::next_turn(problem, seed as u64, &pairs(answers))?)
}

/// ⌈log₂ n!⌉, which any way of sorting needs in its worst case.
#[wasm_bindgen(js_name = sortingBound)]
pub fn sorting_bound(n: usize) -> u32 {
    verdict::sorting_bound(n)
}
