//! The stored strategies, and the checker of strategy files.

use wasm_bindgen::prelude::*;

use crate::bindings::convert::{Returned, to_js};
use crate::checker::{self, Checked};
use crate::exact::Strategy;
use crate::study::third;

/// The lower bound, the upper bound, the best found and its seats; or nothing, if `n` is too great.
#[wasm_bindgen(js_name = thirdBest)]
pub fn third_best(n: usize) -> Vec<usize> {
    third::row(n).map(Vec::from).unwrap_or_default()
}

/// The file of the stored strategy that serves this size, if there is one.
#[wasm_bindgen(js_name = strategyFile)]
pub fn strategy_file(n: usize, rank: usize) -> Option<String> {
    Strategy::best_known(n, rank).map(Strategy::to_string)
}

#[wasm_bindgen(js_name = checkStrategy)]
pub fn check_strategy(text: &str) -> Returned<Checked> {
    to_js(&checker::check_strategy(text)?)
}
