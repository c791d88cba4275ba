//! The exports to JavaScript. They convert arguments and results, and decide nothing.
//!
//! `package` is what `js/` builds the package on. `page` serves the page alone, and may change with
//! it. The TypeScript types of both are generated from these signatures.

mod catalogue;
mod convert;
mod package;
mod page;
mod request;

use wasm_bindgen::prelude::*;

/// Without this a panic would reach JavaScript only as "unreachable executed".
#[wasm_bindgen(start, private)]
pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        web_sys::console::error_1(&format!("mediocre {panic}").into());
    }));
}
