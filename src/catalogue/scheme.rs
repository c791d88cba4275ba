//! The names of the schemes, and the reasons for which one gives way to Yao's.

use std::fmt;

use super::names::named_enum;
use crate::base::limits::{LEAST_SAMPLED_SUM, MOST_ATTEMPTS, MOST_OPTIMAL_SUM};

named_enum! {
    /// A way to find a mediocre player. Any scheme takes any [`Selector`](crate::Selector). Outside its range a
    /// scheme gives way to Yao's, and reports a [`Fallback`].
    #[derive(Default)]
    pub enum Scheme as "scheme" {
        /// Selects the (i + 1)-th best of i + j + 1 players.
        Yao = "yao",
        /// Plays pairs, and selects among the winners. Needs 2·min(i, j) + max(i, j) + 1 players.
        A1 = "a1",
        /// A1 with knockouts in groups of G. Needs G·min(i, j) + max(i, j) + 1 players.
        Hyperpairs = "hyperpairs",
        /// Takes a candidate from a random sample and checks it, until one passes.
        /// Needs i + j ≥ 16, and i + j + ⌈2(i + j)^¾⌉ players.
        A2 = "a2",
        /// One attempt of A2, which may fail.
        A2Once = "a2-once",
        /// Takes a candidate from a random sample, and plays others against it only until `i` are
        /// above and `j` below. It changes to a better one if that pays, and never starts again.
        Stream = "stream",
        /// Plays a strategy found by exact search, whose worst case is S(i, j, n). It uses no
        /// selector, and needs i + j ≤ 10. The first run of each size searches, for up to a second.
        Optimal = "optimal",
        /// Whichever should play least on average, with the chosen selector. It never fails, and
        /// unless that selector is a tournament, it is linear whatever the input.
        #[default]
        Auto = "auto",
    }
}

/// Why a scheme gave way to Yao's. `Display` says it in words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fallback {
    /// The scheme needs more players than there are.
    #[non_exhaustive]
    TooFewPlayers {
        /// How many it needs.
        needed: u64,
    },
    /// A2 needs i + j ≥ 16.
    TooSmallToSample,
    /// A2 failed so often that the comparator is probably an adversary, or inconsistent.
    TooManyAttempts,
    /// `Optimal` needs i + j ≤ 10.
    TooLargeToSearch,
}

impl fmt::Display for Fallback {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooFewPlayers { needed } => write!(formatter, "it needs {needed} players"),
            Self::TooSmallToSample => {
                write!(formatter, "it needs i + j to be at least {LEAST_SAMPLED_SUM}")
            }
            Self::TooManyAttempts => write!(formatter, "it failed {MOST_ATTEMPTS} times"),
            Self::TooLargeToSearch => {
                write!(formatter, "it needs i + j to be at most {MOST_OPTIMAL_SUM}")
            }
        }
    }
}

impl serde::Serialize for Fallback {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
