//! Sets of players, one bit each, in three widths. A narrower one is quicker.

use std::ops::{BitAnd, BitOr, IndexMut, Not};

/// A set of players.
pub(crate) trait Bits:
    Copy + Eq + BitAnd<Output = Self> + BitOr<Output = Self> + Not<Output = Self>
{
    /// The most players that it holds.
    const SEATS: usize;
    const EMPTY: Self;

    /// An array with a value for each seat.
    type Each<T: Copy>: Clone + IndexMut<usize, Output = T> + AsRef<[T]> + AsMut<[T]>;

    fn each<T: Copy>(value: T) -> Self::Each<T>;
    fn only(player: usize) -> Self;
    fn count(self) -> usize;
    /// Takes out the first member.
    fn pop(&mut self) -> Option<usize>;

    #[inline]
    fn has(self, player: usize) -> bool {
        self & Self::only(player) != Self::EMPTY
    }

    #[inline]
    fn with(self, player: usize) -> Self {
        self | Self::only(player)
    }

    #[inline]
    fn without(self, player: usize) -> Self {
        self & !Self::only(player)
    }
}

/// The members of `set`, in order.
#[inline]
pub(super) fn members(mut set: impl Bits) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || set.pop())
}

#[inline]
pub(super) fn size(set: impl Bits) -> usize {
    set.count()
}

macro_rules! bits_for_word {
    ($word:ty) => {
        impl Bits for $word {
            const SEATS: usize = Self::BITS as usize;
            const EMPTY: Self = 0;
            type Each<T: Copy> = [T; Self::BITS as usize];

            #[inline]
            fn each<T: Copy>(value: T) -> Self::Each<T> {
                [value; Self::SEATS]
            }

            #[inline]
            fn only(player: usize) -> Self {
                1 << player
            }

            #[inline]
            fn count(self) -> usize {
                self.count_ones() as usize
            }

            #[inline]
            fn pop(&mut self) -> Option<usize> {
                // The remainder changes nothing, but it spares the caller's arrays a bounds check.
                let first = (*self != 0).then(|| self.trailing_zeros() as usize % Self::SEATS);
                *self &= self.wrapping_sub(1);
                first
            }
        }
    };
}

bits_for_word!(u32);
bits_for_word!(u64);

const WORDS: usize = 3;

/// A set of up to 192 players.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Wide([u64; WORDS]);

impl Bits for Wide {
    const SEATS: usize = 64 * WORDS;
    const EMPTY: Self = Self([0; WORDS]);
    /// As arrays, the positions of a search 100 matches deep would overflow a thread's stack.
    type Each<T: Copy> = Vec<T>;

    fn each<T: Copy>(value: T) -> Self::Each<T> {
        vec![value; Self::SEATS]
    }

    fn only(player: usize) -> Self {
        Self(std::array::from_fn(|word| u64::from(word == player / 64) << (player % 64)))
    }

    fn count(self) -> usize {
        self.0.into_iter().map(size).sum()
    }

    fn pop(&mut self) -> Option<usize> {
        (0..WORDS).find_map(|word| Some(64 * word + self.0[word].pop()?))
    }
}

impl BitAnd for Wide {
    type Output = Self;

    #[inline]
    fn bitand(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] & other.0[word]))
    }
}

impl BitOr for Wide {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] | other.0[word]))
    }
}

impl Not for Wide {
    type Output = Self;

    #[inline]
    fn not(self) -> Self {
        Self(self.0.map(|word| !word))
    }
}
