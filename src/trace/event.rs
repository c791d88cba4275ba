//! The events of a trace.

use crate::names::named_enum;
use crate::{Fallback, Scheme, Selector};

named_enum! {
    /// The part of a scheme to which a match belongs.
    pub enum Phase as "phase" {
        /// The pair matches of A1, or the knockouts in the groups of hyperpairs.
        Pairing = "pairing",
        /// Exact selection from the pool.
        Selection = "selection",
        /// Exact selection from A2's sample.
        Sample = "sample",
        /// A2's candidate against everyone outside the sample.
        Sweep = "sweep",
    }
}

named_enum! {
    /// Where players stand from the one who is sought.
    pub enum Side as "side" {
        /// Stronger.
        Above = "above",
        /// Weaker.
        Below = "below",
    }
}

/// One step of a run. Players are positions in the caller's list. "Above" and "winner" always mean
/// stronger, even while a scheme runs mirrored.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    target_arch = "wasm32",
    derive(serde::Serialize),
    serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")
)]
#[non_exhaustive]
pub enum Event {
    /// The scheme that was asked for gives way to Yao's.
    #[non_exhaustive]
    Fallback {
        /// Why.
        reason: Fallback,
    },
    /// A scheme takes the first `size` players, and ignores the rest.
    #[non_exhaustive]
    Subset {
        /// The scheme that runs; never `Auto`.
        scheme: Scheme,
        /// How many players it takes.
        size: usize,
        /// How many neighbours form a group; 1 if the scheme forms none.
        group_size: usize,
        /// Whether i > j, so that losers advance where winners would.
        mirrored: bool,
    },
    /// One comparison.
    #[non_exhaustive]
    Match {
        /// The stronger player.
        winner: usize,
        /// The weaker player.
        loser: usize,
        /// What the match was for.
        phase: Phase,
    },
    /// A2 draws its sample.
    #[non_exhaustive]
    Sample {
        /// The draws, with repeats.
        players: Vec<usize>,
        /// 1 for the first sample.
        attempt: u32,
    },
    /// A selector starts to seek the member of `players` with exactly `above` stronger members.
    #[non_exhaustive]
    Pool {
        /// The pool.
        players: Vec<usize>,
        /// How many of them must be stronger.
        above: usize,
        /// The selector that runs; never `Auto`.
        selector: Selector,
    },
    /// The selector will choose its next pivot from among these.
    #[non_exhaustive]
    Shortlist {
        /// The medians of groups of five, or a random sample.
        players: Vec<usize>,
    },
    /// The selector splits what is left of the pool around this player.
    #[non_exhaustive]
    Pivot {
        /// The pivot.
        player: usize,
    },
    /// These members of the pool are too strong, or too weak, to be the one sought.
    #[non_exhaustive]
    Dismiss {
        /// Who leaves the pool.
        players: Vec<usize>,
        /// On which side.
        side: Side,
    },
    /// A2's candidate is about to play everyone outside the sample.
    #[non_exhaustive]
    Sweep {
        /// The candidate.
        player: usize,
    },
    /// A2 counts the players on either side of its candidate.
    #[non_exhaustive]
    Check {
        /// The candidate.
        player: usize,
        /// How many in the subset are stronger.
        above: usize,
        /// How many in the subset are weaker.
        below: usize,
        /// Whether those reach i and j.
        passed: bool,
    },
    /// The run ends with a mediocre player.
    #[non_exhaustive]
    Answer {
        /// The mediocre player.
        player: usize,
    },
}
