//! The figures that compare Yao's scheme with A1: the ladder, the ledger and the shuffles.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::base::Problem;
use crate::bindings::convert::{Returned, Thrown, pairs, show, to_js};
use crate::cost::CostModel;
use crate::study::instances::{self, Sizes};
use crate::study::ledger::{self, Bills};
use crate::study::shuffles::{self, Tally};
use crate::study::takes::{self, Takes};

#[wasm_bindgen]
pub fn takes(n: usize, i: usize, j: usize) -> Returned<Takes> {
    to_js(&takes::takes(Problem::new(n, i, j)?))
}

/// The target (i, j) of `n`, among `size` players instead.
#[wasm_bindgen]
pub fn scaled(n: usize, i: usize, j: usize, size: usize) -> Returned<Sizes> {
    to_js(&instances::scaled(Problem::new(n, i, j)?, size))
}

/// With no `price`, each scheme pays the paper's price for its own rank.
#[wasm_bindgen]
pub fn bills(n: f64, alpha: f64, price: Option<f64>) -> Returned<Bills> {
    CostModel::new().at_or_show(alpha, show)?;
    to_js(&ledger::bills(n, alpha, price))
}

/// `counts` is Yao's matches on one shuffle, A1's on the same, Yao's on the next, ….
#[wasm_bindgen]
pub fn tally(n: usize, i: usize, j: usize, counts: &[usize]) -> Result<Option<Ts<Tally>>, Thrown> {
    shuffles::tally(Problem::new(n, i, j)?, &pairs(counts)).as_ref().map(to_js).transpose()
}
