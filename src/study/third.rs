//! The matches that find the third best of n: the published bounds, and the best stored strategy.
//!
//! The bounds are those of OEIS A360495.

use crate::exact::stored_size;

/// The row for `n` players, if a stored strategy serves them.
///
/// It holds the lower bound, the upper bound, the most matches that `best-known` plays, and the seats
/// in its strategy.
pub(crate) fn row(n: usize) -> Option<[usize; 4]> {
    let stored = stored_size(n, 3)?;
    // This is ⌈lg((n − 1) / divisor)⌉.
    let log = |divisor| n.saturating_sub(1).div_ceil(divisor).next_power_of_two().ilog2() as usize;
    Some([n + log(3) + log(4), n + 1 + log(4) + log(5), stored.comparisons_for(n), stored.n])
}

#[cfg(test)]
mod tests {
    use super::row;

    #[test]
    fn the_strategies_keep_within_the_bounds_and_beat_the_upper_one_at_eight_sizes() {
        let mut below_upper = Vec::new();
        for n in 12..=164 {
            let [lower, upper, found, _] = row(n).unwrap();
            assert!((lower..=upper).contains(&found), "{n} players");
            if found < upper {
                assert_eq!((lower, upper), (found, found + 1));
                below_upper.push((n, found));
            }
        }
        let expected =
            [(22, 28), (42, 50), (82, 92), (83, 93), (84, 94), (162, 174), (163, 175), (164, 176)];
        assert_eq!(below_upper, expected);
        assert_eq!(row(165), None);
    }
}
