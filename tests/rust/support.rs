//! Two ways to keep the tests quick: to compile, and to run.

type Comparator<'a, R> = Box<dyn FnMut(&usize, &usize) -> R + 'a>;

/// Gives every comparator of positions the same type.
///
/// The compiler makes a copy of every scheme and selector for each type of item and of closure that
/// it meets, and each copy takes seconds. So tests pass `usize` items with this, or else `f64`
/// values, unless the type is the point.
pub fn boxed<'a, R>(compare: impl FnMut(&usize, &usize) -> R + 'a) -> Comparator<'a, R> {
    Box::new(compare)
}

/// The same for a function that gives a key.
pub fn boxed_key<'a>(key: impl FnMut(&usize) -> f64 + 'a) -> Box<dyn FnMut(&usize) -> f64 + 'a> {
    Box::new(key)
}

/// Makes two tests of a function that takes its sizes. `quick` always runs, and `long` runs with
/// `cargo test -- --include-ignored`.
macro_rules! sweep {
    ($check:ident, quick: $quick:expr, long: $long:expr) => {
        mod $check {
            use super::*;

            #[crate::test]
            fn quick() {
                $check($quick);
            }

            #[crate::test]
            #[ignore = "it is a long sweep"]
            fn long() {
                $check($long);
            }
        }
    };
}

pub(crate) use sweep;
