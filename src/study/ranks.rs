//! True ranks, where 1 is the best. Of two equal values the later is the better.

use crate::numeric::Number;

pub(crate) fn rank_of(values: &[f64], player: usize) -> usize {
    let own = (values[player], player);
    1 + values.iter().zip(0..).filter(|&(&value, other)| (value, other) > own).count()
}

pub(crate) fn ranks(values: &[f64]) -> Vec<usize> {
    let sorted = sorted_keys(values);
    // How many of each value have been ranked, kept at the first place of that value.
    let mut ranked = vec![0; values.len()];
    let rank = |value: &f64| {
        let weaker = sorted.partition_point(|&key| key < value.key());
        ranked[weaker] += 1;
        values.len() + 1 - weaker - ranked[weaker]
    };
    values.iter().map(rank).collect()
}

pub(super) fn has_ties(values: &[f64]) -> bool {
    sorted_keys(values).windows(2).any(|pair| pair[0] == pair[1])
}

fn sorted_keys(values: &[f64]) -> Vec<u64> {
    let mut keys: Vec<u64> = values.iter().map(|value| value.key()).collect();
    keys.sort_unstable();
    keys
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_later_of_two_equals_ranks_higher() {
        let values = [2.0, -0.0, 7.0, 2.0, 0.0, f64::NEG_INFINITY];
        assert_eq!(ranks(&values), [3, 5, 1, 2, 4, 6]);
        assert!((0..6).all(|player| rank_of(&values, player) == ranks(&values)[player]));
        assert!(has_ties(&values[1..5]) && !has_ties(&values[..3]));
    }
}
