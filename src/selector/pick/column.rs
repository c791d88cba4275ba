//! The shape of a column.

/// The players in a full column.
pub(super) const COLUMN: usize = 15;

/// The players on each side of a full column's median, and so the median's index.
pub(super) const HALF: usize = COLUMN / 2;
