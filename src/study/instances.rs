//! Instances in whole numbers: the paper's i = αn, j = (1 − Gα)n − 1, and others at a new size.

use crate::base::Problem;

/// The corners of the curves are fractions with smaller denominators, or are not fractions at all.
const MOST_DENOMINATOR: usize = 2000;

/// Instances of about this size are easy to follow on the court.
const READABLE_SIZE: usize = 24;

#[derive(serde::Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub(crate) struct Sizes {
    pub n: usize,
    pub i: usize,
    pub j: usize,
}

impl Sizes {
    fn new(n: usize, i: usize, group_size: usize) -> Self {
        Self { n, i, j: n - group_size * i - 1 }
    }
}

/// The least denominator with which `alpha` is a fraction, if there is a small one.
pub(crate) fn denominator(alpha: f64) -> Option<usize> {
    (1..=MOST_DENOMINATOR).find(|&denominator| {
        let numerator = (alpha * denominator as f64).round();
        numerator > 0.0 && (alpha - numerator / denominator as f64).abs() < 1e-12
    })
}

/// The instance for `alpha`, at an n that the court can draw.
pub(crate) fn instance_at(alpha: f64, group_size: usize) -> Sizes {
    let denominator = denominator(alpha).unwrap_or(MOST_DENOMINATOR);
    let n = denominator * (READABLE_SIZE / denominator).max(1);
    let i = ((alpha * n as f64).round() as usize).min((n - 1) / group_size);
    Sizes::new(n, i, group_size)
}

/// Instances at every hundredth of α, or closer where the range is short. They come from coarse to
/// fine, so that the first few already show the shape of the curves.
pub(crate) fn instances_along(n: usize, group_size: usize) -> Vec<Sizes> {
    let parts = (25 * group_size).max(100);
    let mut instances: Vec<Sizes> = Vec::new();
    for coarseness in [3, 2, 1, 0] {
        let places = 1..=parts / (group_size + 1);
        for place in places.filter(|place| place.trailing_zeros().min(3) == coarseness) {
            let i = (place as f64 * n as f64 / parts as f64).round() as usize;
            let in_range = i > 0 && (group_size + 1) * i < n;
            if in_range && instances.iter().all(|earlier| earlier.i != i) {
                instances.push(Sizes::new(n, i, group_size));
            }
        }
    }
    instances
}

/// The same target among `n` players. It keeps the shares of i and of j + 1 and rounds them down, so
/// that a scheme which had just enough players still has.
pub(crate) fn scaled(from: Problem, n: usize) -> Sizes {
    let share = |part: usize| (part as u64 * n as u64 / from.n as u64) as usize;
    if from.i > from.j {
        return Sizes { n, i: share(from.i + 1).saturating_sub(1), j: share(from.j) };
    }
    Sizes { n, i: share(from.i), j: share(from.j + 1).saturating_sub(1) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_scaled_target_always_fits_and_still_leaves_room_for_a1() {
        for (n, i, j) in [(12, 2, 7), (12, 7, 2), (20, 5, 9), (35, 17, 17), (1, 0, 0), (9, 0, 8)] {
            let had_room = i + j + i.min(j) < n;
            for size in (1..200).chain([crate::MAX_PLAYERS]) {
                let new = scaled(Problem { n, i, j }, size);
                assert!(new.i + new.j < size);
                assert!(!had_room || new.i + new.j + new.i.min(new.j) < size);
            }
        }
        let Sizes { i, j, .. } = scaled(Problem { n: 20, i: 5, j: 9 }, 400);
        assert_eq!((i, j), (100, 199));
    }
}
