//! The values of S(i, j, n) that long searches have settled. `examples/optima.rs` extends them.

/// A JSON array of [`Optimum`]. Each reader brings a parser, so that the wasm need not hold one.
pub(crate) const OPTIMA_JSON: &str = include_str!("optima.json");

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
}
