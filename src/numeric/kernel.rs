//! The loops that read a whole list. Each is written once, in a form that the compiler vectorises, and compiled for
//! each instruction set: AVX2 where an x86-64 processor has it, and simd128 in WebAssembly.

use std::ops::Add;

pub(crate) trait Number: Copy + PartialOrd {
    /// A counter as wide as the number, so that the two fill the same lanes. It can count two
    /// blocks.
    type Lane: Copy + Add<Output = Self::Lane> + From<bool> + Into<u64>;
    const LEAST: Self;
    const MOST: Self;

    /// An integer in the same order, for a number that is not NaN.
    fn key(self) -> u64;

    #[expect(clippy::eq_op, reason = "NaN is the value that differs from itself")]
    fn is_nan(self) -> bool {
        self != self
    }
}

macro_rules! integers {
    ($($number:ty => $lane:ty),+) => {$(
        impl Number for $number {
            type Lane = $lane;
            const LEAST: Self = Self::MIN;
            const MOST: Self = Self::MAX;

            fn key(self) -> u64 {
                self.abs_diff(Self::MIN) as u64
            }
        }
    )+};
}
integers!(i8 => u16, i16 => u16, i32 => u32, i64 => u64, isize => u64);
integers!(u8 => u16, u16 => u16, u32 => u32, u64 => u64, usize => u64);

macro_rules! floats {
    ($($number:ty => $lane:ty),+) => {$(
        impl Number for $number {
            type Lane = $lane;
            const LEAST: Self = Self::NEG_INFINITY;
            const MOST: Self = Self::INFINITY;

            fn key(self) -> u64 {
                // The bits of a magnitude are in its order. Both zeros get the middle key.
                let (middle, magnitude) = (1 << 63, u64::from(self.abs().to_bits()));
                if self < 0.0 { middle - magnitude } else { middle + magnitude }
            }
        }
    )+};
}
floats!(f32 => u32, f64 => u64);

/// Two blocks, the first no shorter than the second.
type Blocks<'a, T> = [&'a [T]; 2];

/// How many values beat `pivot`. `None` if any is NaN.
pub(super) fn count<T: Number>(blocks: Blocks<T>, pivot: T, ties_win: bool) -> Option<usize> {
    if ties_win {
        fastest(blocks, |value| value >= pivot)
    } else {
        fastest(blocks, |value| value > pivot)
    }
}

/// `None` if any value is NaN.
pub(super) fn check<T: Number>(blocks: Blocks<T>) -> Option<()> {
    fastest(blocks, |_| false).map(drop)
}

#[inline(always)]
fn portable<T: Number>([first, second]: Blocks<T>, wins: impl Fn(T) -> bool) -> Option<usize> {
    let (mut count, mut nan) = (T::Lane::from(false), T::Lane::from(false));
    for (&a, &b) in first.iter().zip(second) {
        count = count + wins(a).into() + wins(b).into();
        // One instruction tests both.
        nan = nan + (a.is_nan() | b.is_nan()).into();
    }
    for &a in &first[second.len()..] {
        (count, nan) = (count + wins(a).into(), nan + a.is_nan().into());
    }
    (nan.into() == 0).then(|| count.into() as usize)
}

fn fastest<T: Number>(blocks: Blocks<T>, wins: impl Fn(T) -> bool) -> Option<usize> {
    vectorised(
        #[inline(always)]
        || portable(blocks, wins),
    )
}

/// Sets one bit for each value, 64 to a word, to whether it is from `least` to `most`.
pub(super) fn mark<T: Number>(values: &[T], least: T, most: T, words: &mut [u64]) {
    /// A vector can mask a table more quickly than it can shift.
    const BITS: [u64; 64] = {
        let (mut bits, mut place) = ([0; 64], 0);
        while place < 64 {
            bits[place] = 1 << place;
            place += 1;
        }
        bits
    };
    vectorised(
        #[inline(always)]
        || {
            for (word, values) in words.iter_mut().zip(values.chunks(64)) {
                *word = 0;
                for (&value, bit) in values.iter().zip(&BITS) {
                    let is_inside = (value >= least) & (value <= most);
                    *word |= bit & u64::from(is_inside).wrapping_neg();
                }
            }
        },
    );
}

/// Runs a loop, which must be inlined here, with the widest instructions that the processor has.
#[cfg(target_arch = "x86_64")]
#[expect(unsafe_code, reason = "calling a function that needs AVX2")]
fn vectorised<R>(work: impl FnOnce() -> R) -> R {
    #[target_feature(enable = "avx2")]
    fn avx2<R>(work: impl FnOnce() -> R) -> R {
        work()
    }
    if std::is_x86_feature_detected!("avx2") {
        // SAFETY: `avx2` asks only that the processor has AVX2, which was just checked.
        return unsafe { avx2(work) };
    }
    work()
}

#[cfg(not(target_arch = "x86_64"))]
#[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
fn vectorised<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[cfg(test)]
mod tests {
    #[cfg(target_arch = "wasm32")]
    use wasm_bindgen_test::wasm_bindgen_test as test;

    use super::super::plan::LONGEST_BLOCK;
    use super::*;
    use crate::base::Random;

    #[cfg(target_arch = "wasm32")]
    wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

    /// `choices` ascend, but for ties. Lengths and offsets fall on both sides of every vector's width.
    fn agree<T: Number + std::fmt::Debug>(choices: &[T], nan: Option<T>) {
        for pair in choices.windows(2) {
            assert_eq!(Some(pair[0].key().cmp(&pair[1].key())), pair[0].partial_cmp(&pair[1]));
        }
        let mut random = Random::for_ranking(1);
        let mut values: Vec<T> =
            (0..2 * LONGEST_BLOCK + 3).map(|_| choices[random.below(choices.len())]).collect();
        fn halves<T>(all: &[T]) -> Blocks<'_, T> {
            all.split_at(all.len().div_ceil(2)).into()
        }
        for (length, start) in (0..280).chain([2 * LONGEST_BLOCK]).zip((0..4).cycle()) {
            let all = &mut values[start..start + length];
            for &pivot in choices {
                for ties_win in [false, true] {
                    let wins = |value: T| value > pivot || (ties_win && value == pivot);
                    let plain = Some(all.iter().filter(|&&value| wins(value)).count());
                    assert_eq!(
                        (count(halves(all), pivot, ties_win), portable(halves(all), wins)),
                        (plain, plain)
                    );
                }
            }
            let (least, most) = (choices[1], choices[4]);
            let mut words = vec![u64::MAX; length.div_ceil(64)];
            mark(all, least, most, &mut words);
            for at in 0..64 * words.len() {
                let is_inside = all.get(at).is_some_and(|value| (least..=most).contains(value));
                assert_eq!(words[at / 64] >> (at % 64) & 1 == 1, is_inside);
            }
            assert_eq!(check(halves(all)), Some(()));
            for (at, nan) in (0..length.min(280)).filter_map(|at| Some((at, nan?))) {
                let was = std::mem::replace(&mut all[at], nan);
                assert_eq!((check(halves(all)), count(halves(all), was, true)), (None, None));
                assert_eq!(portable(halves(all), |value| value > was), None);
                all[at] = was;
            }
        }
    }

    #[test]
    fn the_vector_and_portable_loops_agree_with_a_plain_count() {
        macro_rules! integers {
            ($($number:ty),+) => {$(
                agree(&[<$number>::MIN, <$number>::MIN + 1, 7, <$number>::MAX / 2, <$number>::MAX / 2 + 1, <$number>::MAX], None);
            )+};
        }
        integers!(i8, i16, i32, i64, isize, u8, u16, u32, u64, usize);
        agree(&[f64::LEAST, f64::MIN, -1.5, -0.0, 0.0, 5e-324, 1.0, f64::MOST], Some(f64::NAN));
        agree(&[f32::LEAST, f32::MIN, -1.5, -0.0, 0.0, 1e-45, 1.0, f32::MOST], Some(-f32::NAN));
    }
}
