//! The values of S(i, j, n) that long searches have settled. `examples/optima.rs` extends them.

/// One row, with i ≤ j. Together the rows of one i and j cover every n, in order.
#[derive(Clone, Copy, Debug, serde::Serialize, serde::Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub(crate) struct Optimum {
    pub i: usize,
    pub j: usize,
    /// The first n that the row covers.
    pub from: usize,
    /// The last n that it covers, unless it has no last.
    pub to: Option<usize>,
    /// S(i, j, n) for each of those n, unless the search has not settled them.
    pub comparisons: Option<u64>,
    /// Whether the second program, `examples/lower_bounds`, has proved both bounds of this row.
    pub checked: bool,
}

pub(crate) fn optima() -> Vec<Optimum> {
    // This parser is much smaller than serde_json, which matters in the wasm.
    let parsed = serde_json_core::from_str(include_str!("../exact/optima.json"));
    let Ok((rows, _)) = parsed else { panic!("optima.json is damaged") };
    rows
}
