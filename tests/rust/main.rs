//! Every test of the crate from outside. They are one program, so that the crate is linked once.

mod released;

#[cfg(not(target_arch = "wasm32"))]
mod argument;
#[cfg(not(target_arch = "wasm32"))]
mod conformance;
#[cfg(not(target_arch = "wasm32"))]
mod costs;
#[cfg(not(target_arch = "wasm32"))]
mod counts;
#[cfg(not(target_arch = "wasm32"))]
mod errors;
#[cfg(not(target_arch = "wasm32"))]
mod factory;
#[cfg(not(target_arch = "wasm32"))]
mod layers;
#[cfg(not(target_arch = "wasm32"))]
mod lower_bounds;
#[cfg(not(target_arch = "wasm32"))]
mod mean;
#[cfg(not(target_arch = "wasm32"))]
mod optimal;
#[cfg(not(target_arch = "wasm32"))]
mod pick;
#[cfg(not(target_arch = "wasm32"))]
mod strategies;
#[cfg(not(target_arch = "wasm32"))]
mod stream;
#[cfg(not(target_arch = "wasm32"))]
mod worst_cases;

// A module that runs in a browser too imports this attribute.
#[cfg(not(target_arch = "wasm32"))]
use std::prelude::v1::test;

#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

#[cfg(target_arch = "wasm32")]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);
