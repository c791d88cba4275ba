//! The vector path: `stream` for plain numbers, where a comparison is too cheap to be worth saving.
//!
//! It takes a candidate from a small sample, and then only counts, a block at a time. Nothing moves,
//! so the list need not be copied and the counting vectorises. As on the counted path, the later of
//! two equal values is the stronger.

mod kernel;
mod plan;
mod quickselect;
mod repair;
mod scan;
#[cfg(test)]
mod tests;

pub(crate) use self::kernel::Number;
pub(crate) use self::plan::LONGEST_BLOCK;
use self::plan::Sizes;
pub(crate) use self::scan::Source;
use self::scan::{Entry, Scan};
use crate::base::{Error, Problem, Random};
use crate::catalogue::Selector;
use crate::scheme::Plan;

/// Below this i + j, numbers stay on the counted path, so that a small example has its textbook count.
const LEAST_SUM: usize = 64;

/// Below this i + j, a sample would cost as much as it saves.
const LEAST_SAMPLED_SUM: usize = 256;

/// So many values are always checked for NaN, however few are needed.
const ALWAYS_CHECKED: usize = 4096;

/// What the vector path found.
pub(crate) struct Counted {
    pub index: usize,
    pub comparisons: u64,
}

/// Whether numbers take the vector path.
pub(crate) fn applies(plan: Plan, Problem { i, j, .. }: Problem) -> bool {
    plan.is_all_auto() && i + j >= LEAST_SUM
}

/// Whether `select` and `quantiles` on `n` numbers take the vector path. They use no scheme.
pub(crate) fn applies_to_ranks(selector: Selector, n: usize) -> bool {
    selector == Selector::Auto && n > LEAST_SUM
}

/// [`find`], if `T` is a primitive number.
pub(crate) fn find_if_numbers<T>(
    items: &[T],
    problem: Problem,
    seed: u64,
) -> Option<Result<Counted, Error>> {
    macro_rules! try_each {
        ($($number:ty),+) => {$(
            if let Ok(numbers) = castaway::cast!(items, &[$number]) {
                return Some(find(numbers, problem, seed));
            }
        )+};
    }
    try_each!(f64, f32, i8, i16, i32, i64, isize, u8, u16, u32, u64, usize);
    None
}

pub(crate) fn find(mut source: impl Source, problem: Problem, seed: u64) -> Result<Counted, Error> {
    let sizes = Sizes::new(problem);
    let is_short = problem.i + problem.j < LEAST_SAMPLED_SUM;
    let checked =
        if is_short { problem.n } else { sizes.subset.max(problem.n.min(ALWAYS_CHECKED)) };
    let mut scan = Scan { source: &mut source, sizes, seed, comparisons: 0 };
    let found = if is_short {
        select_directly(&mut scan, problem)
    } else {
        run(&mut scan, problem, checked)
    };
    match found {
        Some(index) => Ok(Counted { index, comparisons: scan.comparisons }),
        None => {
            let index = (0..checked).position(|index| source.get(index).is_nan());
            Err(Error::NotANumber { index: index.unwrap_or(0) })
        }
    }
}

/// Selects among the first i + j + 1 values. `None` if any value of the whole list is NaN.
fn select_directly<S: Source>(
    scan: &mut Scan<'_, S>,
    Problem { n, i, j }: Problem,
) -> Option<usize> {
    for start in (0..n).step_by(LONGEST_BLOCK) {
        kernel::check(scan.source.blocks([start..n.min(start + LONGEST_BLOCK), 0..0]))?;
    }
    let [values, _] = scan.source.blocks([0..i + j + 1, 0..0]);
    let entries: Vec<_> =
        values.iter().enumerate().map(|(index, &value)| Entry(value, index)).collect();
    Some(scan.select(&entries, i).1)
}

/// `None` if any of the first `checked` values is NaN.
fn run<S: Source>(
    scan: &mut Scan<'_, S>,
    Problem { i, j, .. }: Problem,
    checked: usize,
) -> Option<usize> {
    let (sizes, mut random) = (scan.sizes, Random::for_algorithm(scan.seed));

    // Step 1: draw a sample, and select a candidate from it.
    let draws = sizes.draws(&mut random);
    let sample: Vec<_> =
        draws.into_iter().map(|index| Entry(scan.source.get(index), index)).collect();
    if sample.iter().any(|entry| entry.0.is_nan()) {
        return None;
    }
    let candidate = scan.select(&sample, sizes.place);

    // Step 2: count, until i are above and j below. The rest are only checked for NaN.
    let (mut above, mut below) = (0, 0);
    let parts = [0..candidate.1, candidate.1 + 1..sizes.subset, sizes.subset..checked];
    for ranges in parts.into_iter().flat_map(|part| sizes.blocks(part)) {
        let (start, size) = (ranges[0].start, ranges[0].len() + ranges[1].len());
        let blocks = scan.source.blocks(ranges);
        if (above >= i && below >= j) || start >= sizes.subset {
            kernel::check(blocks)?;
            continue;
        }
        let stronger = kernel::count(blocks, candidate.0, start > candidate.1)?;
        (above, below) = (above + stronger, below + size - stronger);
        scan.comparisons += size as u64;
    }

    // Step 3: if the values ran out first, move the candidate into the side that is too large.
    Some(match above.clamp(i, sizes.subset - 1 - j) {
        _ if above >= i && below >= j => candidate.1,
        place => repair::repair(scan, &sample, candidate, above, place).1,
    })
}
