//! The sampling lab.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::base::Problem;
use crate::base::limits::MAX_PLAYERS;
use crate::bindings::convert::{Returned, Thrown, to_js};
use crate::bindings::request::Request;
use crate::study::attempt::{self, Attempt};
use crate::study::histogram::{self, Histogram};
use crate::study::scaling::{self, Crossing, Spread};

#[wasm_bindgen(js_name = a2Attempt)]
pub fn a2_attempt(i: usize, j: usize) -> Returned<Attempt> {
    to_js(&Attempt::new(Problem::new(MAX_PLAYERS, i, j)?))
}

/// Plays A2's first attempt, and returns how many of the subset beat its candidate.
#[wasm_bindgen(js_name = a2Trial)]
pub fn a2_trial(request: &Ts<Request>) -> Result<usize, Thrown> {
    let request = Request::read(request);
    Ok(attempt::trial(request.finder()?, request.players(None)?, request.i, request.j)?)
}

/// `trials` are results of `a2Trial` for this `i` and `j`. Any other number may cause a panic.
#[wasm_bindgen(js_name = a2Histogram)]
pub fn a2_histogram(i: usize, j: usize, trials: &[usize]) -> Returned<Histogram> {
    to_js(&histogram::histogram(Problem::new(MAX_PLAYERS, i, j)?, trials))
}

/// `counts` has the matches of one run or more, and `sum` is i + j.
#[wasm_bindgen]
pub fn spread(counts: &[u32], sum: usize) -> Returned<Spread> {
    to_js(&scaling::spread(counts.iter().map(|&count| count.into()).collect(), sum))
}

/// Where the mean cost of `rival` falls below Yao's for the last time, if it ends below.
#[wasm_bindgen]
pub fn crossing(sizes: &[f64], yao: &[f64], rival: &[f64]) -> Result<Option<Ts<Crossing>>, Thrown> {
    scaling::crossing(sizes, yao, rival).as_ref().map(to_js).transpose()
}
