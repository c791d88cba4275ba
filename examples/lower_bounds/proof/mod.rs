//! A second proof of the table of S(i, j, n). It shares no code with the search in `src/exact`.
//!
//! A position is *lost* with a budget if no strategy is sure to find an answer in that many more
//! matches. `prover.rs` decides that by trying every match, and trusts six lemmas:
//!
//! 1. The answer, in `position.rs`.
//! 2. The mirror, in `position.rs`.
//! 3. Promotion, in `position.rs`.
//! 4. Names, in `shape.rs`.
//! 5. Knowing more, in `prover.rs`.
//! 6. More players, in `claim.rs`.
//!
//! `advice.rs` only chooses what to try first, so a verdict does not depend on it.

pub mod advice;
pub mod claim;
pub mod position;
pub mod prover;
pub mod set;
pub mod shape;
