//! The least mean number of matches, over all n! rankings, by searching every position.

mod rankings;
mod search;
#[cfg(test)]
mod tests;
mod totals;

pub(super) use rankings::count_rankings;
pub(super) use search::MeanSearch;
pub(super) use totals::Totals;
