//! The export behind `findMediocreAsync`.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::api::Run;
use crate::bindings::convert::{Returned, Thrown, to_js};
use crate::bindings::request::Request;
use crate::study::questions;

#[derive(Serialize, Tsify)]
#[serde(untagged)]
pub(crate) enum Next {
    Question { pair: (usize, usize) },
    Done { run: Run },
}

/// A run that stops at each new question, until it is answered.
#[wasm_bindgen]
pub(crate) struct Interview(questions::Interview);

#[wasm_bindgen]
impl Interview {
    #[wasm_bindgen(constructor)]
    pub fn new(request: &Ts<Request>) -> Result<Self, Thrown> {
        let request = Request::read(request);
        Ok(Self(questions::Interview::new(request.finder()?, request.n, request.i, request.j)?))
    }

    #[wasm_bindgen(js_name = nextQuestion)]
    pub fn next_question(&mut self) -> Returned<Next> {
        to_js(&match self.0.next() {
            Ok(run) => Next::Done { run },
            Err(pair) => Next::Question { pair },
        })
    }

    /// `sign` is what a comparator gave for the pair of the last question.
    pub fn answer(&mut self, a: usize, b: usize, sign: f64) {
        self.0.answer((a, b), sign > 0.0);
    }
}
