//! The vector path on a typed array, which is copied in a block at a time.

use std::ops::Range;

use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::api::{Found, Quantiles, Selected};
use crate::base::{Error, Problem};
use crate::bindings::convert::{Thrown, to_js};
use crate::bindings::request::Request;
use crate::numeric::{self, Counted, LONGEST_BLOCK, Source};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = "
export interface Numbers {
  get(index: number): number;
  copy(start: number, into: Float64Array): void;
}";

#[wasm_bindgen]
extern "C" {
    /// Neither method may throw.
    #[wasm_bindgen(typescript_type = "Numbers")]
    pub type Numbers;

    #[wasm_bindgen(method)]
    fn get(this: &Numbers, index: usize) -> f64;
    #[wasm_bindgen(method)]
    fn copy(this: &Numbers, start: usize, into: &mut [f64]);
}

struct Copied<'a> {
    numbers: &'a Numbers,
    buffers: [Vec<f64>; 2],
}

/// The one copy of the vector path in the wasm.
#[inline(never)]
fn find(numbers: &Numbers, problem: Problem, seed: u64) -> Result<Counted, Error> {
    let buffers = [(); 2].map(|()| vec![0.0; LONGEST_BLOCK.min(problem.n)]);
    numeric::find(Copied { numbers, buffers }, problem, seed)
}

impl Source for Copied<'_> {
    type Number = f64;

    fn get(&self, index: usize) -> f64 {
        self.numbers.get(index)
    }

    fn blocks(&mut self, ranges: [Range<usize>; 2]) -> [&[f64]; 2] {
        for (buffer, range) in self.buffers.iter_mut().zip(&ranges) {
            self.numbers.copy(range.start, &mut buffer[..range.len()]);
        }
        [0, 1].map(|which| &self.buffers[which][..ranges[which].len()])
    }
}

/// Nothing, if the request is not one for the vector path.
#[wasm_bindgen(js_name = findNumbers)]
pub fn find_numbers(request: &Ts<Request>, numbers: &Numbers) -> Result<Option<Ts<Found>>, Thrown> {
    let request = Request::read(request);
    let finder = request.finder()?;
    let (problem, seed) = finder.prepare(request.n, request.i, request.j)?;
    if !numeric::applies(finder.plan, problem) {
        return Ok(None);
    }
    to_js(&Found::on_vector_path(find(numbers, problem, seed)?, seed)).map(Some)
}

/// The same for a selection. Here and in the next, the request's `i` and `j` are not read.
#[wasm_bindgen(js_name = selectNumbers)]
pub fn select_numbers(
    request: &Ts<Request>,
    k: usize,
    numbers: &Numbers,
) -> Result<Option<Ts<Selected>>, Thrown> {
    let request = Request::read(request);
    let finder = request.finder()?;
    let seed = finder.prepare_selection(request.n, k)?;
    let found =
        finder.select_numbers(request.n, k, seed, |problem| Some(find(numbers, problem, seed)));
    found.map(|found| to_js(&found?)).transpose()
}

#[wasm_bindgen(js_name = quantilesNumbers)]
pub fn quantiles_numbers(
    request: &Ts<Request>,
    q: usize,
    numbers: &Numbers,
) -> Result<Option<Ts<Quantiles>>, Thrown> {
    let request = Request::read(request);
    let finder = request.finder()?;
    let seed = finder.prepare_quantiles(request.n, q)?;
    let cuts = finder.cut_numbers(request.n, q, seed, |problem| Some(find(numbers, problem, seed)));
    cuts.map(|cuts| to_js(&cuts?)).transpose()
}
