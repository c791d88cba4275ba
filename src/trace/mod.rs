//! What happened in a run, and what was known after each event.

mod certificate;
pub(crate) mod event;
mod graph;
mod knowledge;

pub use certificate::Certificate;
pub use event::{Event, Phase, Side};
pub use knowledge::Knowledge;
