//! The only way in which an algorithm learns about players.

use std::cmp::Ordering;
use std::convert::Infallible;

use crate::base::Error;

/// A position in the caller's list. `MAX_PLAYERS` fits with room to spare.
pub(crate) type Player = u32;

/// Decides matches. It may fail, and it need not be consistent.
pub(crate) trait Umpire {
    type Error;

    /// Whether `earlier` beats `later`, where `earlier < later` as positions. A tie goes to `later`.
    fn earlier_wins(&mut self, earlier: usize, later: usize) -> Result<bool, Self::Error>;
}

impl<E, F: FnMut(usize, usize) -> Result<Ordering, E>> Umpire for F {
    type Error = E;

    #[inline]
    fn earlier_wins(&mut self, earlier: usize, later: usize) -> Result<bool, E> {
        self(earlier, later).map(Ordering::is_gt)
    }
}

pub(crate) fn by_value<T: PartialOrd>(items: &[T]) -> impl Umpire<Error = Error> {
    |a: usize, b: usize| compare_values(&items[a], &items[b], [a, b])
}

pub(crate) fn by_comparator<T>(
    items: &[T],
    mut compare: impl FnMut(&T, &T) -> Ordering,
) -> impl Umpire<Error = Infallible> {
    move |a: usize, b: usize| Ok(compare(&items[a], &items[b]))
}

/// Refuses NaN wherever it stands, so that the error does not depend on whom a scheme reads.
pub(crate) fn check_numbers<T: PartialEq>(items: &[T]) -> Result<(), Error> {
    match items.iter().position(is_nan) {
        Some(index) => Err(Error::NotANumber { index }),
        None => Ok(()),
    }
}

/// Compares two values that stand at `indices`, and blames the right one if they have no order.
#[inline]
pub(crate) fn compare_values<T: PartialOrd>(
    a: &T,
    b: &T,
    indices: [usize; 2],
) -> Result<Ordering, Error> {
    a.partial_cmp(b).ok_or_else(|| match [a, b].into_iter().position(is_nan) {
        Some(side) => Error::NotANumber { index: indices[side] },
        None => Error::Incomparable { indices },
    })
}

#[expect(clippy::eq_op, reason = "NaN is the value that differs from itself")]
fn is_nan<T: PartialEq>(value: &T) -> bool {
    value != value
}
