//! The cost curves.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::base::check_group_size;
use crate::bindings::convert::{Returned, Thrown, to_js};
use crate::bindings::request::cost_model;
use crate::study::comparison::{self, Comparison};
use crate::study::instances::{self, Sizes};

#[wasm_bindgen(js_name = compareCurves)]
pub fn compare_curves(group_size: usize, cap: f64, tuned: bool) -> Returned<Comparison> {
    check_group_size(group_size)?;
    to_js(&comparison::compare(&cost_model(group_size, cap, tuned)?))
}

/// In per cent of Yao's cost. It is negative where Yao is cheaper.
#[wasm_bindgen]
pub fn saving(scheme: f64, yao: f64) -> f64 {
    comparison::saving(scheme, yao)
}

/// The least denominator with which `alpha` is a fraction, if there is a small one.
#[wasm_bindgen]
pub fn denominator(alpha: f64) -> Option<usize> {
    instances::denominator(alpha)
}

/// The paper's instance for `alpha`, at an n that the court can draw.
#[wasm_bindgen(js_name = instanceAt)]
pub fn instance_at(alpha: f64, group_size: usize) -> Returned<Sizes> {
    to_js(&instances::instance_at(alpha, group_size))
}

/// The paper's instances across the range of α, from coarse to fine.
#[wasm_bindgen(js_name = instancesAlong)]
pub fn instances_along(n: usize, group_size: usize) -> Result<Vec<Ts<Sizes>>, Thrown> {
    instances::instances_along(n, group_size).iter().map(to_js).collect()
}
