//! Who plays in a run.

use std::borrow::Cow;

use crate::base::{Error, Random};
use crate::catalogue::Order;
use crate::play::{McIlroy, Ranking, Spoiler, check_numbers};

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

    pub(crate) fn ranking(self, seed: u64) -> Result<Ranking<'a>, Error> {
        let (n, order) = match self {
            Self::Values(values) => {
                return check_numbers(values).map(|()| Ranking::Fixed(Cow::Borrowed(values)));
            }
            Self::MadeUp(n, order) => (n, order),
        };
        let dealt = |deal: &dyn Fn(&mut [f64])| {
            let mut values: Vec<f64> = (1..=n).map(|strength| strength as f64).collect();
            deal(&mut values);
            Ranking::Fixed(Cow::Owned(values))
        };
        Ok(match order {
            Order::Random => dealt(&|values| Random::for_ranking(seed).shuffle_front(values, n)),
            Order::Ascending => dealt(&|_| {}),
            Order::Descending => dealt(&|values| values.reverse()),
            Order::McIlroy => Ranking::Open(Box::new(McIlroy::new(n))),
            Order::Spoiler => Ranking::Open(Box::new(Spoiler::new(n))),
        })
    }
}
