//! The names of all that a caller can choose. The algorithms behind them are in higher layers, so
//! a trace can name a scheme without depending on its code.

mod names;
mod order;
mod scheme;
mod selector;

pub(crate) use names::named_enum;
pub use order::Order;
pub use scheme::{Fallback, Scheme};
pub use selector::Selector;
