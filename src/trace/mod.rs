//! What happened in a run, and what was known after each event.

mod certificate;
mod event;
mod graph;
mod knowledge;

pub use certificate::Certificate;
pub(crate) use event::results;
pub use event::{Event, Phase, Side};
pub use knowledge::Knowledge;
