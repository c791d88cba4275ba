//! The paper's formulas: worst-case matches for each player as n grows, and lower bounds.

mod lower_bounds;
pub(crate) mod model;

pub use lower_bounds::{LowerBounds, lower_bounds};
pub use model::{Cap, CostModel, Costs};
