//! The package's calls that return at once.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::comparator::{Comparator, with_comparator};
use crate::api::{Quantiles, Run, Selected};
use crate::bindings::convert::{Returned, Thrown, show, to_js};
use crate::bindings::request::{Request, cost_model};
use crate::cost::{self, Costs, LowerBounds};
use crate::play::{Results, SharedUmpire, check_numbers, finished};

fn by_value(values: &[f64]) -> Result<SharedUmpire<'_>, Thrown> {
    check_numbers(values)?;
    Ok(SharedUmpire::new(Results::Values(values)))
}

#[wasm_bindgen]
pub fn run(request: &Ts<Request>, traced: bool, values: Option<Vec<f64>>) -> Returned<Run> {
    let request = Request::read(request);
    let finder = request.finder()?;
    let players = request.players(values.as_deref())?;
    let Request { i, j, .. } = request;
    to_js(&if traced { finder.trace(players, i, j) } else { finder.run(players, i, j) }?)
}

#[wasm_bindgen(js_name = findBy)]
pub fn find_by(request: &Ts<Request>, compare: &Comparator) -> Returned<Run> {
    let request = Request::read(request);
    let finder = request.finder()?;
    let (problem, seed) = finder.prepare(request.n, request.i, request.j)?;
    to_js(&with_comparator(compare, |umpire| finder.play_quickly(problem, seed, umpire))?)
}

/// Here and in the next three, the request's `i` and `j` are not read.
#[wasm_bindgen]
pub fn select(request: &Ts<Request>, k: usize, values: &[f64]) -> Returned<Selected> {
    let finder = Request::read(request).finder()?;
    let seed = finder.prepare_selection(values.len(), k)?;
    to_js(&finished(finder.play_selection(values.len(), k, seed, by_value(values)?)))
}

#[wasm_bindgen(js_name = selectBy)]
pub fn select_by(request: &Ts<Request>, k: usize, compare: &Comparator) -> Returned<Selected> {
    let request = Request::read(request);
    let finder = request.finder()?;
    let seed = finder.prepare_selection(request.n, k)?;
    to_js(&with_comparator(compare, |umpire| finder.play_selection(request.n, k, seed, umpire))?)
}

#[wasm_bindgen]
pub fn quantiles(request: &Ts<Request>, q: usize, values: &[f64]) -> Returned<Quantiles> {
    let finder = Request::read(request).finder()?;
    let seed = finder.prepare_quantiles(values.len(), q)?;
    to_js(&finished(finder.play_quantiles(values.len(), q, seed, by_value(values)?)))
}

#[wasm_bindgen(js_name = quantilesBy)]
pub fn quantiles_by(request: &Ts<Request>, q: usize, compare: &Comparator) -> Returned<Quantiles> {
    let request = Request::read(request);
    let finder = request.finder()?;
    let seed = finder.prepare_quantiles(request.n, q)?;
    to_js(&with_comparator(compare, |umpire| finder.play_quantiles(request.n, q, seed, umpire))?)
}

#[wasm_bindgen]
pub fn costs(alpha: f64, group_size: usize, cap: f64, tuned: bool) -> Returned<Costs> {
    to_js(&cost_model(group_size, cap, tuned)?.at_or_show(alpha, show)?)
}

#[wasm_bindgen(js_name = lowerBounds)]
pub fn lower_bounds(i: usize, j: usize) -> Returned<LowerBounds> {
    to_js(&cost::lower_bounds(i, j)?)
}
