//! The export behind the package's `solve`.

use std::ops::ControlFlow;

use js_sys::Reflect;
use tsify::Ts;
use wasm_bindgen::prelude::*;
use web_sys::{AbortSignal, DomException};

use crate::bindings::convert::{Returned, Thrown, to_js};
use crate::exact::{Progress, Solved, Solver, UNLIMITED};

#[wasm_bindgen]
extern "C" {
    /// Hears how far a search has come. It stops the search by throwing.
    #[wasm_bindgen(typescript_type = "(progress: Progress) => void")]
    pub type Listener;

    #[wasm_bindgen(method, catch)]
    fn call(this: &Listener, receiver: JsValue, progress: Ts<Progress>) -> Result<(), JsValue>;

    /// An `AbortSignal`, or anything like one.
    #[wasm_bindgen(typescript_type = "{ readonly aborted: boolean; readonly reason?: unknown }")]
    pub type Signal;
}

/// Throws the signal's reason, if it is aborted.
fn stop_if_aborted(signal: &Signal) -> Result<(), JsValue> {
    let reason = match signal.dyn_ref::<AbortSignal>() {
        Some(real) => real.aborted().then(|| real.reason()),
        // A stand-in's getters are the caller's code. `Reflect` catches what they throw, so that
        // the search can free its memory first.
        None => {
            let get = |key: &str| Reflect::get(signal, &key.into());
            get("aborted")?.is_truthy().then(|| get("reason")).transpose()?
        }
    };
    match reason {
        None => Ok(()),
        Some(reason) if reason.is_undefined() => {
            Err(DomException::new_with_message_and_name("the call was aborted", "AbortError")?
                .into())
        }
        Some(reason) => Err(reason),
    }
}

/// With no `n`, the players are unlimited. The signal is read before and after each report.
#[wasm_bindgen]
pub fn solve(
    n: Option<usize>,
    i: usize,
    j: usize,
    memory: Option<usize>,
    listener: Option<Listener>,
    signal: Option<Signal>,
) -> Returned<Solved> {
    let check_signal = || signal.as_ref().map_or(Ok(()), stop_if_aborted);
    let report = |progress: Progress| -> Result<(), JsValue> {
        check_signal()?;
        if let Some(listener) = &listener {
            listener.call(JsValue::UNDEFINED, to_js(&progress)?)?;
        }
        check_signal()
    };
    let solver = memory.map_or(Solver::new(), |bytes| Solver::new().memory(bytes));
    let mut reported = Ok(());
    let solved = solver.solve_with(n.unwrap_or(UNLIMITED), i, j, |progress| {
        reported = report(progress);
        if reported.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    reported.map_err(Thrown)?;
    to_js(&solved?)
}
