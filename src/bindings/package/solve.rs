//! The exports behind the package's `solve`.

use std::ops::ControlFlow;

use js_sys::Reflect;
use tsify::Ts;
use wasm_bindgen::prelude::*;
use web_sys::{AbortSignal, DomException};

use crate::base::Error;
use crate::bindings::convert::{Returned, Thrown, to_js};
use crate::exact::{Progress, Solved, SolvedMean, Solver, UNLIMITED};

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

/// The caller's listener and signal, and what they threw if they stopped a search.
struct Watchers {
    listener: Option<Listener>,
    signal: Option<Signal>,
    thrown: Option<JsValue>,
}

impl Watchers {
    fn new(listener: Option<Listener>, signal: Option<Signal>) -> Self {
        Self { listener, signal, thrown: None }
    }

    /// The signal is read before and after each report.
    fn report(&self, progress: Progress) -> Result<(), JsValue> {
        let check_signal = || self.signal.as_ref().map_or(Ok(()), stop_if_aborted);
        check_signal()?;
        if let Some(listener) = &self.listener {
            listener.call(JsValue::UNDEFINED, to_js(&progress)?)?;
        }
        check_signal()
    }

    fn hear(&mut self, progress: Progress) -> ControlFlow<()> {
        self.thrown = self.report(progress).err();
        if self.thrown.is_none() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    }

    /// What the caller threw comes before the search's own error, which only says that it stopped.
    fn outcome<T>(self, solved: Result<T, Error>) -> Result<T, Thrown> {
        match self.thrown {
            Some(thrown) => Err(Thrown(thrown)),
            None => Ok(solved?),
        }
    }
}

fn solver(memory: Option<usize>) -> Solver {
    memory.map_or(Solver::new(), |bytes| Solver::new().memory(bytes))
}

/// With no `n`, the players are unlimited.
#[wasm_bindgen]
pub fn solve(
    n: Option<usize>,
    i: usize,
    j: usize,
    memory: Option<usize>,
    listener: Option<Listener>,
    signal: Option<Signal>,
) -> Returned<Solved> {
    let mut watchers = Watchers::new(listener, signal);
    let hear = |progress| watchers.hear(progress);
    let solved = solver(memory).solve_with(n.unwrap_or(UNLIMITED), i, j, hear);
    to_js(&watchers.outcome(solved)?)
}

/// `solve`, for the mean.
#[wasm_bindgen(js_name = solveMean)]
pub fn solve_mean(
    n: Option<usize>,
    i: usize,
    j: usize,
    memory: Option<usize>,
    listener: Option<Listener>,
    signal: Option<Signal>,
) -> Returned<SolvedMean> {
    let mut watchers = Watchers::new(listener, signal);
    let hear = |progress| watchers.hear(progress);
    let solved = solver(memory).solve_mean_with(n.unwrap_or(UNLIMITED), i, j, hear);
    to_js(&watchers.outcome(solved)?)
}
