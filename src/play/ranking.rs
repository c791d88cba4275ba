//! What decides the matches of a run that has no comparator.

use std::borrow::Cow;

use super::adversary::{self, Adversary};
use super::shared::{Results, SharedUmpire};

pub(crate) enum Ranking<'a> {
    /// Each player's strength. None is NaN.
    Fixed(Cow<'a, [f64]>),
    /// An adversary makes it up during the run.
    Open(Box<dyn Adversary>),
}

impl<'a> Ranking<'a> {
    pub fn umpire(&mut self) -> SharedUmpire<'_> {
        SharedUmpire::new(match self {
            Self::Fixed(values) => Results::Values(values),
            Self::Open(adversary) => Results::Adversary(adversary.as_mut()),
        })
    }

    /// Each player's strength, once the run is over.
    pub fn into_strengths(self) -> Cow<'a, [f64]> {
        match self {
            Self::Fixed(values) => values,
            Self::Open(adversary) => Cow::Owned(adversary::ranking(adversary)),
        }
    }
}
