//! The exports for the page alone. The package does not offer them, so they may change.

mod curves;
mod exact;
mod lesson;
mod lists;
mod runs;
mod sampling;
mod strategies;
