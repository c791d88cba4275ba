//! Selection among the few numbers of a sample or a band. It spends comparisons to spare branches.

/// Comparisons for each key, after which it gives up. On average it needs about three and a half.
const BUDGET: u64 = 6;

/// The key that has `above` larger ones, and the comparisons made. The keys all differ. There is no
/// key if the pivots were so bad that the budget ran out.
pub(super) fn select(mut keys: &mut [u128], mut above: usize) -> (Option<u128>, u64) {
    let (budget, mut comparisons) = (BUDGET * keys.len() as u64, 0);
    while keys.len() > 1 {
        if comparisons > budget {
            return (None, comparisons);
        }
        keys.swap(0, keys.len() / 2);
        let pivot = keys[0];
        let mut larger = 0;
        for next in 1..keys.len() {
            let is_larger = keys[next] > pivot;
            keys.swap(larger + 1, next);
            larger += usize::from(is_larger);
        }
        comparisons += keys.len() as u64 - 1;
        if above == larger {
            return (Some(pivot), comparisons);
        } else if above < larger {
            keys = &mut keys[1..=larger];
        } else {
            keys = &mut keys[larger + 1..];
            above -= larger + 1;
        }
    }
    (Some(keys[0]), comparisons)
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn it_gives_up_when_every_pivot_is_the_smallest() {
        // Follow the moves of each round, and put the smallest key left where its pivot is taken.
        let mut places: Vec<usize> = (0..200).collect();
        let mut keys = vec![0; 200];
        for key in 0..200 {
            let middle = places.len() / 2;
            places.swap(0, middle);
            keys[places.remove(0)] = key;
        }
        let (found, comparisons) = select(&mut keys.clone(), 0);
        assert_eq!(found, None);
        assert!(comparisons <= (BUDGET + 1) * 200);
        assert_eq!(select(&mut keys, 199).0, Some(0));
    }
}
