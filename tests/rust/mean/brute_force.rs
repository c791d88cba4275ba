//! The least total from its definition, by trying every strategy on explicit lists of rankings.
//!
//! It shares no code with the search. It has no partial orders, no symmetry and no counting formula,
//! and it knows an answer only as a player whose true rank will do in every ranking that is left.

use std::collections::HashMap;

/// The facts about one ranking of up to 7 players: bit 8a + b if a beats b, and a bit of the last
/// byte for each player who is mediocre.
type Facts = u64;

const MEDIOCRE_SHIFT: usize = 56;

fn facts(strengths: &[usize], i: usize, j: usize) -> Facts {
    let mut facts = 0;
    for (a, &own) in strengths.iter().enumerate() {
        for (b, &other) in strengths.iter().enumerate() {
            facts |= Facts::from(own > other) << (8 * a + b);
        }
        let (above, below) = (strengths.len() - 1 - own, own);
        facts |= Facts::from(above >= i && below >= j) << (MEDIOCRE_SHIFT + a);
    }
    facts
}

/// Every way to give the players different strengths, sifted from all ways to give them any.
fn rankings(n: usize) -> impl Iterator<Item = Vec<usize>> {
    let digits = move |code: usize| (0..n).map(|at| code / n.pow(at as u32) % n).collect();
    (0..n.pow(n as u32))
        .map(digits)
        .filter(move |strengths: &Vec<usize>| (0..n).all(|value| strengths.contains(&value)))
}

/// The least total on those of the rankings `before` that have the new `result`. They are all the
/// rankings that agree with the results so far, so their common facts identify them.
fn least(n: usize, before: &[Facts], result: Facts, known: &mut HashMap<Facts, u64>) -> u64 {
    let left = || before.iter().copied().filter(|facts| facts & result == result);
    let common = left().fold(Facts::MAX, |common, facts| common & facts);
    if common >> MEDIOCRE_SHIFT != 0 {
        return 0;
    }
    if let Some(&total) = known.get(&common) {
        return total;
    }
    let list: Vec<Facts> = left().collect();
    let mut best = u64::MAX;
    for a in 0..n {
        for b in 0..a {
            let (a_wins, b_wins): (Facts, Facts) = (1 << (8 * a + b), 1 << (8 * b + a));
            if common & (a_wins | b_wins) == 0 {
                best = best.min(least(n, &list, a_wins, known) + least(n, &list, b_wins, known));
            }
        }
    }
    let total = list.len() as u64 + best;
    known.insert(common, total);
    total
}

/// The least total of matches, and the number of rankings.
pub fn least_total(n: usize, i: usize, j: usize) -> (u64, u64) {
    assert!(n <= 7);
    let list: Vec<Facts> = rankings(n).map(|strengths| facts(&strengths, i, j)).collect();
    (least(n, &list, 0, &mut HashMap::new()), list.len() as u64)
}
