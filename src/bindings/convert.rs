//! Values and errors on their way to JavaScript and back.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::base::Error;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = "
/** Why a scheme gave way to Yao's, in words. */
export type Fallback = string;";

/// An exception on its way to JavaScript: one of ours, or one that the caller's code threw.
pub(crate) struct Thrown(pub JsValue);

impl From<Error> for Thrown {
    fn from(error: Error) -> Self {
        Self(js_sys::RangeError::new(&error.to_string()).into())
    }
}

impl From<serde_wasm_bindgen::Error> for Thrown {
    fn from(error: serde_wasm_bindgen::Error) -> Self {
        Self(error.into())
    }
}

impl From<Thrown> for JsValue {
    fn from(thrown: Thrown) -> Self {
        thrown.0
    }
}

/// A plain JavaScript object, with the type that is generated for `T`.
pub(super) type Returned<T> = Result<Ts<T>, Thrown>;

pub(super) fn to_js<T: Serialize + Tsify>(value: &T) -> Returned<T> {
    Ok(Ts::new_unchecked(serde_wasm_bindgen::to_value(value)?))
}

/// Results cross as one flat array: winner, loser, winner, loser, ….
pub(super) fn pairs(flat: &[usize]) -> Vec<(usize, usize)> {
    flat.as_chunks().0.iter().map(|&[winner, loser]| (winner, loser)).collect()
}

/// A number as JavaScript writes it. That keeps Rust's own formatting of floats out of the wasm.
pub(super) fn show(number: f64) -> String {
    js_sys::Number::from(number).to_string_with_radix(10).map(String::from).unwrap_or_default()
}
