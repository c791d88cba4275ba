//! Who plays in a run.

use std::borrow::Cow;

use crate::Error;
use crate::names::named_enum;
use crate::random::Random;
use crate::umpire::check_numbers;

named_enum! {
    /// How the strengths 1 to n are dealt to made-up players.
    #[derive(Default)]
    pub enum Order as "order" {
        /// Shuffled by the seed. A seed gives the same shuffle in every release.
        #[default]
        Random = "random",
        /// The weakest first.
        Ascending = "ascending",
        /// The strongest first.
        Descending = "descending",
    }
}

/// The players of a [`Run`](crate::Run).
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Players<'a> {
    /// So many players, made up in the given order.
    MadeUp(usize, Order),
    /// One player for each value. Larger is stronger.
    Values(&'a [f64]),
}

impl<'a> Players<'a> {
    pub(crate) fn len(self) -> usize {
        match self {
            Self::MadeUp(n, _) => n,
            Self::Values(values) => values.len(),
        }
    }

    pub(crate) fn values(self, seed: u64) -> Result<Cow<'a, [f64]>, Error> {
        match self {
            Self::Values(values) => check_numbers(values).map(|()| Cow::Borrowed(values)),
            Self::MadeUp(n, order) => {
                let mut values: Vec<f64> = (1..=n).map(|strength| strength as f64).collect();
                match order {
                    Order::Random => Random::for_ranking(seed).shuffle_front(&mut values, n),
                    Order::Ascending => {}
                    Order::Descending => values.reverse(),
                }
                Ok(Cow::Owned(values))
            }
        }
    }
}
